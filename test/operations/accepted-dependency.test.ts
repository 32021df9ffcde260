// An accepted line names what breaks, so nothing else can break behind it.
import { describe, expect, test } from 'vitest';
import { API, COMPILE_ONLY, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing, table } from '../helpers/class-builder.mjs';
import { lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const EXT = [{ name: 'x/A' }, { name: 'x/B' }];
const method = (type, flags = 1) => ({ name: 'use', descriptor: `(L${type};)V`, flags });
const MEMBER = exposing('lib/A', 'x/A');
const CALLERS = { name: 'lib/A', methods: [method('java/lang/String'), method('x/A')] };
const USERS = { name: 'lib/A', superclass: 'x/A' };
const NOTE = { name: 'lib/A', annotations: [{ type: 'x/A', value: 1 }] };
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

  const withMethods = (spec, ...methods) => ({ ...spec, methods: [...(spec.methods ?? []), ...methods] });
  const named = (name, ...rest) => ({ ...method(...rest), name });
  const WRITER = withMethods(CALLERS, named('write', 'java/lang/String'));
  const BUILT = withMethods(USERS, named('<init>', 'java/lang/String'));
  const GETTER = { methods: [{ name: 'get', descriptor: '()Lx/A;' }] };
  const throwing = (pool) => [pool.attribute('Exceptions', table([pool.class('x/B')]))];
  const giving = (...names) => ({ methods: names.map((name) => ({ name, descriptor: '()Llib/Base;' })) });

  // biome-ignore format: a table
  test.each([
    ['a class gains a supertype', [MEMBER], [{ ...MEMBER, ...USERS }], ['lib.A']],
    ['another member mentions it', [MEMBER], [MEMBER, exposing('lib/B', 'x/B')], ['lib.B.field0']],
    ['a second name gains an overload', [WRITER], [withMethods(WRITER, named('write', 'x/A', 2))], ['lib.A.write(A) (overload)']],
    ['an overload gains a namesake', [{ methods: [method('x/A')] }], [CALLERS], ['lib.A.use(A) (overload)']],
    ['a method gains an exception', [GETTER], [{ methods: [{ ...GETTER.methods[0], attributes: throwing }] }], ['lib.A.get() (throws)']],
    ['another class has the same supertype', [USERS], [USERS, { ...USERS, name: 'lib/B' }], ['lib.B']],
    ['a class extends an accepted one', [USERS], [USERS, heir], ['lib.Heir']],
    ['a class inherits an accepted overload', [CALLERS], [CALLERS, heir], ['lib.Heir (overload from lib.A)']],
    ['a second class extends a hidden one', [hidden(USERS), below('lib/A')], [hidden(USERS), below('lib/A'), below('lib/B')], ['lib.B']],
    ['a second method hands out a hidden class', [hidden(USERS), giving('b')], [hidden(USERS), giving('a', 'b')], ['lib.A.a() (supertype through lib.Base)']],
    ['a default method has a generic bound', [MEMBER], [MEMBER, bounded('Lx/A<*>;')], ['lib.Plugin.run() (bound for subclasses)']],
    ['a class that is broken as a whole gains members', [USERS], [{ ...USERS, ...MEMBER, ...CALLERS, interfaces: ['x/B'] }], []],
    ['its constructor, which compiles, gains an overload', [BUILT], [withMethods(BUILT, named('<init>', 'x/B', 2))], ['lib.A(B) (overload)']],
  ])('%s', (_, before, after, failing) => {
    const { run, json } = afterAccept(before, after);
    expect(run(...ARGS).status).toBe(Math.min(failing.length, 1));
    expect(json('accept', ...ARGS).modules[0].accepted.added.map((line) => line.replace(/^\S+ ext /, ''))).toEqual(failing);
    expect(run(...ARGS)).toMatchObject({ status: 0, stderr: '' });
  });

  test('the report says that the dependency was accepted, and shows only what is new', () => {
    const { run, json } = afterAccept([MEMBER], [MEMBER, { ...USERS, name: 'lib/Layout' }]);
    const { stdout } = run(...ARGS);
    expect(stdout).toMatch(/It was accepted for other declarations\..*every consumer of Layout/s);
    expect(stdout).not.toContain('lib.A');
    expect(json(...ARGS).modules[0].lacking).toMatchObject([{ level: 'error', wasAccepted: true }, { accepted: true }]);
  });

  test('a warning is not printed again, and never covers a failure', () => {
    const { run, read, write } = afterAccept([NOTE], [NOTE]);
    expect([lines(read(FILE))[1], lines(run(...ARGS).stdout).length]).toEqual(['missing-annotation ext', 1]);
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
  expect([lines(read(FILE))[1], run(...ARGS).status]).toEqual(['optional g:ext', 0]);
  declare({ ext: declared });
  plugin('update');
  expect(plugin('check').status).toBe(status);
});

test('what the command has accepted covers no new leak under a plugin', () => {
  const files = { 'core.jar': jar(MEMBER), 'ext.jar': jar(...EXT) };
  const { plugin, write, run, read } = described(files, { ext: IMPLEMENTATION }, { settings: { baseline: false } });
  expect([run('accept', ...ARGS).status, plugin('check').status]).toEqual([0, 0]);
  const before = read(FILE);
  write('core.jar', jar(MEMBER, exposing('lib/B', 'x/A')));
  run('update', '--build-info', 'info.json');
  expect([plugin('check').status, read(FILE)]).toEqual([1, before]);
});

test("a line for one build tool's consumers does not cover those of the other", () => {
  const given = [{ path: 'ext.jar', coordinates: 'g:ext:1' }];
  const files = { 'core.jar': jar(MEMBER), 'ext.jar': jar(...EXT) };
  const { run, write, read } = described(files, { ext: API }, { settings: { baseline: false } });
  const withGradle = (classpath, command) => {
    const consumers = [
      { tool: 'Gradle', classpath },
      { tool: 'Maven', classpath: [] },
    ];
    write('info.json', JSON.stringify({ ...JSON.parse(read('info.json')), consumers }));
    return run(command, '--build-info', 'info.json').status;
  };
  const FOR_MAVEN = 'format 4\nunpublished-dependency g:ext for Maven\n    lib.A.field0\n';
  expect([withGradle(given, 'accept'), run(...ARGS).status, read(FILE)]).toEqual([0, 0, FOR_MAVEN]);
  expect([withGradle([], 'check'), withGradle([], 'accept'), withGradle([], 'check')]).toEqual([1, 0, 0]);
  expect([withGradle(given, 'check'), read(FILE), withGradle(given, 'check')]).toEqual([1, FOR_MAVEN, 0]);
});

describe('a pattern', () => {
  const integration = Array.from({ length: 10 }, (_, index) => exposing(`lib/ext/C${index}`, 'x/A'));

  test('is suggested for a package with many lines, and never written', () => {
    const { run, read } = project({ 'core.jar': jar(MEMBER, ...integration), 'ext.jar': jar(...EXT) });
    expect(run('accept', ...ARGS).stdout).toMatch(/write a pattern.*lib\.ext\.\* for 10 lines/s);
    expect(read(FILE)).not.toContain('*');
  });

  test.each([
    ['lib.ext.*', { ...USERS, name: 'lib/ext/New' }, 0],
    ['lib.ext.*', exposing('lib/ext/deep/New', 'x/A'), 1],
    ['lib.ext.**', exposing('lib/ext/deep/New', 'x/A'), 0],
    ['lib.ext.*', MEMBER, 1],
    ['lib.ext.*.field*', exposing('lib/ext/New', 'x/A'), 0],
    ['lib.ext.*.field*', { ...CALLERS, name: 'lib/ext/New' }, 1],
  ])('%s, and a new class: %#', (pattern, added, status) => {
    const text = `format 4\noptional ext\n    ${pattern}\n`;
    const { run, read } = project({ 'core.jar': jar(added, ...integration), 'ext.jar': jar(...EXT), [FILE]: text });
    expect([run(...ARGS).status, read(FILE)]).toEqual([status, text]);
  });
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
  const withOverload = { ...MEMBER, methods: [method('java/lang/String'), method('x/A', 2)] };

  test.each([
    ['may not be in another member', [MEMBER, exposing('lib/B', 'x/A')], ['missing x.* lib.B.field0']],
    ['may not become a supertype', [USERS], ['missing x.* lib.A']],
    ['may not enter an overload', [withOverload], ['missing x.* lib.A.use(A) (overload)']],
  ])('%s', (_, after, added) => {
    const { run, json, write } = project({ 'core.jar': jar(MEMBER), 'other.jar': jar({ name: 'o/A' }) });
    run('accept', ...given);
    write('core.jar', jar(...after));
    expect([run(...given).status, json('accept', ...given).modules[0].accepted.added]).toEqual([added.length, added]);
    expect(run(...given)).toMatchObject({ status: 0, stderr: '' });
  });
});
