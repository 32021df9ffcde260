// The one migration from the formats 1 to 3. A line becomes the exact entries for what it accepts today.
import type { Entry } from '../../../baseline/accepted.js';
import { type EarlierLine, earlierKey } from '../../../baseline/earlier-accepted.js';
import type { Finding } from '../../../checks/finding.js';
import { nameInFirstFormat, secondFormatNamesIn } from '../../../checks/naming/earlier-names.js';
import type { NameOf } from '../../../checks/naming/names.js';
import { classesSubjectOf } from '../../../checks/no-dependency.js';
import type { Classpath, ClasspathEntry } from '../../../input/classpath.js';
import { impactOf, isSlight, type TracedNeed } from '../../../needs/need.js';
import { type Impact, type NeedReason, REASONS } from '../../../needs/reasons.js';
import { brokenModule } from '../../../problems/broken-module.js';
import { denied } from '../../../problems/denied.js';
import { hiddenType } from '../../../problems/hidden-type.js';
import { modulePathProblem } from '../../../problems/module-path.js';
import { optional } from '../../../problems/optional.js';
import type { Levels } from '../../../project/options/levels.js';
import { append, groupBy, memoize, NONE } from '../../../support/collections.js';
import { outermostListed, sourceName } from '../../../support/names.js';
import { partsOf, settingOf } from '../levels.js';
import type { Entries } from './entries.js';

/** The formats 1 and 2 did not know these, so a line for the dependency covers them. */
const NEWER_REASONS: readonly NeedReason[] = ['trait-member', 'public-implicit', 'stale-metadata'];

/** The endings of a `needed-by` line that cover each impact. */
const WHO: Readonly<Record<Impact, readonly string[]>> = {
  modules: ['users'],
  class: ['users'],
  callers: ['users', 'callers'],
  subclasses: ['users', 'subclasses'],
  members: ['users', 'callers', 'subclasses', 'members'],
  nobody: NONE,
};

/** Such a line may cover what breaks later. */
export function sumsUp({ word, ending }: EarlierLine): boolean {
  return word !== 'broken-module' && ending !== 'warning';
}

const withoutGroup = (name: string): string => name.replace(/^.*:|\)$/g, '');

/** Whose compile a `needed-by` line has to name for the need. Undefined if the line of its subject is enough. */
function impactToName(line: EarlierLine, { lacked }: Finding, need: TracedNeed): Impact | undefined {
  if (line.word !== 'dependency' && (line.word !== 'missing' || line.format < 3)) return undefined;
  if (line.format === 1 || (line.format === 2 && NEWER_REASONS.includes(need.reason))) return undefined;
  const ofSecondFormat = need.position === 'supertype' ? 'class' : REASONS[need.reason].breaks;
  const impact = line.format === 2 ? ofSecondFormat : impactOf(need);
  const isByClass = line.ending === 'by-class' && lacked?.intent !== 'optional';
  return impact === 'members' && !isByClass ? undefined : impact;
}

class Migration {
  readonly successors: Map<EarlierLine, Entry[]> = new Map();
  private readonly byKey: ReadonlyMap<string, readonly EarlierLine[]>;
  private readonly secondNameOf: NameOf;
  private readonly firstLinesOf: (entry: ClasspathEntry) => readonly EarlierLine[];

  constructor(
    lines: readonly EarlierLine[],
    private readonly entries: Entries,
    private readonly classpath: Classpath,
  ) {
    const ofDependencies = groupBy(
      lines.filter(({ word }) => word === 'dependency'),
      ({ format }) => format,
    );
    this.byKey = groupBy(lines, earlierKey);
    const secondNames = new Set(ofDependencies.get(2)?.map(({ subject }) => subject));
    this.secondNameOf = secondFormatNamesIn(secondNames, classpath.entries);
    const ofFirst = groupBy(ofDependencies.get(1) ?? NONE, ({ subject }) => withoutGroup(subject));
    // In format 1, a name without a group fits that name in any group.
    this.firstLinesOf = memoize((entry: ClasspathEntry) => {
      const own = nameInFirstFormat(entry);
      const bare = withoutGroup(own);
      return (ofFirst.get(bare) ?? NONE).filter(({ subject }) => subject === own || subject === bare || own === bare);
    });
  }

  private lines(word: EarlierLine['word'], subject: string, user?: string): readonly EarlierLine[] {
    return this.byKey.get(earlierKey({ word, subject, user })) ?? NONE;
  }

  /** The lines that name the subject of a finding. */
  private linesOn(
    { problem, about, subject, lacked, name }: Finding,
    need: TracedNeed | undefined,
  ): readonly EarlierLine[] {
    if (problem.name === 'broken-module') return this.lines(problem.name, subject.replace(/:.*/s, ''), name);
    if (need === undefined) return NONE;
    if (problem.name === 'denied' || problem.name === 'hidden-type')
      return this.lines(problem.name, subject, need.user);
    if (about === 'module') return this.lines('module', subject);
    if (need.reason === 'requires')
      return this.lines('broken-module', 'requires', sourceName(need.class.replace('/module-info', '')));
    const isListed = (outer: string): boolean => this.lines('missing', outer).length > 0;
    if (lacked === undefined) return this.lines('missing', outermostListed(need.class, isListed));
    // The formats 1 and 2 count a class only for the first entry that has it.
    const first = this.classpath.classes.get(need.class)?.entry ?? lacked.entry;
    return [
      ...this.firstLinesOf(first),
      ...this.lines('dependency', this.secondNameOf(first)).filter(({ format }) => format === 2),
      ...this.lines('dependency', this.entries.nameOf(lacked.entry)).filter(({ format }) => format === 3),
    ];
  }

  /** The lines that together accept the need as a failure, of which the last says the most. None if `line` does not. */
  private covering(line: EarlierLine, found: Finding, need: TracedNeed): readonly EarlierLine[] {
    const reason = need.reason === 'withheld-member' ? 'foreign-member' : need.reason;
    if (line.word === 'broken-module') return [line];
    if (line.format === 1 && line.word === 'dependency')
      return line.ending === reason || NEWER_REASONS.includes(reason) ? [line] : NONE;
    if (line.ending === 'warning' || (line.ending === 'minor' && !isSlight({ reason }))) return NONE;
    const impact = isSlight({ reason }) ? undefined : impactToName(line, found, need);
    if (impact === undefined) return [line];
    return this.lines('needed-by', line.subject, need.user).filter(({ ending }) => WHO[impact].includes(ending));
  }

  add(found: Finding, need: TracedNeed | undefined, levels: Levels): void {
    for (const line of this.linesOn(found, need)) {
      // Only a plugin can tell how a dependency is declared. The line says how it was.
      const wasOptional = line.ending === 'optional' && found.lacked?.intent !== 'optional';
      const named = (entry: Entry): Entry => (wasOptional ? { ...entry, problem: optional } : entry);
      append(this.successors, line, named(this.entries.headingOf(found, need)));
      if (
        need === undefined ||
        (isSlight(need) && line.ending !== 'minor' && settingOf(found, need, levels) !== 'fail')
      )
        continue;
      for (const covering of this.covering(line, found, need))
        for (const entry of this.entries.choicesFor(found, need)[0] ?? NONE)
          append(this.successors, covering, named(entry));
    }
  }
}

/** What stands for each line that applies to a finding. The first of its entries takes its comments. */
export function migrated(
  lines: readonly EarlierLine[],
  entries: Entries,
  classpath: Classpath,
  levels: Levels,
): ReadonlyMap<EarlierLine, readonly Entry[]> {
  if (lines.length === 0) return new Map();
  const migration = new Migration(lines, entries, classpath);
  for (const found of entries.findings) for (const need of partsOf(found)) migration.add(found, need, levels);
  return migration.successors;
}

const PROBLEMS = { 'broken-module': brokenModule, denied, 'hidden-type': hiddenType, module: modulePathProblem };

/** For each line, the entry that a run must be able to judge before it may drop the line. */
export function standInsFor(lines: readonly EarlierLine[]): Map<EarlierLine, Entry> {
  const classes = new Set(lines.filter(({ word }) => word === 'missing').map(({ subject }) => subject));
  const standIn = ({ word, subject, user }: EarlierLine): Entry => {
    if (word === 'dependency' || word === 'missing' || word === 'needed-by')
      return { problem: optional, subject: classes.has(subject) ? classesSubjectOf(subject) : subject, place: '*' };
    return { problem: PROBLEMS[word], subject: `${subject}:${user}` };
  };
  return new Map(lines.map((line) => [line, standIn(line)]));
}
