// An accepted line that no longer applies fails, and is removed. A run that cannot judge a line leaves it alone.
import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { project, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const KEPT = '# Licence\n\nformat 4\n# Optional by design\noptional cache\n    lib.Metrics.field0\n';
const STORED = `${KEPT}    # For the old API\n    old.Api.field0\n# Until 2.0\noptional log\n    old.Api.field1\n`;
const METRICS = exposing('lib/Metrics', 'c/Cache');
const OLD = exposing('old/Api', 'c/Cache', 'l/Log');
const args = (classpath = 'cache.jar,log.jar') => ['--no-baseline', '--classpath', classpath, '--api-classpath', ''];
const ALL = ['core.jar', ...args()];

function library(...classes) {
  const dependencies = { 'cache.jar': jar({ name: 'c/Cache' }), 'log.jar': jar({ name: 'l/Log' }) };
  return project({ 'core.jar': jar(...classes), ...dependencies, [FILE]: STORED });
}

test('a check fails once and removes the lines, so the finding fails if it comes back', () => {
  const { run, read, write } = library(METRICS);
  expect(run(...ALL)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/error\[changed-baseline].* 3 lines.*- optional log old\.Api\.field1/s),
    stderr: expect.stringMatching(/^warning: .*: # For the old API\nwarning: .*: # Until 2\.0\n$/),
  });
  expect([read(FILE), run(...ALL).status]).toEqual([KEPT, 0]);
  write('core.jar', jar(METRICS, OLD));
  expect(run(...ALL).status).toBe(1);
});

test('in CI every check fails, until an update', () => {
  const { folder, read } = library(METRICS);
  const inCi = (...given) => runIn(folder, given, { CI: 'true' }).status;
  expect([inCi(...ALL), inCi(...ALL), read(FILE)]).toEqual([1, 1, STORED]);
  expect([inCi('update', ...ALL), inCi(...ALL), read(FILE)]).toEqual([0, 0, KEPT]);
});

test('the level of gone counts', () => {
  const { run, read } = library(METRICS);
  expect([run(...ALL, '--level', 'gone=warn').status, read(FILE)]).toEqual([0, STORED]);
});

test('the lines of a dependency that has been removed go too', () => {
  const { run, read } = library(METRICS);
  expect([run('core.jar', ...args('cache.jar')).status, read(FILE)]).toEqual([1, KEPT]);
});

// biome-ignore format: a table
const PARTIAL_RUNS = [
  ['no classpath', [METRICS], ['core.jar']],
  ['no API classpath', [METRICS], ['core.jar', '--classpath', 'cache.jar,log.jar']],
  ['a class folder that is not built', [METRICS], ['core.jar', 'unbuilt', '--output-file', 'api/core.foreign', ...args()]],
  ['a jar left off the classpath', [METRICS, OLD], ['core.jar', ...args('cache.jar')]],
  ['such a jar, whose classes are ignored', [METRICS, OLD], ['core.jar', ...args('cache.jar'), '--ignore', 'l']],
  ['such a jar, where missing classes only warn', [METRICS, OLD], ['core.jar', ...args('cache.jar'), '--level', 'missing=warn']],
  ['a mistyped include', [METRICS, OLD], [...ALL, '--include', 'lbi']],
  ['one mistyped include of two', [METRICS, OLD], [...ALL, '--include', 'lib,odl']],
  ['a level that is off', [METRICS, OLD], [...ALL, '--level', 'exposed-dependency=off']],
];

test.each(PARTIAL_RUNS)('a run with %s leaves the lines alone', (_, classes, flags) => {
  const { run, read, path } = library(...classes);
  mkdirSync(path('unbuilt'));
  run(...flags);
  expect([run('update', ...flags).status, read(FILE)]).toEqual([0, STORED]);
});

test('an accept after a rename says which comments have gone', () => {
  const { run } = library(METRICS, { ...OLD, name: 'old/Renamed' });
  expect(run('accept', ...ALL).stderr).toBe(
    `warning: ${FILE}: this comment has been removed with its line: # For the old API\n`,
  );
});

test('so does a baseline that loses a class', () => {
  const { run } = project({ 'a.jar': jar({}), 'api/a.foreign': '# Why\nx/Gone' });
  expect(run('update', 'a.jar').stderr).toContain('removed with its line: # Why');
});
