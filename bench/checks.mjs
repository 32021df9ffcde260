// The check that the plugins run, on real libraries with both their classpaths, beside jdeps. Needs a JDK, Maven and GNU time.
import { writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { resolveLibraries, TIMED } from '../test/clients/libraries.mjs';
import { cost, foreignCheck, measure, row, SCRATCH, table } from './measure.mjs';

const ROUNDS = 15;

table('Library', 'Dependencies', 'foreign-check', 'jdeps', 'Time / jdeps');
for (const { jar, whole, users } of Object.values(resolveLibraries(TIMED))) {
  for (const [name, paths] of Object.entries({ whole, users }))
    writeFileSync(join(SCRATCH, name), paths.join(delimiter));
  const options = [jar, '--classpath', '@whole', '--api-classpath', '@users'];
  measure([foreignCheck('accept', ...options)], 0);
  const [jdeps, check] = measure(
    [['jdeps', '--api-only', '-verbose:class', '--multi-release', 'base', jar], foreignCheck('check', ...options)],
    ROUNDS,
  );
  row(basename(jar, '.jar'), whole.length, cost(check), cost(jdeps), (check.seconds / jdeps.seconds).toFixed(2));
}
