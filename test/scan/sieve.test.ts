// The sieve changes no output.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, deps, diff, explain, list } from '../../dist/index.js';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { fixtureFiles } from '../helpers/fixture-entries.js';
import { fixture, project, runIn } from '../helpers/run.js';
import { bothWays } from '../helpers/sieve.js';
import { jar, zip } from '../helpers/zip-builder.mjs';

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

const HIDDEN = { flags: 0 };
const GENERIC_BASE = 'Ljava/lang/Object;Ljava/lang/Comparable<Lx/Yes;>;';

test.each([
  [
    'as the supertype of a hidden class',
    [exposing('lib/A', 'lib/H'), { ...HIDDEN, name: 'lib/H', superclass: 'x/Yes' }],
  ],
  [
    'in the signature of a hidden class',
    [
      exposing('lib/A', 'lib/H'),
      { ...HIDDEN, name: 'lib/H', interfaces: ['java/lang/Comparable'], signature: GENERIC_BASE },
    ],
  ],
  [
    'above a hidden class that an inherited member has',
    [
      { name: 'lib/A', superclass: 'lib/Base' },
      { ...HIDDEN, name: 'lib/Base', superclass: 'lib/Top' },
      { ...HIDDEN, ...exposing('lib/Top', 'lib/H') },
      { ...HIDDEN, name: 'lib/H', superclass: 'x/Yes' },
    ],
  ],
])('the sieve finds a class that is only %s', (_, classes) => {
  const { folder } = project({ 'a.jar': jar(classes, { ...HIDDEN, ...exposing('lib/Unused', 'x/No') }) });
  expect(runIn(folder, ['list', 'a.jar'], { FOREIGN_CHECK_SIEVE: 'on' }).stdout).toBe('x/Yes\n');
});

test('an annotation that a signature has too is needed for that', () => {
  const { folder } = project({
    'a.jar': jar({ ...exposing('lib/A', 'x/Note'), annotations: ['x/Note'] }),
    'x.jar': jar({ name: 'x/Note', flags: 0x2601 }),
  });
  const options = ['a.jar', '--no-baseline', '--ignore', 'x', '--classpath', 'x.jar', '--api-classpath', ''];
  const { status, stdout } = runIn(folder, options, { FOREIGN_CHECK_SIEVE: 'on' });
  expect([status, stdout]).toEqual([1, expect.stringContaining('lib.A.field0 has x.Note in its type')]);
});

test.each([
  ['plain.jar', 'release.jar', 'second.jar'],
  ['release.jar', 'second.jar', 'plain.jar'],
  ['other.jar', 'second.jar', 'release.jar', 'plain.jar'],
])('a class belongs to the first dependency that has it, of %s, %s and more', async (...names) => {
  const data = classFile({ name: 'x/Yes' });
  const manifest = { name: 'META-INF/MANIFEST.MF', data: Buffer.from('Multi-Release: true\n') };
  const { path } = project({
    'a.jar': jar(exposing('lib/A', 'x/Yes')),
    'plain.jar': jar({ name: 'x/Yes' }),
    'second.jar': jar({ name: 'x/Yes' }),
    'other.jar': jar({ name: 'x/No' }),
    'release.jar': zip([manifest, { name: 'META-INF/versions/9/x/Yes.class', data }]),
  });
  const { dependencies } = await deps({ inputs: [path('a.jar')], classpath: names.map((name) => path(name)) });
  const first = names.find((name) => name !== 'other.jar');
  expect(dependencies.map(({ status }) => status)).toEqual(names.map((name) => (name === first ? 'api' : 'unexposed')));
});
