// The names of the dependencies of one classpath. No two dependencies get the same name.
import { posix, resolve } from 'node:path';
import type { ClasspathEntry } from '../../input/classpath.js';
import { classNamesIn } from '../../input/container.js';
import { gitRootAbove } from '../../project/repository.js';
import { groupBy, memoize, NONE, once, sorted } from '../../support/collections.js';
import { packageOf, sourceName } from '../../support/names.js';
import { nameInSecondFormat } from './earlier-names.js';
import { artifactOf, lastingName, mayBeSame } from './lasting-name.js';
import { lastingFolder, placeIn } from './layouts.js';

export type NameOf = (entry: ClasspathEntry) => string;

interface Dependency {
  readonly name: string;
  readonly entries: readonly ClasspathEntry[];
  /** What can tell it from another of the same name, the most lasting first. */
  readonly marks: () => ReadonlySet<string>;
}

function classesOf(entries: readonly ClasspathEntry[]): string[] {
  return classNamesIn(entries.flatMap(({ containers }) => containers)).filter((name) => name !== 'module-info');
}

/** The packages of the classes and those above them, the shortest first. `com` or `org` alone tells nothing. */
function packagesOf(entries: readonly ClasspathEntry[]): string[] {
  const own = new Set(classesOf(entries).map(packageOf));
  const above = [...own].flatMap((name) => {
    const parts = name.split('/');
    return parts.slice(2).map((_, index) => parts.slice(0, index + 2).join('/'));
  });
  const names = sorted(new Set([...own, ...above])).filter(Boolean);
  return names.sort((a, b) => a.split('/').length - b.split('/').length).map(sourceName);
}

function marksOf(entries: readonly ClasspathEntry[], root: string): Set<string> {
  const place = placeIn(root, resolve(entries[0]?.path ?? ''));
  const folder = `${lastingFolder(posix.dirname(place))}/`;
  return new Set([...packagesOf(entries), folder, posix.basename(place), place]);
}

function dependenciesOf(entries: readonly ClasspathEntry[]): Dependency[] {
  const root = gitRootAbove(resolve('.')) ?? resolve('.');
  const named = entries.map((entry) => ({ entry, ...lastingName(entry, root) }));
  return [...groupBy(named, ({ identity }) => identity).values()].map((parts) => {
    const own = parts.map(({ entry }) => entry);
    return { name: parts[0]?.name ?? '', entries: own, marks: once(() => marksOf(own, root)) };
  });
}

/** `core` and `com.acme` for `core@com.acme`. */
function splitAtMark(name: string): readonly [string, string | undefined] {
  const [, before = name, mark] = /^([^@]+)@([^)]+)$/.exec(name) ?? [];
  return [before, mark];
}

function fits(name: string, dependency: Dependency): boolean {
  const [before, mark] = splitAtMark(name);
  if (mayBeSame(name, dependency.name)) return true;
  return mark !== undefined && mayBeSame(before, dependency.name) && dependency.marks().has(mark);
}

function uniqueName({ name, marks }: Dependency, rivals: readonly Dependency[]): string {
  const namesakes = rivals.filter((rival) => rival.name === name);
  if (namesakes.length === 0) return name;
  return `${name}@${[...marks()].find((mark) => namesakes.every((other) => !other.marks().has(mark)))}`;
}

function artifactIn(name: string): string {
  return artifactOf(splitAtMark(name)[0]);
}

function nameFinder(stored: ReadonlySet<string>, entries: readonly ClasspathEntry[]): NameOf {
  const dependencies = dependenciesOf(entries);
  const byEntry = new Map(dependencies.flatMap((one) => one.entries.map((entry) => [entry, one] as const)));
  const byArtifact = groupBy(dependencies, ({ name }) => artifactIn(name));
  const storedByArtifact = groupBy(stored, artifactIn);
  const byEarlierName = once(() => groupBy(entries, nameInSecondFormat));
  // A jar without classes, such as one of native code, is never the dependency that a line means.
  const hasClasses = memoize((dependency: Dependency) => classesOf(dependency.entries).length > 0);

  return (entry): string => {
    const dependency = byEntry.get(entry) ?? (dependenciesOf([entry])[0] as Dependency);
    const artifact = artifactIn(dependency.name);
    const rivals = (byArtifact.get(artifact) ?? NONE).filter((other) => other !== dependency && hasClasses(other));
    const own = uniqueName(dependency, rivals);
    if (stored.size === 0 || stored.has(own)) return own;
    const meansOnlyIt = (name: string): boolean => fits(name, dependency) && !rivals.some((rival) => fits(name, rival));
    const earlier = nameInSecondFormat(entry);
    const wasOnlyIts = (): boolean =>
      (byEarlierName().get(earlier) ?? NONE).every((other) => byEntry.get(other) === dependency);
    return storedByArtifact.get(artifact)?.find(meansOnlyIt) ?? (stored.has(earlier) && wasOnlyIts() ? earlier : own);
  };
}

/**
 * Gives a dependency the name that a file has for it, or else its own. A vaguer name, or one of an earlier release,
 * counts only if it can mean no other of `entries`.
 */
export function namesIn(stored: Iterable<string>, entries: readonly ClasspathEntry[]): NameOf {
  const finder = once(() => nameFinder(new Set(stored), entries));
  return memoize((entry: ClasspathEntry) => finder()(entry));
}
