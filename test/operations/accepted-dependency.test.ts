// What is accepted of a dependency is that certain classes need it.
import { describe, expect, test } from 'vitest';
import { COMPILE_ONLY, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing } from '../helpers/class-builder.mjs';
import { lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const EXT = [{ name: 'x/A' }, { name: 'x/B' }];
const method = (type, flags = 1) => ({ name: 'use', descriptor: `(L${type};)V`, flags });
const MEMBER = exposing('lib/A', 'x/A');
const CALLERS = { name: 'lib/A', methods: [method('java/lang/String'), method('x/A')] };
const USERS = { name: 'lib/A', superclass: 'x/A' };
const NOTE = { name: 'lib/A', annotations: ['x/A'] };
const args = (classpath) => ['core.jar', '--no-baseline', '--classpath', classpath, '--api-classpath', ''];
const ARGS = args('ext.jar');

function afterAccept(before, after) {
  const repository = project({ 'core.jar': jar(...before), 'ext.jar': jar(...EXT) });
  expect(repository.run('accept', ...ARGS).status).toBe(0);
  repository.write('core.jar', jar(...after));
  return repository;
}

describe('after an accept', () => {
  const heir = { name: 'lib/Heir', superclass: 'lib/A' };
  const hidden = (spec) => ({ ...spec, name: 'lib/Base', flags: 0 });
  const below = (name) => ({ name, superclass: 'lib/Base' });
  const bounded = (bound) => ({
    name: 'lib/Plugin',
    flags: 0x601,
    methods: [{ name: 'run', descriptor: '()V', signature: `<T:${bound}>()V` }],
  });

  test.each([
    ['a class gains a supertype', [MEMBER], [USERS], ['lib/A users']],
    ['a class gains an overload', [MEMBER], [CALLERS], ['lib/A callers']],
    ['a class moves from callers to every user', [CALLERS], [USERS], ['lib/A users']],
    ['another class has the same supertype', [USERS], [USERS, { ...USERS, name: 'lib/B' }], ['lib/B users']],
    ['a class extends an accepted one', [USERS], [USERS, heir], ['lib/Heir users']],
    ['a class inherits an accepted overload', [CALLERS], [CALLERS, heir], ['lib/Heir callers']],
    [
      'a second class extends a hidden one',
      [hidden(USERS), below('lib/A')],
      [hidden(USERS), below('lib/A'), below('lib/B')],
      ['lib/B users'],
    ],
    ['a default method has a generic bound', [MEMBER], [MEMBER, bounded('Lx/A<*>;')], ['lib/Plugin subclasses']],
    ['a default method has a plain bound', [MEMBER], [MEMBER, bounded('Lx/A;')], []],
    ['another member mentions it', [MEMBER], [MEMBER, exposing('lib/B', 'x/B')], []],
    ['the same users have another reason', [USERS], [{ ...USERS, ...CALLERS, interfaces: ['x/B'] }], []],
    ['a class moves from every user to callers', [USERS], [CALLERS], []],
  ])('%s', (_, before, after, failing) => {
    const { run, json } = afterAccept(before, after);
    expect(run(...ARGS).status).toBe(failing.length);
    expect(json('accept', ...ARGS).modules[0].accepted.added).toEqual(failing.map((rest) => `needed-by ext ${rest}`));
    expect(run(...ARGS)).toMatchObject({ status: 0, stderr: '' });
  });

  test('the report says that the dependency was accepted, and shows only what is new', () => {
    const { run, json } = afterAccept([MEMBER], [MEMBER, { ...USERS, name: 'lib/Layout' }]);
    const { stdout } = run(...ARGS);
    expect(stdout).toMatch(/It was accepted for single members\..*every consumer of Layout/s);
    expect(stdout).not.toContain('lib.A');
    expect(json(...ARGS).modules[0].lacking).toMatchObject([{ level: 'error', wasAccepted: true }, { accepted: true }]);
  });

  test('an update narrows a line, so that the wider impact fails if it comes back', () => {
    const { run, read, write } = afterAccept([USERS], [CALLERS]);
    run('update', ...ARGS);
    expect(lines(read(FILE))).toEqual(['format 3', 'dependency ext', 'needed-by ext lib/A callers']);
    write('core.jar', jar(USERS));
    expect(run(...ARGS).status).toBe(1);
  });

  test('a warning is not printed again, and never covers a failure', () => {
    const { run, read, write } = afterAccept([NOTE], [NOTE]);
    expect([lines(read(FILE))[1], lines(run(...ARGS).stdout).length]).toEqual(['dependency ext warning', 1]);
    expect(run(...ARGS, '--level', 'annotation=fail').status).toBe(1);
    write('core.jar', jar(MEMBER));
    expect(run(...ARGS).status).toBe(1);
  });
});

test.each([
  [COMPILE_ONLY, 0],
  [IMPLEMENTATION, 1],
])('what was accepted as optional, and is now declared as %j', (declared, status) => {
  const files = { 'core.jar': jar(MEMBER), 'ext.jar': jar(...EXT) };
  const { plugin, describe: declare, read, run } = described(files, { ext: COMPILE_ONLY });
  plugin('accept');
  expect([lines(read(FILE))[1], run(...ARGS).status]).toEqual(['dependency g:ext optional', 0]);
  declare({ ext: declared });
  plugin('update');
  expect(plugin('check').status).toBe(status);
});

test('a likely mistake is accepted class by class, and an optional dependency for any member', () => {
  const statusAfterNewClass = (declared) => {
    const files = { 'core.jar': jar(MEMBER), 'ext.jar': jar(...EXT) };
    const { plugin, write, run } = described(files, { ext: declared }, { settings: { baseline: false } });
    plugin('accept');
    run('update', ...ARGS);
    write('core.jar', jar(exposing('lib/A', 'x/A', 'x/B')));
    expect(plugin('check')).toMatchObject({ status: 0, stderr: '' });
    write('core.jar', jar(MEMBER, exposing('lib/B', 'x/A')));
    return [plugin('check').status, run(...ARGS).status];
  };
  expect([IMPLEMENTATION, COMPILE_ONLY].map(statusAfterNewClass)).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test('an update of format 2 lists the classes that expose a likely mistake today', () => {
  const files = { 'core.jar': jar(MEMBER), 'ext.jar': jar(...EXT), [FILE]: 'format 2\n# A debt\ndependency g:ext\n' };
  const { plugin, read } = described(files, { ext: IMPLEMENTATION }, { settings: { baseline: false } });
  expect([plugin('check').status, plugin('update').status]).toEqual([0, 0]);
  expect(read(FILE)).toBe('format 3\n# A debt\ndependency g:ext by-class\nneeded-by g:ext lib/A members\n');
});

test('a fat jar that comes first does not cover the dependency that it bundles', () => {
  const { run } = project({
    'core.jar': jar(exposing('lib/A', 'f/Own', 'x/A')),
    'fat.jar': jar({ name: 'f/Own' }, { name: 'f/More' }, EXT[0]),
    'ext.jar': jar(...EXT),
  });
  const given = (api) => ['core.jar', '--no-baseline', '--classpath', 'fat.jar,ext.jar', '--api-classpath', api];
  expect([run('accept', ...given('ext.jar')).status, run(...given('ext.jar')).status]).toEqual([0, 0]);
  expect(run(...given(''))).toMatchObject({ status: 1, stdout: expect.stringContaining('ext.jar') });
});

describe.each([
  ['--classpath', ['--classpath', 'other.jar']],
  ['--api-classpath', ['--api-classpath', '']],
  ['both', ['--classpath', 'other.jar', '--api-classpath', '']],
])('a class that is accepted as missing, with %s,', (_, flags) => {
  const given = ['core.jar', '--no-baseline', ...flags];

  test.each([
    ['may be in another member', [MEMBER, exposing('lib/B', 'x/A')], []],
    ['may not become a supertype', [USERS], ['needed-by x/A lib/A users']],
    ['may not enter an overload', [CALLERS], ['needed-by x/A lib/A callers']],
  ])('%s', (_, after, added) => {
    const { run, json, write } = project({ 'core.jar': jar(MEMBER), 'other.jar': jar({ name: 'o/A' }) });
    run('accept', ...given);
    write('core.jar', jar(...after));
    expect([run(...given).status, json('accept', ...given).modules[0].accepted.added]).toEqual([added.length, added]);
    expect(run(...given)).toMatchObject({ status: 0, stderr: '' });
  });
});
