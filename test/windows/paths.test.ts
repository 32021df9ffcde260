// The command on Node for Windows, under Wine.
import { expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { expectRefusal, lines } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { drive } from './wine.js';

const CORE = jar({ ...exposing('lib/A', 'x/A', 'y/B'), sourceFile: 'A.java' });
const FILES = {
  'work/core/build.gradle': '',
  'work/core/build/libs/core-1.0.jar': CORE,
  'work/core/src/main/java/lib/A.java': '',
  'work/my libs/x.jar': jar({ name: 'x/A' }),
};
const JAR = 'core\\build\\libs\\core-1.0.jar';
const withOtherDrive = (files) => {
  drive('Q', { 'deps/y.jar': jar({ name: 'y/B' }), 'core.jar': CORE });
  return drive('P', { ...FILES, ...files });
};

test.each([JAR, `P:\\work\\${JAR}`, 'Q:\\core.jar', 'q:/core.jar', 'core\\**\\core-*.jar', 'Q:\\*.jar', 'classes\\'])(
  'the input %s',
  (input) => {
    const { run } = withOtherDrive({ 'work/classes/lib/A.class': classFile(exposing('lib/A', 'x/A', 'y/B')) });
    expect(run('list', input)).toEqual({ status: 0, stdout: 'x/A\ny/B\n', stderr: '' });
  },
);

test.each([
  ['my libs\\x.jar;Q:\\deps\\y.jar', 0],
  ['P:\\work\\my libs\\*;Q:\\deps\\*', 0],
  ['@list.txt', 0],
  ['my libs\\x.jar', 1],
])('the classpath %s', (classpath, status) => {
  const { run } = withOtherDrive({ 'work/list.txt': 'my libs\\x.jar\r\nQ:\\deps\\y.jar\r\n' });
  expect(run(JAR, '--no-baseline', '--classpath', classpath)).toMatchObject({ status, stderr: '' });
});

test("a config's paths start at its folder, with either slash", () => {
  const module = { name: 'one', inputs: ['..\\core\\build/libs/core-*.jar'], outputFile: 'api\\one.foreign' };
  const config = { classpath: '..\\my libs\\*;Q:\\deps\\y.jar', apiClasspath: ['../my libs/x.jar'], modules: [module] };
  const { json, read } = withOtherDrive({ 'work/ci/foreign-check.json': JSON.stringify(config) });
  expect(json('--config', 'ci\\foreign-check.json').modules).toMatchObject([
    {
      inputs: ['core/build/libs/core-1.0.jar'],
      baseline: { file: 'ci/api/one.foreign' },
      missing: [],
      lacking: [{ path: 'Q:/deps/y.jar' }],
    },
  ]);
  expect(read('work/ci/api/one.foreign')).toBe('x/A\ny/B');
});

test('init writes slashes, and a rewrite keeps CRLF', () => {
  const { run, read, write } = drive('P', FILES);
  expect(run('init').status).toBe(0);
  expect(JSON.parse(read('work/foreign-check.json')).modules).toEqual([
    { name: 'core', inputs: ['core/build/libs/core-*.jar'], outputFile: 'core/api/core.foreign' },
  ]);
  write('work/core/api/core.foreign', '# Why\r\nx/A\r\n');
  expect([run().status, run().status, read('work/core/api/core.foreign')]).toEqual([1, 0, '# Why\r\nx/A\r\ny/B']);
});

test('SARIF has paths from the root of the repository', () => {
  const { run } = drive('P', { ...FILES, '.git/HEAD': '', 'work/api/core.foreign': 'x/A\nz/Gone' });
  const { results } = JSON.parse(run(`P:\\work\\${JAR}`, '--no-write', '--format', 'sarif').stdout).runs[0];
  expect(results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri)).toEqual([
    'work/core/src/main/java/lib/A.java',
    'work/api/core.foreign',
  ]);
});

test('a printed command survives cmd', () => {
  const { run, paste } = withOtherDrive();
  const args = [JAR, '--classpath', 'my libs\\*;Q:\\deps\\y.jar', '-o', 'my api\\a.foreign', '--no-write'];
  const [command] = run(...args).stdout.match(/foreign-check .*/);
  expect([paste(command).status, run(...args).status]).toEqual([0, 0]);
});

test("a plugin's paths are taken as they are", () => {
  const info = {
    tool: 'gradle',
    name: 'core',
    folder: 'P:\\work\\core',
    buildFolder: 'P:\\work\\core\\build',
    classes: [`P:\\work\\${JAR}`],
    sourceRoots: [],
    classpath: [{ path: 'P:\\work\\my libs\\x.jar' }, { path: 'Q:\\deps\\y.jar' }],
    settings: {},
    readsFile: 'P:\\reads.txt',
  };
  const { run, read } = withOtherDrive({ 'work/info.json': JSON.stringify(info) });
  expect([run('--build-info', 'info.json').status, run('--build-info', 'info.json').status]).toEqual([1, 0]);
  expect(lines(read('reads.txt'))).toEqual(['P:\\work\\core\\api\\core.foreign']);
});

test('a missing file is refused', () =>
  expectRefusal(drive('P', FILES).run('list', 'P:\\gone.jar'), /P:\\gone\.jar: no such file/));
