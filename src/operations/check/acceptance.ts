// Holds findings against accepted entries.
import { type Entry, type Extent, entryText, lineKey } from '../../baseline/accepted.js';
import type { Finding, Judged } from '../../checks/finding.js';
import type { NameOf } from '../../checks/naming/names.js';
import type { TracedNeed } from '../../needs/need.js';
import type { Levels } from '../../project/options/levels.js';
import { groupBy, NONE } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { entriesOf } from './entries.js';
import { narrowed, partsOf, settingOf } from './levels.js';

/** How the findings of one module come to entries. */
export interface EntryContext {
  readonly levels: Levels;
  readonly nameOf: NameOf;
}

/** What each extent accepts beside itself. */
const INCLUDES: Readonly<Partial<Record<Extent, readonly Extent[]>>> = {
  '': ['by-class', 'optional', 'minor', 'warning'],
  'by-class': ['optional', 'minor', 'warning'],
  optional: ['minor', 'warning'],
  minor: ['warning'],
  users: ['callers', 'subclasses', 'members', 'minor'],
  callers: ['members'],
  subclasses: ['members'],
};

export function includes(wider: Extent, narrower: Extent): boolean {
  return wider === narrower || INCLUDES[wider]?.includes(narrower) === true;
}

/** Each once, and none that another includes. */
export function widest(entries: readonly Entry[]): Entry[] {
  const distinct = new Map(entries.map((entry) => [entryText(entry), entry])).values();
  return [...groupBy(distinct, lineKey).values()].flatMap((line) =>
    line.filter((entry) => !line.some((other) => other !== entry && includes(other.extent, entry.extent))),
  );
}

/** The entries of a file, ready for questions. */
export class StoredEntries {
  private readonly bySubject: ReadonlyMap<string, readonly Entry[]>;
  private readonly byLine: ReadonlyMap<string, readonly Entry[]>;

  constructor(
    entries: readonly Entry[],
    private readonly context: EntryContext,
  ) {
    this.bySubject = groupBy(entries, ({ subject }) => subject);
    this.byLine = groupBy(entries, lineKey);
  }

  private has(entry: Entry): boolean {
    return this.byLine.get(lineKey(entry))?.some(({ extent }) => includes(extent, entry.extent)) ?? false;
  }

  private hasDependency(subject: string, extent: Extent): boolean {
    return this.has({ word: 'dependency', subject, extent });
  }

  /** A `dependency` line without a last word accepts the members of every class. */
  private accepts(entry: Entry): boolean {
    return this.has(entry) || (entry.extent === 'members' && this.hasDependency(entry.subject, ''));
  }

  /** Only a plugin can tell how a dependency is declared. Without one, its line says how it was. */
  withStoredIntent(found: Finding): Finding {
    if (found.lacked?.intent !== 'unknown') return found;
    const name = this.context.nameOf(found.lacked.entry);
    if (this.hasDependency(name, '') || !this.hasDependency(name, 'optional')) return found;
    return {
      ...found,
      lacked: { ...found.lacked, intent: this.hasDependency(name, 'by-class') ? 'mistake' : 'optional' },
    };
  }

  /** What the file lacks to accept a reason at its level. */
  lacking(found: Finding, reason: TracedNeed | undefined): Entry[] {
    const { levels, nameOf } = this.context;
    const fails = settingOf(found, reason, levels) === 'fail';
    return entriesOf(this.withStoredIntent(found), reason, fails, nameOf).filter((entry) => !this.accepts(entry));
  }

  /** What had been accepted of a dependency that fails. */
  before({ lacked, level }: Judged): Pick<Judged, 'acceptedBefore'> {
    if (lacked === undefined || level !== 'error') return {};
    const name = this.context.nameOf(lacked.entry);
    if (!this.hasDependency(name, 'minor')) return {};
    const classCount = new Set(this.bySubject.get(name)?.flatMap(({ user }) => user ?? NONE)).size;
    const wasOptional = this.hasDependency(name, 'optional') && !this.hasDependency(name, 'by-class');
    if (wasOptional && lacked.intent === 'mistake')
      return { acceptedBefore: ['It was accepted while it was optional, and it is no longer optional.'] };
    const extent = classCount === 0 ? 'single members' : count(classCount, 'class');
    return { acceptedBefore: [`It was accepted for ${extent}. Only the places that are new are shown.`] };
  }
}

/** The entries that would accept the findings, and that the `stored` ones lack. */
export function entriesFor(findings: readonly Finding[], stored: readonly Entry[], context: EntryContext): Entry[] {
  const file = new StoredEntries(stored, context);
  return widest(findings.flatMap((found) => partsOf(found).flatMap((reason) => file.lacking(found, reason))));
}

/** Splits off what is accepted, and marks it. */
export function markAccepted(findings: readonly Judged[], stored: readonly Entry[], context: EntryContext): Judged[] {
  const file = new StoredEntries(stored, context);
  return findings.flatMap((found): Judged | Judged[] => {
    if (stored.length === 0 || found.problem.accepted === 'never' || found.problem.name === 'unchecked') return found;
    const accepted = new Set(partsOf(found).filter((need) => file.lacking(found, need).length === 0));
    const open = narrowed(found, context.levels, (need) => !accepted.has(need));
    const taken = narrowed(found, context.levels, (need) => accepted.has(need));
    return [
      ...open.map((part) => ({ ...part, ...file.before(part) })),
      ...taken.map((part): Judged => ({ ...part, level: 'accepted' })),
    ];
  });
}
