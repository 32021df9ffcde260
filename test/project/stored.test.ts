// What users stored with a release still opens, and each key in it still has its effect.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { lines, project, ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const annotation = (name, ...annotations) => ({ name, flags: 0x2601, annotations });
const marked = (name, marker, type) => ({ ...exposing(name, type), annotations: [marker] });
const JARS = {
  'core/build/libs/core-1.0.jar': jar(
    exposing('lib/api/A', 'x/Omitted', 'y/Private', 'q/Ignored', 'r/Ignored'),
    exposing('lib/api/Excluded', 'x/Hidden'),
    exposing('lib/Unchosen', 'x/Hidden'),
    marked('lib/Chosen', 'lib/Public', 'x/Chosen'),
    marked('lib/api/Marked', 'lib/Internal', 'x/Hidden'),
    marked('lib/api/OptedIn', 'lib/Beta', 'x/Hidden'),
    annotation('lib/Beta', 'lib/OptIn'),
    annotation('lib/OptIn'),
    annotation('lib/Internal'),
    annotation('lib/Public', 'lib/Public'),
  ),
  'other/other.jar': jar(exposing('o/A', 'x/Chosen', 'ignored/B', 'javax/sql/DataSource')),
  'samples/build/libs/samples.jar': jar(exposing('s/A', 'x/Hidden')),
  'deps/x.jar': jar({ name: 'x/Chosen' }, { name: 'x/Omitted' }, { name: 'x/Hidden' }),
  'deps/y.jar': jar({ name: 'y/Private' }),
};

function stored(files = ['']) {
  const repository = project(JARS);
  for (const file of files)
    cpSync(join(ROOT, 'test/stored/1-every-key', file), repository.path(file), { recursive: true });
  return repository;
}

test('a config file with every key', () => {
  const { run, read, write } = stored();
  expect(run('--no-write')).toMatchObject({ status: 0, stdout: expect.stringContaining('2 modules: 2 passed') });
  write(CONFIG, read(CONFIG).replace('["samples"]', '[]'));
  expect(run('--no-write')).toMatchObject({ status: 1, stdout: expect.stringContaining('module samples ') });
});

test('a description of a module with every key', () => {
  const { run, read, write, folder, path } = stored(['core']);
  write(
    'build-info.json',
    readFileSync(new URL('every-key.build-info.json', import.meta.url), 'utf8').replaceAll('ROOT', folder),
  );
  expect(run('--build-info', 'build-info.json').status).toBe(0);
  expect(lines(read('reads.txt'))).toEqual(['core/built.foreign', 'core/built-issues.foreign'].map(path));
  write('core/built.foreign', '');
  expect([run('--build-info', 'build-info.json'), read('core/built.foreign')]).toMatchObject([
    { status: 1, stdout: expect.stringContaining('run: build update') },
    '',
  ]);
});

const OVERLOADS = [{ descriptor: '(Ljava/lang/String;)V' }, { descriptor: '(Ly/B;)V' }];
const API = { ...exposing('lib/A', 'x/A', 'lib/Hidden', 'm/Some Name', 'java/sql/Date'), methods: OVERLOADS };
const HIDDEN = { name: 'lib/Hidden', flags: 0 };

function withStored(name, ...more) {
  const repository = project({
    'core.jar': jar(moduleInfo('lib', ['lib']), API, HIDDEN, ...more),
    'x.jar': jar({ name: 'x/A' }, { name: 'x2/Base' }, { name: 'x2/Outer' }),
    'notes.jar': jar(annotation('n/Note')),
    'repository/org/acme/y/1/y-1.jar': jar({ name: 'y/B' }),
  });
  cpSync(join(ROOT, 'test/stored', name), repository.folder, { recursive: true });
  return repository;
}

const CLASSPATH = ['--classpath', 'x.jar,notes.jar,repository/**/*.jar'];
const ALL_CHECKS = [
  'core.jar',
  '--no-baseline',
  ...CLASSPATH,
  '--api-classpath=',
  '--deny=x',
  '--fail-on-hidden-types',
];
const BELOW = { name: 'lib/Below', superclass: 'x2/Base' };

const ABSTRACT = { name: 'run', descriptor: '(Lx2/Outer;)V', flags: 0x401, annotations: ['lib/Internal'] };
const BESIDE = { name: 'lib/Beside', flags: 0x601, methods: [ABSTRACT], annotations: [{ type: 'n/Note', value: 1 }] };
const WITH_MARKER = [...ALL_CHECKS, '--non-public-markers=lib.Internal'];
const LATER_CLASSES = [BELOW, BESIDE, annotation('lib/Internal')];

const OF_THIRD = [...LATER_CLASSES, { name: 'lib/Lost', superclass: 'm/Base' }];

describe.each([
  ['accepted-1', [BELOW], ['lib']],
  ['accepted-2', LATER_CLASSES, ['lib']],
  ['accepted-3', OF_THIRD, ['lib', 'gone']],
])('%s', (name, classes, exported) => {
  function stored() {
    const repository = withStored(name);
    repository.write('core.jar', jar(moduleInfo('lib', exported), API, HIDDEN, ...classes));
    return repository;
  }

  test('still covers every finding, and fails until an update has made its lines exact', () => {
    const { run, json, read } = stored();
    const before = read('api/core.accepted');
    const open = json(...WITH_MARKER).modules[0].findings.filter(({ accepted }) => !accepted);
    expect([open, read('api/core.accepted')]).toMatchObject([
      [{ problem: 'changed-baseline', level: 'error' }],
      before,
    ]);
    expect(run(...WITH_MARKER).stdout).toContain('run: foreign-check update');
    expect(run('update', ...WITH_MARKER).stdout).toMatch(/\+ +lib\.Below\n/);
    expect(read('api/core.accepted')).toMatch(/^# Every kind.*^format 4$.*^# Optional by design\n\S+ org.acme:y\n/ms);
    expect(read('api/core.accepted')).not.toMatch(/needed-by|format-|by-class/);
    expect(run(...WITH_MARKER).status).toBe(0);
  });

  test('keeps the lines that a run cannot judge', () => {
    const { run, read } = stored();
    run('accept', 'core.jar', '--deny=x,y');
    expect(read('api/core.accepted')).toMatch(/^format 4$.*^# Optional by design\nformat-\d dependency org.acme:y /ms);
    expect([run('update', ...WITH_MARKER).status, run(...WITH_MARKER).status]).toEqual([0, 0]);
    expect(read('api/core.accepted')).not.toContain('format-');
  });

  test('is left alone by a run that can judge none of it', () => {
    const { run, read } = stored();
    const before = read('api/core.accepted');
    const statuses = ['update', 'check'].map((command) => run(command, 'core.jar', '--ignore-module-info').status);
    expect([statuses, read('api/core.accepted')]).toEqual([[0, 0], before]);
  });
});

test('accepted findings of the fourth format', () => {
  const { run, read, write } = withStored('accepted-4');
  write('core.jar', jar(moduleInfo('lib', ['lib', 'gone']), API, HIDDEN, ...OF_THIRD));
  const before = read('api/core.accepted');
  const flags = [...WITH_MARKER, '--deny=java.sql'];
  expect([run(...flags), run('update', 'core.jar').status, read('api/core.accepted')]).toMatchObject([
    { status: 0, stderr: '' },
    0,
    before,
  ]);
});

test('a baseline by dependency', () => {
  const { run } = withStored('by-dependency-1', exposing('lib/B', 'javax/sql/DataSource'));
  expect(run('core.jar', ...CLASSPATH, '--by-dependency', '--level', 'missing=off')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
