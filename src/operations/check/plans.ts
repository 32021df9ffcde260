// What check, update and accept each make of a module.
import { entryText } from '../../baseline/accepted.js';
import { refuseConflict } from '../../baseline/lines.js';
import type { PendingWrite } from '../../baseline/write.js';
import { type Finding, fails, type Judged, named, passes } from '../../checks/finding.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import { denied } from '../../problems/denied.js';
import type { Module } from '../../project/module.js';
import type { LevelKind } from '../../project/options/levels.js';
import { NONE } from '../../support/collections.js';
import type { Run } from '../analysis.js';
import { type HiddenByIgnoring, hiddenByIgnoring } from '../hidden-by-ignoring.js';
import { type Overview, overviewOf } from '../overview.js';
import type { CheckResult } from '../results.js';
import { entriesFor } from './acceptance.js';
import { acceptedFields, acceptedWarnings, acceptedWrite } from './accepted-file.js';
import type { BaselineCheck } from './baseline.js';
import { withOtherRules } from './other-rules.js';
import { explained, judgedAsStored, judgedWith, type Review, resultOf, reviewModule } from './review.js';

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

export function isAgainstPolicy({ problem }: Finding): boolean {
  return problem === denied;
}

function baselineWrites({ baseline, issues }: Review): PendingWrite[] {
  return [baseline?.write, issues?.write].filter((write) => write !== undefined);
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
  const stale = [...staleFile(baseline, baseline?.hasOnlyLost ? ['gone'] : NONE), ...staleFile(issues)];
  const findings = await explained(review, judgedAsStored(review, stale));
  const result = {
    ...resultOf(review, findings, NONE, acceptedWarnings(accepted)),
    ...(baseline && { baseline: await withOtherRules(baseline, review.analysis) }),
    ...acceptedFields(accepted, NONE),
  };
  const isDue = ({ path }: PendingWrite): boolean => findings.some((found) => found.subject === path && fails(found));
  const mayWrite = module.write && passes(findings.filter(isAgainstPolicy));
  return {
    findings,
    ahead: NONE,
    taken: NONE,
    result,
    ...asides(review, findings),
    writes: mayWrite ? baselineWrites(review).filter(isDue) : NONE,
  };
}

/** An update is there to put the files right. Only the policy stops it. */
async function planUpdate(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const { accepted } = review;
  const standing = await explained(review, judgedWith(review, accepted.inForceAfterUpdate));
  const findings = standing.filter(isAgainstPolicy);
  const ahead = standing.filter((found) => !isAgainstPolicy(found));
  const stillFailing = entriesFor(ahead.filter(fails), accepted.inForceAfterUpdate, accepted)
    .filter(({ extent }) => extent !== 'warning')
    .map(entryText);
  const result = { ...resultOf(review, findings, ahead), ...acceptedFields(accepted, NONE), stillFailing };
  const writes = result.ok ? [...baselineWrites(review), ...acceptedWrite(accepted, NONE)] : NONE;
  return { findings, ahead, taken: NONE, result, ...asides(review, standing), writes };
}

async function planAccept(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const { accepted } = review;
  const open = judgedWith(review, accepted.inForceAfterUpdate).filter(({ level }) => level !== 'accepted');
  const taken = await explained(review, open);
  const added = entriesFor(taken, accepted.inForceAfterUpdate, accepted);
  const standing = judgedWith(review, [...accepted.inForceAfterUpdate, ...added]);
  const findings = standing.filter(({ problem }) => problem.accepted !== 'never');
  const ahead = standing.filter(({ problem }) => problem.accepted === 'never');
  const result = { ...resultOf(review, findings, ahead), ...acceptedFields(accepted, added) };
  return {
    findings,
    ahead,
    taken,
    result,
    ...asides(review, standing),
    writes: [...baselineWrites(review), ...acceptedWrite(accepted, added)],
  };
}

export const PLANS = { check: planCheck, update: planUpdate, accept: planAccept } as const;
export type Mode = keyof typeof PLANS;
