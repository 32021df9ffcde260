// What check, update and accept each make of a module.
import { entryText } from '../../baseline/accepted.js';
import { refuseConflict } from '../../baseline/lines.js';
import type { PendingWrite } from '../../baseline/write.js';
import { canBeAccepted } from '../../checks/acceptance-rules.js';
import { type Finding, ofKind } from '../../checks/all.js';
import { passes } from '../../checks/finding.js';
import type { Module } from '../../project/module.js';
import type { LevelSetting } from '../../project/options/levels.js';
import { NONE } from '../../support/collections.js';
import type { Run } from '../analysis.js';
import { type HiddenByIgnoring, hiddenByIgnoring } from '../hidden-by-ignoring.js';
import { type Overview, overviewOf } from '../overview.js';
import type { CheckResult } from '../results.js';
import { entriesFor } from './acceptance.js';
import { acceptedFields, acceptedWarnings, acceptedWrite } from './accepted-file.js';
import type { BaselineCheck } from './baseline.js';
import { withOtherRules } from './other-rules.js';
import { explained, judged, type Review, resultOf, reviewModule } from './review.js';

/** The outcome for one module, before anything is written. */
export interface Plan {
  readonly findings: readonly Finding[];
  /** What a check will still fail for after this update or accept. */
  readonly ahead: readonly Finding[];
  /** What this run has accepted. */
  readonly taken: readonly Finding[];
  readonly result: CheckResult;
  readonly hiddenByIgnoring: readonly HiddenByIgnoring[];
  readonly overview: Overview | undefined;
  readonly writes: readonly PendingWrite[];
}

const fails = ({ level }: Finding): boolean => level === 'error';

function staleFile(file: BaselineCheck | undefined, setting: LevelSetting): Finding[] {
  if (file?.write === undefined || setting === 'off') return [];
  const level = setting === 'fail' ? 'error' : 'warning';
  return [{ kind: 'stale-baseline', level, subject: file.write.path, reasons: [] }];
}

function baselineWrites({ baseline, issues }: Review): PendingWrite[] {
  return [baseline?.write, issues?.write].filter((write) => write !== undefined);
}

/** What a report says beside the findings. */
function asides(
  { analysis, classpath }: Review,
  findings: readonly Finding[],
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
  for (const stored of [baseline, issues, accepted]) if (stored) refuseConflict(stored.file, stored.previous);
  const standing = await explained(review, judged(review, issues?.previous?.entries, accepted.inForce));
  const stale = [
    ...staleFile(baseline, baseline?.hasOnlyLost ? module.levels.gone : 'fail'),
    ...staleFile(issues, 'fail'),
  ];
  const findings = [...stale, ...standing];
  const result = {
    ...resultOf(review, findings, acceptedWarnings(accepted)),
    ...(baseline && { baseline: await withOtherRules(baseline, review.analysis) }),
    ...acceptedFields(accepted, NONE),
  };
  const isDue = ({ path }: PendingWrite): boolean => stale.some((found) => found.subject === path && fails(found));
  const mayWrite = module.write && passes(ofKind(standing, 'denied-class'));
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
  const { issues, accepted } = review;
  const standing = await explained(review, judged(review, issues?.listing, accepted.inForceAfterUpdate));
  const findings = ofKind(standing, 'denied-class');
  const ahead = standing.filter((found) => fails(found) && found.kind !== 'denied-class');
  const stillFailing = entriesFor(ahead, accepted.inForceAfterUpdate, accepted)
    .filter(({ extent }) => extent !== 'warning')
    .map(entryText);
  const result = { ...resultOf(review, findings), ...acceptedFields(accepted, NONE), stillFailing };
  const writes = result.ok ? [...baselineWrites(review), ...acceptedWrite(accepted, NONE)] : NONE;
  return { findings, ahead, taken: NONE, result, ...asides(review, standing), writes };
}

async function planAccept(module: Module, run: Run): Promise<Plan> {
  const review = await reviewModule(module, run);
  const { issues, accepted } = review;
  const open = judged(review, issues?.listing, accepted.inForceAfterUpdate).filter(({ isAccepted }) => !isAccepted);
  const taken = await explained(review, open);
  const added = entriesFor(taken, accepted.inForceAfterUpdate, accepted);
  const standing = judged(review, issues?.listing, [...accepted.inForceAfterUpdate, ...added]);
  const findings = standing.filter(canBeAccepted);
  const result = { ...resultOf(review, findings), ...acceptedFields(accepted, added) };
  return {
    findings,
    ahead: standing.filter((found) => !canBeAccepted(found)),
    taken,
    result,
    ...asides(review, standing),
    writes: [...baselineWrites(review), ...acceptedWrite(accepted, added)],
  };
}

export const PLANS = { check: planCheck, update: planUpdate, accept: planAccept } as const;
export type Mode = keyof typeof PLANS;
