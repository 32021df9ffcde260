import { isOnClasspath } from '../input/classpaths.js';
import { allNeeds } from '../needs/find-needs.js';
import { requiredModules } from '../needs/module-path.js';
import { isSlight, type Need } from '../needs/need.js';
import { append, groupBy } from '../support/collections.js';
import { dependencyKey, dependencyName } from './dependency-name.js';
import type { Found, Level, Scene } from './finding.js';
import { foundMissing } from './missing.js';
import type { DependencyName } from './results.js';

/** Without a path, it stands for the classes that no dependency has. */
export type Lacking = Found<'lacking-dependency', Need> & { readonly dependency: Partial<DependencyName> };

export function levelOf(needs: readonly Need[]): Level {
  return needs.every(isSlight) ? 'warning' : 'error';
}

/** What users need of the dependencies, and do not get. */
export function lackingDependencies({ graph, api, earlier }: Scene): Lacking[] {
  if (graph === undefined || api === undefined) return [];
  const { surface, classpath } = graph;
  const reported = foundMissing(earlier);
  const isLacking = (name: string): boolean =>
    !api.classes.has(name) && !surface.isIgnored(name) && !reported.has(name);
  const byEntry = groupBy(allNeeds(graph, isLacking), (need) => classpath.classes.get(need.class)?.entry);
  for (const { entry, need } of requiredModules(surface, classpath)) {
    if (entry !== undefined && !isOnClasspath(entry, api) && !surface.isIgnored(need.class))
      append(byEntry, entry, need);
  }
  return [...classpath.entries, undefined].flatMap((entry): Lacking[] => {
    const reasons = byEntry.get(entry);
    if (reasons === undefined) return [];
    const dependency = entry ? dependencyName(entry) : {};
    return [
      { kind: 'lacking-dependency', level: levelOf(reasons), subject: dependencyKey(dependency), reasons, dependency },
    ];
  });
}
