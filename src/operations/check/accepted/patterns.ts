// A package that exists for a dependency gets a new line with nearly every change. A maintainer may prefer a pattern there.
import { type Entry, entryKey, entryText } from '../../../baseline/accepted.js';
import { groupBy } from '../../../support/collections.js';
import type { AcceptedResult } from '../../results.js';

const MANY_LINES = 10;

/** A class starts with a capital, and a Kotlin function may stand in its package. */
function patternFor({ place = '' }: Entry): string | undefined {
  return /^(?:[^.\sA-Z(][^.\s(]*\.)+/.exec(place)?.[0].concat('*');
}

export function suggestedPatterns(written: readonly Entry[]): NonNullable<AcceptedResult['patterns']> {
  const distinct = new Map(written.filter(patternFor).map((entry) => [entryKey(entry), entry])).values();
  const groups = [...groupBy(distinct, (entry) => entryKey({ ...entry, place: patternFor(entry) })).values()];
  return groups
    .filter(({ length }) => length >= MANY_LINES)
    .sort((a, b) => b.length - a.length)
    .map((same) => {
      const first = same[0] as Entry;
      return {
        heading: entryText({ ...first, place: undefined }),
        pattern: patternFor(first) ?? '',
        lines: same.length,
      };
    });
}
