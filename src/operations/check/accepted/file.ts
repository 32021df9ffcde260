// The file of accepted findings: what it accepts today, and what an update makes of it.
import {
  type Accepted,
  type Entry,
  entryKey,
  entryLines,
  entryText,
  headingKey,
  readAccepted,
  renderAccepted,
  subjectKey,
  withReason,
} from '../../../baseline/accepted.js';
import { type EarlierLine, earlierKey, earlierText } from '../../../baseline/earlier-accepted.js';
import { lostComments, withMovedComments } from '../../../baseline/lines.js';
import type { PendingWrite } from '../../../baseline/write.js';
import type { Finding, Judged } from '../../../checks/finding.js';
import { namesIn } from '../../../checks/naming/names.js';
import { NO_CLASSPATH } from '../../../input/classpaths.js';
import type { ClassGraph } from '../../../needs/class-graph.js';
import { groupBy, NONE } from '../../../support/collections.js';
import type { Analysis } from '../../analysis.js';
import type { AcceptedResult } from '../../results.js';
import { Entries } from './entries.js';
import { isInDoubt, judgeableTest } from './judgeable.js';
import { migrated, standInsFor, sumsUp } from './migration.js';
import { suggestedPatterns } from './patterns.js';
import { StoredEntries } from './stored.js';

/** What the file should hold. */
export interface Revision {
  /** Absent while there is no file. */
  readonly result: AcceptedResult | undefined;
  /** Absent if nothing changes. */
  readonly write: PendingWrite | undefined;
  /** Whether it has lines of an earlier format that may cover what breaks later. */
  readonly sumsUp: boolean;
}

export class AcceptedFile {
  readonly file: string;
  readonly previous: Accepted | undefined;
  readonly entries: Entries;
  private readonly successors: ReadonlyMap<EarlierLine, readonly Entry[]>;

  /** `findings` are those before levels or known issues took any away. */
  constructor(
    private readonly analysis: Analysis,
    private readonly graph: ClassGraph | undefined,
    findings: readonly Finding[],
  ) {
    this.file = analysis.module.acceptedFile;
    this.previous = readAccepted(this.file);
    const { entries = NONE, earlier = NONE } = this.previous ?? {};
    const classpath = graph?.classpath ?? NO_CLASSPATH;
    const named = [
      ...entries.filter(({ problem }) => problem.accepted === 'as-lacking'),
      ...earlier.filter(({ word, format }) => word === 'dependency' && format === 3),
    ];
    this.entries = new Entries(
      findings,
      namesIn(
        named.map(({ subject }) => subject),
        classpath.entries,
      ),
    );
    this.successors = migrated(earlier, this.entries, classpath, analysis.module.levels);
  }

  private stored(entries: readonly Entry[]): StoredEntries {
    return new StoredEntries(entries, this.entries, this.analysis.module.buildTool !== undefined);
  }

  /** What the file accepts, with these further entries. */
  inForce(added: readonly Entry[] = NONE): StoredEntries {
    return this.stored([...[...this.successors.values()].flat(), ...(this.previous?.entries ?? NONE), ...added]);
  }

  /** Each entry of the present format with what takes its place. One that no longer applies has nothing. */
  private renewed(canJudge: (entry: Entry) => boolean): Map<Entry, Entry | undefined> {
    const all = this.previous?.entries ?? NONE;
    const applying = this.stored(all).applying();
    const renew = (entry: Entry): Entry | undefined => {
      const next = applying.get(entryKey(entry));
      return next?.tool === entry.tool && next !== undefined ? next : canJudge(entry) ? next : entry;
    };
    const places = new Map(all.filter(({ place }) => place !== undefined).map((entry) => [entry, renew(entry)]));
    const below = groupBy(places, ([entry]) => headingKey(entry));
    const ofHeading = (heading: Entry): Entry | undefined => {
      const kept = below.get(headingKey(heading))?.flatMap(([, next]) => next ?? NONE);
      if (kept === undefined) return renew(heading);
      const [first] = [...kept.filter(({ tool }) => tool === heading.tool), ...kept];
      return first ? { ...first, place: undefined } : applying.get(entryKey(heading));
    };
    return new Map(all.map((entry) => [entry, entry.place === undefined ? ofHeading(entry) : places.get(entry)]));
  }

  /** `standing` are the findings as the file and the `added` entries leave them. */
  revise(standing: readonly Judged[], added: readonly Entry[] = NONE, reason?: string): Revision {
    const { file, previous, successors } = this;
    if (previous === undefined && added.length === 0) return { result: undefined, write: undefined, sumsUp: false };
    const { entries = NONE, earlier = NONE } = previous ?? {};
    const isDoubtful = isInDoubt(standing);
    const canJudge = isDoubtful
      ? (): boolean => false
      : judgeableTest(this.analysis, this.graph, this.entries, standing);
    const renewed = this.renewed(canJudge);
    const standIns = standInsFor(earlier);
    const isSettled = (line: EarlierLine): boolean =>
      successors.has(line) ? !isDoubtful : canJudge(standIns.get(line) as Entry);
    const carried = earlier.filter((line) => !isSettled(line));
    const settled = earlier.filter(isSettled);
    const exact = settled.flatMap((line) => successors.get(line) ?? NONE);
    const all = [...exact, ...[...renewed.values()].flatMap((entry) => entry ?? NONE), ...added];

    const keys = new Map([
      ...settled.map((line) => [earlierKey(line), successors.get(line)?.[0]] as const).filter(([, next]) => next),
      ...[...renewed].map(([entry, next]) => [entryKey(entry), next] as const),
    ]);
    const newKey = (key: string): string => (keys.get(key) ? entryKey(keys.get(key) as Entry) : key);
    const layout = previous && withMovedComments(previous, newKey);
    const text = renderAccepted(all, carried, withReason(layout, added, reason));
    const isSame =
      renderAccepted(all, carried) === renderAccepted(entries, earlier) &&
      (previous?.isOfPresentFormat === true || carried.length > 0) &&
      previous?.conflictLine === undefined;
    const stale = [
      ...[...renewed].filter(([entry, next]) => !next || next.tool !== entry.tool).map(([entry]) => entryText(entry)),
      ...settled.filter((line) => !successors.has(line)).map(earlierText),
    ];
    const patterns = suggestedPatterns([...exact, ...added]);
    const count = new Set(
      standing
        .filter(({ level }) => level === 'accepted')
        .map((found) => subjectKey(this.entries.headingOf(found, undefined))),
    ).size;
    return {
      result: {
        file,
        written: false,
        count,
        added: [...new Set(added.map(entryText))].sort(),
        stale: [...new Set(stale)],
        ...(patterns.length > 0 && { patterns }),
        ...(exact.length > 0 && { migrated: entryLines(exact) }),
      },
      write: isSame ? undefined : { path: file, text, lostComments: lostComments(previous, text) },
      sumsUp: earlier.some((line) => sumsUp(line) && successors.has(line)),
    };
  }
}
