import { type Finding, ofKind } from '../checks/all.js';
import { findDependencies } from '../checks/dependencies.js';
import { lackingDependencies } from '../checks/lacking.js';
import { unreadModules } from '../checks/unread-modules.js';
import type { Classpath } from '../input/classpath.js';
import type { Classpaths } from '../input/classpaths.js';
import { ClassGraph } from '../needs/class-graph.js';
import type { Module } from '../project/module.js';
import { ForeignCheckError } from '../support/errors.js';
import { analyze, type Run } from './analysis.js';
import { builtWith, graphForNeeds, lackedBy } from './dependency-analysis.js';
import { type Overview, overviewOf } from './overview.js';
import type { DepsResult } from './results.js';
import { asLacking, asUnreadModule } from './views.js';

/** What a check would report, before levels and accepted lines. */
function consumerCheck({ surface, classpath }: ClassGraph, api: Classpath): Finding[] {
  const context = { graph: new ClassGraph(surface, classpath, lackedBy(api)), api, earlier: [] };
  return [...lackingDependencies(context), ...unreadModules(context)];
}

export interface Deps {
  readonly result: DepsResult;
  readonly overview: Overview | undefined;
}

export async function findDeps(module: Module, run: Run): Promise<Deps> {
  if (module.classpath === undefined && module.apiClasspath === undefined)
    throw new ForeignCheckError('deps needs the dependencies: give them with --classpath');
  const analysis = await analyze(module, run, true);
  const { whole, api } = (await analysis.classpaths()) as Classpaths;
  const graph = await graphForNeeds(analysis, whole);
  const unresolved = (module.unresolved ?? []).map(
    ({ dependency }) => `consumers cannot resolve ${dependency}, so what they get is not fully known`,
  );
  const findings = api ? consumerCheck(graph, api) : [];
  const ofConsumers = {
    lacking: ofKind(findings, 'lacking-dependency').map(asLacking),
    unreadModules: ofKind(findings, 'unread-module').map(asUnreadModule),
  };
  const result = {
    ...analysis.common,
    warnings: [...new Set([...analysis.common.warnings, ...whole.warnings, ...unresolved])],
    ...findDependencies(analysis.surface, graph, api),
    ...(api && { ...ofConsumers, ...builtWith(analysis) }),
  };
  return { result, overview: overviewOf(analysis, whole, findings) };
}
