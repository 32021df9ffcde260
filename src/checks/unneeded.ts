// What consumers get to compile, and do not need.

import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import { unneededApi } from '../problems/unneeded-api.js';
import { levelOf } from '../project/options/levels.js';
import { groupBy } from '../support/collections.js';
import { findDependencies } from './dependencies.js';
import { dependencyKey, isKotlinLibrary } from './dependency-name.js';
import { type Context, type Finding, named } from './finding.js';
import { declaredEntry } from './intent.js';
import type { Dependency } from './results.js';

/**
 * A dependency stays if it brings one that is needed. If a needed one reaches consumers in a way that the build has not
 * named, any of them may be that way.
 */
export function surplusOf(dependencies: readonly Dependency[], classpath: Classpath): Dependency[] {
  const entries = new Map(classpath.entries.map((entry) => [entry.path, entry]));
  const needed = dependencies.filter(({ status, provided }) => status !== 'unexposed' && provided);
  const carriers = needed.map(({ path }) => declaredEntry(entries.get(path), classpath));
  if (carriers.some((entry) => (entry?.resolved?.scope ?? 'api') !== 'api')) return [];
  const isKept = (entry: ClasspathEntry | undefined): boolean =>
    entry?.packages.length === 0 ||
    carriers.some((one) => one === entry || (one?.resolved?.coordinates ?? null) === entry?.resolved?.coordinates);
  return dependencies.filter(
    (one) =>
      one.status === 'unexposed' &&
      one.provided &&
      one.direct !== false &&
      !isKotlinLibrary(one) &&
      !isKept(entries.get(one.path)),
  );
}

/** Only Gradle has a declaration that keeps a dependency from consumers' compilers, and leaves all else as it is. */
export function unneededDependencies({ module, surface, graph, api }: Context): Finding[] {
  if (graph === undefined || api === undefined || module.buildTool !== 'gradle') return [];
  if (levelOf(module.levels, unneededApi.name) === 'off' || module.unresolved?.length) return [];
  // A module without an API of its own is there to gather its dependencies.
  if (surface.summaries.every((one) => one.role === 'module-info' || surface.hiddenClasses.has(one))) return [];
  const { classpath } = graph;
  const surplus = surplusOf(findDependencies(graph.surface, graph, api).dependencies, classpath);
  const declared = surplus.filter(({ declaredAs = '' }) => /^api$|Api$/.test(declaredAs));
  return [...groupBy(declared, dependencyKey)].map(([subject, [first]]) => {
    const entry = classpath.entries.find(({ path }) => path === first?.path);
    const name = dependencyKey({ coordinates: entry?.resolved?.declaration?.coordinates ?? subject });
    return { ...named(unneededApi, 'plain'), about: 'dependency', subject, name, needs: [], entry };
  });
}
