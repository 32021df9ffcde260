// What can be ruled out from sketches, so that their classes need not be decoded.
import { NONE } from '../../support/collections.js';
import type { NameTest } from '../../support/patterns.js';
import type { ClassSet } from '../model/api.js';
import type { ClassSummary } from '../model/summary.js';

/** All that the declarations of a class could mention. Undefined unless it and its carrier are sketches. */
export function sketchedMentions(
  { byName }: ClassSet,
  { isSketch, mentions, carrier }: ClassSummary,
): readonly string[] | undefined {
  const carriers = isSketch && carrier !== undefined ? byName.get(carrier) : undefined;
  if (!isSketch || carriers?.some((other) => !other.isSketch)) return undefined;
  return carriers ? mentions.concat(...carriers.map((other) => other.mentions)) : mentions;
}

/** False for an own class if no class of interest lies behind it: in it, above it, or in the hidden classes that it has. */
export function leadsToInterest(classes: ClassSet, hidden: ReadonlyMap<ClassSummary, unknown>): NameTest {
  const known = new Map<string, boolean>();
  const isHidden = (name: string): boolean => classes.byName.get(name)?.some((summary) => hidden.has(summary)) === true;
  const search = (reached: Set<string>): boolean => {
    // The loop also meets the names that it adds.
    for (const name of reached) {
      if (known.get(name) === true) return true;
      for (const summary of known.has(name) ? NONE : (classes.byName.get(name) ?? NONE)) {
        const mentions = sketchedMentions(classes, summary);
        if (mentions === undefined || mentions.some(classes.isOfInterest)) return true;
        for (const next of [...summary.supertypes, ...mentions.filter(isHidden)]) reached.add(next);
      }
    }
    return false;
  };
  return (start: string): boolean => {
    let leads = known.get(start);
    if (leads !== undefined) return leads;
    const reached = new Set([start]);
    // Every name that was met is taken to lead on too, so that each class is searched once.
    leads = search(reached);
    for (const name of reached) if (!known.has(name)) known.set(name, leads);
    return leads;
  };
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
