import { existsSync, readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { accept, check } from '../../dist/index.js';
import { classFile, exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { expectRefusal, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const CACHE = 'repository/org/acme/cache/1.0/cache-1.0.jar';
const METRICS = exposing('lib/Metrics', 'c/Cache');
const method = (name, type, flags = 1) => ({ name, descriptor: `(L${type};)V`, flags });
const USERS = ['core.jar', '--classpath', `${CACHE},libs/*`, '--api-classpath', ''];

function library(classes = [METRICS], files = {}) {
  const repository = project({
    'core.jar': jar(...classes),
    [CACHE]: jar({ name: 'c/Cache' }, { name: 'c/Stats' }),
    'libs/log-2.1.jar': jar({ name: 'l/Log' }),
    ...files,
  });
  return { ...repository, change: (...others) => repository.write('core.jar', jar(...others)) };
}

test('one step makes the first check pass, with a sorted line for each finding', () => {
  const classes = [
    moduleInfo('lib', ['lib']),
    exposing('lib/A', 'l/Log', 'c/Cache', 'm/Some Name', 'lib/Hidden', 'java/sql/Date'),
    exposing('lib/B', 'l/Log'),
    { name: 'lib/Hidden', flags: 0 },
  ];
  const { run, read } = library(classes);
  const args = [...USERS, '--deny', 'l', '--fail-on-hidden-types'];
  expect(run('accept', ...args)).toMatchObject({ status: 0, stderr: '' });
  expect(read(FILE).split('\n')).toEqual([
    'format 3',
    'denied l/Log lib/A',
    'denied l/Log lib/B',
    'dependency log',
    'dependency org.acme:cache',
    'hidden-type lib/Hidden lib/A',
    'missing m/Some\\u0020Name',
    'module cache',
    'module java.sql',
    'module log',
    '',
  ]);
  expect(run(...args)).toEqual({
    status: 0,
    stdout:
      'api/core.foreign is up to date: 3 foreign classes, 9 findings accepted. Checked for consumers with javac or kotlinc.\n',
    stderr: '',
  });
});

test('the file is not made when there is nothing to accept', () => {
  const { run, path } = library([{ name: 'lib/A' }]);
  expect([run('accept', ...USERS).status, readdirSync(path('api'))]).toEqual([0, ['core.foreign']]);
});

test('only accept adds to it, and each failure ends with that command', () => {
  const { run, paste, path, json } = library();
  const update = run('update', ...USERS);
  expect(update).toMatchObject({ status: 0, stdout: expect.stringContaining('A check will still fail') });
  expect(json('update', ...USERS).modules[0].stillFailing).toEqual(['dependency org.acme:cache']);
  const [first, second] = [run(...USERS), run(...USERS)];
  expect([first.status, second.status, existsSync(path(FILE))]).toEqual([1, 1, false]);
  const [command] = /foreign-check accept .*(?=\n$)/.exec(second.stdout);
  expect([update.stdout.endsWith(`${command}\n`), paste(command).status, run(...USERS).status]).toEqual([true, 0, 0]);
});

describe('what is new', () => {
  const overloading = (flags) => ({
    name: 'lib/Core',
    methods: [method('use', 'java/lang/String'), method('use', 'c/Cache', flags)],
  });

  test.each([
    ['another dependency', exposing('lib/B', 'l/Log'), ['dependency log']],
    ['a private overload', overloading(2), ['needed-by org.acme:cache lib/Core callers']],
    ['a public overload', overloading(1), ['needed-by org.acme:cache lib/Core callers']],
    ['another class of the dependency', exposing('lib/B', 'c/Stats'), []],
    [
      'an overload within the integration',
      { name: 'lib/B', methods: [method('use', 'c/Stats'), method('use', 'c/Cache')] },
      [],
    ],
  ])('%s', (_, added, failing) => {
    const { run, json, change } = library();
    run('accept', ...USERS);
    change(METRICS, added);
    expect([json('update', ...USERS).modules[0].stillFailing, run(...USERS).status]).toEqual([failing, failing.length]);
  });

  test('another user of a denied class', () => {
    const { run, change } = library();
    run('accept', 'core.jar', '--deny', 'c');
    change(METRICS, exposing('lib/B', 'c/Cache'));
    const { status, stdout } = run('core.jar', '--deny', 'c');
    expect([status, stdout.match(/lib\S+ has .*/g)]).toEqual([1, ['lib.B.field0 has c.Cache in its type.']]);
  });

  test('another class that is on neither classpath', () => {
    const { run, change } = library();
    const args = ['core.jar', '--no-baseline', '--api-classpath', ''];
    expect([run('accept', ...args).status, run(...args).status]).toEqual([0, 0]);
    change(METRICS, exposing('lib/B', 'l/Log'));
    expect(run(...args).status).toBe(1);
  });
});

test.each([
  ['a new version', 'repository/org/acme/cache/2.0/cache-2.0.jar', 0],
  ['a copy without coordinates', 'other/cache-2.0.jar', 0],
  ['a class folder', 'cache/build/classes/java/main', 0],
  ['another group', 'repository/org/evil/cache/2.0/cache-2.0.jar', 1],
])('an accepted dependency as %s', (_, place, status) => {
  const classes = [{ name: 'c/Cache', superclass: 'c/Base' }, { name: 'c/Base' }];
  const files = place.endsWith('.jar')
    ? { [place]: jar(...classes) }
    : Object.fromEntries(classes.map((spec) => [`${place}/${spec.name}.class`, classFile(spec)]));
  const { run } = library([METRICS], files);
  run('accept', ...USERS);
  expect(run('core.jar', '--classpath', place, '--api-classpath', '').status).toBe(status);
});

describe('a line that no longer applies', () => {
  const KEPT = '# Licence\n\nformat 3\n# Optional by design\ndependency org.acme:cache\n';
  const STALE = `${KEPT}# Gone\ndependency log\nneeded-by org.acme:cache lib/Metrics users\n`;
  const stored = () => library([METRICS], { [FILE]: STALE, 'api/core.foreign': 'c/Cache' });

  test('is a warning, and an update removes it', () => {
    const { run, read } = stored();
    const warning = /^warning: .*dependency log, needed-by org.acme:cache lib\/Metrics users\n$/;
    expect([run(...USERS), read(FILE)]).toMatchObject([{ status: 0, stderr: expect.stringMatching(warning) }, STALE]);
    expect([run('update', ...USERS).status, read(FILE), run(...USERS).stderr]).toEqual([0, KEPT, '']);
  });

  test.each(['check', 'update', 'accept'])('is left alone by a %s that lacks its check', (command) => {
    const { run, read } = stored();
    expect([run(command, 'core.jar').stderr, read(FILE)]).toEqual(['', STALE]);
  });
});

test('JSON marks it, and SARIF and GitHub leave it out', () => {
  const { run, json, change } = library([exposing('lib/A', 'c/Cache', 'm/Missing')]);
  const args = [...USERS, '--no-baseline'];
  run('accept', ...args);
  change(exposing('lib/A', 'c/Cache', 'm/Missing', 'l/Log'));
  expect(json(...args).modules[0]).toMatchObject({
    accepted: { file: FILE, count: 2, written: false, stale: [] },
    missing: [{ name: 'm/Missing', accepted: true }],
    lacking: [{ path: CACHE, level: 'warning', accepted: true }, { level: 'error' }],
  });
  const { results } = JSON.parse(run(...args, '--format', 'sarif').stdout).runs[0];
  expect(results.map(({ message }) => message.text)).toEqual([expect.stringContaining('log-2.1.jar')]);
  expect(run(...args, '--format', 'github').stdout).toMatch(/^::error .*log-2.1.jar.*\n$/);
});

describe('the file', () => {
  const LINE = 'dependency org.acme:cache';
  const withFile = (content) => library([METRICS], { [FILE]: content, 'api/core.foreign': 'c/Cache' });

  test.each([
    ['CRLF and a byte-order mark', `\ufeffformat 3\r\n${LINE}\r\n`],
    ['UTF-16', Buffer.from(`\ufeffformat 3\r\n${LINE}\r\n`, 'utf16le')],
    ['stray spaces and a repeat', `\n  ${LINE.replaceAll(' ', ' \t')} \n\nformat  3\n${LINE}`],
  ])('is read with %s, and not touched', (_, content) => {
    const { run, readBytes } = withFile(content);
    expect([run(...USERS).status, run('accept', ...USERS).status, readBytes(FILE)]).toEqual([
      0,
      0,
      Buffer.from(content),
    ]);
  });

  test.each([
    ['<project>', /core\.accepted: .*line 1 starts with none of/],
    ['dependency', /line 1 must have one name/],
    ['needed-by a:b lib/A everybody', /line 1 must have a name, a class, and users, callers, subclasses/],
    ['format 3\ndependency a:b optinal', /line 2 must have one name .* may end with by-class or optional/],
    ['format 4\nnews a', /format 4, which this release of foreign-check cannot read/],
    ['denied a/B', /line 1 must have a class and its exposing class/],
    ['missing a/B c/D', /line 1 must have one name/],
    [`${LINE} # why`, /belongs on the line above/],
  ])('with %j is refused, and nothing is written', (content, cause) => {
    const { run, read, path } = library([METRICS], { [FILE]: content });
    expectRefusal(run('accept', ...USERS), cause);
    expect([read(FILE), existsSync(path('api/core.foreign'))]).toEqual([content, false]);
  });

  test('with a conflict stops a check, and an update keeps what applies of both sides', () => {
    const { run, read } = withFile(`<<<<<<< ours\r\n${LINE}\r\n=======\r\nmissing x/Gone\r\n>>>>>>> theirs\r\n`);
    expectRefusal(run(...USERS), /core\.accepted: line 1 is a merge-conflict marker/);
    expect([run('update', ...USERS).status, read(FILE)]).toEqual([0, `format 3\r\n${LINE}\r\n`]);
  });

  test('is written for no module if one cannot be read', () => {
    const modules = ['core', 'gone'].map((name) => ({ name, inputs: [`${name}.jar`] }));
    const { run, path } = library([METRICS], { [CONFIG]: JSON.stringify({ deny: ['c'], modules }) });
    expect([run('accept').status, existsSync(path('api'))]).toEqual([2, false]);
  });

  test('leaves to a baseline of classpath issues what that holds', () => {
    const { run, read, path } = library();
    const args = [...USERS, '--classpath-issues', 'known.foreign'];
    expect(run('update', ...args).stdout).not.toContain('still fail');
    expect([run('accept', ...args).status, read('known.foreign'), existsSync(path(FILE))]).toEqual([
      0,
      'c/Cache',
      false,
    ]);
  });
});

test('the library accepts too', async () => {
  const { path } = library();
  const options = { inputs: [path('core.jar')], outputFile: path('a.foreign'), deny: ['c'] };
  expect(await accept(options)).toMatchObject({
    ok: true,
    accepted: { written: true, added: ['denied c/Cache lib/Metrics'] },
  });
  expect(await check(options)).toMatchObject({ ok: true, denied: [{ accepted: true }] });
});
