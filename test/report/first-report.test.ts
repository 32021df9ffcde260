// A report says who breaks, leads with the likely mistake, and ends with the next command.
import { expect, test } from 'vitest';
import { COMPILE_ONLY, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const USERS = ['core.jar', '--no-baseline', '--classpath', 'libs/*', '--api-classpath'];
const method = (type, flags = 1) => ({ name: 'use', descriptor: `(L${type};)V`, flags });
const library = (classes, files) =>
  project({ 'core.jar': jar(...classes), 'libs/x.jar': jar({ name: 'x/A' }), ...files });

function built() {
  const files = {
    'core.jar': jar(
      exposing('lib/Cached', 'cache/A'),
      { ...exposing('lib/Served', 'util/A'), superclass: 'server/A' },
      exposing('lib/Catalog', 'guava/A'),
    ),
    ...Object.fromEntries(['cache', 'guava', 'util'].map((name) => [`${name}.jar`, jar({ name: `${name}/A` })])),
    'server.jar': jar({ name: 'server/A', superclass: 'util/A' }),
  };
  const { plugin } = described(files, {
    cache: COMPILE_ONLY,
    server: COMPILE_ONLY,
    util: { comesWith: 'g:server:1' },
    guava: { ...IMPLEMENTATION, coordinates: 'project(:libs:guava)' },
  });
  return { plugin: (command) => lines(plugin(command).stdout) };
}

const withOne = (spec, facts, more) =>
  described({ 'core.jar': jar(spec), 'x.jar': jar({ name: 'x/A' }) }, { x: facts }, more);

test('accept names the likely mistakes among what it took, once', () => {
  const { plugin } = built();
  const named = () => plugin('accept').filter((line) => line.startsWith('warning['));
  expect([named(), named()]).toEqual([[expect.stringContaining('project(:libs:guava)')], []]);
});

test.each([
  ['a marker', { ...exposing('lib/A', 'x/A'), annotations: ['lib/Internal'] }, '--non-public-markers lib.Internal'],
  ['a package', exposing('lib/internal/deep/A', 'x/A'), '--exclude lib.internal'],
])('%s that accounts for a dependency is named, and clears it', (_, spec, setting) => {
  const { run } = library([spec, { name: 'lib/Internal', flags: 0x2601 }]);
  expect(run(...USERS, '').stdout).toContain(`If that is not API, add: ${setting}\n`);
  expect(run(...USERS, '', ...setting.split(' ')).status).toBe(0);
});

test('a marker is not named where the compiler would load the dependency all the same', () => {
  const methods = [method('java/lang/String'), { ...method('x/A'), annotations: ['lib/Internal'] }];
  const { status, stdout } = library([{ methods }, { name: 'lib/Internal', flags: 0x2601 }]).run(...USERS, '');
  expect([status, stdout.includes('lib.Internal')]).toEqual([1, false]);
});

test.each([
  ['x', 'libs/*', exposing('lib/A', 'x/A'), 'requires transitive x;'],
  ['static x', 'libs/*', exposing('lib/A', 'x/A'), 'requires static transitive x;'],
  ['static x', '', exposing('lib/A', 'x/A'), undefined],
])('after "requires %s", with %j for users, the advice for %j is %s', (requires, api, spec, clause) => {
  const { stdout } = library([moduleInfo('lib', ['lib'], undefined, [requires]), spec]).run(...USERS, api);
  expect([/(?<=\+ )requires.*/.exec(stdout)?.[0], stdout.includes('Do not write requires transitive')]).toEqual([
    clause,
    !clause,
  ]);
});

test('of several modules, the last line names those that fail', () => {
  const modules = ['a', 'b', 'c'].map((name) => ({ name, inputs: ['core.jar'], deny: name === 'b' ? [] : ['x'] }));
  const { run, paste } = library([exposing('lib/A', 'x/A')], {
    [CONFIG]: JSON.stringify({ modules }),
    'api/b.foreign': 'x/A',
  });
  const [command] = /foreign-check .*(?=\n$)/.exec(run().stdout);
  expect([command, paste(command).status, run().status]).toEqual(['foreign-check accept --module a,c', 0, 0]);
});

test.each([
  [COMPILE_ONLY, ':\n    + compileOnlyApi("g:x:1")'],
  [IMPLEMENTATION, ':\n    + api("g:x:1")'],
  [{}, 'Add this declaration:\n    + compileOnlyApi("g:x:1")'],
])('advice for annotations from %j takes nothing from the run time', (declared, advice) =>
  expect(withOne({ annotations: [{ type: 'x/A', value: 1 }] }, declared).plugin('check').stdout).toContain(advice),
);

test('accept names a requires transitive that is missing', () => {
  const { run } = library([moduleInfo('lib', ['lib'], undefined, ['x']), exposing('lib/A', 'x/A')]);
  expect(run('accept', ...USERS, 'libs/*').stdout).toMatch(/Accepted, but one line.*requires transitive x;/s);
});

test("a new module's hint names the task of that module", () => {
  const commands = { update: 'build :core:update', accept: 'build :core:accept' };
  const { plugin } = withOne(exposing('lib/A', 'x/A'), COMPILE_ONLY, { commands });
  expect(plugin('check').stdout).toMatch(/run: build :core:accept\n$/);
});

test.each([false, true])('the next check is said to pass unless it checks more: %s', (checksMore) => {
  const { stdout } = withOne({ name: 'lib/A' }, {}, { checksMore }).plugin('check');
  expect(stdout).toContain('the API exposes no foreign class');
  expect(stdout.includes('The next check passes: build check')).toBe(!checksMore);
});

test('what users lack comes first, and many classes that have gone come last in one line', () => {
  const gone = Array.from({ length: 6 }, (_, index) => `old/C${index}`);
  const { run } = library([exposing('lib/A', 'x/A')], { 'api/core.foreign': gone.join('\n') });
  const report = lines(run('core.jar', '--classpath', 'libs/*', '--api-classpath', '').stdout);
  expect(report.filter((line) => /^(?:[+-] |error.exposed)/.test(line))).toEqual([
    expect.stringMatching(/: libs.x\.jar /),
    '+ x/A',
    '- 6 classes of old',
  ]);
});

test('after a rename, the files that are left behind are named, and those of another module are not', () => {
  const files = { 'api/old.foreign': 'x/A', 'api/old.accepted': 'format 2\n', 'api/other.foreign': 'y/B' };
  const { stderr } = library([exposing('lib/A', 'x/A')], files).run('core.jar');
  expect(stderr).toMatch(/^warning: api.old\.accepted, api.old\.foreign may be left behind/);
});

const OF_BOTH_PLATFORMS = {
  'core.jar': jar(exposing('lib/Api', 'javax/sql/DataSource', 'scala/Option')),
  'api/core.foreign': '',
};

// Maven splits the text of a list at its commas. Gradle, sbt and the config file do not.
test.each([
  ['gradle', 'foreignCheck { omit.add("@jdk"); omit.add("@scala") }'],
  ['maven', '<omit>@jdk,@scala</omit>'],
  ['sbt', '"omit" -> Seq("@jdk", "@scala")'],
])('the advice to omit two groups is a list in the syntax of %s', (tool, setting) => {
  expect(described(OF_BOTH_PLATFORMS, {}, { tool }).plugin('check').stdout).toContain(setting);
});

test('the items that the advice has for the config file make the check pass', () => {
  const config = (omit) => JSON.stringify({ omit, modules: [{ name: 'core', inputs: ['core.jar'] }] });
  const { run, write } = project({ ...OF_BOTH_PLATFORMS, 'foreign-check.json': config([]) });
  const [, items] = /add\s+(@.*?)\s+to\s+omit\s+in/s.exec(run('--no-write').stdout);
  write('foreign-check.json', config(items.split(/\s+and\s+/)));
  expect(run('--no-write')).toMatchObject({ status: 0, stdout: expect.stringContaining('2 omitted') });
});
