import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { at } from '../support/errors.js';
import { withSlashes } from '../support/paths.js';
import { readText } from '../support/text-files.js';
import { artifactName } from './artifact-names.js';
import type { ClasspathEntry } from './classpath.js';
import { type Container, readResource } from './container.js';

const POM_PROPERTIES = /^META-INF\/maven\/[^/]+\/[^/]+\/pom\.properties$/;
const GRADLE_CACHE = /\/files-2\.1\/([^/]+)\/([^/]+)\/([^/]+)\/[\da-f]+\/[^/]+$/;
const MAVEN_REPOSITORY = /^.*\/(?:repository|maven-repo|m2repository|maven2|repo)\/(.+)\/([^/]+)\/([^/]+)\/\2-[^/]+$/;

/** coursier keeps each repository under its URL, where nothing says at which folder the groups start. */
const MIRROR = /\/https?\/[^/]+\/(?!(?:.*\/)?maven2\/)/;
const ANY_REPOSITORY = /^(.*)\/([^/]+)\/([^/]+)\/\2-[^/]+$/;

export function fromPath(path: string): string | undefined {
  const [, group, artifact, version] = GRADLE_CACHE.exec(path) ?? MAVEN_REPOSITORY.exec(path) ?? [];
  return group && `${group.replaceAll('/', '.')}:${artifact}:${version}`;
}

/** Of the groups that the pom beside a jar names, its own is the one that spells its folder. */
function fromPomBeside(path: string): string | undefined {
  const [, above = '', artifact, version] = ANY_REPOSITORY.exec(path) ?? [];
  const folder = dirname(path);
  const pom = artifact && at(folder, () => readdirSync(folder)).find((name) => name.endsWith('.pom'));
  const groups = (pom && readText(join(folder, pom)).match(/(?<=<groupId>\s*)[^<\s]+/g)) || [];
  const [group] = groups
    .filter((name) => above.endsWith(`/${name.replaceAll('.', '/')}`))
    .sort((a, b) => b.length - a.length);
  return group && `${group}:${artifact}:${version}`;
}

function fromPlace(path: string): string | undefined {
  return fromPomBeside(path) ?? (MIRROR.test(path) ? undefined : fromPath(path));
}

function fromProperties(container: Container): string[][] {
  return container.others
    .flatMap(({ name }, index) =>
      POM_PROPERTIES.test(name) ? [readResource(container, index).toString('latin1')] : [],
    )
    .map((text) =>
      ['groupId', 'artifactId', 'version'].map(
        (key) => new RegExp(`^ *${key} *[=:] *(\\S+)`, 'm').exec(text)?.[1] ?? '',
      ),
    )
    .filter((parts) => !parts.includes(''));
}

/** Those in its pom.properties files. A shaded jar also carries the files of all that it took in. */
export function embeddedCoordinates({ path, containers }: ClasspathEntry): { own: string | undefined; all: string[] } {
  const poms = containers.slice(0, 1).flatMap(fromProperties);
  const own = poms.find(([, artifact]) => artifact === artifactName(path).name || artifact === basename(path));
  return { own: own?.join(':'), all: poms.map((parts) => parts.join(':')) };
}

/** `group:artifact:version`. */
export function mavenCoordinates(entry: ClasspathEntry): string | undefined {
  return (
    embeddedCoordinates(entry).own ??
    fromPlace(withSlashes(resolve(entry.path))) ??
    fromPlace(withSlashes(entry.realPath))
  );
}
