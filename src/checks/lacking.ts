import { exampleFinder, type FindExample } from '../examples/find.js';
import { type Classpath, type ClasspathEntry, groupByEntry } from '../input/classpath.js';
import { isOnClasspath, toolThatLacks } from '../input/classpaths.js';
import { needsOfEveryClass } from '../needs/find-needs.js';
import { requiredModules } from '../needs/module-path.js';
import { isSlight, type Need, type TracedNeed } from '../needs/need.js';
import { append, memoize } from '../support/collections.js';
import { dependencyKey, dependencyName } from './dependency-name.js';
import type { Context, Found, Level } from './finding.js';
import { foundMissing } from './missing.js';
import { type Belonging, belongingIn } from './own-classes.js';
import type { DependencyName, LackingDependency } from './results.js';

export interface Lacking extends Found<'lacking-dependency', TracedNeed> {
  /** Without a path, it stands for the classes that no dependency has. */
  readonly dependency: Omit<LackingDependency, 'level' | 'needs' | 'example'>;
  readonly entry: ClasspathEntry | undefined;
  /** What its declaration says, or that of the dependency that brings it. Known from a plugin. */
  readonly intent: 'mistake' | 'optional' | 'unknown';
  /** It writes the example only when a report asks, which it does for a failure. */
  readonly findExample: FindExample;
  /** Whether a class that no dependency has belongs into the jar. */
  readonly belongingOf: (name: string, exposingClass: string) => Belonging;
  readonly clearedBy?: LackingDependency['clearedBy'];
  /** Present if the dependency was accepted, but not for these reasons. */
  readonly before?: { readonly asOptional: boolean; readonly classCount: number };
}

/** Whoever writes `implementation` expects the code to work for every consumer. With `compileOnly`, consumers are to choose. */
export function intentOf(entry: ClasspathEntry | undefined, { entries }: Classpath): Lacking['intent'] {
  const { comesWith } = entry?.resolved ?? {};
  const declaring =
    comesWith === undefined ? entry : entries.find(({ resolved }) => resolved?.coordinates === comesWith);
  const scope = declaring?.resolved?.scope;
  if (scope === undefined) return 'unknown';
  return scope === 'optional' ? 'optional' : 'mistake';
}

/** Describes a dependency, with whose consumers lack it, and the version in which they get it if that is another. */
function describer(api: Classpath): (entry: ClasspathEntry, needs: readonly Need[]) => Lacking['dependency'] {
  const namesOn = memoize(({ entries }: Classpath): DependencyName[] => entries.map(dependencyName));
  return (entry, needs) => {
    const dependency = dependencyName(entry);
    const classes = needs.map((need) => need.class);
    const lackedBy = toolThatLacks(api, entry, classes);
    const key = dependencyKey(dependency);
    const other = namesOn(api.byTool?.get(lackedBy ?? 'Maven') ?? api).find(
      (given) => given.coordinates !== dependency.coordinates && dependencyKey(given) === key,
    );
    return {
      ...dependency,
      ...(lackedBy && { lackedBy }),
      ...(other?.coordinates && { usersVersion: other.coordinates.slice(key.length + 1) }),
    };
  };
}

export function levelOf(needs: readonly Need[]): Level {
  return needs.every(isSlight) ? 'warning' : 'error';
}

/** What consumers need of the dependencies, and do not get. */
export function lackingDependencies({ graph, api, earlier }: Pick<Context, 'graph' | 'api' | 'earlier'>): Lacking[] {
  if (graph === undefined || api === undefined) return [];
  const { surface, classpath } = graph;
  const reported = foundMissing(earlier);
  const isLacking = (name: string): boolean =>
    !api.classes.has(name) && !reported.has(name) && (!surface.isIgnored(name) || classpath.classes.has(name));
  // To ignore a class keeps it out of the baseline. It does not help a consumer that cannot compile without it.
  const needs = needsOfEveryClass(graph, isLacking).filter(
    (need) => !(isSlight(need) && surface.isIgnored(need.class)),
  );
  const byEntry = groupByEntry(classpath, needs, (need) => need.class);
  for (const { entry, need } of requiredModules(surface, classpath)) {
    if (entry !== undefined && !isOnClasspath(entry, api)) append(byEntry, entry, need);
  }
  const describe = describer(api);
  const belongingOf = belongingIn(surface);
  return [...classpath.entries, undefined].flatMap((entry): Lacking[] => {
    const reasons = byEntry.get(entry);
    if (reasons === undefined) return [];
    const dependency = entry ? describe(entry, reasons) : {};
    const intent = dependency.usersVersion === undefined ? intentOf(entry, classpath) : 'mistake';
    const found = { kind: 'lacking-dependency', level: levelOf(reasons), subject: dependencyKey(dependency) } as const;
    return [
      { ...found, reasons, dependency, entry, intent, belongingOf, findExample: exampleFinder(graph, api, entry) },
    ];
  });
}

export function isKotlinLibrary({ coordinates, path }: Partial<DependencyName>): boolean {
  return /(?:^|[:/])kotlin-stdlib(?::|-\d|\.jar$)/.test(coordinates ?? path ?? '');
}
