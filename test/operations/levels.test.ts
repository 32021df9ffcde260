import { expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { described } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG, fitsSchema } from '../helpers/config.js';
import { expectRefusal, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const USERS = ['--classpath', 'x.jar', '--api-classpath', ''];
const library = (classes, files) => project({ 'core.jar': jar(...classes), 'x.jar': jar({ name: 'x/A' }), ...files });
const overloads = [{ descriptor: '(Ljava/lang/String;)V' }, { descriptor: '(Lx/A;)V', flags: 2 }];

test.each([
  ['signature', [exposing('lib/A', 'x/A')], USERS],
  ['annotation', [{ annotations: [{ type: 'x/A', value: 1 }] }], USERS],
  ['overload', [{ methods: overloads }], USERS],
  ['module-path', [moduleInfo('lib', ['lib']), exposing('lib/A', 'java/sql/Date')], USERS],
  ['missing', [exposing('lib/A', 'y/B')], ['--classpath', 'x.jar']],
  ['denied', [exposing('lib/A', 'x/A')], ['--deny', 'x']],
  ['hidden-type', [exposing('lib/A', 'lib/B'), { name: 'lib/B', flags: 0 }], []],
])('%s fails, warns or is silent', (kind, classes, flags) => {
  const { run } = library(classes);
  run('update', 'core.jar');
  const at = (level) => {
    const { status, stdout } = run('core.jar', ...flags, '--level', `${kind}=${level}`);
    return [status, stdout.includes('\nerror['), stdout.includes('\nwarning[')];
  };
  expect(['fail', 'warn', 'off'].map(at)).toEqual([
    [1, true, false],
    [0, false, true],
    [0, false, false],
  ]);
});

test('a class in a signature still fails for its other reasons', () => {
  const { run } = library([exposing('lib/A', 'x/A'), { name: 'lib/B', methods: overloads }]);
  expect(run('core.jar', '--no-baseline', ...USERS, '--level', 'signature=off').status).toBe(1);
});

test('a class that is gone can pass and leave the file alone, but not beside a new one', () => {
  const { run, read, write } = library([exposing('lib/A', 'x/A')], { 'api/core.foreign': 'x/A\nx/Gone' });
  const at = (level) => run('core.jar', '--level', `gone=${level}`);
  expect([at('warn'), at('off'), read('api/core.foreign')]).toMatchObject([
    { status: 0, stdout: expect.stringContaining('- x/Gone') },
    { status: 0, stdout: expect.stringMatching(/^api.core.foreign has nothing new: 1 foreign class/) },
    'x/A\nx/Gone',
  ]);
  write('api/core.foreign', 'x/Gone');
  expect([at('off').status, read('api/core.foreign')]).toEqual([1, 'x/A']);
});

test('the levels of the config, of a module and of a flag add up', () => {
  const module = { name: 'core', inputs: ['core.jar'], levels: { denied: 'warn' } };
  const config = { levels: { missing: 'warn' }, classpath: 'x.jar', deny: ['y'], modules: [module] };
  const { run } = library([exposing('lib/A', 'y/B')], { [CONFIG]: JSON.stringify(config), 'api/core.foreign': 'y/B' });
  expect([fitsSchema(config), fitsSchema({ levels: { mising: 'off' } })]).toEqual([true, false]);
  expect(
    [run(), run('--level', 'gone=off'), run('--level', 'gone=off,missing=fail')].map(({ status }) => status),
  ).toEqual([0, 0, 1]);
});

test.each([
  [['--level', 'overlod=off'], {}, /no kind overlod; did you mean overload\?/],
  [['--level', 'missing=never'], {}, /level of missing must be fail, warn or off/],
  [['--level', 'missing'], {}, /must be fail, warn or off/],
  [[], { levels: { mising: 'off' } }, /unknown key "mising" in "levels"; did you mean "missing"/],
  [[], { levels: { missing: true } }, /"levels.missing" must be "fail" or/],
  [[], { modules: [{ name: 'a\0b', inputs: ['core.jar'] }] }, /"modules\[0\].name" must be a string without a NUL/],
  [[], { classpath: ['a\0'] }, /"classpath.*" must be a string/],
  [[], { levels: [] }, /"levels" must be an object/],
  [['--no-baseline', '--classpath', 'x.jar', '--level', 'missing=warn'], {}, /nothing that could fail/],
])('%j with the config %j is refused', (flags, config, cause) =>
  expectRefusal(library([{}], { [CONFIG]: JSON.stringify(config) }).run('core.jar', ...flags), cause),
);

test('--fail-on-hidden-types goes before a level in the config', () => {
  const classes = [exposing('lib/A', 'lib/B'), { name: 'lib/B', flags: 0 }];
  const { run } = library(classes, { [CONFIG]: '{ "levels": { "hidden-type": "off" } }', 'api/core.foreign': '' });
  expect([run('core.jar').status, run('core.jar', '--fail-on-hidden-types').status]).toEqual([0, 1]);
});

test('deps gives the level that a check gives', () => {
  const levelsAt = (level) => {
    const { json } = library([exposing('lib/A', 'x/A')], {
      [CONFIG]: JSON.stringify({ levels: { signature: level } }),
    });
    return json('deps', 'core.jar', ...USERS).modules[0].lacking.map((found) => found.level);
  };
  expect(['fail', 'warn', 'off'].map(levelsAt)).toEqual([['error'], ['warning'], []]);
});

test.each([
  ['fail', /A check will still fail/, 1],
  ['warn', /A check will pass, and warn/, 0],
])('accept says what the next check does with unresolved=%s', (level, says, status) => {
  const consumers = [{ classpath: [], unresolved: [{ dependency: 'g:base:1', cause: 'unpublished' }] }];
  const { plugin } = described({ 'core.jar': jar({}) }, {}, { consumers, settings: { levels: { unresolved: level } } });
  expect([plugin('accept').stdout.match(/A check will .*/g), plugin('check').status]).toEqual([
    [expect.stringMatching(says)],
    status,
  ]);
});

test('the library refuses an unknown kind', () =>
  expect(check({ levels: { nope: 'off' } })).rejects.toThrow(/no kind nope/));
