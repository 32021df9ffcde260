import { resolve } from 'node:path';
import { writeAtomically } from '../baseline/write.js';
import { passes } from '../checks/finding.js';
import { type UnlistedModule, unlistedModules } from '../checks/unlisted-modules.js';
import type { Module } from '../project/module.js';
import type { Selection } from '../project/selection.js';
import { ForeignCheckError } from '../support/errors.js';
import type { Run } from './analysis.js';
import type { Mode } from './baseline-check.js';
import { type Plan, planCheck } from './check.js';
import { forEachModule, type Outcomes } from './outcomes.js';
import { filesOf, writeReads } from './reads-file.js';
import type { BaselineResult } from './results.js';

export interface ProjectCheck extends Outcomes<Plan> {
  readonly ok: boolean;
  readonly unlisted: readonly UnlistedModule[];
}

/** A run without a baseline and without another check could never fail. */
function refuseEmptyCheck(modules: readonly Module[]): void {
  const canFail = ({ baseline, classpath, apiClasspath, allow, deny, failOnHiddenTypes }: Module): boolean =>
    baseline || failOnHiddenTypes || (classpath ?? apiClasspath) !== undefined || allow.length + deny.length > 0;
  if (!modules.some(canFail)) {
    throw new ForeignCheckError(
      '--no-baseline leaves nothing to check: add --classpath, --api-classpath, --allow, --deny or --fail-on-hidden-types',
    );
  }
}

function refuseSharedFile(files: readonly string[]): void {
  const resolved = files.map((file) => resolve(file));
  const shared = files.find((file, index) => resolved.indexOf(resolve(file)) !== index);
  if (shared !== undefined)
    throw new ForeignCheckError(`${shared}: two baselines would share this file; give each its own`);
}

function asWritten<Done extends Plan>(plan: Done): Done {
  const { baseline, classpathIssues } = plan.result;
  const noted = (file: BaselineResult): BaselineResult => ({
    ...file,
    written: plan.writes.some(({ path }) => path === file.file),
  });
  const files = {
    ...(baseline && { baseline: noted(baseline) }),
    ...(classpathIssues && { classpathIssues: noted(classpathIssues) }),
  };
  return { ...plan, result: { ...plan.result, ...files } };
}

/** Checks the modules, and writes the files of all or of none. None is written if `announce` fails. */
export async function checkProject(
  selection: Selection,
  run: Run,
  mode: Mode,
  announce?: (check: ProjectCheck) => Promise<void>,
): Promise<ProjectCheck> {
  const { done: plans, failed } = await forEachModule(selection.modules, (module) => planCheck(module, run, mode));
  // A run that could not read a module writes nothing, not even for the others.
  const isComplete = failed.length === 0;
  if (isComplete) refuseEmptyCheck(plans.map(({ module }) => module));
  refuseSharedFile(plans.flatMap(({ result }) => filesOf(result)));
  const inputs = plans.flatMap(({ module }) => module.inputs);
  const unlisted = isComplete ? await unlistedModules(selection, inputs, mode === 'check' ? 'error' : 'warning') : [];
  const ok = isComplete && passes([...plans.flatMap(({ findings }) => findings), ...unlisted]);
  const done = isComplete ? plans.map(asWritten) : plans;
  const check = { ok, done, failed, unlisted };
  await writeAtomically(isComplete ? plans.flatMap(({ writes }) => writes) : [], () => {
    if (ok) writeReads(selection, done);
    return announce?.(check);
  });
  return check;
}
