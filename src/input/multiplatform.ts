// The root artifact of a Kotlin Multiplatform library has no classes. Only Gradle goes on from it to those for the JVM.
import { artifactName } from './artifact-names.js';
import type { Container } from './container.js';
import { readResource } from './container.js';

const STRUCTURE = 'META-INF/kotlin-project-structure-metadata.json';

/** The name of the artifact that has the classes, if this is such a root. */
export function jvmArtifactOf(path: string, containers: readonly Container[]): string | undefined {
  const isRoot = containers.some(
    ({ classes, others }) => classes.length === 0 && others.some(({ name }) => name === STRUCTURE),
  );
  return isRoot ? `${artifactName(path).name.replace(/-metadata$/, '')}-jvm` : undefined;
}

/** The targets of such a root, as the names of their artifacts end. */
export function targetsIn(containers: readonly Container[]): string[] {
  return containers.flatMap((container) => {
    const index = container.classes.length > 0 ? -1 : container.others.findIndex(({ name }) => name === STRUCTURE);
    const text = index === -1 ? '' : readResource(container, index).toString();
    return text.match(/(?<=")\w+(?=ApiElements)/g)?.map((name) => name.toLowerCase()) ?? [];
  });
}

export function rootNote(jvmArtifact: string): string {
  return `is the empty root of a multiplatform library, whose classes are in ${jvmArtifact}`;
}
