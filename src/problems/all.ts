import { brokenModule } from './broken-module.js';
import { brokenShading } from './broken-shading.js';
import { changedBaseline } from './changed-baseline.js';
import { denied } from './denied.js';
import { exposedDependency } from './exposed-dependency.js';
import { hiddenDependency } from './hidden-dependency.js';
import { hiddenType } from './hidden-type.js';
import { missing } from './missing.js';
import { missingAnnotation } from './missing-annotation.js';
import { modulePathProblem } from './module-path.js';
import { olderVersion } from './older-version.js';
import { optional } from './optional.js';
import { unchecked } from './unchecked.js';
import { unlistedModule } from './unlisted-module.js';
import { unneededApi } from './unneeded-api.js';
import { unpublishedDependency } from './unpublished-dependency.js';
import { unresolved } from './unresolved.js';

/** In the order of the manual. */
export const PROBLEMS = [
  exposedDependency,
  optional,
  hiddenDependency,
  missingAnnotation,
  olderVersion,
  unpublishedDependency,
  unresolved,
  missing,
  brokenShading,
  modulePathProblem,
  brokenModule,
  denied,
  hiddenType,
  unneededApi,
  changedBaseline,
  unlistedModule,
  unchecked,
] as const;

export type ProblemName = (typeof PROBLEMS)[number]['name'];
