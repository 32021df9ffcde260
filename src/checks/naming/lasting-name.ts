// The name of one dependency in a stored file. docs/accepting.md has the forms.
import { resolve } from 'node:path';
import { classifierOf, isArchiveName, lastingClassifier, trailingClassifier } from '../../input/artifact-names.js';
import type { ClasspathEntry } from '../../input/classpath.js';
import { dependencyKey, dependencyName } from '../dependency-name.js';
import { nameOfFile, outputAt, placeIn } from './layouts.js';

export interface LastingName {
  /** It has no version, and nothing that depends on the machine. */
  readonly name: string;
  /** The same for the entries that make up one dependency, such as a project's folders of Java and Kotlin classes. */
  readonly identity: string;
}

function classifierOfJar({ path, resolved }: ClasspathEntry, version: string): string {
  if (resolved?.classifier !== undefined) return lastingClassifier(resolved.classifier.split('-'));
  return version !== '' && path.includes(`-${version}`) ? classifierOf(path, version) : trailingClassifier(path);
}

export function lastingName(entry: ClasspathEntry, root: string): LastingName {
  const { coordinates } = dependencyName(entry);
  const place = placeIn(root, resolve(entry.path));
  const output = outputAt(place);
  const ofPlace = output ? `project(${output.project})` : nameOfFile(place);
  const base = coordinates === undefined ? ofPlace : dependencyKey({ coordinates });
  const ofJar = isArchiveName(place) ? classifierOfJar(entry, coordinates?.slice(base.length + 1) ?? '') : '';
  const classifier = ofJar || output?.sourceSet;
  const name = classifier ? `${base}+${classifier}` : base;
  const project = isArchiveName(place) ? undefined : (output?.folder ?? coordinates);
  return { name, identity: `${name} ${project ?? place}` };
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

/** What all names of one jar have in common. */
export function artifactOf(name: string): string {
  const { path, classifier = '' } = partsOf(name);
  return `${path.at(-1)}+${classifier}`;
}

/** Whether two names may be of one jar. How much is known of that depends on where it lies, and on who runs the check. */
export function mayBeSame(first: string, second: string): boolean {
  if (artifactOf(first) !== artifactOf(second)) return false;
  const [a, b] = [partsOf(first), partsOf(second)];
  if (a.form === b.form) return first === second;
  const forms = [a.form, b.form];
  if (forms.includes('file')) return true;
  if (forms.includes('coordinates')) return forms.includes('folder');
  const shared = Math.min(a.path.length, b.path.length);
  return a.path.slice(-shared).join() === b.path.slice(-shared).join();
}
