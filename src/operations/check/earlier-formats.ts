// Brings the lines of formats 1 and 2 up to date. A line becomes the entries that accept what it accepts today.
import { type EarlierEntry, type Entry, type Extent, lineKey } from '../../baseline/accepted.js';
import type { Finding } from '../../checks/finding.js';
import { nameInFirstFormat, secondFormatNamesIn } from '../../checks/naming/earlier-names.js';
import type { NameOf } from '../../checks/naming/names.js';
import type { Classpath, ClasspathEntry } from '../../input/classpath.js';
import { isWide, type Need } from '../../needs/need.js';
import { type NeedReason, REASONS } from '../../needs/reasons.js';
import { append, groupBy, memoize, NONE } from '../../support/collections.js';
import { includes, widest } from './acceptance.js';
import { entriesOf } from './entries.js';

/** A line, and what stands for it as far as one reason goes. */
type Match = readonly [line: EarlierEntry, successors: readonly Entry[]];

/** Earlier releases did not know these, so a line for the dependency covers them. */
const NEWER_REASONS: readonly NeedReason[] = ['trait-member', 'public-implicit', 'stale-metadata'];

/** The `needed-by` line that format 2 asks for, if any. */
function secondFormatExtent({ reason, position }: Need): Extent | undefined {
  const impact = position === 'supertype' ? 'class' : REASONS[reason].breaks;
  if (impact === 'members' || impact === 'nobody' || NEWER_REASONS.includes(reason)) return undefined;
  return ({ modules: 'users', class: 'users', callers: 'callers', subclasses: 'subclasses' } as const)[impact];
}

const withoutGroup = (name: string): string => name.replace(/^.*:|\)$/g, '');

class Matcher {
  private readonly byLine: ReadonlyMap<string, readonly EarlierEntry[]>;
  private readonly secondNameOf: NameOf;
  private readonly firstLinesOf: (entry: ClasspathEntry) => readonly EarlierEntry[];

  constructor(
    lines: readonly EarlierEntry[],
    private readonly classpath: Classpath,
    private readonly nameOf: NameOf,
  ) {
    const ofSecond = lines.filter(({ reason }) => reason === undefined);
    const names = ofSecond.filter(({ word }) => word === 'dependency').map(({ subject }) => subject);
    this.byLine = groupBy(ofSecond, lineKey);
    this.secondNameOf = secondFormatNamesIn(new Set(names), classpath.entries);
    const ofFirst = groupBy(
      lines.filter(({ reason }) => reason !== undefined),
      ({ subject }) => withoutGroup(subject),
    );
    // In format 1, a name without a group fits that name in any group.
    this.firstLinesOf = memoize((entry: ClasspathEntry) => {
      const own = nameInFirstFormat(entry);
      const bare = withoutGroup(own);
      return (ofFirst.get(bare) ?? NONE).filter(({ subject }) => subject === own || subject === bare || own === bare);
    });
  }

  private linesLike(word: Entry['word'], subject: string, user?: string): readonly EarlierEntry[] {
    return this.byLine.get(lineKey({ word, subject, user, extent: '' })) ?? NONE;
  }

  private entries(found: Finding, reason: Need, fails: boolean): readonly Entry[] {
    return entriesOf(found, reason, fails, this.nameOf);
  }

  /** A `missing` line accepts every need of its class. */
  private ofMissingClass(found: Finding, reason: Need): Match[] {
    const [first] = this.entries(found, reason, true);
    const lines = first?.word === 'missing' ? this.linesLike('missing', first.subject) : NONE;
    return lines.map((line) => [line, this.entries(found, reason, line.extent !== 'warning')]);
  }

  /** A line accepts its reason in every class, and the warnings of the dependency. */
  private inFirstFormat(found: Finding, need: Need, entry: ClasspathEntry): Match[] {
    const covers = ({ reason }: EarlierEntry): boolean => reason === need.reason || NEWER_REASONS.includes(need.reason);
    return this.firstLinesOf(entry).map((line) => [line, this.entries(found, need, covers(line))]);
  }

  private inSecondFormat(found: Finding, need: Need, entry: ClasspathEntry): Match[] {
    const name = this.secondNameOf(entry);
    const extent = secondFormatExtent(need);
    return this.linesLike('dependency', name).flatMap((line): Match[] => {
      const asAccepted: Finding =
        line.extent === 'optional' && found.lacked
          ? { ...found, lacked: { ...found.lacked, intent: 'optional' } }
          : found;
      const all = this.entries(asAccepted, need, line.extent !== 'warning');
      if (extent === undefined) return [[line, all]];
      const ofClass = this.linesLike('needed-by', name, need.user).filter((other) => includes(other.extent, extent));
      return [[line, isWide(need) ? all.slice(0, 1) : all], ...ofClass.map((other): Match => [other, all.slice(1)])];
    });
  }

  matches(found: Finding, reason: Need): Match[] {
    if (found.lacked === undefined) return this.ofMissingClass(found, reason);
    // Both formats count a class only for the first entry that has it.
    const entry = this.classpath.classes.get(reason.class)?.entry ?? found.lacked.entry;
    const need = reason;
    return [...this.inFirstFormat(found, need, entry), ...this.inSecondFormat(found, need, entry)];
  }
}

/** What stands for each line that applies to a finding. */
export function upgraded(
  lines: readonly EarlierEntry[],
  findings: readonly Finding[],
  classpath: Classpath,
  nameOf: NameOf,
): ReadonlyMap<EarlierEntry, readonly Entry[]> {
  if (lines.length === 0) return new Map();
  const matcher = new Matcher(lines, classpath, nameOf);
  const byLine = new Map<EarlierEntry, (readonly Entry[])[]>();
  for (const found of findings)
    for (const reason of found.needs)
      for (const [line, successors] of matcher.matches(found, reason)) append(byLine, line, successors);
  return new Map([...byLine].map(([line, successors]) => [line, widest(successors.flat())]));
}
