import type { Classpath } from '../input/classpath.js';
import { isOnClasspath } from '../input/classpaths.js';
import { jdkModuleOf } from '../input/jdk-modules.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { exposureNeed } from '../needs/exposed.js';
import { allNeeds } from '../needs/find-needs.js';
import { impliedModules, moduleClass, modulePath, ownDescriptors, requiredModules } from '../needs/module-path.js';
import type { Need } from '../needs/need.js';
import { isSlight } from '../needs/need.js';
import { append, groupBy, memoize, sorted } from '../support/collections.js';
import type { NameTest } from '../support/patterns.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { dependencyName } from './dependency-name.js';
import type { LackingDependency, Severity, UnreadModule } from './findings.js';

// What users need of the dependencies, against what they get.

export interface ApiClasspathFindings {
  readonly lacking: readonly LackingDependency[];
  readonly unreadModules: readonly UnreadModule[];
}

function levelOf(needs: readonly Need[]): Severity {
  return needs.every(isSlight) ? 'warning' : 'error';
}

/** `isReported` names the classes that another check has found already. */
function lackingDependencies(graph: ClassGraph, api: Classpath, isReported: NameTest): LackingDependency[] {
  const { surface, classpath } = graph;
  const isLacking = (name: string): boolean => !api.classes.has(name) && !surface.isIgnored(name) && !isReported(name);
  const byEntry = groupBy(allNeeds(graph, isLacking), (need) => classpath.classes.get(need.class)?.entry);
  for (const { entry, need } of requiredModules(surface, classpath)) {
    if (entry !== undefined && !isOnClasspath(entry, api) && !surface.isIgnored(need.class))
      append(byEntry, entry, need);
  }
  return [...classpath.entries, undefined].flatMap((entry) => {
    const needs = byEntry.get(entry);
    return needs ? [{ ...(entry && dependencyName(entry)), level: levelOf(needs), needs }] : [];
  });
}

/** The JDK's modules count although `java` is ignored: that only keeps their classes out of the baseline. */
export function unreadModules({ surface, classpath }: ClassGraph): UnreadModule[] {
  const own = ownDescriptors(surface);
  if (own.length === 0) return [];
  const path = modulePath(classpath);
  const implied = impliedModules(own, path);
  // Whoever reads one automatic module reads them all.
  const readsAutomatic = path.some(({ name, info }) => info === undefined && implied.has(name));
  const unread = new Map(
    path
      .filter(({ name, info }) => !implied.has(name) && !(readsAutomatic && info === undefined))
      .map(({ entry, name }) => [entry, name]),
  );
  const moduleOf = memoize((name: string): string | null => {
    if (surface.isOwn(name)) return null;
    const jdk = jdkModuleOf(name);
    const entry = isJdkClass(name) || surface.isIgnored(name) ? undefined : classpath.classes.get(name)?.entry;
    return (jdk !== undefined && !implied.has(jdk) ? jdk : entry && unread.get(entry)) ?? null;
  });
  const exposures = exposuresIn(surface, (name) => moduleOf(name) !== null);
  const byModule = groupBy(exposures.map(exposureNeed), (need) => moduleOf(need.class) as string);
  return sorted(byModule.keys()).map((name) => {
    const needs = byModule.get(name) ?? [];
    return { name, level: levelOf(needs), needs };
  });
}

export function checkApiClasspath(graph: ClassGraph, api: Classpath, isReported: NameTest): ApiClasspathFindings {
  return { lacking: lackingDependencies(graph, api, isReported), unreadModules: unreadModules(graph) };
}

/** The findings that fail a check, as the entries of a baseline of known issues. */
export function issuesOf({ lacking, unreadModules: modules }: ApiClasspathFindings): Need[] {
  return [
    ...lacking.flatMap(({ needs }) => needs),
    ...modules.flatMap(({ name, needs }) => needs.map((need) => ({ ...need, class: moduleClass(name) }))),
  ].filter((need) => !isSlight(need));
}

/** Leaves out what a baseline of known issues has. Of a dependency in it, the warnings go too. */
export function withoutKnown(
  { lacking, unreadModules: modules }: ApiClasspathFindings,
  isKnown: NameTest,
): ApiClasspathFindings {
  return {
    lacking: lacking.flatMap((dependency) => {
      if (!dependency.needs.some((need) => isKnown(need.class))) return [dependency];
      const needs = dependency.needs.filter((need) => !isKnown(need.class) && !isSlight(need));
      return needs.length === 0 ? [] : [{ ...dependency, needs }];
    }),
    unreadModules: modules.filter(({ name }) => !isKnown(moduleClass(name))),
  };
}
