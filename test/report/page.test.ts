// The page as text. test/browser looks at it in Chromium.
import { existsSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { described, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing } from '../helpers/class-builder.mjs';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILES = { 'core.jar': jar(exposing('lib/A', 'x/A')), 'x.jar': jar({ name: 'x/A' }), 'old.jar': jar({}) };
const CLASSPATHS = ['--classpath', 'x.jar', '--api-classpath', ''];

test.each([
  ['check', 'core.jar', ...CLASSPATHS],
  ['update', 'core.jar', ...CLASSPATHS],
  ['accept', 'core.jar', ...CLASSPATHS],
  ['deps', 'core.jar', ...CLASSPATHS],
  ['list', 'core.jar'],
  ['explain', 'x.A', 'core.jar'],
  ['diff', 'old.jar', 'core.jar'],
])('%s prints one page in ASCII, with the exit code of its text', (...args) => {
  const { status, stdout } = project(FILES).run(...args, '--format', 'html');
  expect(status).toBe(project(FILES).run(...args).status);
  expect(stdout).toMatch(/^<!doctype html>[\n -~]*<\/html>\n$/);
  expect(stdout).toMatch(/x[./]A/);
  expect(stdout.match(/(?:src|href)="[^#]/g)).toBeNull();
});

function inBuild(declared, files = {}) {
  const place = described({ ...FILES, ...files }, { x: declared }, { reportPath: 'reports/check' });
  return { ...place, kept: () => ['html', 'sarif'].map((format) => existsSync(place.path(`reports/check.${format}`))) };
}

test("a plugin's check that fails keeps a page and SARIF, and one that passes writes none", () => {
  const { plugin, kept, read, path } = inBuild(IMPLEMENTATION);
  expect(plugin('check').stdout).toMatch(
    /every declaration: file:\/\/\/.*\/reports\/check\.html\n.*run: build accept\n$/,
  );
  expect(read('reports/check.html')).toContain('Partly breaks');
  expect(JSON.parse(read('reports/check.sarif')).runs[0].results[0].ruleId).toBe('exposed-dependency');
  expect([plugin('accept').status, kept()]).toEqual([0, [true, true]]);
  rmSync(path('reports'), { recursive: true });
  expect([plugin('check').status, kept()]).toEqual([0, [false, false]]);
});

test('a page that cannot be written does not hide the failure', () =>
  expect(inBuild(IMPLEMENTATION, { reports: 'a file' }).plugin('check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('core fails'),
    stderr: expect.stringMatching(/^warning: cannot \w+ reports\/check/),
  }));

test('the page of a check that fails for an unlisted module says so in its heading', () => {
  const config = {
    failOnUnlistedModules: true,
    baseline: false,
    deny: ['y'],
    modules: ['a', 'b'].map((name) => ({ name, inputs: [`${name}/target/${name}.jar`] })),
  };
  const files = Object.fromEntries(
    [...'abc'].flatMap((name) => [
      [`${name}/target/${name}.jar`, jar({})],
      [`${name}/pom.xml`, ''],
    ]),
  );
  const { run } = project({ ...files, 'pom.xml': '', 'foreign-check.json': JSON.stringify(config) });
  expect(run('--format=html').stdout).toMatch(/<h1>The check fails: .*unlisted-module.*<table>/s);
});

test('the page names the accepted findings, and the warnings of a diff', () => {
  const { run } = project({ 'core.jar': jar(exposing('lib/A', 'x/A')), 'x.jar': jar({ name: 'x/A' }) });
  const flags = ['core.jar', '--classpath=x.jar', '--api-classpath='];
  run('accept', ...flags);
  expect(run(...flags, '--format=html').stdout).toMatch(/1 accepted finding<.*exposed-dependency: x\.jar/s);
  expect(run('diff', 'core.jar', 'core.jar', '--exclude=absent', '--format=html').stdout).toMatch(
    /warnings?<.*absent/s,
  );
});
