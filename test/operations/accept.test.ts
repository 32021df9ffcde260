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
    'format 4',
    'denied l.Log',
    '    lib.A.field0',
    '    lib.B.field0',
    'exposed-dependency log',
    '    lib.A.field0',
    '    lib.B.field0',
    'exposed-dependency org.acme:cache',
    '    lib.A.field1',
    'hidden-type lib.Hidden',
    '    lib.A.field3',
    'missing m.*',
    '    lib.A.field2',
    'module-path cache',
    '    lib.A.field1',
    'module-path java.sql',
    '    lib.A.field4',
    'module-path log',
    '    lib.A.field0',
    '    lib.B.field0',
    '',
  ]);
  expect(run(...args)).toEqual({
    status: 0,
    stdout:
      'api/core.foreign is up to date: 3 foreign classes, 8 findings accepted. Checked for consumers with javac or kotlinc.\n',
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
  expect(json('update', ...USERS).modules[0].stillFailing).toEqual([
    'exposed-dependency org.acme:cache lib.Metrics.field0',
  ]);
  const [first, second] = [run(...USERS), run(...USERS)];
  expect([first.status, second.status, existsSync(path(FILE))]).toEqual([1, 1, false]);
  const [command] = /foreign-check accept .*(?=\n$)/.exec(second.stdout);
  expect([update.stdout.endsWith(`${command}\n`), paste(command).status, run(...USERS).status]).toEqual([true, 0, 0]);
});

describe('what is new', () => {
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
  const HEADING = 'exposed-dependency org.acme:cache';
  const LINE = `${HEADING}\r\n    lib.Metrics.field0`;
  const withFile = (content) => library([METRICS], { [FILE]: content, 'api/core.foreign': 'c/Cache' });

  test.each([
    ['CRLF and a byte-order mark', `\ufeffformat 4\r\n${LINE}\r\n`],
    ['UTF-16', Buffer.from(`\ufeffformat 4\r\n${LINE}\r\n`, 'utf16le')],
    ['stray spaces and a repeat', `\n  ${LINE.replaceAll(' ', ' \t')} \n\nformat  4\n${LINE}`],
    ['its indents gone', `format 4\n${LINE.replace('    ', '')}\n`],
  ])('is read with %s, and not touched', (_, content) => {
    const { run, readBytes } = withFile(content);
    expect([run(...USERS).status, run('accept', ...USERS).status, readBytes(FILE)]).toEqual([
      0,
      0,
      Buffer.from(content),
    ]);
  });

  test.each([
    ['<project>', /core\.accepted: .*line 1 neither starts with the name of a problem/],
    [`${LINE}\noptinal a.b:c`, /line 3 neither starts with the name of a problem/],
    ['format 4\n    lib.A.b', /line 2 neither starts/],
    ['optional', /line 1 must have one name/],
    ['optional a:b for Ant', /may end with "for Gradle" or "for Maven"/],
    ['unresolved a:b', /cannot be accepted/],
    ['format 3\ndependency a:b optinal', /line 2 is not a whole "dependency" line/],
    ['needed-by a:b lib/A everybody', /line 1 is not a whole "needed-by" line/],
    ['format 5\nnews a', /format 5, which this release of foreign-check cannot read/],
    [`${LINE} # why`, /belongs on the line above/],
  ])('with %j is refused, and nothing is written', (content, cause) => {
    const { run, read, path } = library([METRICS], { [FILE]: content });
    expectRefusal(run('accept', ...USERS), cause);
    expect([read(FILE), existsSync(path('api/core.foreign'))]).toEqual([content, false]);
  });

  test('with a conflict stops a check, and an update keeps what applies of both sides', () => {
    const { run, read } = withFile(
      `${HEADING}\r\n<<<<<<< ours\r\nmissing x.*\r\n    lib.Gone\r\n=======\r\n    lib.Metrics.field0\r\n>>>>>>> theirs\r\n`,
    );
    expectRefusal(run(...USERS), /core\.accepted: line 2 is a merge-conflict marker/);
    expect([run('update', ...USERS).status, read(FILE)]).toEqual([0, `format 4\r\n${LINE}\r\n`]);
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

test.each(['a*', 'two  spaces ', '#1', 'line\nbreak', 'back\\u0041'])('a field named %j is accepted alone', (name) => {
  const withFields = (...names) => ({ fields: names.map((one) => ({ name: one, descriptor: 'Lc/Cache;' })) });
  const { run, change } = library([withFields(name)]);
  expect([run('accept', ...USERS).status, run(...USERS).status]).toEqual([0, 0]);
  change(withFields(name, 'ab'));
  expect(run(...USERS).status).toBe(1);
});

test('the library accepts too', async () => {
  const { path } = library();
  const options = { inputs: [path('core.jar')], outputFile: path('a.foreign'), deny: ['c'] };
  expect(await accept(options)).toMatchObject({
    ok: true,
    accepted: { written: true, added: ['denied c.Cache lib.Metrics.field0'] },
  });
  expect(await check(options)).toMatchObject({ ok: true, denied: [{ accepted: true }] });
});
