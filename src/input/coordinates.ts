import { basename, resolve } from 'node:path';
import { withSlashes } from '../support/paths.js';
import { artifactName } from './artifact-names.js';
import type { ClasspathEntry } from './classpath.js';
import { type Container, readResource } from './container.js';

const POM_PROPERTIES = /^META-INF\/maven\/[^/]+\/[^/]+\/pom\.properties$/;
const GRADLE_CACHE = /\/files-2\.1\/([^/]+)\/([^/]+)\/([^/]+)\/[\da-f]+\/[^/]+$/;
const MAVEN_REPOSITORY = /^.*\/(?:repository|maven-repo|m2repository|maven2|repo)\/(.+)\/([^/]+)\/([^/]+)\/\2-[^/]+$/;

function fromPath(path: string): string | undefined {
  const [, group, artifact, version] = GRADLE_CACHE.exec(path) ?? MAVEN_REPOSITORY.exec(path) ?? [];
  return group && `${group.replaceAll('/', '.')}:${artifact}:${version}`;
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

/** `group:artifact:version`. A shaded jar carries the pom.properties of all it took in, so its own name decides. */
export function mavenCoordinates({ path, realPath, containers }: ClasspathEntry): string | undefined {
  const poms = containers.slice(0, 1).flatMap(fromProperties);
  const named = poms.find(([, artifact]) => artifact === artifactName(path).name || artifact === basename(path));
  return (
    named?.join(':') ??
    fromPath(withSlashes(resolve(path))) ??
    fromPath(withSlashes(realPath)) ??
    (poms.length === 1 ? poms[0]?.join(':') : undefined)
  );
}
