import { realpathSync } from 'node:fs';
import { append, memoize, NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { packageOf } from '../support/names.js';
import { shortPath, statOf } from '../support/paths.js';
import { artifactName, isArchiveName } from './artifact-names.js';
import { mayHoldClasses } from './container.js';
import type { ClassFiles, Dependency } from './dependency.js';
import { jvmArtifactOf, rootNote } from './multiplatform.js';
import { expandPath, splitPaths } from './path-list.js';

/** The build tools whose consumers may get different things: Gradle reads module metadata, and Maven only poms. */
export type ConsumerTool = 'Gradle' | 'Maven';

/** `api` is meant for the compile classpath of consumers, and `runtime` is not. Consumers choose an `optional` one. */
export type DependencyScope = 'api' | 'runtime' | 'optional';

/** What a build says of an entry. One that it does not declare comes with another dependency. */
export interface ResolvedEntry {
  readonly coordinates?: string | undefined;
  readonly declaredAs?: string | undefined;
  readonly scope?: DependencyScope | undefined;
  readonly comesWith?: string | undefined;
  readonly broughtAs?: DependencyScope | undefined;
  readonly classifier?: string | undefined;
  /** Whether consumers would get it with another dependency, if the library did not exclude it. */
  readonly isWithheld?: boolean | undefined;
  /** How a build script writes it. */
  readonly declaration?:
    | {
        /** Of a multiplatform library's root, if the entry is its JVM artifact. */
        readonly coordinates?: string | undefined;
        /** In version catalogs: `libs.slf4j.api`. */
        readonly aliases?: readonly string[] | undefined;
        /** Whether the dependency that brings it asks for another version. */
        readonly isRaised?: boolean | undefined;
        /** The platform that gives it its version, if consumers do not get that to compile. */
        readonly platform?:
          | {
              readonly coordinates: string;
              readonly declaredAs: string;
              readonly aliases?: readonly string[] | undefined;
            }
          | undefined;
        readonly mavenScope?: string | undefined;
        readonly file?: string | undefined;
        readonly line?: number | undefined;
      }
    | undefined;
}

/** A classpath before it is opened. A command that does not need it must not fail because it is not built. */
export interface PathList {
  readonly values: readonly string[];
  /** The folder that relative entries start at. */
  readonly base: string;
  /** The values that are one path each, whatever characters they have. */
  readonly resolved?: ReadonlyMap<string, ResolvedEntry> | undefined;
  /** What the consumers of each build tool get. The classpath is then what all of them get. */
  readonly byTool?: ReadonlyMap<ConsumerTool, PathList> | undefined;
}

export interface ClasspathEntry extends Dependency {
  readonly resolved?: ResolvedEntry | undefined;
  readonly path: string;
  readonly realPath: string;
}

export interface ClassLocation extends ClassFiles {
  readonly entry: ClasspathEntry;
  /** The later entries that have the class too. */
  readonly shadowed?: readonly ClasspathEntry[];
}

export type ClassIndex = Pick<ReadonlyMap<string, ClassLocation>, 'get' | 'has'>;

export interface Classpath {
  readonly entries: readonly ClasspathEntry[];
  /** Each class, in the first entry that has it. */
  readonly classes: ClassIndex;
  readonly warnings: readonly string[];
  readonly byTool?: ReadonlyMap<ConsumerTool, Classpath>;
}

export function classIndex(find: (name: string) => ClassLocation | undefined): ClassIndex {
  return { get: find, has: (name) => find(name) !== undefined };
}

/** The first entry that has a class may only bundle it, so a class is not that entry's alone. */
export function entriesWith({ classes }: Classpath, name: string): readonly ClasspathEntry[] {
  const location = classes.get(name);
  return location === undefined ? NONE : [location.entry, ...(location.shadowed ?? NONE)];
}

/** Each item under all entries that have its class, or else under `undefined`. */
export function groupByEntry<Item>(
  classpath: Classpath,
  items: Iterable<Item>,
  classOf: (item: Item) => string,
): Map<ClasspathEntry | undefined, Item[]> {
  const groups = new Map<ClasspathEntry | undefined, Item[]>();
  for (const item of items) {
    const [first, ...others] = entriesWith(classpath, classOf(item));
    for (const entry of [first, ...others]) append(groups, entry, item);
  }
  return groups;
}

function indexOf(entries: readonly ClasspathEntry[]): ClassIndex {
  const byPackage = new Map<string, ClasspathEntry[]>();
  for (const entry of entries) for (const name of entry.packages) append(byPackage, name, entry);
  const locationsIn = memoize((packageName: string) => {
    const locations = new Map<string, ClassLocation>();
    for (const entry of byPackage.get(packageName) ?? NONE) {
      for (const [name, files] of entry.classesIn(packageName)) {
        const known = locations.get(name);
        locations.set(name, known ? { ...known, shadowed: [...(known.shadowed ?? NONE), entry] } : { entry, ...files });
      }
    }
    return locations;
  });
  return classIndex((name) => locationsIn(packageOf(name)).get(name));
}

/** The pom of a root may bring the classes along. Then nothing is amiss. */
function emptyRootWarnings(entries: readonly ClasspathEntry[]): string[] {
  return entries.flatMap(({ path, containers }) => {
    const jvmArtifact = jvmArtifactOf(path, containers);
    const isAlone =
      jvmArtifact !== undefined && entries.every((other) => artifactName(other.path).name !== jvmArtifact);
    return isAlone ? [`classpath entry ${path} ${rootNote(jvmArtifact)}`] : [];
  });
}

/** Indexes dependencies by the names of their entries. No class is inflated. */
export async function openClasspath(
  { values, base, resolved }: PathList,
  open: (path: string) => Dependency,
): Promise<Classpath> {
  const warnings: string[] = [];
  const entries = new Map<string, ClasspathEntry>();
  for (const pattern of values.flatMap((value) => (resolved?.has(value) ? [value] : splitPaths([value], base)))) {
    const paths = await expandPath(pattern);
    if (paths.length === 0) warnings.push(`classpath entry ${pattern} matches no archive`);
    for (const path of paths.map(shortPath)) {
      // Builds list output folders that they had no reason to create, and the pom files of dependencies without code.
      if (statOf(path) === undefined) {
        if (isArchiveName(path)) throw new ForeignCheckError(`${path}: no such file on the classpath`);
        warnings.push(`classpath entry ${path} does not exist`);
      } else if (!path.endsWith('.pom')) {
        const realPath = realpathSync.native(path);
        if (!mayHoldClasses(path)) warnings.push(`classpath entry ${path} is no archive or folder, and is passed over`);
        else if (!entries.has(realPath))
          entries.set(realPath, { path, realPath, resolved: resolved?.get(pattern), ...open(path) });
      }
    }
  }
  const all = [...entries.values()];
  return { entries: all, classes: indexOf(all), warnings: [...warnings, ...emptyRootWarnings(all)] };
}
