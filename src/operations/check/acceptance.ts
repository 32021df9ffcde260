// Holds findings against accepted entries.
import { type Entry, type Extent, entryText, lineKey } from '../../baseline/accepted.js';
import type { Finding } from '../../checks/all.js';
import type { Reason } from '../../checks/finding.js';
import { fitsFormerName } from '../../checks/first-format.js';
import type { Lacking } from '../../checks/lacking.js';
import { entriesOf, type NameOf, narrowed, settingOf } from '../../checks/terms.js';
import type { Need } from '../../needs/need.js';
import type { Levels } from '../../project/options/levels.js';
import { groupBy, NONE } from '../../support/collections.js';

/** How the findings of one module come to entries. */
export interface Terms {
  readonly levels: Levels;
  readonly nameOf: NameOf;
}

/** What each extent accepts beside itself. Whether `optional` accepts more depends on the build. */
const INCLUDES: Readonly<Partial<Record<Extent, readonly Extent[]>>> = {
  '': ['optional', 'warning'],
  optional: ['warning'],
  users: ['callers', 'subclasses'],
};

export function includes(wider: Extent, narrower: Extent): boolean {
  return wider === narrower || INCLUDES[wider]?.includes(narrower) === true;
}

/** Each once, and none that another includes. */
export function widest(entries: readonly Entry[]): Entry[] {
  const distinct = new Map(entries.map((entry) => [entryText(entry), entry])).values();
  const isIncluded = (entry: Entry, other: Entry): boolean =>
    other !== entry && entry.reason === undefined && other.reason === undefined && includes(other.extent, entry.extent);
  return [...groupBy(distinct, lineKey).values()].flatMap((line) =>
    line.filter((entry) => !line.some((other) => isIncluded(entry, other))),
  );
}

function entriesAtLevel(found: Finding, reason: Reason, { levels, nameOf }: Terms): readonly Entry[] {
  return entriesOf(found, reason, settingOf(found, reason, levels) === 'fail', nameOf);
}

/** The entries that would accept the findings, and that the `stored` ones lack. */
export function entriesFor(findings: readonly Finding[], stored: readonly Entry[], terms: Terms): Entry[] {
  const isStored = storedTest(stored);
  const all = findings.flatMap((found) =>
    found.reasons.flatMap((reason) => entriesAtLevel(found, reason, terms).filter((entry) => !isStored(entry, found))),
  );
  return widest(all);
}

/** Only a plugin can tell that a dependency is no longer optional. */
function storedTest(stored: readonly Entry[]): (entry: Entry, found: Finding) => boolean {
  const byLine = groupBy(
    stored.filter(({ reason }) => reason === undefined),
    lineKey,
  );
  return (entry, found): boolean => {
    const mayBeOptional = entry.extent === '' && found.kind === 'lacking-dependency' && found.intent === 'unknown';
    const extent = mayBeOptional ? 'optional' : entry.extent;
    return byLine.get(lineKey(entry))?.some((other) => includes(other.extent, extent)) ?? false;
  };
}

/** The lines of format 1 that name the dependency of a finding. */
export function formerEntriesOf(found: Finding, stored: readonly Entry[]): readonly Entry[] {
  const entry = found.kind === 'lacking-dependency' ? found.entry : undefined;
  return entry ? stored.filter(({ reason, subject }) => reason !== undefined && fitsFormerName(subject, entry)) : NONE;
}

/** What had been accepted of a dependency that fails. */
function acceptedBefore(found: Finding, stored: readonly Entry[], { nameOf }: Terms): Pick<Lacking, 'before'> {
  if (found.kind !== 'lacking-dependency' || found.entry === undefined || found.level !== 'error') return {};
  if (formerEntriesOf(found, stored).length > 0) return { before: { asOptional: false, classCount: undefined } };
  const name = nameOf(found.entry);
  const lines = stored.filter(({ subject, extent }) => subject === name && extent !== 'warning');
  const line = lines.find(({ word }) => word === 'dependency');
  const classCount = new Set(lines.flatMap(({ user }) => user ?? NONE)).size;
  return line ? { before: { asOptional: line.extent === 'optional' && found.intent === 'mistake', classCount } } : {};
}

/** Splits off what is accepted, and marks it. */
export function markAccepted(findings: readonly Finding[], stored: readonly Entry[], terms: Terms): Finding[] {
  const { levels } = terms;
  const isStored = storedTest(stored);
  const marked = (part: Finding): Finding => ({ ...part, level: 'note', isAccepted: true });
  return findings.flatMap((found) => {
    if (stored.length === 0 || found.reasons.length === 0) return found;
    const former = formerEntriesOf(found, stored);
    // In format 1, the warnings of a dependency go with any of its reasons.
    const isFormerlyAccepted = (reason: Reason): boolean =>
      former.some((entry) => entry.reason === (reason as Need).reason || settingOf(found, reason, levels) !== 'fail');
    const isAccepted = (reason: Reason): boolean =>
      isFormerlyAccepted(reason) || entriesAtLevel(found, reason, terms).every((entry) => isStored(entry, found));
    const accepted = new Set((found.reasons as readonly Reason[]).filter(isAccepted));
    const open = narrowed(found, levels, (reason) => !accepted.has(reason));
    return [
      ...open.map((part) => ({ ...part, ...acceptedBefore(part, stored, terms) })),
      ...narrowed(found, levels, (reason) => accepted.has(reason)).map(marked),
    ];
  });
}
