// The library: the main commands as functions that neither print nor exit, and read no config file.
// Its types come from files that import no workings, so that they compile without Node's types.

import type { Run } from './operations/analysis.js';
import type { Mode } from './operations/check/plans.js';
import { checkProject } from './operations/check/project.js';
import { findDeps } from './operations/deps.js';
import { diffSides } from './operations/diff.js';
import { explainClass } from './operations/explain/explain.js';
import { listModule } from './operations/list.js';
import type { CheckResult, DepsResult, DiffResult, ExplainResult, ListResult } from './operations/results.js';
import { draftOf, resolveModule } from './project/module.js';
import type { CheckOptions, DepsOptions, DiffOptions, ListOptions, UpdateOptions } from './project/options/types.js';

export { ForeignCheckError } from './support/errors.js';
export type { Exposure } from './surface/model/exposure.js';
export type {
  CheckOptions,
  CheckResult,
  DepsOptions,
  DepsResult,
  DiffOptions,
  DiffResult,
  ExplainResult,
  ListOptions,
  ListResult,
  UpdateOptions,
};

function runOf({ jobs }: ListOptions): Run {
  return { jobs, locates: true };
}

async function checkOne(options: CheckOptions, mode: Mode): Promise<CheckResult> {
  const { done } = await checkProject({ modules: [draftOf(options)], warnings: [] }, runOf(options), mode);
  return done[0]?.result as CheckResult;
}

/** The foreign classes that the inputs expose. Rejects with a `ForeignCheckError` if it cannot read them. */
export async function list(options: ListOptions = {}): Promise<ListResult> {
  return listModule(await resolveModule(draftOf(options)), runOf(options));
}

/** Compares with the baseline. One that is missing or differs is written, and `ok` is false. In CI, `write` is false by default. */
export function check(options: CheckOptions = {}): Promise<CheckResult> {
  return checkOne(options, 'check');
}

/** Writes the baseline. `ok` is false, and nothing is written, only if a class breaks the policy. */
export function update(options: UpdateOptions = {}): Promise<CheckResult> {
  return checkOne(options, 'update');
}

/** Does what `update` does, and records in the file of accepted findings all that a check would still fail for. */
export function accept(options: UpdateOptions = {}): Promise<CheckResult> {
  return checkOne(options, 'accept');
}

/** What consumers need of each dependency on the classpath. */
export async function deps(options: DepsOptions): Promise<DepsResult> {
  return (await findDeps(await resolveModule(draftOf(options)), runOf(options))).result;
}

/** Why a class is listed or needed, or why not. `query` is a class's name or a pattern. */
export async function explain(query: string, options: DepsOptions = {}): Promise<ExplainResult> {
  return explainClass(query, await resolveModule(draftOf(options)), runOf(options));
}

/** Compares two archives, two baselines, or one of each. */
export async function diff(oldPath: string, newPath: string, options: DiffOptions = {}): Promise<DiffResult> {
  return diffSides(oldPath, newPath, draftOf(options), runOf(options));
}
