import { realpathSync } from 'node:fs';
import { memoize, NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { shortPath, statOf } from '../support/paths.js';
import { isArchiveName } from './artifact-names.js';
import { type Batch, readClassBytes, sliceBatch } from './batch.js';
import { type Container, mayHoldClasses, openContainers, type Versions } from './container.js';
import { classNameAt } from './layout.js';
import { expandPath, splitPaths } from './path-list.js';
import { plainFinder } from './zip/plain-classes.js';

/** What a build says of an entry. One that it does not declare comes with another dependency. */
export interface ResolvedEntry {
  readonly coordinates?: string | undefined;
  readonly declaredAs?: string | undefined;
  readonly optional?: boolean | undefined;
  readonly comesWith?: string | undefined;
}

/** A classpath before it is opened. A command that does not need it must not fail because it is not built. */
export interface PathList {
  readonly values: readonly string[];
  /** The folder that relative entries start at. */
  readonly base: string;
  /** The values that are one path each, whatever characters they have. */
  readonly resolved?: ReadonlyMap<string, ResolvedEntry> | undefined;
}

export interface ClasspathEntry {
  readonly resolved?: ResolvedEntry | undefined;
  readonly path: string;
  readonly realPath: string;
  readonly containers: readonly Container[];
}

export interface ClassLocation {
  readonly entry: ClasspathEntry;
  readonly container: Batch;
  readonly index: number;
}

export interface ClassIndex {
  get(name: string): ClassLocation | undefined;
  has(name: string): boolean;
}

export interface Classpath {
  readonly entries: readonly ClasspathEntry[];
  /** Each class, in the first entry that has it. */
  readonly classes: ClassIndex;
  readonly warnings: readonly string[];
}

export function classIndex(find: (name: string) => ClassLocation | undefined): ClassIndex {
  const known = memoize((name: string) => find(name) ?? null);
  return { get: (name) => known(name) ?? undefined, has: (name) => known(name) !== null };
}

function indexOf(entries: readonly ClasspathEntry[]): ClassIndex {
  const places = entries.flatMap((entry) => entry.containers.map((container) => ({ entry, container })));
  const findPlain = plainFinder(places.map(({ container }) => container.plain));
  const listed = new Map<string, readonly [place: number, index: number]>();
  places.forEach(({ container: { classes, root } }, place) => {
    classes.forEach(({ name: path }, index) => {
      const name = classNameAt(path, root);
      if (!listed.has(name)) listed.set(name, [place, index]);
    });
  });
  return classIndex((name) => {
    const plain = findPlain(name);
    const [place = places.length, index = 0] = listed.get(name) ?? NONE;
    if (plain === undefined || place < plain.archive) return places[place] && { ...places[place], index };
    const { entry, container } = places[plain.archive] as (typeof places)[number];
    return { entry, container: { ...sliceBatch(container, 0, 0), classes: [plain.entry] } as Batch, index: 0 };
  });
}

/** Opens the dependencies of one module, each once. */
export function dependencyOpener(versions: Versions, isForLookup: boolean): (path: string) => readonly Container[] {
  return memoize((path: string) => openContainers(path, { verify: false, versions, isForLookup }));
}

/** Indexes dependencies by the names of their entries. No class is inflated. */
export async function openClasspath(
  { values, base, resolved }: PathList,
  open: (path: string) => readonly Container[],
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
          entries.set(realPath, { path, realPath, resolved: resolved?.get(pattern), containers: open(path) });
      }
    }
  }
  return { entries: [...entries.values()], classes: indexOf([...entries.values()]), warnings };
}

export function readClassAt({ container, index }: ClassLocation): Buffer {
  return readClassBytes(container, index);
}
