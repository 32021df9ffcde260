// Libraries whose users have reported that they could not compile.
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

test('tinybundles has an unexported class in its API until version 4', async () => {
  const passes = async ({ jar }) =>
    (await check({ inputs: [jar], include: ['@osgi'], failOnHiddenTypes: true, baseline: false })).ok;
  expect([await passes(tinybundles[0]), await passes(tinybundles[1])]).toEqual([false, true]);
});
