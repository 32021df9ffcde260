// What users stored with a release still opens, and each key in it still has its effect.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

test('accepted findings of the first format keep their meaning, in which a reason covers every class', () => {
  expect(withStored('accepted-1', BELOW).run(...ALL_CHECKS)).toEqual({
    status: 0,
    stdout: expect.stringContaining('8 findings accepted'),
    stderr: expect.stringMatching(/^warning: .* is of format 1.*update will rewrite it\n$/),
  });
});

test('an update rewrites the first format, with its comments', () => {
  const { run, read } = withStored('accepted-1', BELOW);
  const expected = read('api/core.accepted')
    .replace('denied', 'format 3\ndenied')
    .replaceAll(/( overload)? signature/g, '')
    .concat('needed-by org.acme:y lib/A callers\nneeded-by x lib/Below users\n');
  expect([run('update', ...ALL_CHECKS).status, read('api/core.accepted')]).toEqual([0, expected]);
  expect(run(...ALL_CHECKS)).toMatchObject({ status: 0, stderr: '' });
});

const ABSTRACT = { name: 'run', descriptor: '(Lx2/Outer;)V', flags: 0x401, annotations: ['lib/Internal'] };
const BESIDE = { name: 'lib/Beside', flags: 0x601, methods: [ABSTRACT], annotations: ['n/Note'] };
const WITH_MARKER = [...ALL_CHECKS, '--non-public-markers=lib.Internal'];
const LATER_CLASSES = [BELOW, BESIDE, annotation('lib/Internal')];

test('accepted findings of the second format pass, and one update brings them up to date', () => {
  const { run, read } = withStored('accepted-2', ...LATER_CLASSES);
  const before = read('api/core.accepted');
  const passed = { status: 0, stdout: expect.stringContaining('10 findings accepted') };
  expect(run(...WITH_MARKER)).toEqual({ ...passed, stderr: expect.stringMatching(/^warning: .* is of format 2.*\n$/) });
  expect([run('update', ...WITH_MARKER).status, read('api/core.accepted')]).toEqual([
    0,
    before.replace('format 2', 'format 3'),
  ]);
  expect(run(...WITH_MARKER)).toEqual({ ...passed, stderr: '' });
});

test.each(['accepted-1', 'accepted-2'])('the lines of %s that a run cannot judge keep their meaning', (name) => {
  const { run, read } = withStored(name, ...(name === 'accepted-1' ? [BELOW] : LATER_CLASSES));
  const before = read('api/core.accepted');
  expect([run('update', 'core.jar').status, read('api/core.accepted')]).toEqual([0, before]);
  expect(run('accept', 'core.jar', '--deny=x,y').status).toBe(0);
  expect(read('api/core.accepted')).toMatch(/^format 3$.*^# Optional by design\nformat-[12] dependency org.acme:y /ms);
  expect([run(...WITH_MARKER).status, run('update', ...WITH_MARKER).status]).toEqual([0, 0]);
  expect(read('api/core.accepted')).not.toContain('format-');
});

test('accepted findings of the third format', () => {
  const broken = moduleInfo('lib', ['lib', 'gone']);
  const { run, read, write } = withStored('accepted-3');
  write('core.jar', jar(broken, API, HIDDEN, ...LATER_CLASSES, { name: 'lib/Lost', superclass: 'm/Base' }));
  const before = read('api/core.accepted');
  expect(run(...WITH_MARKER, '--level', 'annotation=fail')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^.*12 findings accepted\. .*\n$/),
  });
  expect([run('update', 'core.jar').status, read('api/core.accepted')]).toEqual([0, before]);
  run('update', ...WITH_MARKER);
  expect(read('api/core.accepted')).toBe(
    before.replace('format-2 ', '').replace('format-1 dependency old signature\n', ''),
  );
});

test('a baseline by dependency', () => {
  const { run } = withStored('by-dependency-1', exposing('lib/B', 'javax/sql/DataSource'));
  expect(run('core.jar', ...CLASSPATH, '--by-dependency', '--level', 'missing=off')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
