// Dependencies on the root of a multiplatform library that give Maven's consumers no classes, even to run.
import type { ClasspathEntry } from '../input/classpath.js';
import { targetsIn } from '../input/multiplatform.js';
import { phrase } from '../problems/phrase.js';
import { unpublishedDependency } from '../problems/unpublished-dependency.js';
import { dependencyKey } from './dependency-name.js';
import { type Context, type Finding, named } from './finding.js';

interface Root {
  readonly entry: ClasspathEntry;
  /** Both without a version. */
  readonly root: string;
  readonly jvm: string;
}

/** Maven has the empty jar on its classpath. Gradle has the JVM artifact, and knows its root. */
function rootOf(entry: ClasspathEntry): Root[] {
  const { coordinates, declaration } = entry.resolved ?? {};
  const own = dependencyKey({ coordinates });
  if (declaration?.coordinates) return [{ entry, root: dependencyKey(declaration), jvm: own }];
  // A target for the JVM may have any name, and then nothing here says which it is.
  const isRoot = coordinates !== undefined && targetsIn(entry.containers).includes('jvm');
  return isRoot ? [{ entry, root: own, jvm: `${own.replace(/-metadata$/, '')}-jvm` }] : [];
}

/** Where the API needs the classes, the consumer check has said so already. */
export function emptyRoots({ module: { forMaven }, graph, earlier }: Context): Finding[] {
  if (forMaven === undefined || graph === undefined) return [];
  // A root may lead to the JVM artifact of another group.
  const isGiven = (jvm: string): boolean => [...forMaven].some((key) => key.endsWith(jvm.slice(jvm.indexOf(':'))));
  const empty = graph.classpath.entries
    .flatMap(rootOf)
    .filter(({ root, jvm }) => forMaven.has(root) && !isGiven(jvm) && !earlier.some(({ subject }) => subject === jvm));
  return [...new Map(empty.map((one) => [one.jvm, one])).values()].map(({ entry, root, jvm }): Finding => {
    const { coordinates = '', comesWith } = entry.resolved ?? {};
    return {
      ...named(unpublishedDependency, 'rootWithoutClasses'),
      about: 'dependency',
      subject: jvm,
      name: root,
      detail: jvm,
      needs: [],
      causes: comesWith ? [phrase`It comes with ${comesWith}.`] : [],
      remedy: `${jvm}:${coordinates.split(':')[2]}`,
      onlyFor: 'Maven',
    };
  });
}
