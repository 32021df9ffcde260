// Which classes are API, given what is around them: enclosing classes, files, packages and modules.

import { append, NONE, sorted } from '../../support/collections.js';
import { packageOf, sourceName, withoutPackage } from '../../support/names.js';
import { type Api, type ClassSet, hasDeclarations } from '../model/api.js';
import { type Cause, HIDDEN, inside, markedBy } from '../model/cause.js';
import type { ClassSummary } from '../model/summary.js';
import { type Choice, choiceOf, hideUnchosen } from './chosen.js';
import { descriptorsIn } from './foreign-descriptors.js';
import { unexportedPackages } from './module-exports.js';
import { isExtensible, protectedCause } from './subclassing.js';

export interface ApiClasses extends Pick<Api, 'unexportedPackages' | 'doubtfulPackages' | 'descriptors'> {
  readonly hidden: ReadonlyMap<ClassSummary, Cause>;
  /** The hidden classes that carry a marker or lie inside something that does. */
  readonly marked: ReadonlyMap<ClassSummary, Cause>;
  /** The hidden classes that have members with a public marker. */
  readonly partial: ReadonlySet<ClassSummary>;
  /** The classes that outside code can extend, directly or through a subclass. */
  readonly extended: ReadonlySet<ClassSummary>;
}

type Judgement = Pick<ApiClasses, 'marked' | 'partial'> & {
  readonly hidden: Map<ClassSummary, Cause>;
  readonly choice: Choice | undefined;
};

type Nested = ReadonlyMap<string, readonly ClassSummary[]>;
type Judge = (summary: ClassSummary) => Cause | undefined;

/** The name under which consumers meet a class: for a part of a multi-file class, the facade's. */
export function publicName({ byName }: ClassSet, { name, facade }: ClassSummary): string {
  return facade !== undefined && byName.has(facade) ? facade : name;
}

/** Judges each class, and hands the cause on to the classes nested in one of which every definition has a cause. */
function judgeInwards({ summaries, byName }: ClassSet, nested: Nested, judge: Judge): Map<ClassSummary, Cause> {
  const causes = new Map<ClassSummary, Cause>();
  for (const summary of summaries) {
    const cause = judge(summary);
    if (cause !== undefined) causes.set(summary, cause);
  }
  // The loop also meets the entries that it adds. Each is added once, so a cycle ends.
  const done = new Set<string>();
  for (const [{ name }, cause] of causes) {
    const children = nested.get(name);
    if (children === undefined || done.has(name) || !byName.get(name)?.every((copy) => causes.has(copy))) continue;
    done.add(name);
    for (const child of children) if (!causes.has(child)) causes.set(child, inside(name, cause));
  }
  return causes;
}

/** The markers of the packages or files that `keyOf` names. One that is unmarked in some definition has none. */
function markersBy(
  summaries: readonly ClassSummary[],
  keyOf: (summary: ClassSummary) => string | undefined,
): Map<string, string> {
  const markers = new Map<string, string>();
  for (const summary of summaries) {
    const key = keyOf(summary);
    if (key !== undefined && summary.marker !== undefined) markers.set(key, summary.marker);
  }
  for (const summary of summaries) if (summary.marker === undefined) markers.delete(keyOf(summary) ?? '\0');
  return markers;
}

function markerJudge({ summaries }: ClassSet): Judge {
  const byPackage = markersBy(
    summaries.filter(({ role }) => role === 'package-info'),
    ({ name }) => packageOf(name),
  );
  const byFile = markersBy(
    summaries.filter(({ role }) => role === 'file'),
    ({ sourcePath }) => sourcePath,
  );
  return ({ name, marker, sourcePath: path }: ClassSummary): Cause | undefined => {
    if (marker !== undefined) return markedBy(marker);
    if (path !== undefined && byFile.has(path)) {
      return { kind: 'marked', marker: byFile.get(path), holder: `file ${withoutPackage(path)}` };
    }
    const onPackage = byPackage.size === 0 ? undefined : byPackage.get(packageOf(name));
    return onPackage
      ? { kind: 'marked', marker: onPackage, holder: `package ${sourceName(packageOf(name))}` }
      : undefined;
  };
}

/** A package's annotations count only if it has API. */
function hideEmptyPackages(classes: ClassSet, { hidden, partial }: Judgement): void {
  const infos = classes.summaries.filter((summary) => summary.role === 'package-info' && !hidden.has(summary));
  if (infos.length === 0) return;
  const empty = new Set(infos.map(({ name }) => packageOf(name)));
  const hasApi = (summary: ClassSummary): boolean =>
    hasDeclarations(classes, summary) || classes.contentOf(summary).carrier !== undefined;
  for (const summary of classes.summaries) {
    const isCandidate = summary.role !== 'package-info' && (!hidden.has(summary) || partial.has(summary));
    if (isCandidate && empty.has(packageOf(summary.name)) && hasApi(summary)) empty.delete(packageOf(summary.name));
  }
  for (const info of infos) if (empty.has(packageOf(info.name))) hidden.set(info, HIDDEN['no-api']);
}

/**
 * A nested class of a hidden supertype can be named through the API class that inherits it, so it is API too, and a
 * protected one can be named in a subclass. Returns the classes that outside code can have among its supertypes.
 */
function revealInherited(
  classes: ClassSet,
  nested: Nested,
  { hidden, marked, partial, choice }: Judgement,
): ReadonlySet<ClassSummary> {
  const { summaries, byName, isExcluded } = classes;
  const reached = new Set<ClassSummary>();
  const extended = new Set<ClassSummary>();
  const pending: ClassSummary[] = [];
  const reach = (summary: ClassSummary, set: Set<ClassSummary>): void => {
    if (set.has(summary)) return;
    set.add(summary);
    pending.push(summary);
  };
  const reachApi = (summary: ClassSummary): void => reach(summary, isExtensible(classes, summary) ? extended : reached);
  for (const summary of summaries)
    if (summary.role === 'class' && (!hidden.has(summary) || partial.has(summary))) reachApi(summary);
  for (const summary of pending) {
    const isExtended = extended.has(summary);
    for (const name of summary.supertypes)
      for (const supertype of byName.get(name) ?? NONE) reach(supertype, isExtended ? extended : reached);
    for (const child of nested.get(summary.name) ?? NONE) {
      if (!hidden.has(child) || child.hidden !== undefined || marked.has(child)) continue;
      if (choice?.isChosen(child) === false) continue;
      if ((child.isProtected && !isExtended) || (isExcluded(child.name) && !isExcluded(summary.name))) continue;
      hidden.delete(child);
      reachApi(child);
    }
  }
  return extended;
}

/** A protected class starts out hidden, until `revealInherited` has found a subclass of the class around it. */
function protectedClass({ byName }: ClassSet, { isProtected, outer }: ClassSummary): Cause | undefined {
  const [around] = (isProtected && outer !== undefined && byName.get(outer)) || NONE;
  return around && around.subclassing !== 'open' ? protectedCause(around) : undefined;
}

export function findApiClasses(classes: ClassSet): ApiClasses {
  const nested = new Map<string, ClassSummary[]>();
  for (const summary of classes.summaries) if (summary.outer !== undefined) append(nested, summary.outer, summary);
  const descriptors = descriptorsIn(classes);
  const { unexported, doubtful } = unexportedPackages(classes, descriptors.own);

  const marked = judgeInwards(classes, nested, markerJudge(classes));
  const hidden = judgeInwards(classes, nested, (summary) => {
    const { name } = summary;
    const cause = summary.hidden ?? marked.get(summary);
    if (cause !== undefined) return cause;
    if (classes.isExcluded(name) || classes.isExcluded(publicName(classes, summary))) return HIDDEN.excluded;
    if (unexported.size > 0 && unexported.has(packageOf(name)))
      return { kind: 'not-exported', holder: `package ${sourceName(packageOf(name))}` };
    return protectedClass(classes, summary);
  });
  const choice = choiceOf(classes);
  const partial = hideUnchosen(classes, choice, hidden);
  hideEmptyPackages(classes, { hidden, marked, partial, choice });
  const extended = revealInherited(classes, nested, { hidden, marked, partial, choice });
  const inDoubt = doubtful.size === 0 ? NONE : classes.summaries.filter((summary) => !hidden.has(summary));
  const doubtfulPackages = sorted(
    new Set(inDoubt.map(({ name }) => packageOf(name)).filter((name) => doubtful.has(name))),
  );
  return { hidden, marked, partial, extended, unexportedPackages: sorted(unexported), doubtfulPackages, descriptors };
}
