// What the file name of a build's output says: `core-1.2.0-SNAPSHOT-sources.jar`.
import { basename } from 'node:path';

export interface ArtifactName {
  readonly name: string;
  /** With its qualifiers (`-rc1`), without a classifier (`-linux`). Empty if there is none. */
  readonly version: string;
}

const ARCHIVE_EXTENSION = /\.(?:jar|aar|war|jmod|zip)$/i;
/** A dotted number starts the version; failing that, one at the end. So `log4j-1.2-api-2.0` needs the last of them. */
const VERSION_STARTS: readonly RegExp[] = [
  /^(.+?)-(v?\d+\.\d[^-]*(?:-(?![a-z]+-\d+\.\d+(?:\.\d+)?$)[^-]+)*)$/i,
  /^(.+?)-(v?\d+(?:[.-][a-z]\w*)?|SNAPSHOT)$/i,
];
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

export function artifactName(path: string): ArtifactName {
  const whole = stem(basename(path));
  const [, name = whole, rest = ''] = VERSION_STARTS.map((start) => start.exec(whole)).find(Boolean) ?? [];
  const parts = rest.split('-');
  return { name, version: parts.filter((part) => QUALIFIER.test(part)).join('-') };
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
