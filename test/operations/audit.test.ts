// The releases of an audit, as the Maven goal describes them.
import { expect, test } from 'vitest';
import { audit, RUNTIME, release } from '../helpers/audit.js';
import { mavenScope } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { expectReport } from '../helpers/reports.js';
import { fixture } from '../helpers/run.js';

const OPTIONAL = { declaredAs: '<optional>', scope: 'optional' };
const LEAK = [exposing('lib/A', 'x/A')];
const failsOn = (dependency, more) => ({
  consumers: [{ classpath: [], unresolved: [{ dependency, cause: 'not-found', ...more }] }],
});
const PROVIDES = { name: 'META-INF/services/some.Service', data: Buffer.from('# Ours\nlib.A\n') };
const NAMED = { name: 'META-INF/MANIFEST.MF', data: Buffer.from('Automatic-Module-Name: lib\n') };
const BEFORE = { path: 'x.jar', coordinates: 'g:a:0' };
const forGradle = (more) => ({
  consumers: [
    { tool: 'Maven', classpath: [] },
    { tool: 'Gradle', ...failsOn('g:b:1', more).consumers[0] },
  ],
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
  ['an API of the host that the module requires transitively', 'optional', release('a', [moduleInfo('lib', ['lib'], undefined, ['transitive x']), ...LEAK], mavenScope('provided'))],
  ['a provided module that is required transitively, and in no signature', 'mistake', release('a', [moduleInfo('lib', ['lib'], undefined, ['static transitive x']), {}], mavenScope('provided'))],
  ['what an optional pom brings', 'optional', release('a', LEAK, { comesWith: 'g:pom:1', broughtAs: 'optional' })],
  ['a provider of a service', 'fine', release('a', [{ name: 'lib/Api' }, ...LEAK, PROVIDES])],
  ['a class that a framework loads', 'fine', release('a', [{ name: 'lib/Api' }, ...LEAK, { name: 'META-INF/some.factories', data: Buffer.from('some.Key=\\\nlib.A,\\\nlib.B') }])],
  ['a member of a shaded class that the API hands out', 'fine', release('a', [exposing('lib/Api', 'lib/shaded/A'), exposing('lib/shaded/A', 'x/A')])],
  ['a provider that the API hands out', 'mistake', release('a', [exposing('lib/Api', 'lib/A'), ...LEAK, PROVIDES])],
  ['a jar that is only loaded as a service', 'fine', release('a', [{}, exposing('wire/Message', 'x/A'), PROVIDES, NAMED])],
  ['a jar with a service and an API', 'mistake', release('a', [{}, { name: 'lib/Api' }, exposing('wire/Message', 'x/A'), PROVIDES, NAMED])],
  ['an internal class of a library whose name looks shaded', 'fine', release('a', [{ name: 'lib/shaded/A' }, exposing('lib/shaded/InternalB', 'x/A')])],
  ['a provider that is not in the jar', 'mistake', release('a', [{ name: 'other/A' }, PROVIDES])],
  ['a type in the unnamed package', 'mistake', release('a', [exposing('lib/A', 'Logger')])],
  ['a class that an absent optional dependency may have', 'not-judged', release('a', [exposing('lib/A', 'lib/Gone')], RUNTIME, { optionalLeftOut: [{ dependency: 'g:m:1', cause: 'not-found' }] })],
  ['a class that came with the release before', 'mistake', release('a', LEAK, RUNTIME, { classpath: [], previous: [BEFORE] })],
  ['a class that did not', 'optional', release('a', [exposing('lib/A', 'm/A')], RUNTIME, { previous: [BEFORE] })],
  ['a jar that has lost its classes', 'mistake', release('a', [], RUNTIME, { previous: [BEFORE] })],
  ['a jar whose classes have moved into a dependency', 'fine', release('a', [], RUNTIME, { previous: [BEFORE], consumers: [{ classpath: [BEFORE] }] })],
  ['a dependency that only Gradle lacks', 'mistake', release('a', [{}], RUNTIME, forGradle({}))],
  ['a repository that only Gradle cannot reach', 'fine', release('a', [{}], RUNTIME, forGradle({ unreachable: true }))],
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
    stdout: expect.stringMatching(/Not judged:\n +g:a:1.*No API is left/s),
  }));

const ABSENT = { name: 'g:absent:1', fault: 'not-found', message: 'Could not find artifact g:absent:pom:1' };
const MIXED = [
  release('plain', [{}], RUNTIME, { relocatedFrom: 'old:plain:1' }),
  ABSENT,
  release('extras-jvm', LEAK, OPTIONAL, { multiplatformRoot: 'g:extras:1' }),
  release('leaky', LEAK),
];

test('the text has the mistakes in full, then the modules by their grades, and the verdict last', () => {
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

test('a cause is told once, and a root counts once with its JVM artifact', () => {
  const absent = (name) => ({ ...ABSENT, name: `g:${name}:1` });
  const names = Array.from({ length: 100 }, (_, index) => `m${index}`);
  const { stdout } = audit([
    ...names.flatMap((name) => [absent(name), absent(`${name}-jvm`)]),
    ...names.slice(0, 9).map((name) => release(`leaky${name}`, LEAK)),
  ]);
  expect([stdout.match(/Could not find/g).length, stdout.match(/^error/gm).length]).toEqual([1, 1]);
  expect(stdout).toMatch(/g:bom:1: of 109 modules, 9 have a likely mistake and 100 could not be judged\.\n$/);
});
