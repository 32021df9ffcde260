// The name of a dependency in a stored file. docs/accepting.md has the forms.
import { basename, dirname, relative, resolve } from 'node:path';
import { artifactName, classifierOf } from '../input/artifact-names.js';
import type { ClasspathEntry } from '../input/classpath.js';
import { gitRootAbove } from '../project/repository.js';
import { memoize } from '../support/collections.js';
import { statOf, withSlashes } from '../support/paths.js';
import { dependencyKey, dependencyName } from './dependency-name.js';

const OF_PROJECT = /^(.*)\/(?:build|target|out)\//;
const MAIN_JAR = /\/(?:build\/libs|target|target\/scala-[^/]+)\/[^/]+$/;
const NAMELESS_JAR = /\/(?:classes|out)\.jar$/;

function fromRoot(folder: string): string {
  const path = withSlashes(relative(gitRootAbove(resolve('.')) ?? '.', folder));
  return path.replace(/^(?:\.\.(?:\/|$))+/, '') || '.';
}

/** `test-fixtures` for the classes of that source set, or else nothing. */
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

/** It has no version, and nothing that depends on the machine. */
const lastingName: (entry: ClasspathEntry) => string = memoize((entry: ClasspathEntry) => {
  const { coordinates } = dependencyName(entry);
  const path = withSlashes(resolve(entry.path));
  const isFolder = statOf(path)?.isDirectory() === true;
  const name = coordinates === undefined ? withoutCoordinates(path, isFolder) : dependencyKey({ coordinates });
  const classifier = isFolder ? sourceSetOf(path) : classifierOf(path, coordinates?.slice(name.length + 1));
  return classifier === '' ? name : `${name}+${classifier}`;
}, 1000);

interface Parts {
  readonly form: 'coordinates' | 'project' | 'folder' | 'file';
  /** The last is the artifact. */
  readonly path: readonly string[];
  readonly classifier: string | undefined;
}

function partsOf(name: string): Parts {
  const [, whole = '', classifier] = /^(.*?)(?:\+([^+:/()]+))?$/s.exec(name) ?? [];
  const [, colon, inside] = /^project\((:?)(.*)\)$/s.exec(whole) ?? [];
  const path = (inside ?? whole).split(/[:/]/);
  if (inside !== undefined) return { form: colon ? 'project' : 'folder', path, classifier };
  return { form: path.length > 1 ? 'coordinates' : 'file', path, classifier };
}

/** Whether two names may be of one jar. How much is known of that depends on where it lies, and on who runs the check. */
export function mayBeSame(first: string, second: string): boolean {
  const [a, b] = [partsOf(first), partsOf(second)];
  if (a.path.at(-1) !== b.path.at(-1) || a.classifier !== b.classifier) return false;
  if (a.form === b.form) return first === second;
  const forms = [a.form, b.form];
  if (forms.includes('file')) return true;
  if (forms.includes('coordinates')) return forms.includes('folder');
  const shared = Math.min(a.path.length, b.path.length);
  return a.path.slice(-shared).join() === b.path.slice(-shared).join();
}

/** Gives a dependency the name that a file has for it. A vaguer name counts only if it can mean no other of `entries`. */
export function namesIn(
  stored: Iterable<string>,
  entries: readonly ClasspathEntry[],
): (entry: ClasspathEntry) => string {
  const names = new Set(stored);
  return memoize((entry: ClasspathEntry) => {
    const own = lastingName(entry);
    const meansOnlyIt = (name: string): boolean =>
      mayBeSame(name, own) && entries.map(lastingName).every((other) => other === own || !mayBeSame(name, other));
    return names.has(own) ? own : ([...names].find(meansOnlyIt) ?? own);
  });
}
