// What of the file of accepted findings still applies, and what an update makes of it.
import {
  type Accepted,
  type EarlierEntry,
  type Entry,
  entryText,
  lineKey,
  readAccepted,
  renderAccepted,
} from '../../baseline/accepted.js';
import { withMovedComments } from '../../baseline/lines.js';
import type { PendingWrite } from '../../baseline/write.js';
import type { Finding } from '../../checks/finding.js';
import { namesIn, withoutOutdated } from '../../checks/naming/names.js';
import { NO_CLASSPATH } from '../../input/classpaths.js';
import type { ClassGraph } from '../../needs/class-graph.js';
import type { Module } from '../../project/module.js';
import { groupBy, NONE } from '../../support/collections.js';
import { countIs, sample } from '../../support/text.js';
import type { CheckResult } from '../results.js';
import { type EntryContext, includes, StoredEntries, widest } from './acceptance.js';
import { upgraded } from './earlier-formats.js';
import { entriesOf } from './entries.js';
import { judgeableTest } from './judged-lines.js';
import { partsOf } from './levels.js';

export interface AcceptedFile extends EntryContext {
  readonly file: string;
  readonly previous: Accepted | undefined;
  /** What the file accepts, in the present format. */
  readonly inForce: readonly Entry[];
  /** What each entry comes to in an update. Absent for one that this run cannot judge. */
  readonly successors: ReadonlyMap<Entry, readonly Entry[]>;
  /** The entries after an update. */
  readonly updated: readonly Entry[];
  /** The lines of an earlier format that this run cannot judge, and so cannot bring up to date. */
  readonly carried: readonly EarlierEntry[];
  /** What the file accepts after an update, by those lines too. */
  readonly inForceAfterUpdate: readonly Entry[];
  /** Those that accept more than there is. */
  readonly stale: readonly Entry[];
  /** Whether an update changes its format. */
  readonly isOutdated: boolean;
}

/** What is left of an entry, given the findings. Their levels do not count, as a level may be set for one run. */
function successorFinder(
  findings: readonly Finding[],
  stored: readonly Entry[],
  context: EntryContext,
): (entry: Entry) => Entry[] {
  const file = new StoredEntries(stored, context);
  const possible = (stored.length === 0 ? NONE : findings)
    .map((found) => file.withStoredIntent(found))
    .flatMap((found) =>
      partsOf(found).flatMap((reason) =>
        [false, true].flatMap((fails) => entriesOf(found, reason, fails, context.nameOf)),
      ),
    );
  const byLine = groupBy(possible, lineKey);
  const members = groupBy(
    possible.filter(({ extent }) => extent === 'members'),
    ({ subject }) => subject,
  );
  return (entry): Entry[] => {
    // What was accepted as optional stays so, until an accept says otherwise.
    const asStored = (found: Entry): Entry =>
      entry.extent === 'optional' && found.extent === 'by-class' ? entry : found;
    const onLine = (byLine.get(lineKey(entry)) ?? NONE).map(asStored);
    const coversMembers = entry.word === 'dependency' && entry.extent === '';
    return widest([
      ...onLine.filter(({ extent }) => includes(entry.extent, extent)),
      ...((coversMembers && members.get(entry.subject)) || NONE),
    ]);
  };
}

function dependenciesNamedIn(entries: readonly EarlierEntry[]): string[] {
  return entries.filter(({ word, reason }) => word === 'dependency' && !reason).map(({ subject }) => subject);
}

/** `findings` are those before levels or known issues took any away. */
export function readAcceptedFile(
  module: Module,
  findings: readonly Finding[],
  graph: ClassGraph | undefined,
): AcceptedFile {
  const file = module.acceptedFile;
  const previous = readAccepted(file);
  const { entries = NONE, earlier = NONE, format = 3 } = previous ?? {};
  const classpath = graph?.classpath ?? NO_CLASSPATH;
  const names = [...dependenciesNamedIn(entries), ...withoutOutdated(dependenciesNamedIn(earlier), classpath.entries)];
  const context = { levels: module.levels, nameOf: namesIn(names, classpath.entries) };
  const canJudge = judgeableTest([...entries, ...earlier], module, findings, graph);

  const upgrades = upgraded(earlier, findings, classpath, context.nameOf);
  const upgradeOf = (line: EarlierEntry): readonly Entry[] => upgrades.get(line) ?? NONE;
  // Whatever finds a missing class also knows who needs it.
  const canUpgrade = (line: EarlierEntry): boolean => canJudge(line) || (line.word === 'missing' && upgrades.has(line));
  const carried = earlier.filter((line) => !canUpgrade(line));
  const successorsOf = successorFinder(findings, entries, context);
  const successors = new Map<Entry, readonly Entry[]>([
    ...entries.filter(canJudge).map((entry) => [entry, successorsOf(entry)] as const),
    ...earlier.filter(canUpgrade).map((line) => [line, upgradeOf(line)] as const),
  ]);
  const updated = widest([...entries.filter((entry) => !successors.has(entry)), ...[...successors.values()].flat()]);
  const isNarrowed = (entry: Entry): boolean =>
    successors.get(entry)?.every(({ extent }) => extent !== entry.extent && extent !== 'optional') ?? false;
  return {
    ...context,
    file,
    previous,
    inForce: [...entries, ...earlier.flatMap(upgradeOf)],
    successors,
    updated,
    carried,
    inForceAfterUpdate: [...updated, ...carried.flatMap(upgradeOf)],
    stale: [...entries.filter(isNarrowed), ...earlier.filter((line) => canJudge(line) && !upgrades.has(line))],
    isOutdated: format < 3 && carried.length === 0,
  };
}

/** A line of an earlier format may get another name, and takes its comments along. */
function withCommentsKept({ previous, successors }: AcceptedFile): Accepted | undefined {
  const keys = new Map<string, string>();
  for (const [entry, [first]] of successors) if (first !== undefined) keys.set(lineKey(entry), lineKey(first));
  return previous && withMovedComments(previous, (key) => keys.get(key) ?? key);
}

export function acceptedWrite(accepted: AcceptedFile, added: readonly Entry[]): PendingWrite[] {
  const { file, previous, updated, carried, isOutdated } = accepted;
  const entries = widest([...updated, ...added]);
  const before = renderAccepted(previous?.entries ?? NONE, previous?.earlier ?? NONE);
  if (renderAccepted(entries, carried) === before && !isOutdated && previous?.conflictLine === undefined) return [];
  return [{ path: file, text: renderAccepted(entries, carried, withCommentsKept(accepted)) }];
}

/** Nothing while there is no file. */
export function acceptedFields(accepted: AcceptedFile, added: readonly Entry[]): Pick<CheckResult, 'accepted'> {
  const { file, previous, successors, stale } = accepted;
  if (previous === undefined && added.length === 0) return {};
  const applying = [...successors.values(), added].flat().filter(({ word }) => word !== 'needed-by');
  const count = new Set(applying.map(lineKey)).size;
  return { accepted: { file, written: false, count, added: added.map(entryText), stale: stale.map(entryText) } };
}

export function acceptedWarnings({ file, previous, stale, isOutdated }: AcceptedFile): string[] {
  const ofStale = `${file}: ${countIs(stale.length, 'line')} accepted and no longer there in full, which an update puts right: ${sample(stale.map(entryText))}`;
  const ofFormat = `${file} is of format ${previous?.format}, whose lines also accept classes that break later. An update will rewrite it`;
  return [...(stale.length > 0 ? [ofStale] : NONE), ...(isOutdated ? [ofFormat] : NONE)];
}
