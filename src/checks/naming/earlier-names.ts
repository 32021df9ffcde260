// How a line of format 1 finds its dependency. It keeps that meaning until an update rewrites it.
import { basename, dirname, resolve } from 'node:path';
import { artifactName } from '../input/artifact-names.js';
import type { ClasspathEntry } from '../input/classpath.js';
import { embeddedCoordinates, fromPath } from '../input/coordinates.js';
import { memoize } from '../support/collections.js';
import { statOf, withSlashes } from '../support/paths.js';
import { dependencyKey } from './dependency-name.js';

const formerName: (entry: ClasspathEntry) => string = memoize((entry: ClasspathEntry) => {
  const path = withSlashes(resolve(entry.path));
  const { own, all } = embeddedCoordinates(entry);
  const byPlace = fromPath(path) ?? fromPath(withSlashes(entry.realPath));
  const coordinates = entry.resolved?.coordinates ?? own ?? byPlace ?? (all.length === 1 ? all[0] : undefined);
  if (coordinates !== undefined) return dependencyKey({ coordinates });
  const isFolder = statOf(path)?.isDirectory();
  const project = /^.*\/([^/]+)\/(?:build|target|out)\//.exec(path)?.[1];
  if (isFolder || /\/(?:classes|out)\.jar$/.test(path)) return project ?? basename(isFolder ? path : dirname(path));
  return artifactName(path).name;
}, 1000);

/** A name without a group fits that name in any group. */
export function fitsFormerName(stored: string, entry: ClasspathEntry): boolean {
  const bare = (name: string): string => name.replace(/^.*:|\)$/g, '');
  const own = formerName(entry);
  return stored === own || stored === bare(own) || bare(stored) === own;
}
