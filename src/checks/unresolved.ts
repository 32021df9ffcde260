import type { Context, Found } from './finding.js';
import type { UnresolvedDependency } from './results.js';

export interface Unresolved extends Found<'unresolved-dependency'> {
  readonly fault: UnresolvedDependency;
}

/** What a plugin could not resolve in the place of the module's consumers. */
export function unresolvedDependencies({ module }: Pick<Context, 'module'>): Unresolved[] {
  const { unresolved = [], levels } = module;
  if (levels.unresolved === 'off') return [];
  const level = levels.unresolved === 'fail' ? 'error' : 'warning';
  return unresolved.map((fault) => ({
    kind: 'unresolved-dependency',
    level,
    subject: fault.dependency,
    reasons: [],
    fault: { ...fault, level },
  }));
}
