// What the file name of a build's output says: `core-1.2.0-SNAPSHOT-sources.jar`.
import { basename } from 'node:path';

export interface ArtifactName {
  readonly name: string;
  /** With its qualifiers (`-rc1`), without a classifier (`-linux`). Empty if there is none. */
  readonly version: string;
}

const ARCHIVE_EXTENSION = /\.(?:jar|aar|war|jmod|zip)$/i;
const DOTTED_NUMBER = /^v?\d+\.\d/;
const QUALIFIER =
  /^(?:v?\d.*|[\da-f]{6,}|g[\da-f]{6,}|(?:snapshot|alpha|beta|rc|cr|m|dev|pre|final|ga|release)[\d.]*)$/i;
const NOT_CODE =
  /-(?:sources|javadoc|groovydoc|scaladoc|kdoc|html-docs|tests|test-sources|test-javadoc|test-fixtures)$/i;
const BUNDLED = /-(?:all|shaded|shadow|fat|uber|boot|exec|jar-with-dependencies)$/i;

export function isArchiveName(path: string): boolean {
  return ARCHIVE_EXTENSION.test(path);
}

function stem(path: string): string {
  return path.replace(ARCHIVE_EXTENSION, '');
}

/** The index of the first part of the version, among the parts between dashes. */
function versionStart(parts: readonly string[]): number {
  const dotted = parts.flatMap((part, index) => (index > 0 && DOTTED_NUMBER.test(part) ? [index] : []));
  // The name itself may hold a number, as in `log4j-1.2-api-2.20.0`.
  const afterWord = dotted.findLast((index) => index === 1 || !QUALIFIER.test(parts[index - 1] as string));
  const isPlainVersion = (part: string, index: number): boolean =>
    index > 0 &&
    /^(?:v?\d+|snapshot)$/i.test(part) &&
    parts.slice(index).every((rest) => QUALIFIER.test(rest) || rest === 'plain');
  return afterWord ?? dotted[0] ?? parts.findIndex(isPlainVersion);
}

export function artifactName(path: string): ArtifactName {
  const parts = stem(basename(path)).split('-');
  const start = versionStart(parts);
  const rest = start === -1 ? [] : parts.splice(start);
  return { name: parts.join('-'), version: rest.filter((part) => QUALIFIER.test(part)).join('-') };
}

/** A version that no dash sets off, as OSGi writes it, and a build number. Scala's `_2.13` is a part of the name. */
const ATTACHED_VERSION = /[_.]v?\d+\.\d+\.\d.*$|(?:_(?!2\.1\d$)|\.)v?\d+\.\d+$|-[rb]\d+$/;

/** `ext` for `ext-1.0-b02.jar` and for `ext_3.26.0.v20220813.jar`. */
export function nameWithoutVersion(path: string): string {
  return artifactName(path).name.replace(ATTACHED_VERSION, '');
}

/** What differs from machine to machine, and what only looks like a classifier. */
const NO_CLASSIFIER =
  /^(?:linux|osx|mac|darwin|win|freebsd|x86|x64|amd64|arm|aarch|jre|android$|incubating|plain$|debug$|api$|runtime$)/i;

/** Those parts of a classifier that are the same on every machine. */
export function lastingClassifier(parts: readonly string[]): string {
  return parts.filter((part) => part !== '' && !QUALIFIER.test(part) && !NO_CLASSIFIER.test(part)).join('-');
}

/** `tests` for `core-1.0-tests.jar`, or else nothing. */
export function classifierOf(path: string, version?: string): string {
  const name = stem(basename(path));
  const parts = name.split('-');
  const start = versionStart(parts);
  const rest = name.split(`-${version}`)[1]?.split('-') ?? (start === -1 ? [] : parts.slice(start));
  return lastingClassifier(rest);
}

/** For a jar whose version is not known. Only the words after the last part that can belong to a version count. */
export function trailingClassifier(path: string): string {
  const parts = stem(basename(path)).split('-');
  const endOfVersion = parts.findLastIndex((part) => /\d/.test(part) || QUALIFIER.test(part));
  return versionStart(parts) === -1 ? '' : lastingClassifier(parts.slice(endOfVersion + 1));
}

export function isSourcesDocsOrTests(path: string): boolean {
  return NOT_CODE.test(stem(path));
}

/** Drops what a build puts beside a main jar: its sources, docs and tests, and a copy with dependencies bundled in. */
export function withoutCompanions(paths: readonly string[]): string[] {
  const stems = new Set(paths.map(stem));
  const isCompanion = (path: string): boolean =>
    isArchiveName(path) &&
    [NOT_CODE, BUNDLED].some((end) => end.test(stem(path)) && stems.has(stem(path).replace(end, '')));
  return paths.filter((path) => !isCompanion(path));
}
