// The command's side of the plugins. test/builds drives it through Maven and Gradle.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { CLI, ENV, expectRefusal, fixture, lines, project, ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const CLASSES = { 'core/build/classes/lib/A.class': classFile(exposing('lib/A', 'x/InClasses')) };
const JARS = {
  'core/build/libs/core-1.0.jar': jar(exposing('lib/A', 'x/Stale')),
  'core/build/libs/core-1.1.jar': jar(exposing('lib/A', 'x/InJar', 'y/Omitted')),
};
const MODULE = { name: 'one', inputs: ['core/build/libs/core-*.jar'], omit: ['y'] };

function built(files, config, more = () => ({})) {
  const repository = project({ ...files, ...(config && { [CONFIG]: JSON.stringify(config) }) });
  const { path, write, run } = repository;
  const info = {
    tool: 'gradle',
    name: 'core',
    folder: path('core'),
    buildFolder: path('core/build'),
    classes: [path('core/build/classes'), path('core/build/unused')],
    archive: path('core/build/libs/core-1.1.jar'),
    sourceRoots: [path('core/src')],
    settings: {},
    ...more(path),
  };
  write('info.json', JSON.stringify(info));
  return { ...repository, plugin: (...args) => run(...args, '--build-info', 'info.json') };
}

test("a module of the build takes its module's inputs, keys and baseline, in the current version", () => {
  const { plugin, read, path } = built({ ...CLASSES, ...JARS }, { modules: [MODULE] }, (at) => ({
    readsFile: at('reads'),
  }));
  expect([plugin('check').status, existsSync(path('reads')), read('api/one.foreign'), plugin('check').status]).toEqual([
    1,
    false,
    'x/InJar',
    0,
  ]);
  expect(lines(read('reads'))).toEqual([CONFIG, 'core/build/libs/core-1.1.jar', 'api/one.foreign'].map(path));
});

test.each([
  ['a property replaces a key', { ...CLASSES, ...JARS }, { rules: 'jetbrains' }, /rules of the build replaces/],
  ["the config's jar is not built", CLASSES, {}, /is not built/],
])('there is a warning when %s', (_, files, settings, warning) => {
  expect(built(files, { modules: [MODULE] }, () => ({ settings })).plugin('update')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(warning),
  });
});

test('a module that the config lacks is checked, and fails or is skipped as the config says', () => {
  const run = (keys) => {
    const { plugin, path } = built(CLASSES, {
      modules: [{ name: 'other', inputs: ['other/build/libs/*.jar'] }],
      ...keys,
    });
    return [plugin('update').status, existsSync(path('core/api/core.foreign')), plugin('check').status];
  };
  expect(
    [{}, { failOnUnlistedModules: true }, { failOnUnlistedModules: true, skipModules: ['core'] }].map(run),
  ).toEqual([
    [0, true, 0],
    [0, true, 1],
    [0, false, 0],
  ]);
});

test('without classes, it fails for sources or a baseline, and is otherwise skipped', () => {
  expectRefusal(built({ 'core/src/a/A.kt': '' }).plugin('check'), /A\.kt, but no classes/);
  expect(built({ 'core/api/core.foreign': 'x/Old' }).plugin('check').stdout).toContain('- x/Old');
  expect(built({ 'core/src/a/package-info.java': '' }).plugin('check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('core is skipped'),
  });
});

test('paths are taken as they are, and a dependency is named as the build has it', () => {
  const { plugin } = built({ ...CLASSES, 'a,b:c.jar': jar({ name: 'x/InClasses' }) }, undefined, (at) => ({
    classpath: [{ path: at('a,b:c.jar'), coordinates: 'g:x:1' }],
    consumers: [{ classpath: [] }],
  }));
  expect(plugin('check').stdout).toMatch(/g:x is in the API.*\n.*\n.* comes with another dependency/);
});

test('a description with an unknown key is refused, as its consumer check would be off', () =>
  expectRefusal(built({}, undefined, () => ({ apiClasspath: [] })).plugin('check'), /apiClasspath is wrong/));

test("a merge conflict is left to the build's own command", () => {
  const files = { ...CLASSES, 'core/api/core.foreign': '<<<<<<< ours\nx/A\n=======\n>>>>>>> theirs' };
  const { plugin } = built(files, undefined, () => ({ commands: { update: 'gradle :core:update' } }));
  expectRefusal(plugin('check'), /merge-conflict marker.* let `gradle :core:update` replace it/);
});

test.each([
  ['write', 'false', /the plugin's setting write must be true or false/],
  ['omit', '@jdk', /the plugin's setting omit must be an array of strings/],
])('the setting %s of a plugin is refused with a wrong type', (key, value, message) =>
  expectRefusal(built(CLASSES, undefined, () => ({ settings: { [key]: value } })).plugin('check'), message),
);

test('a wrong description is refused', () =>
  expectRefusal(built({}, undefined, () => ({ classes: 1 })).plugin('check'), /info\.json: classes is wrong/));

test.each([
  [{ optionl: 'off' }, /levels, there is no kind optionl; did you mean optional\?/],
  [{ optional: 'of' }, /levels, the level of optional must be fail, warn or off/],
])('the levels %j of a plugin are refused with the cause', (levels, message) =>
  expectRefusal(built(CLASSES, undefined, () => ({ settings: { levels } })).plugin('check'), message),
);

test('a copy of the one file does everything, and has the licences', () => {
  const { folder, path, write } = project({ [CONFIG]: '{ "inputs": ["*.jar"] /* a glob */ }' });
  copyFileSync(CLI, path('copy.cjs'));
  write('a.jar', readFileSync(fixture('kotlin')));
  const { status, stdout, stderr } = spawnSync(process.execPath, ['copy.cjs', 'update', '--diff', '--jobs', '3'], {
    cwd: folder,
    encoding: 'utf8',
    env: ENV,
  });
  expect([status, stdout, stderr]).toEqual([0, expect.stringContaining('+ext/PublicFunction'), '']);
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const text = readFileSync(CLI, 'utf8');
  expect(Object.keys(dependencies).filter((name) => !new RegExp(`^// ${name} \\d`, 'm').test(text))).toEqual([]);
});
