// The compilers confirm each verdict of fixtures-jars/src/clients.txt. test/needs/cases.test.ts holds the tool to them.
import { spawnSync } from 'node:child_process';
import { afterEach, expect, test } from 'vitest';
import { CASES } from '../../fixtures-jars/client-cases.mjs';
import { fixture, project } from '../helpers/run.js';
import { COMPILERS, stopCompilers } from './compilers.mjs';
import { tryClients } from './trial.mjs';

afterEach(stopCompilers);

test.each(Object.keys(COMPILERS))('the verdicts of %s', async (compiler) => {
  const { path, write } = project();
  const { extension, language } = COMPILERS[compiler];
  const clientOf = ({ files }) => files.find(({ part, file }) => part === 'client' && file.endsWith(`.${extension}`));
  const cases = CASES.filter((one) => clientOf(one) && (extension !== 'scala' || one.name.startsWith(language)));
  write('lib/.keep', '');
  spawnSync('jar', ['xf', fixture('clients')], { cwd: path('lib') });
  const tried = await tryClients(path('.'), cases, compiler);

  const linesOf = (one) => clientOf(one).source.split(' ;; ').length;
  expect(cases.length).toBeGreaterThan(0);
  expect(
    tried.map(({ name, lines }) => [name, lines]),
    'with the dependency',
  ).toEqual(cases.map((one) => [one.name, linesOf(one)]));
  const isRefused = ({ verdict, under }) =>
    verdict === 'needs' && (under?.some((name) => compiler.startsWith(name)) ?? true);
  const namesOf = (some) => some.map(({ name }) => name);
  expect(namesOf(tried.filter(({ error }) => error))).toEqual(namesOf(cases.filter(isRefused)));
});
