// What makes the JVM refuse a jar on the module path.
import type { ModuleInfo } from '../classfile/model.js';
import { attributeOf, type Container, classNamesIn, isArchive } from '../input/container.js';
import { providersIn } from '../input/services.js';
import { brokenModule } from '../problems/broken-module.js';
import { listing, type Phrase, phrase } from '../problems/phrase.js';
import type { Module } from '../project/module.js';
import { once } from '../support/collections.js';
import { isJavaIdentifier } from '../support/java-words.js';
import { packageOf, sourceName } from '../support/names.js';
import { absentModules } from './absent-modules.js';
import { dependencyName } from './dependency-name.js';
import type { Context } from './finding.js';
import { type Finding, named } from './finding.js';
import { standingOf } from './listing.js';
import type { ModuleFault } from './results.js';

/** The JVM reads this attribute only if the jar has no descriptor. */
function illegalNames(containers: readonly Container[]): ModuleFault[] {
  const names = containers.flatMap((container) => attributeOf(container, 'Automatic-Module-Name') ?? []);
  return names.filter((name) => !name.split('.').every(isJavaIdentifier)).map((name) => ({ fault: 'name', name }));
}

/** Without a descriptor, the JVM takes the providers from the service files, and stops at the first whose package the jar lacks. */
function absentProviders(containers: readonly Container[]): ModuleFault[] {
  const packages = once(() => new Set(classNamesIn(containers).map((name) => sourceName(packageOf(name)))));
  return containers
    .flatMap(providersIn)
    .filter((name) => !packages().has(name.replace(/\.?[^.]*$/, '')))
    .slice(0, 1)
    .map((name) => ({ fault: 'provider', name }));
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

/** A module that the host provides is an optional dependency, and so is left to the consumer check. */
function absentRequires(context: Context): ModuleFault[] {
  return absentModules(context)
    .filter(({ isProvided }) => !isProvided)
    .map(({ name, entry }) => ({ fault: 'requires', name, ...(entry && { dependency: dependencyName(entry) }) }));
}

/** A folder of classes is not yet all that its jar will hold. */
export function readsWholeJars({ inputs }: Module): boolean {
  return inputs.every(isArchive);
}

function findingOf(fault: ModuleFault, causes: readonly Phrase[] = []): Finding {
  return {
    ...named(brokenModule, fault.fault === 'requires' && !fault.dependency ? 'unknownRequires' : fault.fault),
    about: 'other',
    subject: `${fault.fault}:${fault.name}`,
    name: fault.name,
    needs: [],
    causes,
    listed: (found) => ({ brokenModules: [{ ...fault, ...standingOf(found) }] }),
  };
}

export function brokenModules(context: Context): Finding[] {
  const { module, surface, graph, containers } = context;
  if (module.ignoreModuleInfo || module.uncheckedBecause) return [];
  const { own, foreign } = (graph?.surface ?? surface).descriptors;
  const ofJar = (): ModuleFault[] =>
    surface.byName.has('module-info')
      ? absentExports(own, containers)
      : [...illegalNames(containers), ...absentProviders(containers)];
  return [
    ...foreign.map(({ name, strangers }) =>
      findingOf({ fault: 'foreign', name }, [
        phrase`The jar also has ${listing(strangers.map((one) => sourceName(one)))}, which that module neither exports nor uses.`,
      ]),
    ),
    ...[...(readsWholeJars(module) ? ofJar() : []), ...absentRequires(context)].map((fault) => findingOf(fault)),
  ];
}
