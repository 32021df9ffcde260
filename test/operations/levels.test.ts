import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check } from '../../dist/index.js';
import { DEFAULT_LEVELS } from '../../src/project/options/levels.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG, fitsSchema } from '../helpers/config.js';
import { expectRefusal, project, ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const USERS = ['--classpath', 'x.jar', '--api-classpath', ''];
const library = (classes, files) => project({ 'core.jar': jar(...classes), 'x.jar': jar({ name: 'x/A' }), ...files });
const overloads = [{ descriptor: '(Ljava/lang/String;)V' }, { descriptor: '(Lx/A;)V', flags: 2 }];

test.each([
  ['signature', [exposing('lib/A', 'x/A')], USERS],
  ['annotation', [{ annotations: ['x/A'] }], USERS],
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
  [[], { levels: [] }, /"levels" must be an object/],
  [['--no-baseline', '--classpath', 'x.jar', '--level', 'missing=warn'], {}, /nothing that could fail/],
])('%j with the config %j is refused', (flags, config, cause) =>
  expectRefusal(library([{}], { [CONFIG]: JSON.stringify(config) }).run('core.jar', ...flags), cause),
);

test('the library refuses an unknown kind', () =>
  expect(check({ levels: { nope: 'off' } })).rejects.toThrow(/no kind nope/));

test('the manual has every kind', () => {
  const manual = ['accepting', 'what-consumers-need']
    .map((page) => readFileSync(join(ROOT, `docs/${page}.md`), 'utf8'))
    .join();
  const inTables = manual.match(/^\| `.*? \|/gm).join();
  expect(Object.keys(DEFAULT_LEVELS).filter((kind) => !inTables.includes(`\`${kind}\``))).toEqual([]);
});
