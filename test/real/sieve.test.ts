// Real jars give the same output with the sieve and without it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, deps, list } from '../../dist/index.js';
import { filesBelow, kotlinCompiler } from '../../scripts/lib/downloads.mjs';
import { mavenClasspath } from '../../scripts/lib/maven.mjs';
import { FIRST_DAY, resolveLibraries, TIMED } from '../clients/libraries.mjs';
import { bothWays } from '../helpers/sieve.js';
import { debianJars } from './jars.js';

const MARKERS = ['java.lang.Deprecated', '**.Internal*', '**.Beta', '**.Experimental*'];
const VARIANTS = [
  {},
  { rules: 'jetbrains', collectUsages: true },
  { nonPublicMarkers: MARKERS, collectUsages: true },
  { nonPublicMarkers: MARKERS, rules: 'jetbrains' },
];
/** By default the jars take the variants in turn. `CASES=all` gives each jar all. */
const variantsAt = (index) => (process.env.CASES === 'all' ? VARIANTS : [VARIANTS[index % VARIANTS.length]]);

async function expectSame(call, title) {
  const [sifted, decoded] = await bothWays(call);
  expect(sifted, title).toEqual(decoded);
  expect(typeof sifted, `${title}: ${sifted}`).toBe('object');
}

test.each([
  ['kotlin-compiler 2.4.20', () => filesBelow(join(kotlinCompiler('2.4.20'), 'lib'), /\.jar$/)],
  ['kotlin-compiler 1.6.21', () => filesBelow(join(kotlinCompiler('1.6.21'), 'lib'), /\.jar$/)],
  ['Debian', () => ['libguava-java', 'libnetty-java', 'groovy'].flatMap((name) => debianJars(name))],
])('each jar of %s has the same list', async (_, jars) => {
  for (const [index, jar] of jars().entries())
    for (const variant of variantsAt(index))
      await expectSame(() => list({ inputs: [jar], allowEmpty: true, ...variant }), jar);
});

test('each library has the same findings and dependencies', async () => {
  const libraries = [undefined, FIRST_DAY, ...(process.env.CASES === 'all' ? [TIMED] : [])].flatMap((some) =>
    Object.values(resolveLibraries(some)),
  );
  for (const [index, { jar, whole, users }] of libraries.entries()) {
    for (const variant of variantsAt(index)) {
      const options = { inputs: [jar], classpath: whole, apiClasspath: users, ...variant };
      await expectSame(() => check({ ...options, outputFile: 'absent.foreign', write: false }), jar);
      await expectSame(() => deps(options), jar);
    }
  }
});

test.each([
  'org.typelevel:cats-core_2.13:2.13.0',
  'io.circe:circe-core_2.13:0.14.10',
  'com.typesafe.akka:akka-actor_2.13:2.6.20',
  'io.circe:circe-core_3:0.14.10',
  'dev.zio:zio_3:2.1.14',
])('%s has the same list and findings, for users who get only Scala itself', async (library) => {
  const [jar, ...classpath] = mavenClasspath(library);
  const apiClasspath = classpath.filter((path) => /scala3?-library/.test(path));
  for (const variant of [{}, { ignore: ['scala'] }, { nonPublicMarkers: ['**.Internal*', 'scala.deprecated'] }]) {
    const options = { inputs: [jar], ...variant };
    await expectSame(() => list(options), jar);
    await expectSame(
      () => check({ ...options, classpath, apiClasspath, outputFile: 'absent.foreign', write: false }),
      jar,
    );
  }
});
