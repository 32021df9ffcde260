// A problem has one name: in the report, for --level, in JSON and SARIF, and for its page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PROBLEMS } from '../../src/problems/all.js';
import { API, COMPILE_ONLY, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { expectRefusal, project, ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const LEAK = exposing('lib/A', 'x/A');
const OVERLOADS = { methods: [{ descriptor: '(Ljava/lang/String;)V' }, { descriptor: '(Lx/A;)V', flags: 2 }] };
const gets = (name, version) => ({
  consumers: [{ classpath: [{ path: `${name}.jar`, coordinates: `g:x:${version}` }] }],
});
const OTHER_MODULE = { failOnUnlistedModules: true, modules: [{ name: 'other', inputs: ['x.jar'] }] };

// biome-ignore format: a table
const CASES = {
  'exposed-dependency': { classes: [LEAK] },
  optional: { classes: [LEAK], declared: COMPILE_ONLY },
  'hidden-dependency': { classes: [OVERLOADS] },
  'missing-annotation': { classes: [{ annotations: [{ type: 'x/A', value: 1 }] }] },
  'older-version': { classes: [LEAK], more: gets('old', 0) },
  'unpublished-dependency': { classes: [LEAK], declared: API },
  unresolved: { more: { consumers: [{ classpath: [], unresolved: [{ dependency: 'g:base:1', cause: 'unpublished' }] }] } },
  missing: { classes: [exposing('lib/A', 'y/B')] },
  'broken-shading': { classes: [exposing('lib/A', 'lib/shaded/y/B')] },
  'module-path': { classes: [moduleInfo('lib', ['lib']), exposing('lib/A', 'java/sql/Date')] },
  'broken-module': { classes: [moduleInfo('lib', ['lib', 'gone']), {}] },
  denied: { classes: [LEAK], more: gets('x', 1), settings: { deny: ['x'] } },
  'hidden-type': { classes: [exposing('lib/A', 'lib/B'), { name: 'lib/B', flags: 0 }] },
  'unneeded-api': { declared: API, more: gets('x', 1) },
  'changed-baseline': { settings: { baseline: true, write: false } },
  'unlisted-module': { files: { [CONFIG]: JSON.stringify(OTHER_MODULE) } },
  unchecked: { settings: { exclude: ['lib'] } },
};

describe.each(PROBLEMS)('$name', ({ name, meaning }) => {
  test('is the kind for its level, and its name in text, JSON and SARIF', () => {
    const { classes = [{}], declared = IMPLEMENTATION, more, settings, files } = CASES[name];
    const jars = { 'core.jar': jar(classes), 'x.jar': jar({ name: 'x/A' }), 'old.jar': jar({ name: 'x/Old' }) };
    const { run } = described(
      { ...jars, ...files },
      { x: declared },
      { ...more, settings: { baseline: false, ...settings } },
    );
    const at = (level, ...flags) => run('--build-info', 'info.json', '--level', `${name}=${level}`, ...flags);
    const labels = ['fail', 'warn', 'off']
      .map((level) => at(level))
      .map(({ status, stdout }) => [status, stdout.match(/^\w+\[.*?]/gm)]);
    expect(labels).toEqual([
      [1, [`error[${name}]`]],
      [0, [`warning[${name}]`]],
      [0, null],
    ]);
    const problems = at('fail', '--format=json').stdout.match(/(?<="problem": ").*(?=")/g);
    expect(new Set(problems)).toEqual(new Set([name]));
    expect(JSON.parse(at('fail', '--format=sarif').stdout).runs[0]).toMatchObject({
      results: [{ ruleId: name }],
      tool: { driver: { rules: [{ id: name, help: { text: expect.stringContaining('## How to fix it') } }] } },
    });
    expect(at('fail', '--format=html').stdout).toMatch(
      new RegExp(`href="#${name}".*id="${name}".*When to accept it`, 's'),
    );
  });

  test('has a page, which help prints without links', () => {
    const title = `# ${name}: ${meaning.charAt(0).toLowerCase()}${meaning.slice(1)}\n`;
    const page = readFileSync(join(ROOT, `docs/problems/${name}.md`), 'utf8');
    expect([page.slice(0, title.length), page]).toEqual([
      title,
      expect.stringMatching(/## How to fix it.*## When to accept it/s),
    ]);
    const { status, stdout } = project().run('help', name);
    expect([status, stdout.startsWith(title), stdout.includes('](')]).toEqual([0, true, false]);
  });
});

test('help names the likely problem for a misspelt one', () =>
  expectRefusal(project().run('help', 'optionl'), /no problem or command optionl; did you mean optional\?/));

test("a plugin's report points to its own page, even for a warning, and never to a command that the build lacks", () => {
  const files = { 'core.jar': jar(LEAK), 'x.jar': jar({ name: 'x/A' }) };
  const settings = { baseline: false, levels: { optional: 'warn' } };
  const { plugin, read, folder } = described(files, { x: COMPILE_ONLY }, { settings, reportPath: 'reports/check' });
  const { status, stdout } = plugin('check');
  expect([status, stdout.match(/More: .*/g)]).toEqual([0, [`More: file://${folder}/reports/check.html#optional`]]);
  expect(read('reports/check.html')).toContain('id="optional"');
});

test('the SARIF files of several modules have categories of their own, so that they can be uploaded together', () => {
  const modules = ['a', 'b'].map((name) => ({ name, inputs: ['core.jar'] }));
  const { run } = project({ 'core.jar': jar(LEAK), [CONFIG]: JSON.stringify({ modules }), '.git/HEAD': '' });
  const categoryOf = (...flags) => JSON.parse(run('--format=sarif', ...flags).stdout).runs[0].automationDetails.id;
  expect([categoryOf('--module=a'), categoryOf('--module=b'), categoryOf()]).toEqual([
    'foreign-check/api/a.foreign/',
    'foreign-check/api/b.foreign/',
    'foreign-check/foreign-check.json/',
  ]);
});
