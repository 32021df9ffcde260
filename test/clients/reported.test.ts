// Libraries whose users have reported that they could not compile.
import { spawnSync } from 'node:child_process';
import { delimiter } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { check } from '../../dist/index.js';
import { project } from '../helpers/run.js';
import { compile, stopCompilers } from './compilers.mjs';
import { resolveLibraries } from './libraries.mjs';

const LIBRARIES = [
  'org.jsoup:jsoup:1.21.2',
  ...['3.0.0', '4.0.0'].map((version) => `org.ops4j.pax.tinybundles:tinybundles:${version}`),
];
const [jsoup, ...tinybundles] = Object.values(resolveLibraries(LIBRARIES));

test('jsoup fails for its type annotations, as a Kotlin client does', async () => {
  onTestFinished(stopCompilers);
  const { jar, whole, users } = jsoup;
  const { lacking } = await check({ inputs: [jar], classpath: whole, apiClasspath: users, baseline: false });
  const failing = lacking.filter(({ level }) => level === 'error');
  expect(failing.map(({ coordinates }) => coordinates)).toEqual(['org.jspecify:jspecify:1.0.0']);
  expect(failing[0].needs.map(({ reason }) => reason)).toContain('inferred-annotation');
  const { path } = project({ 'C.kt': 'fun first(e: org.jsoup.nodes.Element) = e.selectFirst("a")' });
  const statusWith = async (others) =>
    (await compile('kotlinc 2.4.20', [path('C.kt')], [jar, ...others], path('out'))).status;
  expect([await statusWith(whole), await statusWith(users)]).toEqual([0, 1]);
});

const SCALA = [
  ['org.typelevel:cats-kernel_2.12:2.13.0', /compat/, 'mixed-in'],
  ['com.propensive:magnolia_2.13:0.16.0', /scala-reflect/, 'signature'],
  ['org.typelevel:cats-core_2.13:2.13.0', /scala-reflect/, undefined],
  ['org.scalameta:munit_3:1.0.3', /scala-reflect/, undefined],
];
const JUNIT = 'org.junit.jupiter:junit-jupiter-api:5.0.2';
const resolved = resolveLibraries([...SCALA.map(([coordinates]) => coordinates), JUNIT]);

async function lackingIn(coordinates, more = {}) {
  const { jar, whole, users } = resolved[coordinates];
  const options = { inputs: [jar], classpath: whole, apiClasspath: users, baseline: false };
  return (await check({ ...options, ...more })).lacking.filter(({ level }) => level === 'error');
}

test.each(SCALA)('users of %s need %s for: %s', async (coordinates, dependency, reason) => {
  const lacking = (await lackingIn(coordinates)).filter(({ path = '' }) => dependency.test(path));
  const reasons = lacking.flatMap(({ needs }) => needs.map((need) => need.reason));
  expect(reasons).toEqual(reason === undefined ? [] : expect.arrayContaining([reason]));
});

test('JUnit 5.0 has enum constants on its classes, for which javac with -Werror refuses a client', async () => {
  onTestFinished(stopCompilers);
  const [{ needs }] = await lackingIn(JUNIT, { levels: { 'enum-constant': 'fail' } });
  const ofTest = needs.filter(
    ({ reason, user }) => reason === 'enum-constant' && user === 'org/junit/jupiter/api/Test',
  );
  const { jar, users } = resolved[JUNIT];
  const { path } = project({ 'C.java': 'class C { @org.junit.jupiter.api.Test void t() {} }' });
  const { status } = spawnSync('javac', ['-Werror', '-cp', [jar, ...users].join(delimiter), path('C.java')]);
  expect([ofTest.length, status]).toEqual([1, 1]);
});

test('tinybundles has an unexported class in its API until version 4', async () => {
  const passes = async ({ jar }) =>
    (await check({ inputs: [jar], include: ['@osgi'], failOnHiddenTypes: true, baseline: false })).ok;
  expect([await passes(tinybundles[0]), await passes(tinybundles[1])]).toEqual([false, true]);
});
