import { NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import { type ClassSet, type Contribution, hasCarrier } from '../model/api.js';
import { type Cause, HIDDEN } from '../model/cause.js';
import { type Declaration, mentionedClasses } from '../model/declaration.js';
import type { ClassSummary } from '../model/summary.js';

// With `--include` or public markers, only what is chosen is API: what matches, and what is lexically inside that.

export interface Choice {
  isChosen(summary: ClassSummary): boolean;
  /** Whether a class that is not chosen has a member that is. */
  isPartial(summary: ClassSummary): boolean;
}

function isPackageInfo({ name, role }: ClassSummary): boolean {
  return role === 'package-info' || (role === 'class' && name.endsWith('/package-info') && !name.includes('$'));
}

/** Undefined if everything is chosen. A package's own annotations count as long as it has API. */
export function choiceOf(classes: ClassSet): Choice | undefined {
  const { summaries, byName, isIncluded } = classes;
  if (isIncluded === undefined) return undefined;
  const marked = summaries.filter(({ isMarkedPublic }) => isMarkedPublic);
  const packages = new Set(marked.filter(isPackageInfo).map(({ name }) => packageOf(name)));
  const files = new Set(marked.flatMap(({ role, sourcePath }) => (role === 'file' && sourcePath) || []));
  const matches = ({ name, facade, isMarkedPublic, sourcePath }: ClassSummary): boolean =>
    isMarkedPublic === true ||
    isIncluded(name) ||
    isIncluded(facade ?? name) ||
    packages.has(packageOf(name)) ||
    files.has(sourcePath ?? '');
  const isChosen = (summary: ClassSummary): boolean => {
    // The loop also meets the entries that it adds. Each is added once, so a cycle ends.
    const outwards = new Set([summary]);
    for (const { name, outer, facade } of outwards)
      for (const around of byName.get(outer ?? facade ?? name.replace(/\$[^$/]*$/, '')) ?? NONE) outwards.add(around);
    return summary.role === 'package-info' || [...outwards].some(matches);
  };
  const isPartial = (summary: ClassSummary): boolean =>
    summary.content?.hasMarkedPublic ||
    (hasCarrier(classes, summary.content) &&
      classes.describe(summary).some(({ isMarkedPublic, hidden }) => isMarkedPublic && !hidden));
  return { isChosen, isPartial };
}

/** Hides what is not chosen, and returns those of these classes that have chosen members. */
export function hideUnchosen(
  { summaries }: ClassSet,
  choice: Choice | undefined,
  hidden: Map<ClassSummary, Cause>,
): Set<ClassSummary> {
  const unchosen = choice ? summaries.filter((summary) => !hidden.has(summary) && !choice.isChosen(summary)) : NONE;
  for (const summary of unchosen) hidden.set(summary, HIDDEN['not-included']);
  return new Set(unchosen.filter((summary) => choice?.isPartial(summary)));
}

/** What a partial class gives: its header, and the members with a public marker. */
export function chosenPart(contribution: Contribution): Contribution {
  const declarations = (): readonly Declaration[] =>
    contribution.declarations().filter(({ isHeader, isMarkedPublic }) => isHeader || isMarkedPublic);
  return { ...contribution, mentions: () => mentionedClasses(declarations()), declarations };
}

/** To the rules a partial class is hidden, since its subclasses take over all of it. To everyone else it is API. */
export function withoutPartial(
  hidden: ReadonlyMap<ClassSummary, Cause>,
  partial: ReadonlySet<ClassSummary>,
): ReadonlyMap<ClassSummary, Cause> {
  return partial.size === 0 ? hidden : new Map([...hidden].filter(([summary]) => !partial.has(summary)));
}
