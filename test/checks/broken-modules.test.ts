import { expect, test } from 'vitest';
import { COMPILE_ONLY, described, mavenScope } from '../helpers/build-info.js';
import { moduleInfo } from '../helpers/class-builder.mjs';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const A = { name: 'lib/A' };
const named = (name) => ({ name: 'META-INF/MANIFEST.MF', data: `Automatic-Module-Name: ${name}\n` });
const faultsOf = ({ modules: [{ brokenModules = [] }] }) => brokenModules.map(({ fault, name }) => `${fault} ${name}`);

test.each([
  [[named('io.github.java-diff-utils')], ['name io.github.java-diff-utils']],
  [[named('com.acme.native')], ['name com.acme.native']],
  [[named('com.acme.2d')], ['name com.acme.2d']],
  [[named('com.acme.diff_2.record')], []],
  [[named('not-read'), moduleInfo('lib', ['lib'])], []],
  [[moduleInfo('lib', ['lib', 'lib/gone'])], ['exports lib.gone']],
  [[moduleInfo('lib', ['lib', 'lib/data']), { name: 'lib/data/a.txt', data: '' }], []],
])('a jar with %j', (entries, faults) => {
  const { json } = project({ 'core.jar': jar(A, ...entries), 'api/core.foreign': '' });
  expect(faultsOf(json('core.jar'))).toEqual(faults);
});

test.each([
  ['dep', { scope: 'optional' }, [], ['requires dep']],
  ['static dep', { scope: 'optional' }, [], []],
  ['dep', { scope: 'runtime' }, [], []],
  ['dep', { scope: 'optional' }, ['g:dep'], []],
  ['other', { scope: 'runtime' }, [], ['requires other']],
  ['static other', { scope: 'runtime' }, [], []],
  ['transitive other', { scope: 'runtime' }, [], ['requires other']],
  ['static transitive other', { scope: 'runtime' }, [], ['requires other']],
  ['transitive dep', { scope: 'optional' }, [], []],
  ['java.sql', { scope: 'runtime' }, [], []],
])('requires %s, with %j and %j at run time', (requires, facts, atRunTime, faults) => {
  const files = {
    'core.jar': jar(A, moduleInfo('lib', ['lib'], undefined, [requires])),
    'dep.jar': jar({ name: 'd/D' }),
  };
  const more = { consumers: [{ classpath: [], atRunTime }], settings: { baseline: false } };
  const { json } = described(files, { dep: { declaredAs: 'a', ...facts } }, more);
  expect(faultsOf(json('--build-info', 'info.json'))).toEqual(faults);
});

const GSON = [{ name: 'com/google/gson/Gson' }, { name: 'com/google/gson/internal/Excluder' }];
const usingGson = (name, more) => ({ name, fields: [{ flags: 2, descriptor: 'Lcom/google/gson/Gson;' }], ...more });

test.each([
  ['uses it', usingGson('shop/A', { superclass: 'x/E' }), ['other']],
  ['does not use it', { name: 'shop/A', superclass: 'x/E' }, ['other']],
  [
    'has the same owner, and needs what it does not require',
    usingGson('com/google/cloud/A', { superclass: 'x/E' }),
    [],
  ],
])("a bundled library's descriptor hides nothing of code that %s", (_, own, requires) => {
  const packages = ['com/google/gson', 'com/google/gson/internal', own.name.replace('/A', '')];
  const descriptor = moduleInfo('com.google.gson', ['com/google/gson'], packages, requires);
  const { json, list } = project({ 'core.jar': jar(descriptor, own, ...GSON), 'api/core.foreign': 'x/E' });
  expect([list('core.jar'), faultsOf(json('core.jar'))]).toEqual([['x/E'], ['foreign com.google.gson']]);
});

test('a module that bundles a library keeps its own descriptor, also beside another jar', () => {
  const descriptor = moduleInfo('com.acme', ['com/acme'], ['com/acme', 'com/google/gson', 'com/google/gson/internal']);
  const files = {
    'core.jar': jar(descriptor, usingGson('com/acme/A'), ...GSON),
    'other.jar': jar(usingGson('shop/B')),
  };
  expect(project(files).json('update', 'core.jar', 'other.jar').modules[0]).toMatchObject({
    findings: [],
    summary: { unexportedPackages: 2 },
  });
});

test.each([
  [mavenScope('provided'), 'optional'],
  [COMPILE_ONLY, 'optional'],
  [{ declaredAs: 'Provided', scope: 'optional' }, 'optional'],
  [{ ...mavenScope('compile'), declaredAs: '<optional>', scope: 'optional' }, 'broken-module'],
])('a plain requires of a dependency with %j is %s', (dep, problem) => {
  const files = { 'core.jar': jar(A, moduleInfo('lib', ['lib'], undefined, ['dep'])), 'dep.jar': jar({ name: 'd/D' }) };
  const { json } = described(files, { dep }, { settings: { baseline: false } });
  expect(json('--build-info', 'info.json').modules[0].findings).toMatchObject([{ problem, level: 'error' }]);
});

test('it fails, unless the module has no consumers', () => {
  const files = { 'core.jar': jar(A, named('a-b')), 'api/core.foreign': '' };
  expect([
    project(files).run('core.jar'),
    described(files, {}, { consumers: [], uncheckedBecause: 'no-consumers' }).plugin('check'),
  ]).toMatchObject([{ status: 1, stdout: expect.stringContaining('a-b is not a legal module name') }, { status: 0 }]);
});
