// Where build tools put a project's classes and jars. The place names a dependency that has no coordinates.
import { isAbsolute, posix, relative } from 'node:path';
import { isArchiveName, nameWithoutVersion } from '../../input/artifact-names.js';
import { withSlashes } from '../../support/paths.js';

/** What a build has made of one project. */
export interface Output {
  /** A folder of the repository, or the name of a module where the build tool keeps all outputs together. */
  readonly project: string;
  /** The project's folder, where that is known. */
  readonly folder: string | undefined;
  /** Empty for the main one. */
  readonly sourceSet: string;
}

/**
 * Each pattern fits the whole end of a path, so that a folder further up that is called `build` does not count. `folder`
 * is the project's, `module` its name, and `jar` a file that is named after it.
 */
const LAYOUTS: readonly RegExp[] = [
  // Gradle
  /^(?<folder>.*)\/build\/(?:classes\/[^/]+(?:\/[^/]+)?|resources)\/(?<set>[^/]+)$/,
  /^(?<folder>.*)\/build\/libs\/(?<jar>[^/]+\.jar)$/,
  // Android
  /^(?<folder>.*)\/build\/(?:intermediates|tmp(?=\/kotlin-classes))\/.*\/(?:classes\.jar|[^/.]+)$/,
  // sbt 2
  /\/target\/out\/[^/]+\/[^/]+\/(?<module>[^/]+)\/(?:(?:(?<set>test)-)?classes|[^/]+\.jar)$/,
  // Maven and sbt 1
  /^(?<folder>.*)\/target\/(?:scala-[^/]+\/)?(?:(?:(?<set>test)-)?classes|(?<jar>[^/]+\.jar))$/,
  // Mill
  /^.*\/out\/(?<module>.+)\/[^/]+\.dest\/(?:classes|out\.jar)$/,
  // IntelliJ, for a Gradle project and for a module of its own
  /^(?<folder>.*)\/out\/(?:production|(?<set>test))\/classes$/,
  /\/out\/(?:production|(?<set>test))\/(?<module>[^/]+)$/,
  // Bazel
  /\/(?:bazel-bin|bazel-out\/[^/]+\/bin)\/(?<module>.+)\.jar$/,
  // By hand
  /^(?<folder>.*?)(?:\/build|\/out)?\/(?:(?<set>test)-)?classes$/,
];

/** From the root of the repository, and starting with `./`. A place outside of the repository stays absolute. */
export function placeIn(root: string, path: string): string {
  const inside = withSlashes(relative(root, path));
  return inside.startsWith('..') || isAbsolute(inside) ? withSlashes(path) : `./${inside}`;
}

/** Without versions. Of a folder outside of the repository, only the last name is the same on every machine. */
export function lastingFolder(folder: string): string {
  const names = /^\.(?:\/|$)/.test(folder) ? folder.split('/').slice(1) : [posix.basename(folder)];
  const unversioned = names.filter((name) => !/^v?\d[\d.]*(?:$|-)/.test(name)).map(nameWithoutVersion);
  return unversioned.join('/') || '.';
}

/** `test-fixtures` for `testFixtures`, as in the classifier of that source set's jar. */
function classifierOfSourceSet(name: string): string {
  if (name === 'main') return '';
  return name === 'test' ? 'tests' : name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Undefined for a place that no known build tool writes to. */
export function outputAt(place: string): Output | undefined {
  const parts = LAYOUTS.map((layout) => layout.exec(place)?.groups).find(Boolean);
  if (parts === undefined) return undefined;
  const { folder, module, jar, set = 'main' } = parts;
  const own = lastingFolder(folder ?? `./${module}`);
  const project = jar === undefined ? own : posix.join(posix.dirname(own), nameWithoutVersion(jar));
  return { project, folder, sourceSet: classifierOfSourceSet(set) };
}

/** The name of any other jar or folder. An unpacked Android library has its classes in `NAME/jars/classes.jar`. */
export function nameOfFile(place: string): string {
  const telling = isArchiveName(place) ? place.replace(/(?:\/jars)?\/(?:classes|out)\.jar$/, '') : place;
  return nameWithoutVersion(posix.basename(telling));
}
