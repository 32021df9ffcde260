// The jars that the benchmarks read, each with its number of rounds.
import { writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { debianJar, kotlinJar } from '../scripts/lib/downloads.mjs';
import { mavenJar } from '../scripts/lib/maven.mjs';
import { resolveLibraries, TIMED } from '../test/clients/libraries.mjs';
import { foreignCheck, measure, SCRATCH } from './measure.mjs';

export const kotlin = (name) => kotlinJar('2.4.20', name);

export const JARS = [
  [kotlin('kotlin-test'), 9],
  [kotlin('kotlinx-coroutines-core-jvm'), 9],
  [kotlin('kotlin-stdlib'), 9],
  [debianJar('libguava-java', 'guava'), 9],
  [kotlin('kotlin-compiler'), 5],
];

export const SCALA_JARS = [
  'org.scala-lang:scala-library:2.13.18',
  'org.typelevel:cats-core_2.13:2.13.0',
  'com.typesafe.akka:akka-actor_2.13:2.6.20',
  'org.scala-lang:scala-compiler:2.13.18',
  'org.scala-lang:scala-library:3.9.0',
  'org.typelevel:cats-core_3:2.13.0',
  'dev.zio:zio_3:2.1.14',
  'org.scala-lang:scala3-compiler_3:3.9.0',
].map((artifact) => [mavenJar(artifact), 5]);

/** Real libraries, each with the command that checks it with both classpaths. It passes until the next one is taken. */
export function* acceptedChecks() {
  for (const { jar, whole, users } of Object.values(resolveLibraries(TIMED))) {
    for (const [name, paths] of Object.entries({ whole, users }))
      writeFileSync(join(SCRATCH, name), paths.join(delimiter));
    const options = [jar, '--classpath', '@whole', '--api-classpath', '@users'];
    measure([foreignCheck('accept', ...options)], 0);
    yield { jar, dependencies: whole.length, check: foreignCheck('check', ...options) };
  }
}
