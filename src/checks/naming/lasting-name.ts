// The name of a dependency in a stored file. docs/accepting.md has the forms.
import { basename, dirname, relative, resolve } from 'node:path';
import { artifactName, classifierOf, lastingClassifier } from '../input/artifact-names.js';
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

/** The classifier of a jar, given the version in its coordinates. */
type ClassifierOf = (entry: ClasspathEntry, version: string | undefined) => string;

function nameWith(classifierOfJar: ClassifierOf, entry: ClasspathEntry): string {
  const { coordinates } = dependencyName(entry);
  const path = withSlashes(resolve(entry.path));
  const isFolder = statOf(path)?.isDirectory() === true;
  const name = coordinates === undefined ? withoutCoordinates(path, isFolder) : dependencyKey({ coordinates });
  const classifier = isFolder ? sourceSetOf(path) : classifierOfJar(entry, coordinates?.slice(name.length + 1));
  return classifier === '' ? name : `${name}+${classifier}`;
}

function givenClassifier({ path, resolved }: ClasspathEntry, version: string | undefined): string {
  const given = resolved?.classifier;
  return given === undefined ? classifierOf(path, version || undefined) : lastingClassifier(given.split('-'));
}

/** It has no version, and nothing that depends on the machine. */
const lastingName: (entry: ClasspathEntry) => string = memoize(
  (entry: ClasspathEntry) => nameWith(givenClassifier, entry),
  1000,
);

/** Up to 0.2.0, every classifier was cut out of the file's name. That made `project(:shop-log)+log` of `shop-log.jar`. */
function earlierName(entry: ClasspathEntry): string {
  return nameWith(({ path }, version) => classifierOf(path, version), entry);
}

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
    return [own, earlierName(entry)].find((name) => names.has(name)) ?? [...names].find(meansOnlyIt) ?? own;
  });
}
