// What of the file of accepted findings still applies, and what an update makes of it.
import {
  type Accepted,
  type Entry,
  entryText,
  lineKey,
  readAccepted,
  renderAccepted,
} from '../../baseline/accepted.js';
import { withMovedComments } from '../../baseline/lines.js';
import type { PendingWrite } from '../../baseline/write.js';
import type { Finding } from '../../checks/all.js';
import type { Reason } from '../../checks/finding.js';
import { namesIn } from '../../checks/lasting-name.js';
import { entriesOf, settingOf } from '../../checks/terms.js';
import type { ClasspathEntry } from '../../input/classpath.js';
import type { Need } from '../../needs/need.js';
import type { Module } from '../../project/module.js';
import { DEFAULT_LEVELS } from '../../project/options/levels.js';
import { groupBy, NONE } from '../../support/collections.js';
import { countIs, sample } from '../../support/text.js';
import type { CheckResult } from '../results.js';
import { formerEntriesOf, includes, type Terms, widest } from './acceptance.js';

export interface AcceptedFile extends Terms {
  readonly file: string;
  readonly previous: Accepted | undefined;
  /** What each entry has come to, in the present format. Absent for one that this run cannot judge. */
  readonly successors: ReadonlyMap<Entry, readonly Entry[]>;
  /** The entries after an update. */
  readonly updated: readonly Entry[];
  /** Those that accept more than there is. */
  readonly stale: readonly Entry[];
  /** Whether an update changes its format. */
  readonly isOutdated: boolean;
}

/** A run that lacks a check cannot tell whether that check's lines still apply. */
function isLookedFor({ word }: Entry, module: Module): boolean {
  const knowsAllConsumers = module.apiClasspath !== undefined && !module.unresolved?.length;
  const runs: Record<Entry['word'], boolean> = {
    dependency: knowsAllConsumers,
    'needed-by': knowsAllConsumers,
    module: knowsAllConsumers && !module.ignoreModuleInfo,
    missing: module.classpath !== undefined,
    denied: module.allow.length + module.deny.length > 0,
    'hidden-type': module.levels['hidden-type'] !== 'off',
  };
  return runs[word];
}

/** All that could accept a reason. A level that is lowered for one run must not cost a line. */
function possibleEntries(found: Finding, reason: Reason, { levels, nameOf }: Terms): Entry[] {
  const mayFail = [levels, DEFAULT_LEVELS].some((some) => settingOf(found, reason, some) === 'fail');
  return [...entriesOf(found, reason, false, nameOf), ...(mayFail ? entriesOf(found, reason, true, nameOf) : NONE)];
}

/** What is left of an entry, given the findings. */
function successorFinder(findings: readonly Finding[], terms: Terms): (entry: Entry) => Entry[] {
  const possible = (found: Finding, reasons: readonly Reason[]): Entry[] =>
    reasons.flatMap((reason) => possibleEntries(found, reason, terms));
  const byLine = groupBy(
    findings.flatMap((found) => possible(found, found.reasons)),
    lineKey,
  );
  return (entry): Entry[] => {
    if (entry.reason !== undefined) {
      const named = findings.filter((found) => formerEntriesOf(found, [entry]).length > 0);
      const isAccepted = (reason: Reason): boolean => (reason as Need).reason === entry.reason;
      return widest(named.flatMap((found) => possible(found, found.reasons.filter(isAccepted))));
    }
    // What was accepted as optional stays so, until an accept says otherwise.
    const asStored = (found: Entry): Entry => (entry.extent === 'optional' && found.extent === '' ? entry : found);
    const found = (byLine.get(lineKey(entry)) ?? NONE).map(asStored);
    return widest(found.filter(({ extent }) => includes(entry.extent, extent)));
  };
}

function isStale({ reason, extent }: Entry, successors: readonly Entry[]): boolean {
  if (reason !== undefined) return successors.length === 0;
  return !successors.some((left) => left.extent === extent || left.extent === 'optional');
}

/** `findings` are those before levels or known issues took any away. */
export function readAcceptedFile(
  module: Module,
  findings: readonly Finding[],
  dependencies: readonly ClasspathEntry[],
): AcceptedFile {
  const file = module.acceptedFile;
  const previous = readAccepted(file);
  const stored = previous?.entries ?? NONE;
  const names = stored.filter(({ word, reason }) => word === 'dependency' && !reason).map(({ subject }) => subject);
  const terms = { levels: module.levels, nameOf: namesIn(names, dependencies) };
  const successorsOf = successorFinder(previous ? findings : NONE, terms);
  const judged = stored.filter((entry) => isLookedFor(entry, module));
  const successors = new Map(judged.map((entry) => [entry, successorsOf(entry)]));
  const updated = widest(stored.flatMap((entry) => successors.get(entry) ?? entry));
  const stale = judged.filter((entry) => isStale(entry, successors.get(entry) ?? NONE));
  const isOutdated = previous?.isFirstFormat === true && updated.every(({ reason }) => reason === undefined);
  return { ...terms, file, previous, successors, updated, stale, isOutdated };
}

/** A line of format 1 may get another name, and takes its comments along. */
function withCommentsKept({ previous, successors }: AcceptedFile): Accepted | undefined {
  const keys = new Map<string, string>();
  for (const [entry, [first]] of successors) if (first !== undefined) keys.set(lineKey(entry), lineKey(first));
  return previous && withMovedComments(previous, (key) => keys.get(key) ?? key);
}

export function acceptedWrite(accepted: AcceptedFile, added: readonly Entry[]): PendingWrite[] {
  const { file, previous, updated, isOutdated } = accepted;
  const entries = widest([...updated, ...added]);
  const isSame = renderAccepted(entries) === renderAccepted(previous?.entries ?? NONE);
  if (isSame && !isOutdated && previous?.conflictLine === undefined) return [];
  return [{ path: file, text: renderAccepted(entries, withCommentsKept(accepted)) }];
}

/** Nothing while there is no file. */
export function acceptedFields(accepted: AcceptedFile, added: readonly Entry[]): Pick<CheckResult, 'accepted'> {
  const { file, previous, successors, stale } = accepted;
  if (previous === undefined && added.length === 0) return {};
  const applying = [...successors.values(), added].flat().filter(({ word }) => word !== 'needed-by');
  const count = new Set(applying.map(lineKey)).size;
  return { accepted: { file, written: false, count, added: added.map(entryText), stale: stale.map(entryText) } };
}

export function acceptedWarnings({ file, stale, isOutdated }: AcceptedFile): string[] {
  const ofStale = `${file}: ${countIs(stale.length, 'line')} accepted and no longer there in full, which an update puts right: ${sample(stale.map(entryText))}`;
  const ofFormat = `${file} is of format 1, in which a line covers every class of the module. An update will rewrite it`;
  return [...(stale.length > 0 ? [ofStale] : NONE), ...(isOutdated ? [ofFormat] : NONE)];
}
