// What makes the JVM refuse a jar on the module path.
import type { ModuleInfo } from '../classfile/model.js';
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import { isOnClasspath } from '../input/classpaths.js';
import { attributeOf, type Container, classNamesIn, isArchive } from '../input/container.js';
import { isJdkModule } from '../input/jdk-modules.js';
import { modulePath, ownDescriptors } from '../needs/module-path.js';
import { brokenModule } from '../problems/broken-module.js';
import type { Module } from '../project/module.js';
import { isJavaIdentifier } from '../support/java-words.js';
import { packageOf, sourceName } from '../support/names.js';
import { dependencyKey, dependencyName } from './dependency-name.js';
import type { Context } from './finding.js';
import { type Finding, named } from './finding.js';
import { intentOf } from './lacking.js';
import { standingOf } from './listing.js';
import type { ModuleFault } from './results.js';

/** The JVM reads this attribute only if the jar has no descriptor. */
function illegalNames(containers: readonly Container[]): ModuleFault[] {
  const names = containers.flatMap((container) => attributeOf(container, 'Automatic-Module-Name') ?? []);
  return names.filter((name) => !name.split('.').every(isJavaIdentifier)).map((name) => ({ fault: 'name', name }));
}

/** A package may hold only resources. */
function absentExports(own: readonly ModuleInfo[], containers: readonly Container[]): ModuleFault[] {
  const resources = containers
    .flatMap(({ others }) => others.map(({ name }) => name))
    .filter((name) => !name.endsWith('/'));
  const packages = new Set([...classNamesIn(containers), ...resources].map(packageOf));
  const exported = new Set(own.flatMap(({ exports }) => exports.map(({ name }) => name)));
  return [...exported]
    .filter((name) => !packages.has(name))
    .map((name) => ({ fault: 'exports', name: sourceName(name) }));
}

/** Only a plugin knows how a dependency is declared, and whether another one brings it along. */
function isAbsentAtRunTime(entry: ClasspathEntry, module: Module, classpath: Classpath, api: Classpath): boolean {
  const isBroughtAlong = module.atRunTime?.has(dependencyKey(dependencyName(entry))) === true;
  return intentOf(entry, classpath) === 'optional' && !isBroughtAlong && !isOnClasspath(entry, api);
}

/** A module that is required transitively is left to the consumer check, if a dependency has its name. */
function absentRequires(own: readonly ModuleInfo[], { module, graph, api }: Context): ModuleFault[] {
  if (graph === undefined || api === undefined || module.classpath === undefined) return [];
  const needed = own
    .flatMap(({ requires }) => requires)
    .filter(({ isStatic, isTransitive }) => !isStatic || isTransitive);
  const transitive = new Set(needed.filter(({ isTransitive }) => isTransitive).map(({ name }) => name));
  const names = [...new Set(needed.map(({ name }) => name))].filter(
    (name) => !isJdkModule(name) && !own.some((info) => info.name === name),
  );
  const path = names.length === 0 ? [] : modulePath(graph.classpath);
  // A build's folder of classes does not tell which automatic module its jar will be.
  const knowsAllNames = path.every(({ entry, info }) => info !== undefined || isArchive(entry.path));
  return names.flatMap((name): ModuleFault[] => {
    const entries = path.filter((other) => other.name === name).map(({ entry }) => entry);
    const [first] = entries;
    if (first === undefined) return knowsAllNames ? [{ fault: 'requires', name }] : [];
    if (transitive.has(name)) return [];
    const isAbsent = entries.every((entry) => isAbsentAtRunTime(entry, module, graph.classpath, api));
    return isAbsent ? [{ fault: 'requires', name, dependency: dependencyName(first) }] : [];
  });
}

/** A folder of classes is not yet all that its jar will hold. */
export function readsWholeJars({ inputs }: Module): boolean {
  return inputs.every(isArchive);
}

export function brokenModules(context: Context): Finding[] {
  const { module, surface, containers } = context;
  if (module.ignoreModuleInfo) return [];
  const own = ownDescriptors(surface);
  const ofJar = own.length === 0 ? illegalNames : (all: readonly Container[]) => absentExports(own, all);
  const faults = [...(readsWholeJars(module) ? ofJar(containers) : []), ...absentRequires(own, context)];
  return faults.map((fault) => ({
    ...named(brokenModule, fault.fault === 'requires' && !fault.dependency ? 'unknownRequires' : fault.fault),
    about: 'other',
    subject: fault.name,
    detail: fault.fault,
    needs: [],
    listed: (found) => ({ brokenModules: [{ ...fault, ...standingOf(found) }] }),
  }));
}
