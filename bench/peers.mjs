// `foreign-check list` beside jdeps and the floor. Needs a JDK and GNU time; the jars are downloaded.
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { debianJar, kotlinJar } from '../scripts/lib/downloads.mjs';
import { cost, foreignCheck, measure, row, table } from './measure.mjs';

const kotlin = (name) => kotlinJar('2.4.20', name);
const JARS = [
  [kotlin('kotlin-test'), 11],
  [kotlin('kotlinx-coroutines-core-jvm'), 11],
  [kotlin('kotlin-stdlib'), 11],
  [debianJar('libguava-java', 'guava'), 11],
  [kotlin('kotlin-compiler'), 5],
];

table('Jar', 'foreign-check', 'jdeps', 'Floor', 'Time / jdeps', 'Memory / jdeps', 'Floor / jdeps');
for (const [jar, rounds] of JARS) {
  const jdeps = ['jdeps', '--api-only', '-verbose:class', '--multi-release', 'base', jar];
  const floor = [process.execPath, fileURLToPath(new URL('floor.cjs', import.meta.url)), jar];
  const [ours, theirs, least] = measure([foreignCheck('list', jar), jdeps, floor], rounds);
  const ratios = [ours.seconds / theirs.seconds, ours.megabytes / theirs.megabytes, least.seconds / theirs.seconds];
  row(basename(jar, '.jar'), ...[ours, theirs, least].map(cost), ...ratios.map((ratio) => ratio.toFixed(2)));
}
