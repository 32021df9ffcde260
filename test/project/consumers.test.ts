// What the core makes of a plugin's description of the consumers.
import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { API, described, IMPLEMENTATION, mavenScope } from '../helpers/build-info.js';
import { exposing } from '../helpers/class-builder.mjs';
import { jar } from '../helpers/zip-builder.mjs';

const FILES = {
  'core.jar': jar(exposing('lib/Api', 'dep/New')),
  'dep.jar': jar({ name: 'dep/Old' }, { name: 'dep/New' }),
  'dep-0.jar': jar({ name: 'dep/Old' }),
  'api/core.foreign': 'dep/New',
};
const ENTRIES = {
  new: { path: 'dep.jar', coordinates: 'g:dep:1' },
  old: { path: 'dep-0.jar', coordinates: 'g:dep:0' },
};
const gets = (tool, ...versions) => ({ tool, classpath: versions.map((version) => ENTRIES[version]) });
const UNPUBLISHED = { dependency: 'g:base:1', cause: 'unpublished' };
const failsOn = (tool) => ({ tool, classpath: [], unresolved: [UNPUBLISHED] });

function build(consumers, { dep = API, files = {}, ...more } = {}) {
  const repository = described({ ...FILES, ...files }, { dep }, { consumers, ...more });
  const as = (format, command = 'check') => repository.run(command, '--build-info', 'info.json', '--format', format);
  return { ...repository, as, json: (command) => JSON.parse(as('json', command).stdout) };
}

describe('a class has to reach the consumers of both build tools', () => {
  test.each([
    [['new'], ['new'], undefined],
    [['new'], [], { lackedBy: 'Maven' }],
    [[], ['new'], { lackedBy: 'Gradle' }],
    [['new'], ['old'], { lackedBy: 'Maven', usersVersion: '0' }],
    [['old'], ['new'], { lackedBy: 'Gradle', usersVersion: '0' }],
    [['old'], ['old'], { usersVersion: '0' }],
  ])('Gradle gets %j and Maven %j', (gradle, maven, expected) => {
    const { json } = build([gets('Gradle', ...gradle), gets('Maven', ...maven)]);
    const lacking = json().modules[0].lacking.map(({ lackedBy, usersVersion }) => ({ lackedBy, usersVersion }));
    expect(lacking).toEqual(expected ? [expected] : []);
    const [{ provided, lackedBy }] = json('deps').modules[0].dependencies;
    expect([provided, lackedBy]).toEqual([expected === undefined, expected?.lackedBy]);
  });
});

describe('the scope', () => {
  const acceptedLine = (dep) => {
    const { plugin, read } = build([gets(undefined)], { dep });
    plugin('accept');
    return read('api/core.accepted').split('\n')[1];
  };

  test('counts, and not the name that is printed', () => {
    expect([
      acceptedLine({ declaredAs: 'providedImplementation', scope: 'runtime' }),
      acceptedLine({ declaredAs: 'extras', scope: 'optional' }),
    ]).toEqual(['exposed-dependency g:dep', 'optional g:dep']);
  });

  test.each([
    [mavenScope('runtime'), 'It is declared with the scope `runtime`, which'],
    [IMPLEMENTATION, 'It is declared with `implementation`, which'],
  ])('of %j is set as code, and the words before it are not', (dep, sentence) => {
    const { as } = build([gets(undefined)], { dep });
    expect(as('markdown').stdout).toContain(sentence);
  });
});

describe('what consumers cannot resolve', () => {
  test('is one finding in every format', () => {
    const { as, json } = build([failsOn('Gradle'), failsOn('Maven')]);
    expect(as('text')).toMatchObject({ status: 1, stdout: expect.stringMatching(/: g:base:1 is in the pom, but/) });
    expect(as('text').stdout).not.toMatch(/run:|next check/);
    expect(json().modules[0]).toMatchObject({ lacking: [], unresolved: [{ ...UNPUBLISHED, level: 'error' }] });
    expect(JSON.parse(as('sarif').stdout).runs[0].results).toMatchObject([{ ruleId: 'unresolved' }]);
  });

  test("leaves the other tool's consumers checked", () => {
    expect(build([gets('Gradle'), failsOn('Maven')]).json().modules[0]).toMatchObject({
      lacking: [{ coordinates: 'g:dep:1' }],
      unresolved: [{ onlyFor: 'Maven' }],
    });
  });

  test.each(['update', 'accept', 'deps'])('does not fail %s, and costs no accepted line', (command) => {
    const accepted = 'format 2\ndependency g:dep\n';
    const files = { 'api/core.accepted': accepted };
    const { plugin, read } = build([gets('Gradle', 'new'), failsOn('Maven')], { files });
    const { status, stdout, stderr } = plugin(command);
    expect([status, stdout + stderr, read('api/core.accepted'), plugin('check').status]).toEqual([
      0,
      expect.stringContaining('g:base:1'),
      accepted,
      1,
    ]);
  });

  test('follows its level', () => {
    const { json } = build([failsOn(undefined)], { settings: { levels: { unresolved: 'warn' } } });
    expect(json()).toMatchObject({ ok: true, modules: [{ unresolved: [{ level: 'warning' }] }] });
  });
});

test('what a plugin cannot know is unchecked', () => {
  const { json } = build([], { doubts: [{ kind: 'consumers', why: 'the pom is edited later' }] });
  expect(json()).toMatchObject({
    ok: false,
    modules: [{ findings: [{ problem: 'unchecked', subject: 'consumers' }] }],
  });
});

test('a skipped module is a field of the answer', () => {
  expect(build([], { settings: { skipModules: ['core'] } }).json()).toMatchObject({
    ok: true,
    modules: [],
    skipped: expect.stringContaining('skipModules'),
  });
});

describe("a sibling's jar", () => {
  const sibling = (facts, files) => {
    const dep = { path: 'shop-log.jar', coordinates: 'project(:shop-log)', ...facts };
    return build([gets(undefined)], { dep, files: { 'shop-log.jar': FILES['dep.jar'], ...files } });
  };

  test.each([
    [{}, 'project(:shop-log)'],
    [{ classifier: 'tests' }, 'project(:shop-log)+tests'],
  ])('with %j is named %s', (facts, name) => {
    const { plugin, read } = sibling(facts);
    plugin('accept');
    expect(read('api/core.accepted')).toContain(`-dependency ${name}\n`);
  });

  test('still matches the name that 0.2.0 gave it', () => {
    const files = { 'api/core.accepted': 'format 2\ndependency project(:shop-log)+log\n' };
    const { plugin, read } = sibling({ classifier: '' }, files);
    expect([plugin('check').status, plugin('update').status]).toEqual([1, 0]);
    expect(read('api/core.accepted')).toContain('-dependency project(:shop-log)\n    ');
  });
});

describe('without a baseline', () => {
  test.each([
    ['a setting of the build', { settings: { baseline: false } }],
    ['the config file', { files: { 'foreign-check.json': '{ "baseline": false }' } }],
  ])('by %s, consumers are checked from the first day, and no .foreign file is written', (_, more) => {
    const { plugin, path } = build([gets(undefined)], more);
    rmSync(path('api'), { recursive: true });
    expect(['check', 'accept', 'check'].map((command) => plugin(command).status)).toEqual([1, 0, 0]);
    expect(readdirSync(path('api'))).toEqual(['core.accepted']);
  });

  test.each([
    ['with the consumer check turned off', [], { baseline: false }, true],
    ['with the consumer check on', [gets(undefined, 'new')], { baseline: false }, false],
    ['with a baseline after all', [], {}, false],
  ])('%s, a pass says whether both main checks are off', (_, consumers, settings, areBothOff) => {
    const { status, stdout } = build(consumers, { settings }).plugin('check');
    expect([status, stdout.includes('No baseline is kept and the consumer check is off')]).toEqual([0, areBothOff]);
  });

  test('a module that has nothing else to check fails', () => {
    const modules = [
      { name: 'core', inputs: ['core.jar'] },
      { name: 'idle', inputs: ['dep.jar'], baseline: false },
    ];
    const { run } = build([], { files: { 'foreign-check.json': JSON.stringify({ modules }) } });
    expect(run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^idle fails: nothing of it is checked/) });
  });
});
