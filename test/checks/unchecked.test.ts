// What a run knows that it has not checked does not pass.
import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classFile, exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { fixture, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const LEAK = exposing('lib/A', 'x/in/B');

// biome-ignore format: a table
const GAPS = [
  ['api', [LEAK], ['--include', 'lbi']],
  ['api', [LEAK], ['--exclude', 'lib']],
  ['api', [LEAK], ['--public-markers', 'lib.Api']],
  ['policy:**.in', [LEAK], ['--ignore', 'x.in', '--deny', '**.in']],
  ['policy:java.sql', [LEAK], ['--deny', 'java.sql']],
  ['metadata:Scala', [{ ...LEAK, sourceFile: 'A.scala' }], []],
];

test.each(GAPS)('%s fails, although the baseline is up to date: %#', (subject, classes, flags) => {
  const { run, json } = project({ 'a.jar': jar(classes) });
  expect(run('update', 'a.jar', ...flags).stdout).toMatch(/A check will still fail.*\[unchecked]/s);
  expect(json('a.jar', ...flags)).toMatchObject({
    ok: false,
    modules: [{ findings: [{ problem: 'unchecked', subject, level: 'error' }] }],
  });
});

test('a jar that is older than a compiled change fails', () => {
  const { run, path } = project({ 'target/a.jar': jar({}), 'target/classes/lib/A.class': classFile(LEAK) });
  utimesSync(path('target/a.jar'), 1000, 1000);
  run('update', 'target/a.jar');
  expect(run('target/a.jar')).toMatchObject({ status: 1, stdout: expect.stringContaining('Build the jar again') });
});

test.each([
  ['has only package-private classes', [{ ...LEAK, flags: 0 }]],
  ['exports nothing', [moduleInfo('lib', []), LEAK]],
  ['is given no classpath', [LEAK]],
])('a jar passes that %s', (_, classes) => {
  const { run } = project({ 'a.jar': jar(classes) });
  expect([run('update', 'a.jar').status, run('a.jar').status]).toEqual([0, 0]);
});

test.each([
  ['java-reach', 'javac or kotlinc'],
  ['scala-3.3.7', 'javac or scalac'],
])('a pass of %s speaks for %s', (name, compilers) => {
  const flags = [fixture(name), '--no-baseline', '--level', 'missing=off', '--level', 'missing-annotation=off'];
  const { stdout } = project().run(...flags, '--api-classpath', fixture('ext'));
  expect(stdout.replace(/\s+/g, ' ')).toContain(`Checked for consumers with ${compilers}.`);
});
