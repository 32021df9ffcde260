import { findDependencies } from '../checks/dependencies.js';
import { unreadModules } from '../checks/unread-modules.js';
import type { Classpaths } from '../input/classpaths.js';
import type { Module } from '../project/module.js';
import { ForeignCheckError } from '../support/errors.js';
import { analyze, type Run } from './analysis.js';
import { builtWith, graphForNeeds } from './dependency-analysis.js';
import type { DepsResult } from './results.js';
import { asUnreadModule } from './views.js';

export async function findDeps(module: Module, run: Run): Promise<DepsResult> {
  if (module.classpath === undefined && module.apiClasspath === undefined)
    throw new ForeignCheckError('deps needs the dependencies: give them with --classpath');
  const analysis = await analyze(module, run, true);
  const { whole, api } = (await analysis.classpaths()) as Classpaths;
  const graph = await graphForNeeds(analysis, whole);
  const unresolved = (module.unresolved ?? []).map(
    ({ dependency }) => `consumers cannot resolve ${dependency}, so what they get is not fully known`,
  );
  return {
    ...analysis.common,
    warnings: [...new Set([...analysis.common.warnings, ...whole.warnings, ...unresolved])],
    ...findDependencies(analysis.surface, graph, api),
    ...(api && { unreadModules: unreadModules({ graph, api }).map(asUnreadModule), ...builtWith(analysis) }),
  };
}
