import { existsSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { CONFIG, CORE, fitsSchema } from '../helpers/config.js';
import { expectRefusal, project, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const MODULES = {
  nonPublicMarkers: ['lib.Experimental'],
  modules: [
    { name: 'stable', inputs: ['core/core-*.jar'], outputFile: 'core/stable.foreign' },
    { name: 'all', inputs: ['core/core-*.jar'], nonPublicMarkers: [] },
    { name: 'other', inputs: ['other.jar'], classpath: ['libs/*'] },
  ],
};
const repository = (config = MODULES) =>
  project({
    [CONFIG]: typeof config === 'string' || Buffer.isBuffer(config) ? config : JSON.stringify(config),
    'core/core-1.0.jar': CORE,
    'other.jar': jar(exposing('other/A', 'y/B')),
    'libs/y.jar': jar({ name: 'y/B' }),
  });

test('a bare run checks every module, from any folder below the config', () => {
  const { path, read, run } = repository();
  const first = runIn(path('core'), []);
  expect([first.status, first.stdout]).toEqual([
    1,
    expect.stringMatching(
      /\n3 modules: 0 passed, 3 failed \(stable, all, other\)\.\n\nThe next check passes: foreign-check check\n$/,
    ),
  ]);
  expect(['core/stable.foreign', 'api/all.foreign', 'api/other.foreign'].map(read)).toEqual([
    'x/Stable',
    'x/New\nx/Stable',
    'y/B',
  ]);
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\n3 modules: 3 passed\.\nThe consumer check did not run/),
  });
  expect(fitsSchema(MODULES)).toBe(true);
});

test('--module picks some, flags win, and --config names the file', () => {
  const { list, json, path, run } = repository();
  expect(json('list', '--module', 'other,all').modules.map(({ name }) => name)).toEqual(['all', 'other']);
  expect(list('--module', 'stable', '--non-public-markers', '')).toEqual(['x/New', 'x/Stable']);
  renameSync(path(CONFIG), path('else.json'));
  expect(list('--config', 'else.json', '--module', 'stable')).toEqual(['x/Stable']);
  expectRefusal(run('--config', 'else.json', '--module', 'stabel'), /no module stabel; did you mean stable/);
});

test('inputs on the command line get the shared keys only', () => {
  const { run, read } = repository();
  run('core/core-1.0.jar');
  expect(read('api/core.foreign')).toBe('x/Stable');
});

test("a module's failure prints the command that updates that module", () => {
  const { run, paste, path } = repository();
  run('update', '--module', 'all,other');
  const [, command] = /run: (.*)/.exec(run('--no-write').stdout);
  expect([command, paste(command).status]).toEqual(['foreign-check update --module stable', 0]);
  expect(existsSync(path('core/stable.foreign'))).toBe(true);
});

test("one unreadable module does not hide the others' results, and nothing is written", () => {
  const { run, write, path, json } = repository();
  write('other.jar', '<html>');
  const { status, stdout, stderr } = run();
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^error: module other: other\.jar: it is an HTML page.*\n$/),
  ]);
  expect(stdout).toContain('+ x/New');
  expect(stdout).toContain('3 modules: 0 passed, 2 failed (stable, all), 1 could not be read (other).');
  expect([existsSync(path('api')), json().modules[2]]).toEqual([
    false,
    { name: 'other', error: expect.stringContaining('HTML') },
  ]);
});

const COMMENTED = '// why\n{ /* one */ "inputs": ["core\\\\core-1.0.jar",], "ignore": ["x.New"], }';
test.each([
  ['comments and trailing commas', COMMENTED],
  ['a byte-order mark', `\ufeff${COMMENTED}`],
  ['UTF-16', Buffer.from(`\ufeff${COMMENTED}`, 'utf16le')],
])('a config with %s is read', (_, content) => expect(repository(content).list()).toEqual(['x/Stable']));

test.each([
  [{ nonPublicMarker: [] }, /unknown key "nonPublicMarker"; did you mean "nonPublicMarkers"/],
  [{ 'output-file': 'a' }, /did you mean "outputFile"/],
  [{ markers: [] }, /did you mean "nonPublicMarkers"/],
  [{ constructor: 1 }, /unknown key "constructor"/],
  [{ modules: [{ name: 'a', input: [] }] }, /unknown key "input" in modules\[0\]; did you mean "inputs"/],
  [{ collectUsages: 'yes' }, /"collectUsages" must be true or false, not "yes"/],
  [{ rules: 'exact' }, /"rules" must be "precise" or "jetbrains"/],
  [{ modules: [{ name: 'a', ignore: ['x', 1] }] }, /"modules\[0\]\.ignore\[1\]" must be a string, not 1/],
  [{ modules: [{ inputs: ['a'] }] }, /"modules\[0\]\.name" is missing/],
  [{ modules: [] }, /"modules" must be an array of at least one/],
  [[], /must be a JSON object/],
])('%j is refused, by the command and by the schema', (config, cause) => {
  expectRefusal(repository(config).run(), cause);
  expect(fitsSchema(config)).toBe(false);
});

test.each([
  ['{\n"ignore": []\n"rules": "precise"}', /foreign-check\.json: line 3: not valid JSON: comma expected/],
  ['{"ignore": [], "ignore": []}', /"ignore" is repeated/],
  ['', /not valid JSON/],
  [{ modules: [{ name: 'a' }] }, /the module a has no "inputs"/],
  [{ inputs: ['other.jar'], modules: [{ name: 'a' }, { name: 'a' }] }, /two modules are named a/],
  [
    { inputs: ['other.jar'], outputFile: 'one.foreign', modules: [{ name: 'a' }, { name: 'b' }] },
    /one\.foreign: two baselines would share/,
  ],
])('%j is refused', (config, cause) => expectRefusal(repository(config).run(), cause));
