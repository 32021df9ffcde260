// The modules that the library requires, and that its consumers do not get even at run time.
import type { ClasspathEntry } from '../input/classpath.js';
import { isOnClasspath } from '../input/classpaths.js';
import { isArchive } from '../input/container.js';
import { isJdkModule } from '../input/jdk-modules.js';
import { modulePath } from '../needs/module-path.js';
import { dependencyKey, dependencyName } from './dependency-name.js';
import type { Context } from './finding.js';
import { intentOf, isProvided } from './intent.js';

export interface AbsentModule {
  readonly name: string;
  /** Undefined if no dependency is a module of that name. */
  readonly entry: ClasspathEntry | undefined;
  readonly isProvided: boolean;
}

/** A module that is required transitively is left to the consumer check, if a dependency has its name. */
export function absentModules({ module, graph, api }: Context): AbsentModule[] {
  if (graph === undefined || api === undefined || module.classpath === undefined) return [];
  const { classpath } = graph;
  const own = graph.surface.descriptors.own;
  const needed = own
    .flatMap(({ requires }) => requires)
    .filter(({ isStatic, isTransitive }) => !isStatic || isTransitive);
  const transitive = new Set(needed.filter(({ isTransitive }) => isTransitive).map(({ name }) => name));
  const names = [...new Set(needed.map(({ name }) => name))].filter(
    (name) => !isJdkModule(name) && !own.some((info) => info.name === name),
  );
  const path = names.length === 0 ? [] : modulePath(classpath);
  // A build's folder of classes does not tell which automatic module its jar will be.
  const knowsAllNames = path.every(({ entry, info }) => info !== undefined || isArchive(entry.path));
  // Only a plugin knows how a dependency is declared, and whether another one brings it along.
  const isAbsent = (entry: ClasspathEntry): boolean =>
    intentOf(entry, classpath) === 'optional' &&
    !module.atRunTime?.has(dependencyKey(dependencyName(entry))) &&
    !isOnClasspath(entry, api);
  return names.flatMap((name): AbsentModule[] => {
    const entries = path.filter((other) => other.name === name).map(({ entry }) => entry);
    const [entry] = entries;
    if (entry === undefined) return knowsAllNames ? [{ name, entry, isProvided: false }] : [];
    if (transitive.has(name) || !entries.every(isAbsent)) return [];
    return [{ name, entry, isProvided: isProvided(entry, classpath) }];
  });
}
