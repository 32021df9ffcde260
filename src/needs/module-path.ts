// A classpath as the module path would see it.
import { basename } from 'node:path';
import { parseClassFile } from '../classfile/class-file.js';
import type { ModuleInfo } from '../classfile/model.js';
import { placeOf, readClassBytes } from '../input/batch.js';
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import { attributeOf } from '../input/container.js';
import { isJdkModule, jdkTransitives } from '../input/jdk-modules.js';
import { classNameAt } from '../input/layout.js';
import type { Surface } from '../scan/surface.js';
import { at } from '../support/errors.js';
import type { Need } from './need.js';

/** A jar or folder as a JPMS module. One without a descriptor is automatic. */
export interface PathModule {
  readonly name: string;
  readonly entry: ClasspathEntry;
  readonly info: ModuleInfo | undefined;
}

function descriptorOf({ containers }: ClasspathEntry): ModuleInfo | undefined {
  for (const container of containers) {
    const index = container.classes.findIndex(
      ({ name }) => name.endsWith('module-info.class') && classNameAt(name, container.root) === 'module-info',
    );
    if (index !== -1)
      return at(placeOf(container, index), () => parseClassFile(readClassBytes(container, index)).moduleInfo);
  }
  return undefined;
}

/** As `ModuleFinder.of` documents it: the manifest's name, or else the file's without its version. */
function automaticName({ path, containers: [container] }: ClasspathEntry): string {
  const stated = container && attributeOf(container, 'Automatic-Module-Name');
  const stem = basename(path)
    .replace(/\.jar$/i, '')
    .replace(/-\d+(?:\..*)?$/, '');
  return (
    stated ||
    stem
      .split(/[^A-Za-z\d]+/)
      .filter(Boolean)
      .join('.')
  );
}

export function modulePath({ entries }: Classpath): PathModule[] {
  return entries.map((entry) => {
    const info = descriptorOf(entry);
    return { name: info?.name ?? automaticName(entry), entry, info };
  });
}

function transitivesOf(info: ModuleInfo | undefined): string[] {
  return info?.requires.filter(({ isTransitive }) => isTransitive).map(({ name }) => name) ?? [];
}

/** The modules that a consumer reads by requiring the own ones, each with the module that passes it on. */
export function impliedModules(own: readonly ModuleInfo[], path: readonly PathModule[]): Map<string, string> {
  const implied = new Map(own.flatMap((info) => transitivesOf(info).map((name) => [name, info.name] as const)));
  for (const name of implied.keys()) {
    const next = isJdkModule(name)
      ? jdkTransitives(name)
      : transitivesOf(path.find((module) => module.name === name)?.info);
    for (const other of next) if (!implied.has(other)) implied.set(other, name);
  }
  return implied;
}

/** How a module stands among classes, in a baseline or a need. */
export function moduleClass(moduleName: string): string {
  return `${moduleName.replaceAll('.', '/')}/module-info`;
}

export interface RequiredModule {
  readonly need: Need;
  /** Undefined if no entry of the classpath has that name. */
  readonly entry: ClasspathEntry | undefined;
}

/** A consumer's module does not compile without every module that it reads, used or not. */
export function requiredModules(surface: Surface, classpath: Classpath): RequiredModule[] {
  const own = surface.descriptors.own;
  if (own.every((info) => transitivesOf(info).every(isJdkModule))) return [];
  const path = modulePath(classpath);
  return [...impliedModules(own, path)]
    .filter(([name]) => !isJdkModule(name) && !own.some((info) => info.name === name))
    .map(([name, by]) => ({
      entry: path.find((module) => module.name === name)?.entry,
      need: {
        class: moduleClass(name),
        reason: 'requires-transitive',
        user: 'module-info',
        description: `the module ${by} says \`requires transitive ${name}\`, so no consumer's module compiles without it`,
      },
    }));
}

/** The JVM does not start without a module that is required, although a consumer compiles without it. */
export function plainRequires(name: string): Need {
  const description = `the module says \`requires ${name}\`, so no application starts on the module path without it`;
  return { class: moduleClass(name), reason: 'requires', user: 'module-info', description };
}
