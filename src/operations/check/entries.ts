// The lines that accept a finding.
import type { Entry, Extent } from '../../baseline/accepted.js';
import type { Finding } from '../../checks/finding.js';
import type { NameOf } from '../../checks/naming/names.js';
import { impactOf, isSlight, type TracedNeed } from '../../needs/need.js';
import type { Impact } from '../../needs/reasons.js';
import { memoize } from '../../support/collections.js';
import { outermostListed } from '../../support/names.js';

/** The last word of a `needed-by` line. */
const EXTENTS: Readonly<Record<Impact, Extent | undefined>> = {
  modules: 'users',
  class: 'users',
  callers: 'callers',
  subclasses: 'subclasses',
  members: 'members',
  nobody: undefined,
};

/** The last word of a `dependency` line. */
const INTENTS = { mistake: 'by-class', optional: 'optional', unknown: '' } as const;

/** The line of a dependency or a missing class, and the line for the class that needs it, if that takes one. */
function entriesOfNeed(line: Entry, need: TracedNeed): Entry[] {
  const extent = EXTENTS[impactOf(need)];
  const isListed = extent === 'members' ? line.extent === 'by-class' && !isSlight(need) : extent !== undefined;
  const neededBy: Entry = { word: 'needed-by', subject: line.subject, user: need.user, extent: extent ?? '' };
  const asNeeded = (entry: Entry): Entry => (isSlight(need) ? { ...entry, extent: 'minor' } : entry);
  return isListed ? [asNeeded(line), asNeeded(neededBy)] : [asNeeded(line)];
}

const classesIn = memoize((needs: Finding['needs']) => new Set(needs.map((need) => need.class)), 1);

function failingEntries(found: Finding, need: TracedNeed | undefined, nameOf: NameOf): Entry[] {
  const { about, subject, lacked, problem } = found;
  if (problem.name === 'broken-module')
    return [{ word: problem.name, subject: subject.split(':')[0] ?? '', user: found.name, extent: '' }];
  if (need === undefined) return [];
  if (problem.name === 'denied' || problem.name === 'hidden-type')
    return [{ word: problem.name, subject, user: need.user, extent: '' }];
  if (about === 'module') return [{ word: 'module', subject, extent: isSlight(need) ? 'minor' : '' }];
  if (lacked)
    return entriesOfNeed({ word: 'dependency', subject: nameOf(lacked.entry), extent: INTENTS[lacked.intent] }, need);
  if (about === 'needed-classes') return entriesOfNeed({ word: 'missing', subject: need.class, extent: '' }, need);
  // The check of the classpath names a nested class by the class around it.
  const outermost = outermostListed(need.class, (outer) => classesIn(found.needs).has(outer));
  const line: Entry = { word: 'missing', subject: outermost, extent: '' };
  return isSlight(need) ? [line] : entriesOfNeed(line, need);
}

/** What it takes to accept a part of a finding as a failure, or as a warning. The first names the finding. */
export function entriesOf(
  found: Finding,
  need: TracedNeed | undefined,
  fails: boolean,
  nameOf: NameOf,
): readonly Entry[] {
  const entries = failingEntries(found, need, nameOf);
  return fails ? entries : entries.slice(0, 1).map((first) => ({ ...first, extent: 'warning' }));
}
