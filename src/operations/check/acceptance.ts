// Holds findings against the file of accepted ones.
import {
  type Accepted,
  type Entry,
  entryText,
  lineKey,
  readAccepted,
  renderAccepted,
} from '../../baseline/accepted.js';
import type { PendingWrite } from '../../baseline/write.js';
import type { Finding } from '../../checks/all.js';
import type { Reason } from '../../checks/finding.js';
import { entryOf, failingReasons, narrowed } from '../../checks/terms.js';
import type { Module } from '../../project/module.js';
import type { Levels } from '../../project/options/levels.js';
import { groupBy, NONE } from '../../support/collections.js';
import { countIs, sample } from '../../support/text.js';
import type { CheckResult } from '../results.js';

export interface AcceptedFile {
  readonly file: string;
  readonly previous: Accepted | undefined;
  /** What applies, and what this run cannot judge. */
  readonly kept: readonly Entry[];
  readonly applying: readonly Entry[];
  readonly stale: readonly Entry[];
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

/** The entries that would accept what fails. */
export function entriesFor(findings: readonly Finding[], levels: Levels): Entry[] {
  return entriesOf(findings, (found) => failingReasons(found, levels));
}

export function linesFor(findings: readonly Finding[], levels: Levels): string[] {
  return entriesFor(findings, levels).map(entryText);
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
function split(found: Finding, levels: Levels, isListed: ReturnType<typeof matcherOf>): Finding[] {
  const isAccepted = (reason: Reason): boolean => isListed(entryOf(found, reason));
  if (!found.reasons.some(isAccepted)) return [found];
  const marked = (part: Finding): Finding => ({ ...part, level: 'note', isAccepted: true });
  const open = narrowed(found, levels, (reason) => !isAccepted(reason));
  const isSettled = found.kind === 'lacking-dependency' && open.every(({ level }) => level !== 'error');
  return isSettled ? [marked(found)] : [...open, ...narrowed(found, levels, isAccepted).map(marked)];
}

/** Splits off what is accepted, and marks it. */
export function markAccepted(findings: readonly Finding[], entries: readonly Entry[], levels: Levels): Finding[] {
  const isListed = matcherOf(entries);
  return findings.flatMap((found) => (entries.length === 0 ? found : split(found, levels, isListed)));
}

/** `all` are the findings before levels or known issues took any away. */
export function readAcceptedFile(module: Module, all: readonly Finding[]): AcceptedFile {
  const file = module.acceptedFile;
  const previous = readAccepted(file);
  const stored = previous?.entries ?? NONE;
  const isFound = matcherOf(previous ? entriesOf(all, ({ reasons }) => reasons) : NONE);
  const isStale = (entry: Entry): boolean => isLookedFor(entry, module) && !isFound(entry);
  const kept = stored.filter((entry) => !isStale(entry));
  return { file, previous, kept, applying: kept.filter(isFound), stale: stored.filter(isStale) };
}

export function acceptedWrite({ file, previous, kept, stale }: AcceptedFile, added: readonly Entry[]): PendingWrite[] {
  const isChanged = added.length + stale.length > 0 || previous?.conflictLine !== undefined;
  return isChanged ? [{ path: file, text: renderAccepted([...kept, ...added], previous) }] : [];
}

/** Nothing while there is no file. */
export function acceptedFields(accepted: AcceptedFile, added: readonly Entry[]): Pick<CheckResult, 'accepted'> {
  const { file, previous, applying, stale } = accepted;
  if (previous === undefined && added.length === 0) return {};
  const count = new Set([...applying, ...added].map(lineKey)).size;
  return { accepted: { file, written: false, count, added: added.map(entryText), stale: stale.map(entryText) } };
}

export function staleWarnings({ file, stale }: AcceptedFile): string[] {
  const warning = `${file}: ${countIs(stale.length, 'finding')} accepted and no longer there, which an update removes: ${sample(stale.map(entryText))}`;
  return stale.length > 0 ? [warning] : [];
}
