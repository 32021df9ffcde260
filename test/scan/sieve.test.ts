// The sieve and the other shortcuts change no output.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, deps, diff, explain, list } from '../../dist/index.js';
import { fixtureFiles } from '../helpers/fixture-entries.js';
import { fixture, project, runIn } from '../helpers/run.js';
import { bothWays } from '../helpers/sieve.js';
import { zip } from '../helpers/zip-builder.mjs';

const NAMES = [
  'java',
  'java-edges',
  'java-reach',
  'module',
  'groovy-reach',
  'kotlin',
  'kotlin-edges',
  'kotlin-edges-old',
  'kotlin-reach',
  'tiers',
  'scala-2.13.18',
  'clients',
];
const FILES = Object.fromEntries(await Promise.all(NAMES.map(async (name) => [name, await fixtureFiles(name)])));
const some = (...items) => fc.subarray(items, { maxLength: Math.min(2, items.length) });

const settings = fc.record(
  {
    rules: fc.constantFrom('precise', 'jetbrains'),
    collectUsages: fc.boolean(),
    nonPublicMarkers: some('ext.MarkerAnnotation', 'lib.Internal', 'edge.Marker', '**Marker*', 'kotlin.Deprecated'),
    publicMarkers: fc.oneof({ weight: 5, arbitrary: fc.constant([]) }, some('**Marker*', 'lib.Internal')),
    exclude: some('**.*Base*', '**.H*', '**.L'),
    ignore: some('ext.Yes*e*', 'ext', 'scala', '**.dep2'),
  },
  { requiredKeys: [] },
);
const checks = fc.record({
  deny: some('java.util.function', 'kotlin.jvm', 'lib', 'ext.Yes*'),
  failOnHiddenTypes: fc.boolean(),
});

test('a jar with any of its classes left out gives the same results under any options', async () => {
  const { path, write } = project();
  const property = fc.asyncProperty(
    fc.constantFrom(...NAMES),
    fc.nat(6),
    fc.nat(6),
    settings,
    checks,
    async (name, period, phase, given, policy) => {
      // What is left out becomes foreign, and is the dependency that users lack.
      const isKept = (_, index) => period < 2 || (index + phase) % period !== 0;
      write('a.jar', zip(FILES[name].filter(isKept)));
      const options = { ...given, inputs: [path('a.jar')] };
      const classpaths = {
        classpath: [fixture('ext'), fixture(name)],
        apiClasspath: phase % 2 === 0 ? [] : [fixture('ext')],
      };
      for (const call of [
        () => list(options),
        () => check({ ...options, ...classpaths, ...policy, outputFile: path('a.foreign'), write: false }),
        () => deps({ ...options, ...classpaths }),
        () => explain('**.X', options),
        () => diff(fixture(name), path('a.jar'), given),
      ]) {
        const [sifted, decoded] = await bothWays(call);
        expect(sifted).toEqual(decoded);
      }
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.SIEVE_RUNS ?? 40),
    endOnFailure: true,
  });
});

test.each([
  ['nothing', (text) => text],
  ['a reason less', (text) => text.replace(' overload', '')],
  ['a reason too many', (text) => text.replace(' overload', ' overload opaque')],
])('a check that only counts what is accepted says the same, if the file has %s changed', (_, change) => {
  const isLibrary = ({ name }) => !/\/dep2?\//.test(name);
  const { folder, run, read, write } = project({
    'a.jar': zip(FILES.clients.filter(isLibrary)),
    'b.jar': zip(FILES.clients.filter((file) => !isLibrary(file))),
  });
  const options = ['a.jar', '--ignore', 'scala', '--classpath', 'b.jar', '--api-classpath', ''];
  expect([run('accept', ...options).status, read('api/a.accepted')]).toEqual([0, expect.stringContaining(' overload')]);
  write('api/a.accepted', change(read('api/a.accepted')));
  const [brief, whole] = ['on', 'off'].map((value) => runIn(folder, options, { FOREIGN_CHECK_SIEVE: value }));
  expect(brief).toEqual(whole);
});
