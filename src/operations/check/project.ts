import { dirname, join, resolve } from 'node:path';
import { writeAtomically } from '../../baseline/write.js';
import { type Judged, passes } from '../../checks/finding.js';
import { uncheckedFindings } from '../../checks/unchecked.js';
import { unlistedModules } from '../../checks/unlisted-modules.js';
import type { Module } from '../../project/module.js';
import type { Selection } from '../../project/selection.js';
import { ForeignCheckError } from '../../support/errors.js';
import type { Run } from '../analysis.js';
import { forEachModule, type Outcomes } from '../outcomes.js';
import { refuseEmptyCheck } from './knowledge.js';
import { leftBehindWarnings } from './left-behind.js';
import { withLevels } from './levels.js';
import { type Mode, PLANS, type Plan } from './plans.js';
import { filesOf, writeReads } from './reads-file.js';

export interface ProjectCheck extends Outcomes<Plan> {
  readonly ok: boolean;
  /** The findings that belong to no module that was checked. */
  readonly ofProject: readonly Judged[];
}

function refuseSharedFile(files: readonly string[]): void {
  const resolved = files.map((file) => resolve(file));
  const shared = files.find((file, index) => resolved.indexOf(resolve(file)) !== index);
  if (shared !== undefined)
    throw new ForeignCheckError(`${shared}: two baselines would share this file; give each its own`);
}

function asWritten<Done extends Plan>(plan: Done): Done {
  const { baseline, classpathIssues, accepted } = plan.result;
  const noted = <File extends { readonly file: string }>(file: File): File => ({
    ...file,
    written: plan.writes.some(({ path }) => path === file.file),
  });
  const files = {
    ...(baseline && { baseline: noted(baseline) }),
    ...(classpathIssues && { classpathIssues: noted(classpathIssues) }),
    ...(accepted && { accepted: noted(accepted) }),
  };
  const ofComments = plan.writes.flatMap(({ path, lostComments = [] }) =>
    lostComments.map((comment) => `${path}: this comment has been removed with its line: ${comment}`),
  );
  return { ...plan, result: { ...plan.result, ...files, warnings: [...plan.result.warnings, ...ofComments] } };
}

/** A build's further variants and baselines lie beside its first. */
function withLeftBehind<Done extends Plan & { readonly module: Module }>(
  plan: Done,
  { build, baselines = [], configPath }: Selection,
  files: readonly string[],
): Done {
  if (build?.isFurtherVariant || build?.settings.outputFile !== undefined) return plan;
  const ofVariants = (build?.baseNames ?? []).map((name) => join(dirname(plan.module.outputFile), `${name}.foreign`));
  // With a config file, several modules may share a folder.
  const knowsAll = build?.baseNames !== undefined && configPath === undefined;
  const warnings = [
    ...plan.result.warnings,
    ...leftBehindWarnings(plan, [...files, ...baselines, ...ofVariants], knowsAll),
  ];
  return { ...plan, result: { ...plan.result, warnings } };
}

/** Checks the modules, and writes the files of all or of none. None is written if `announce` fails. */
export async function checkProject(
  selection: Selection,
  run: Run,
  mode: Mode,
  announce?: (check: ProjectCheck) => Promise<void>,
): Promise<ProjectCheck> {
  const { done: plans, failed } = await forEachModule(selection.modules, (module) => PLANS[mode](module, run));
  // A run that could not read a module writes nothing, not even for the others.
  const isComplete = failed.length === 0;
  const modules = plans.map(({ module }) => module);
  const files = plans.flatMap(({ result }) => filesOf(result));
  if (isComplete && (mode === 'check' || !modules.some(({ baseline }) => baseline))) refuseEmptyCheck(modules);
  refuseSharedFile(files);
  const inputs = modules.flatMap((module) => module.inputs);
  const ofProject = withLevels(
    [...(isComplete ? await unlistedModules(selection, inputs) : []), ...uncheckedFindings(selection.gaps ?? [])],
    selection.levels ?? {},
  );
  const ok =
    isComplete && passes([...plans.flatMap(({ findings }) => findings), ...(mode === 'check' ? ofProject : [])]);
  const done = isComplete ? plans.map((plan) => withLeftBehind(asWritten(plan), selection, files)) : plans;
  const check = { ok, done, failed, ofProject };
  await writeAtomically(isComplete ? plans.flatMap(({ writes }) => writes) : [], () => {
    if (ok) writeReads(selection, modules, files);
    return announce?.(check);
  });
  return check;
}
