import { expect, test } from 'vitest';
import { described } from '../helpers/build-info.js';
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

test('it is a warning, which can be raised and accepted', () => {
  const { run, read } = project({ 'core.jar': jar(A, named('a-b')), 'api/core.foreign': '' });
  expect(run('core.jar')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('a-b is not a legal module name'),
  });
  expect(run('core.jar', '--level', 'broken-module=fail').status).toBe(1);
  run('accept', 'core.jar');
  expect([read('api/core.accepted'), run('core.jar').stdout]).toEqual([
    'format 3\nbroken-module name a-b warning\n',
    expect.not.stringContaining('a-b'),
  ]);
});
