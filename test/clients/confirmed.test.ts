// Where a published library fails, a compiler has to confirm that, by the example of the report.
import { resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { project } from '../helpers/run.js';
import { compile, stopCompilers } from './compilers.mjs';
import { faultOfExample } from './examples.mjs';
import { FIRST_DAY, LIBRARIES, resolveLibraries, SCALA, TIMED } from './libraries.mjs';

const LISTS = process.env.CASES === 'all' ? [LIBRARIES, FIRST_DAY, TIMED, SCALA] : [LIBRARIES, FIRST_DAY];
const resolved = Object.assign({}, ...LISTS.map((list) => resolveLibraries(list)));

/** What only scalac needs has no example, so these consumers are written out. */
// biome-ignore format: a table
const SCALA_CONSUMERS = {
  'magnolia_2.13': ['import scala.language.experimental.macros; object C { def gen[T]: List[T] = macro magnolia1.Magnolia.gen[T] }'],
  'spire_2.13': ['object C { def t(a: spire.macros.AutoAlgebra) = a.plus[Int](null) }', 'class C extends spire.macros.ScalaAlgebra[Nothing](???)'],
};

const counts = { failing: 0, withExample: 0 };
const artifactOf = (coordinates) => coordinates.split(':')[1];

afterAll(stopCompilers);

test.each(Object.keys(resolved))('the examples for %s fail exactly without their dependency', async (library) => {
  const { jar, whole, users } = resolved[library];
  const { path, write } = project();
  const { lacking } = await check({ inputs: [jar], classpath: whole, apiClasspath: users, baseline: false });
  const failing = lacking.filter((found) => found.level === 'error' && found.path !== undefined);
  const faults = [];
  for (const { example, needs } of failing.filter((found) => found.example)) {
    // Another jar may have a copy of the dependency's classes.
    const hasSameClass = (other) => other.needs.some((need) => needs.some((own) => own.class === need.class));
    const copies = failing.filter(hasSameClass).map((other) => resolve(other.path));
    const isLacked = (entry) => copies.includes(entry) || (/kotlin-stdlib/.test(entry) && /kotlin-stdlib/.test(copies));
    faults.push(await faultOfExample(example, [jar, ...whole], isLacked, path('example')));
  }
  expect(faults.filter(Boolean)).toEqual([]);

  for (const source of SCALA_CONSUMERS[artifactOf(library)] ?? []) {
    write('C.scala', source);
    const statusWith = async (isGiven) =>
      (await compile('scalac 2.13.18', [path('C.scala')], [jar, ...whole], path('out'), isGiven)).status;
    expect([await statusWith(() => true), await statusWith((entry) => !entry.includes('scala-reflect'))]).toEqual([
      0, 1,
    ]);
  }
  if (/_[23]/.test(artifactOf(library))) return;
  counts.failing += failing.length;
  counts.withExample += failing.filter(({ example }) => example).length;
  for (const { coordinates } of failing.filter(({ example }) => !example)) console.log(`No example: ${coordinates}`);
});

test('nine in ten failing dependencies of Java and Kotlin libraries have an example', () => {
  console.log(`${counts.withExample} of ${counts.failing} failing dependencies have an example`);
  expect(counts.withExample / counts.failing).toBeGreaterThanOrEqual(0.9);
});
