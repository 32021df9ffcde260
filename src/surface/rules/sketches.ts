// What can be ruled out from sketches, so that their classes need not be decoded.
import { NONE } from '../../support/collections.js';
import type { NameTest } from '../../support/patterns.js';
import { reaching } from '../../support/reaching.js';
import type { ClassSet } from '../model/api.js';
import type { ClassSummary } from '../model/summary.js';

/** All that the declarations of a class could mention. Undefined unless it and its carrier are sketches. */
export function sketchedMentions(
  { byName }: Pick<ClassSet, 'byName'>,
  { isSketch, mentions, carrier }: ClassSummary,
): readonly string[] | undefined {
  const carriers = isSketch && carrier !== undefined ? byName.get(carrier) : undefined;
  if (!isSketch || carriers?.some((other) => !other.isSketch)) return undefined;
  return carriers ? mentions.concat(...carriers.map((other) => other.mentions)) : mentions;
}

/** All that the visible declarations of a class could mention, if its summary tells. */
function possibleMentions(classes: ClassSet, summary: ClassSummary): readonly string[] | undefined {
  const { isSketch, hidden, marker, carrier, mentions, protectedMentions } = summary;
  if (isSketch) return sketchedMentions(classes, summary);
  return hidden || marker || carrier ? undefined : mentions.concat(protectedMentions);
}

/** The same for what a value of a hidden class shows. */
function possiblyShown(classes: ClassSet, summary: ClassSummary): readonly string[] | undefined {
  const { isSketch, isGeneric, showsMembers, inBytecode, mentions, supertypes } = summary;
  const isPlain = isSketch && !isGeneric && !showsMembers && inBytecode === mentions.length;
  return isPlain ? supertypes : possibleMentions(classes, summary);
}

/** Each test is false for an own class only if no class of interest can come from it. */
export interface Prospects {
  /** Through a value of it, in a signature. */
  readonly mayShow: NameTest;
  /** Through what its heirs take over from it, or from above it. */
  readonly mayPassOn: NameTest;
}

export const OPEN_PROSPECTS: Prospects = { mayShow: () => true, mayPassOn: () => true };

export function prospectsOf(classes: ClassSet, hidden: ReadonlyMap<ClassSummary, unknown>): Prospects {
  const { byName, isOfInterest, followsHidden } = classes;
  const hiddenNames = new Set<string>();
  for (const { name } of hidden.keys()) hiddenNames.add(name);
  const isHidden = (name: string): boolean => hiddenNames.has(name);
  const showing = reaching((name: string) => {
    const copies = byName.get(name) ?? NONE;
    // What a compiler loads for a class whose members can be called is not all among their mentions.
    if (followsHidden && copies.some(({ showsMembers }) => showsMembers)) return 'goal';
    const shown = copies.map((summary) => possiblyShown(classes, summary));
    if (shown.some((names) => names?.some(isOfInterest) ?? true)) return 'goal';
    return shown.flatMap((names) => names ?? []).filter(isHidden);
  });
  const mayShow = (name: string): boolean => isHidden(name) && showing(name);
  const matters = (name: string): boolean => isOfInterest(name) || mayShow(name);
  const mayPassOn = reaching((name: string) => {
    // An API class that is open has given all that it has.
    const holders =
      byName.get(name)?.filter((summary) => hidden.has(summary) || summary.subclassing !== 'open') ?? NONE;
    if (holders.some((summary) => possibleMentions(classes, summary)?.some(matters) ?? true)) return 'goal';
    return holders.flatMap(({ supertypes }) => supertypes);
  });
  return { mayShow, mayPassOn };
}

/** An own alias looks like a foreign class that is never found exposed, and would have each of its users decoded. */
export function withoutAliases(summaries: readonly ClassSummary[]): readonly ClassSummary[] {
  const aliases = new Set<string>();
  for (const { unlistedAliases } of summaries) for (const alias of unlistedAliases) aliases.add(alias);
  if (aliases.size === 0) return summaries;
  return summaries.map((summary) => {
    const { isSketch, mentions, inBytecode } = summary;
    let at = isSketch ? inBytecode : mentions.length;
    while (at < mentions.length && !aliases.has(mentions[at] as string)) at++;
    if (at === mentions.length) return summary;
    return { ...summary, mentions: mentions.filter((name, index) => index < inBytecode || !aliases.has(name)) };
  });
}
