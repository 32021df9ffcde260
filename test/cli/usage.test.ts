import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectRefusal, fixture, project, ROOT } from '../helpers/run.js';

test("--version prints the package's version", () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(project().run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each([[['--help']], [['help']], [['check', '--help']], [['help', 'update']]])(
  '%j shows options and examples',
  (args) => {
    const { status, stdout } = project().run(...args);
    expect([status, stdout.match(/--non-public-markers <|^Examples:/gm)]).toEqual([
      0,
      ['--non-public-markers <', 'Examples:'],
    ]);
  },
);

test('help groups the options, with the everyday ones first', () => {
  const { stdout } = project().run('check', '--help');
  expect(stdout.match(/^[A-Z].*:$/gm).join(' ')).toBe(
    'Everyday: What is API: What is listed: Checks: Modules: Other: Examples:',
  );
  expect(stdout).toMatch(/^Everyday:\n {2}-o, --output-file/m);
});

test('options may stand before the command', () => {
  expect(project().run('--ignore', 'list', 'list', fixture('module')).stdout).toBe('ext/InExportedPackage\n');
});

test.each([
  [['--no-such'], /unknown option/],
  [['list', '--deny', 'x'], /unknown option '--deny'/],
  [['--rules', 'exact'], /precise, jetbrains/],
  [['--jobs', '0'], /whole number/],
  [['diff', 'a.jar'], /missing required argument 'new'/],
  [['explain', 'a.jar'], /takes a class first/],
  [['updte'], /did you mean update/],
  [['--module', 'a'], /needs a foreign-check\.json/],
])('%j is a usage error', (args, cause) => expectRefusal(project().run(...args), cause));
