// The check that the plugins run, on real libraries with both their classpaths, beside jdeps. Needs a JDK, Maven and GNU time.
import { basename } from 'node:path';
import { acceptedChecks } from './jars.mjs';
import { cost, measure, row, table } from './measure.mjs';

const ROUNDS = 9;

table('Library', 'Dependencies', 'foreign-check', 'jdeps', 'Time / jdeps');
for (const { jar, dependencies, check: command } of acceptedChecks()) {
  const [jdeps, check] = measure(
    [['jdeps', '--api-only', '-verbose:class', '--multi-release', 'base', jar], command],
    ROUNDS,
  );
  row(basename(jar, '.jar'), dependencies, cost(check), cost(jdeps), (check.seconds / jdeps.seconds).toFixed(2));
}
