import { basename, dirname, resolve } from 'node:path';
import { artifactName } from '../input/artifact-names.js';
import type { ClasspathEntry } from '../input/classpath.js';
import { mavenCoordinates } from '../input/coordinates.js';
import { statOf, withSlashes } from '../support/paths.js';
import type { DependencyName } from './results.js';

export function dependencyName(entry: ClasspathEntry): DependencyName {
  const { path, resolved } = entry;
  const coordinates = resolved?.coordinates ?? mavenCoordinates(entry);
  return {
    path,
    ...(coordinates !== undefined && { coordinates }),
    ...(resolved?.coordinates !== undefined && { direct: resolved.declaredAs !== undefined }),
    ...(resolved?.declaredAs !== undefined && { declaredAs: resolved.declaredAs }),
    ...(resolved?.comesWith !== undefined && { comesWith: resolved.comesWith }),
  };
}

/** What stays the same through an upgrade. */
export function dependencyKey({ path, coordinates }: Partial<DependencyName>): string {
  return coordinates?.replace(/^([^:(]+:[^:]+):.*/, '$1') ?? path ?? '';
}

/** The same, and on every machine: without coordinates, a file's name or that of the project that built a folder. */
export function lastingName(dependency: DependencyName): string {
  if (dependency.coordinates !== undefined) return dependencyKey(dependency);
  const path = withSlashes(resolve(dependency.path));
  const isFolder = statOf(path)?.isDirectory();
  const project = /^.*\/([^/]+)\/(?:build|target|out)\//.exec(path)?.[1];
  if (isFolder || /\/(?:classes|out)\.jar$/.test(path)) return project ?? basename(isFolder ? path : dirname(path));
  return artifactName(path).name;
}
