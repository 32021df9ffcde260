// `foreign-check list` beside jdeps. Needs a JDK, Maven and GNU time.
import { basename } from 'node:path';
import { JARS, SCALA_JARS } from './jars.mjs';
import { cost, foreignCheck, measure, row, table } from './measure.mjs';

table('Jar', 'foreign-check', 'jdeps', 'Time / jdeps');
for (const [jar, rounds] of [...JARS, ...SCALA_JARS]) {
  const [jdeps, ours] = measure(
    [['jdeps', '--api-only', '-verbose:class', '--multi-release', 'base', jar], foreignCheck('list', jar)],
    rounds,
  );
  row(basename(jar, '.jar'), cost(ours), cost(jdeps), (ours.seconds / jdeps.seconds).toFixed(2));
}
