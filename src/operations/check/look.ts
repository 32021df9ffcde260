// Judges a module for `report`, as a check would. A changed baseline is no finding there, and it writes nothing.

import { unneededApi } from '../../problems/unneeded-api.js';
import type { Module } from '../../project/module.js';
import { NONE } from '../../support/collections.js';
import type { Run } from '../analysis.js';
import { overviewOf } from '../overview.js';
import type { Plan } from './plans.js';
import { explained, judgedAsStored, resultOf, reviewModule } from './review.js';

export type Look = Pick<Plan, 'findings' | 'result' | 'overview'>;

export async function lookAt(module: Module, run: Run): Promise<Look> {
  const levels = { [unneededApi.name]: 'warn', ...module.levels } as const;
  const review = await reviewModule({ ...module, levels }, { ...run, page: 'always', findsExcuses: true });
  const findings = await explained(review, judgedAsStored(review));
  return {
    findings,
    result: resultOf(review, findings, NONE),
    overview: overviewOf(review.analysis, review.classpath, findings),
  };
}
