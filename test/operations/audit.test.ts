// The releases of an audit, as the Maven goal describes them.
import { expect, test } from 'vitest';
import { audit, RUNTIME, release } from '../helpers/audit.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { expectReport } from '../helpers/reports.js';
import { fixture } from '../helpers/run.js';

const OPTIONAL = { declaredAs: '<optional>', scope: 'optional' };
const LEAK = [exposing('lib/A', 'x/A')];
const failsOn = (dependency, more) => ({
  consumers: [{ classpath: [], unresolved: [{ dependency, cause: 'not-found', ...more }] }],
});
const gradeOf = (one, properties) =>
  JSON.parse(audit([one], { format: 'json', ...properties }).stdout).modules[0].grade;

// biome-ignore format: a table
test.each([
  ['no dependency in the API', 'fine', release('a', [{}])],
  ['a runtime dependency in the API', 'mistake', release('a', LEAK)],
  ['an optional one', 'optional', release('a', LEAK, OPTIONAL)],
  ['a class that the pom does not lead to', 'optional', release('a', [exposing('lib/A', 'm/A')])],
  ['a runtime dependency in an internal package', 'fine', release('a', [{}, exposing('lib/internal/A', 'x/A')])],
  ['a module that has only internal classes', 'fine', release('sender', [exposing('lib/internal/A', 'x/A')])],
  ['a library whose own name looks internal', 'mistake', release('internal-tools', [exposing('lib/internal/A', 'x/A')])],
  ['a runtime dependency in a package impl', 'mistake', release('a', [{}, exposing('lib/impl/Dsl', 'x/A')])],
  ['a jar that lacks its own class', 'mistake', release('a', [exposing('lib/A', 'lib/Gone')])],
  ['a descriptor that exports what is not there', 'mistake', release('a', [{}, moduleInfo('lib', ['lib', 'gone'])])],
  ['a module that is not required transitively', 'fine', release('a', [moduleInfo('lib', ['lib'], undefined, ['java.sql']), exposing('lib/A', 'java/sql/Date')])],
  ['a dependency that is nowhere', 'mistake', release('a', [{}], RUNTIME, failsOn('g:absent:1'))],
  ['an invalid pom', 'mistake', { name: 'g:a:1', ...failsOn('g:a:1', { cause: 'invalid-pom' }) }],
  ["a dependency in Google's repository", 'not-judged', release('a', [{}], RUNTIME, failsOn('androidx.core:core:1.0.0'))],
  ['a repository that does not answer', 'not-judged', release('a', [{}], RUNTIME, failsOn('g:b:1', { unreachable: true }))],
  ['a runtime dependency without its jar', 'not-judged', release('a', [exposing('lib/A', 'm/A')], RUNTIME, { leftOut: [{ dependency: 'g:m:1', cause: 'not-found' }] })],
  ['a damaged jar', 'not-judged', { ...release('a', []), archive: Buffer.from('no zip') }],
])('%s is graded as %s', (_, grade, one) => expect(gradeOf(one)).toBe(grade));

test("Kotlin's standard library is an extra for a Kotlin library, and a mistake for a Java one", () => {
  const stdlib = { ...RUNTIME, coordinates: 'org.jetbrains.kotlin:kotlin-stdlib:2.0.0' };
  const ofJava = release('a', LEAK, stdlib);
  expect([gradeOf(ofJava), gradeOf({ ...ofJava, further: [fixture('kotlin')] }, { include: 'lib.A' })]).toEqual([
    'mistake',
    'optional',
  ]);
});

test('a level that is asked for goes before those of an audit', () =>
  expect(gradeOf(release('a', LEAK, OPTIONAL), { levels: 'optional=fail' })).toBe('mistake'));

test.each([
  ['not-found', 'warn'],
  ['not-found', 'off'],
  ['invalid-pom', 'warn'],
])('a dependency that is %s leaves the module without a grade, if the level unresolved is %s', (cause, level) =>
  expect(gradeOf(release('a', LEAK, RUNTIME, failsOn('g:b:1', { cause })), { levels: `unresolved=${level}` })).toBe(
    'not-judged',
  ),
);

test('a module is not judged if a mistyped pattern leaves no API', () =>
  expect(audit([release('a', LEAK)], { include: 'lbi' })).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/not judged +g:a:1.*No API is left/s),
  }));

const ABSENT = { name: 'g:absent:1', fault: 'not-found', message: 'Could not find artifact g:absent:pom:1' };
const MIXED = [
  release('plain', [{}], RUNTIME, { relocatedFrom: 'old:plain:1' }),
  ABSENT,
  release('extras-jvm', LEAK, OPTIONAL, { multiplatformRoot: 'g:extras:1' }),
  release('leaky', LEAK),
];

test('the text has a line a module, then the mistakes in full, and then the page', () => {
  const { status, stdout, page, folder } = audit(MIXED);
  expect([status, page.match(/<details class="module"/g).length]).toEqual([1, 4]);
  expectReport('audit', stdout.replaceAll(folder, '/home'));
});

test('only a mistake fails, but an audit that has judged nothing is an error', () => {
  expect(audit(MIXED.slice(0, 3)).status).toBe(0);
  expect(audit([ABSENT])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('-Drepository=URL'),
    stderr: 'error: no module could be judged\n',
  });
});

test('SARIF has the mistakes', () =>
  expect(JSON.parse(audit(MIXED, { format: 'sarif' }).stdout).runs[0].results).toMatchObject([
    { ruleId: 'exposed-dependency', level: 'error', message: { text: expect.stringContaining('g:x is in the API') } },
  ]));
