// What check, update and accept each make of a module.
import { entryText } from '../../baseline/accepted.js';
import { refuseConflict } from '../../baseline/lines.js';
import type { PendingWrite } from '../../baseline/write.js';
import { type Finding, fails, type Judged, named, passes } from '../../checks/finding.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import { denied } from '../../problems/denied.js';
import type { Module } from '../../project/module.js';
import type { LevelKind } from '../../project/options/levels.js';
import { NONE, sorted } from '../../support/collections.js';
import type { Run } from '../analysis.js';
import { type HiddenByIgnoring, hiddenByIgnoring } from '../hidden-by-ignoring.js';
import { type Overview, overviewOf } from '../overview.js';
import type { CheckResult } from '../results.js';
import type { Revision } from './accepted/file.js';
import { chosenBy } from './accepted/only.js';
import type { BaselineCheck } from './baseline.js';
import { entriesFor, judge } from './judge.js';
import { narrowed, settingOf, withLevels } from './levels.js';
import { withOtherRules } from './other-rules.js';
import { allowancesOf, explained, judgedAsStored, type Review, resultOf, reviewModule } from './review.js';

/** The outcome for one module, before anything is written. */
export interface Plan {
  readonly findings: readonly Judged[];
  /** What the next check will report after this update or accept, beside those. */
  readonly ahead: readonly Judged[];
  /** What this run has accepted. */
  readonly taken: readonly Judged[];
  readonly result: CheckResult;
  readonly hiddenByIgnoring: readonly HiddenByIgnoring[];
  readonly overview: Overview | undefined;
  readonly writes: readonly PendingWrite[];
}

function staleFile(check: BaselineCheck | undefined, kinds: readonly LevelKind[] = NONE): Finding[] {
  if (check?.write === undefined) return [];
  const way = named(changedBaseline, check.previous ? 'changed' : 'missing');
  return [{ ...way, about: 'file', subject: check.file, needs: [], kindsOf: () => kinds }];
}

function staleLines({ result, sumsUp }: Revision): Finding[] {
  if (result === undefined || (result.stale.length === 0 && !sumsUp)) return [];
  const way = named(changedBaseline, sumsUp ? 'summedUp' : 'fixed');
  return [{ ...way, about: 'file', subject: result.file, needs: [], kindsOf: () => (sumsUp ? NONE : ['gone']) }];
}

export function isAgainstPolicy({ problem }: Finding): boolean {
  return problem === denied;
}

function writesOf({ baseline, issues }: Review, revision: Revision | undefined): PendingWrite[] {
  return [baseline?.write, issues?.write, revision?.write].filter((write) => write !== undefined);
}

/** What a report says beside the findings. */
function asides(
  { analysis, classpath }: Review,
  findings: readonly Judged[],
): Pick<Plan, 'hiddenByIgnoring' | 'overview'> {
  return {
    hiddenByIgnoring: analysis.module.baseline ? hiddenByIgnoring(analysis, classpath) : [],
    overview: overviewOf(analysis, classpath, findings),
  };
}

/** A baseline that fails the check is written, so that someone reviews it. */
async function planCheck(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const { baseline, issues, accepted } = review;
  for (const stored of [baseline, issues, accepted])
    if (stored) refuseConflict(stored.file, stored.previous, run.updateCommand);
  const standing = judgedAsStored(review);
  const revision = accepted.revise(standing);
  const stale = [
    ...staleFile(baseline, baseline?.hasOnlyLost ? ['gone'] : NONE),
    ...staleFile(issues),
    ...staleLines(revision),
  ];
  const findings = await explained(review, [...standing, ...withLevels(stale, module.levels)]);
  const result = {
    ...resultOf(review, findings, NONE),
    ...(baseline && { baseline: await withOtherRules(baseline, review.analysis) }),
    ...(revision.result && { accepted: revision.result }),
  };
  const isDue = ({ path }: PendingWrite): boolean => findings.some((found) => found.subject === path && fails(found));
  const mayWrite = module.write && passes(findings.filter(isAgainstPolicy));
  return {
    findings,
    ahead: NONE,
    taken: NONE,
    result,
    ...asides(review, findings),
    // Someone has to look at what takes the place of a line that sums up.
    writes: mayWrite ? writesOf(review, revision.sumsUp ? undefined : revision).filter(isDue) : NONE,
  };
}

/** An update is there to put the files right. Only the policy stops it. */
async function planUpdate(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const allowances = allowancesOf(review, review.accepted.inForce());
  const standing = await explained(review, judge(review.findings, allowances));
  const revision = review.accepted.revise(standing);
  const findings = standing.filter(isAgainstPolicy);
  const ahead = standing.filter((found) => !isAgainstPolicy(found));
  const forFailures = ahead
    .filter(fails)
    .flatMap((found) => narrowed(found, module.levels, (need) => settingOf(found, need, module.levels) === 'fail'));
  const result = {
    ...resultOf(review, findings, ahead),
    ...(revision.result && { accepted: revision.result }),
    stillFailing: sorted(new Set(entriesFor(forFailures, allowances).map(entryText))),
  };
  const writes = result.ok ? writesOf(review, revision) : NONE;
  return { findings, ahead, taken: NONE, result, ...asides(review, standing), writes };
}

async function planAccept(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const { accepted } = review;
  const before = allowancesOf(review, accepted.inForce());
  const open = judge(review.findings, before).filter(({ level }) => level !== 'accepted');
  const isChosen = chosenBy(run.only, open);
  const isTaken = (found: Judged): boolean => found.problem.accepted !== 'never' && isChosen(found);
  const taken = await explained(review, open.filter(isTaken));
  const added = entriesFor(taken, before);
  const standing = judge(review.findings, allowancesOf(review, accepted.inForce(added)));
  const revision = accepted.revise(standing, added, run.reason);
  const findings = standing.filter(({ level }) => level === 'accepted');
  const ahead = standing.filter(({ level }) => level !== 'accepted');
  const result = { ...resultOf(review, findings, ahead), ...(revision.result && { accepted: revision.result }) };
  return {
    findings,
    ahead,
    taken,
    result,
    ...asides(review, standing),
    writes: writesOf(review, revision),
  };
}

export const PLANS = { check: planCheck, update: planUpdate, accept: planAccept } as const;
export type Mode = keyof typeof PLANS;
