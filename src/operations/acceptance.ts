// Holds findings against the file of accepted ones.
import { type Entry, entryText, lineKey, readAccepted, renderAccepted } from '../baseline/accepted.js';
import { refuseConflict } from '../baseline/lines.js';
import type { PendingWrite } from '../baseline/write.js';
import type { Finding } from '../checks/all.js';
import type { Reason } from '../checks/finding.js';
import { entryOf, failingReasons, narrowed } from '../checks/terms.js';
import type { Module } from '../project/module.js';
import { groupBy, NONE } from '../support/collections.js';
import { countIs, sample } from '../support/text.js';
import type { Mode } from './baseline-check.js';
import type { AcceptedResult } from './results.js';

export interface Acceptance {
  /** With what is accepted split off and marked. */
  readonly findings: readonly Finding[];
  /** What this run has accepted. */
  readonly taken: readonly Finding[];
  /** Absent while there is no file. */
  readonly result: AcceptedResult | undefined;
  readonly write: PendingWrite | undefined;
  readonly warnings: readonly string[];
}

/** Whether the group of a jar is known depends on where it lies. So a name without one fits that name in any group. */
function matcherOf(entries: readonly Entry[]): (entry: Entry | undefined) => boolean {
  const bare = ({ word, subject }: Entry): string =>
    word === 'dependency' ? subject.replace(/^.*:|\)$/g, '') : subject;
  const keyOf = (entry: Entry): string => `${entry.word} ${bare(entry)} ${entry.detail}`;
  const byKey = groupBy(entries, keyOf);
  const fits = (a: Entry, b: Entry): boolean =>
    a.subject === b.subject || a.subject === bare(a) || b.subject === bare(b);
  return (entry): boolean =>
    entry !== undefined && (byKey.get(keyOf(entry))?.some((other) => fits(entry, other)) ?? false);
}

function entriesOf(findings: readonly Finding[], reasonsOf: (found: Finding) => readonly Reason[]): Entry[] {
  const all = findings.flatMap((found) => reasonsOf(found).flatMap((reason) => entryOf(found, reason) ?? NONE));
  return [...new Map(all.map((entry) => [entryText(entry), entry])).values()];
}

/** The lines that would accept what fails. */
export function linesFor(findings: readonly Finding[], { levels }: Module): string[] {
  const failing = findings.filter(({ level }) => level === 'error');
  return entriesOf(failing, (found) => failingReasons(found, levels)).map(entryText);
}

/** A run that lacks a check cannot tell whether that check's lines still apply. */
function isLookedFor({ word }: Entry, module: Module): boolean {
  const runs: Record<Entry['word'], boolean> = {
    dependency: module.apiClasspath !== undefined,
    module: module.apiClasspath !== undefined && !module.ignoreModuleInfo,
    missing: module.classpath !== undefined,
    denied: module.allow.length + module.deny.length > 0,
    'hidden-type': module.levels['hidden-type'] !== 'off',
  };
  return runs[word];
}

/** Of a finding whose failing reasons are all accepted, the warnings go too. */
function split(found: Finding, { levels }: Module, isListed: ReturnType<typeof matcherOf>): Finding[] {
  const isAccepted = (reason: Reason): boolean => isListed(entryOf(found, reason));
  if (!found.reasons.some(isAccepted)) return [found];
  const marked = (part: Finding): Finding => ({ ...part, level: 'note', isAccepted: true });
  const open = narrowed(found, levels, (reason) => !isAccepted(reason));
  const isSettled = found.kind === 'lacking-dependency' && open.every(({ level }) => level !== 'error');
  return isSettled ? [marked(found)] : [...open, ...narrowed(found, levels, isAccepted).map(marked)];
}

/** `open` are the findings that count, and `all` those before levels or known issues took any away. */
export function applyAccepted(
  open: readonly Finding[],
  all: readonly Finding[],
  module: Module,
  mode: Mode,
): Acceptance {
  const file = module.acceptedFile;
  const previous = readAccepted(file);
  if (previous === undefined && mode !== 'accept')
    return { findings: open, taken: NONE, result: undefined, write: undefined, warnings: NONE };
  if (mode === 'check') refuseConflict(file, previous);

  const stored = previous?.entries ?? NONE;
  const isFound = matcherOf(entriesOf(all, ({ reasons }) => reasons));
  const stale = stored.filter((entry) => isLookedFor(entry, module) && !isFound(entry));
  const kept = stored.filter((entry) => isFound(entry) || !isLookedFor(entry, module));
  const judged = (entries: readonly Entry[]): Finding[] => {
    const isListed = matcherOf(entries);
    return open.flatMap((found) => split(found, module, isListed));
  };
  const taken = mode === 'accept' ? judged(kept).filter(({ level }) => level === 'error') : NONE;
  const added = entriesOf(taken, (found) => failingReasons(found, module.levels));
  const entries = [...kept, ...added];

  const isChanged = added.length + stale.length > 0 || previous?.conflictLine !== undefined;
  const write = mode !== 'check' && isChanged ? { path: file, text: renderAccepted(entries, previous) } : undefined;
  const result = (previous || write) && {
    file,
    written: false,
    count: new Set(entries.filter(isFound).map(lineKey)).size,
    added: added.map(entryText),
    stale: stale.map(entryText),
  };
  const warning = `${file}: ${countIs(stale.length, 'finding')} accepted and no longer there, which an update removes: ${sample(stale.map(entryText))}`;
  return {
    findings: judged(entries),
    taken,
    result,
    write,
    warnings: mode === 'check' && stale.length > 0 ? [warning] : NONE,
  };
}
