import { findDependencies } from '../checks/dependencies.js';
import type { Judged } from '../checks/finding.js';
import { listsOf } from '../checks/listing.js';
import type { Dependency } from '../checks/results.js';
import { surplusOf } from '../checks/unneeded.js';
import type { Classpath } from '../input/classpath.js';
import type { Classpaths } from '../input/classpaths.js';
import type { Module } from '../project/module.js';
import { ForeignCheckError } from '../support/errors.js';
import { analyze, type Run } from './analysis.js';
import { judgedAsStored, reviewModule } from './check/review.js';
import { builtWith, graphForNeeds } from './dependency-analysis.js';
import { type Overview, overviewOf } from './overview.js';
import type { DepsResult } from './results.js';

export interface Deps {
  readonly result: DepsResult;
  /** What a check would report. Empty unless it is known what consumers get. */
  readonly findings: readonly Judged[];
  /** What consumers get and do not need. */
  readonly surplus: readonly Dependency[];
  readonly classpath: Classpath;
  readonly overview: Overview | undefined;
}

export async function findDeps(module: Module, run: Run): Promise<Deps> {
  if (module.classpath === undefined && module.apiClasspath === undefined)
    throw new ForeignCheckError('deps needs the dependencies: give them with --classpath');
  const review = module.apiClasspath && (await reviewModule({ ...module, baseline: false }, run));
  const analysis = review?.analysis ?? (await analyze(module, run, true));
  const { whole, api } = (await analysis.classpaths()) as Classpaths;
  const unresolved = (module.unresolved ?? []).map(
    ({ dependency }) => `consumers cannot resolve ${dependency}, so what they get is not fully known`,
  );
  const findings = review ? judgedAsStored(review) : [];
  const { lacking, unreadModules } = listsOf(findings);
  const result = {
    ...analysis.common,
    warnings: [...new Set([...analysis.common.warnings, ...whole.warnings, ...unresolved])],
    ...findDependencies(analysis.surface, await graphForNeeds(analysis, whole), api),
    ...(api && { lacking, unreadModules, ...builtWith(analysis) }),
  };
  return {
    result,
    findings,
    surplus: surplusOf(result.dependencies, whole),
    classpath: whole,
    overview: overviewOf(analysis, whole, findings),
  };
}
