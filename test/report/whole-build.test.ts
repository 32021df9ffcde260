// The report of a whole build.
import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { API, COMPILE_ONLY, IMPLEMENTATION, mavenScope } from '../helpers/build-info.js';
import { exposing } from '../helpers/class-builder.mjs';
import { expectReport } from '../helpers/reports.js';
import { project } from '../helpers/run.js';
import { wholeBuild } from '../helpers/whole-build.js';
import { jar } from '../helpers/zip-builder.mjs';

const put = (type) => ({ name: 'put', descriptor: `(L${type};)V` });
const OVERLOADED = { name: 'lib/Store', methods: [put('java/lang/String'), put('spill/A')] };
const leaks = (length, type) => Array.from({ length }, (_, index) => exposing(`lib/${type[0]}/C${index}`, type));

const MIXED = {
  core: {
    classes: [
      OVERLOADED,
      ...leaks(1, 'few/A'),
      ...leaks(3, 'many/A'),
      ...leaks(1, 'brought/A'),
      exposing('lib/Json', 'json/A'),
    ],
    needs: {
      few: IMPLEMENTATION,
      many: IMPLEMENTATION,
      brought: { comesWith: 'g:many:1' },
      spill: COMPILE_ONLY,
      json: COMPILE_ONLY,
      idle: API,
    },
  },
  clean: { classes: [{}] },
  app: { classes: [{}], consumers: [], uncheckedBecause: 'application' },
};
const SCRIPT =
  "dependencies {\n    implementation 'g:many:1'\n    implementation libs.bundles.all\n    compileOnly 'g:spill:1'\n}\n";

test('mistakes come first by their reach, then what breaks other code, what looks intended, and what is not needed', () => {
  const { report, path } = wholeBuild(MIXED, { 'core/build.gradle': SCRIPT });
  const { status, stdout } = report();
  expectReport('whole-build', stdout);
  expect([status, readdirSync(path('build/reports')), existsSync(path('core/api'))]).toEqual([
    0,
    ['fixes.patch', 'index.html'],
    false,
  ]);
});

test('what has been accepted is left out, and a report without mistakes removes the patch', () => {
  const { report, inModule, path } = wholeBuild(MIXED, { 'core/build.gradle': SCRIPT });
  report();
  inModule('core', 'accept');
  expect(report().stdout).toMatch(/^2 modules judged: no mistake, 1 unneeded api dependency\./);
  expect(readdirSync(path('build/reports'))).toEqual(['index.html']);
});

test('one line of a parent pom is one finding', () => {
  const pom = project({ 'pom.xml': '<scope>provided</scope>\n' }).path('pom.xml');
  const needs = { x: mavenScope('provided', { file: pom, line: 1 }) };
  const modules = Object.fromEntries(
    ['a', 'b', 'c'].map((name) => [name, { classes: [...leaks(2, 'x/A'), {}], needs }]),
  );
  expect(wholeBuild(modules, {}, 'maven').report().stdout).toMatch(
    /^3 modules judged: no mistake, 1 optional part\..*a and 2 more: x \(6 of 9 API classes, such as C0; \S*pom\.xml:1\)/s,
  );
});

test.each([1, 3, 12])('ten modules with %i findings of each kind fit in 60 lines, and the page has all', (length) => {
  const names = (stem) => Array.from({ length }, (_, index) => `${stem}${index}`);
  const needs = Object.fromEntries([
    ...names('wrong').map((name) => [name, IMPLEMENTATION]),
    ...names('extra').map((name) => [name, COMPILE_ONLY]),
    ...names('idle').map((name) => [name, API]),
  ]);
  const classes = [...names('wrong'), ...names('extra')].map((name) => exposing(`lib/${name}/Api`, `${name}/A`));
  const { report, read } = wholeBuild(Object.fromEntries([...'abcdefghij'].map((name) => [name, { classes, needs }])));
  const { stdout } = report();
  expect(stdout.split('\n').length - 1).toBeLessThanOrEqual(60);
  expect(stdout).toMatch(new RegExp(`^10 modules judged: ${length * 10} mistakes.*error\\[exposed-dependency]`, 's'));
  expect(read('build/reports/index.html').match(/<li><a href="#module-/g)).toHaveLength(length * 21);
});

test('without a plugin, the command reports, fails for no finding and writes nothing', () => {
  const { run, folder } = project({ 'core.jar': jar(exposing('lib/A', 'x/A')), 'x.jar': jar({ name: 'x/A' }) });
  const { status, stdout } = run('report', 'core.jar', '--classpath=x.jar', '--api-classpath=');
  expect([status, readdirSync(folder).sort()]).toEqual([0, ['core.jar', 'x.jar']]);
  expect(stdout).toMatch(/^1 module judged: 1 mistake\..*run: foreign-check accept core\.jar --classpath x\.jar/s);
  expect(run('report', 'core.jar').stdout).toMatch(/^No module has been judged for its consumers/);
});

test('a module that cannot be read is named, and the report ends with exit code 2', () => {
  const { report, write } = wholeBuild(MIXED);
  write('libs/few.jar', 'no jar');
  expect(report()).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/Not judged for consumers: core: .*few\.jar/),
  });
});

test.each([
  ['nothing needs it', { idle: API }, ['g:idle']],
  ['it brings what the API needs', { idle: API, x: { comesWith: 'g:idle:1' } }, []],
  ['the API needs it', { x: API }, []],
  [
    'it is the standard library of Kotlin',
    { idle: { ...API, coordinates: 'org.jetbrains.kotlin:kotlin-stdlib:2' } },
    [],
  ],
])('unneeded-api, where %s', (_, needs, subjects) => {
  const { inModule } = wholeBuild({ core: { classes: [needs.x ? exposing('lib/A', 'x/A') : {}], needs } });
  const found = (...flags) =>
    JSON.parse(inModule('core', 'check', '--no-baseline', '--format=json', ...flags).stdout).modules[0].findings;
  expect([found(), found('--level=unneeded-api=fail').map(({ subject }) => subject)]).toEqual([[], subjects]);
  expect(inModule('core', 'deps').stdout.includes('get and do not need')).toBe(subjects.length > 0);
});

test('no dependency is unneeded while it is unknown which one brings what the API needs', () => {
  const { inModule, read, write } = wholeBuild({
    core: { classes: [exposing('lib/A', 'x/A')], needs: { idle: API, x: IMPLEMENTATION } },
  });
  const info = JSON.parse(read('core/info.json'));
  write('core/info.json', JSON.stringify({ ...info, consumers: [{ classpath: info.classpath }] }));
  expect(inModule('core', 'check', '--no-baseline', '--level=unneeded-api=fail').status).toBe(0);
});

test('accept prints each finding with what breaks', () => {
  const { inModule } = wholeBuild(MIXED, { 'core/build.gradle': SCRIPT });
  expectReport('accept', inModule('core', 'accept').stdout);
});

test.each([
  ['g:many', ['exposed-dependency g:brought', 'exposed-dependency g:many']],
  ['json', ['optional g:json']],
  ['optional', ['optional g:json', 'optional g:spill']],
])('accept --only %s takes no other finding, and --reason becomes the comment', (name, headings) => {
  const { inModule, read } = wholeBuild(MIXED);
  const { status, stdout } = inModule('core', 'accept', '--only', name, '--reason', 'On purpose');
  expect(read('core/api/core.accepted').match(/^\S.*/gm)).toEqual([
    'format 4',
    ...headings.flatMap((line) => ['# On purpose', line]),
  ]);
  expect([status, stdout, inModule('core', 'check').status]).toEqual([
    0,
    expect.stringContaining('A check will still fail'),
    1,
  ]);
});

test('accept --only refuses a name that no finding has, and writes nothing', () => {
  const { run, folder } = project({ 'core.jar': jar(exposing('lib/A', 'x/A')) });
  const { status, stderr } = run('accept', 'core.jar', '--api-classpath=', '--only', 'gson');
  expect([status, stderr, readdirSync(folder)]).toEqual([
    2,
    expect.stringContaining('no open finding is about gson'),
    ['core.jar'],
  ]);
});
