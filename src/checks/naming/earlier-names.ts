// The names that earlier releases gave to a dependency. Stored files have them, so these rules never change.
import { basename, dirname, relative, resolve } from 'node:path';
import { artifactName, classifierOf } from '../../input/artifact-names.js';
import type { ClasspathEntry } from '../../input/classpath.js';
import { embeddedCoordinates, fromPath } from '../../input/coordinates.js';
import { gitRootAbove } from '../../project/repository.js';
import { groupBy, memoize, NONE, once } from '../../support/collections.js';
import { statOf, withSlashes } from '../../support/paths.js';
import { dependencyKey, dependencyName } from '../dependency-name.js';
import { artifactOf, mayBeSame } from './lasting-name.js';

const OF_PROJECT = /^(.*)\/(?:build|target|out)\//;
const MAIN_JAR = /\/(?:build\/libs|target|target\/scala-[^/]+)\/[^/]+$/;
const NAMELESS_JAR = /\/(?:classes|out)\.jar$/;

export function nameInFirstFormat(entry: ClasspathEntry): string {
  const path = withSlashes(resolve(entry.path));
  const { own, all } = embeddedCoordinates(entry);
  const byPlace = fromPath(path) ?? fromPath(withSlashes(entry.realPath));
  const coordinates = entry.resolved?.coordinates ?? own ?? byPlace ?? (all.length === 1 ? all[0] : undefined);
  if (coordinates !== undefined) return dependencyKey({ coordinates });
  const isFolder = statOf(path)?.isDirectory();
  const project = /^.*\/([^/]+)\/(?:build|target|out)\//.exec(path)?.[1];
  if (isFolder || NAMELESS_JAR.test(path)) return project ?? basename(isFolder ? path : dirname(path));
  return artifactName(path).name;
}

function fromRoot(folder: string): string {
  const path = withSlashes(relative(gitRootAbove(resolve('.')) ?? '.', folder));
  return path.replace(/^(?:\.\.(?:\/|$))+/, '') || '.';
}

function sourceSetOf(folder: string): string {
  if (folder.endsWith('/test-classes')) return 'tests';
  const name = /\/build\/classes\/[^/]+\/(?!main$)([^/]+)$/.exec(folder)?.[1] ?? '';
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

function withoutCoordinates(path: string, isFolder: boolean): string {
  const project = OF_PROJECT.exec(path)?.[1];
  if (isFolder || NAMELESS_JAR.test(path))
    return project === undefined ? basename(isFolder ? path : dirname(path)) : `project(${fromRoot(project)})`;
  const { name } = artifactName(path);
  if (project === undefined || !MAIN_JAR.test(path)) return name;
  return `project(${fromRoot(project).replace(/[^/]+$/, () => name)})`;
}

/** Every classifier is cut out of the file's name, which makes `project(:shop-log)+log` of `shop-log.jar`. */
export function nameInSecondFormat(entry: ClasspathEntry): string {
  const { coordinates } = dependencyName(entry);
  const path = withSlashes(resolve(entry.path));
  const isFolder = statOf(path)?.isDirectory() === true;
  const name = coordinates === undefined ? withoutCoordinates(path, isFolder) : dependencyKey({ coordinates });
  const classifier = isFolder ? sourceSetOf(path) : classifierOf(path, coordinates?.slice(name.length + 1));
  return classifier === '' ? name : `${name}+${classifier}`;
}

/** The name by which a file of format 2 knows each entry. Several entries may share one. */
export function secondFormatNamesIn(
  stored: ReadonlySet<string>,
  entries: readonly ClasspathEntry[],
): (entry: ClasspathEntry) => string {
  const storedByArtifact = groupBy(stored, artifactOf);
  const namesByArtifact = once(() => groupBy(entries.map(nameInSecondFormat), artifactOf));
  return memoize((entry: ClasspathEntry) => {
    const own = nameInSecondFormat(entry);
    const meansOnlyIt = (name: string): boolean =>
      mayBeSame(name, own) &&
      (namesByArtifact().get(artifactOf(own)) ?? NONE).every((other) => other === own || !mayBeSame(name, other));
    return stored.has(own) ? own : (storedByArtifact.get(artifactOf(own))?.find(meansOnlyIt) ?? own);
  });
}
