// A check does not write in CI, so that a job that is retried fails again.
import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { ENV } from '../helpers/run.js';
import { gradleFiles, mavenFiles, PUBLISHED } from './projects.mjs';
import { maven, startGradle, workspace } from './tools.js';

const SOURCE = { 'core/src/main/java/A.java': 'public class A {}' };

test('Maven writes only if it is asked to', () => {
  const { folder, path } = workspace({ ...mavenFiles({ core: [] }), ...SOURCE });
  const mvn = maven(undefined, { ...ENV, CI: 'true' });
  const writes = (...flags) => [mvn(folder, 'verify', ...flags).status, existsSync(path('core/api'))];
  expect([writes(), writes('-Dforeign-check.write')]).toEqual([
    [1, false],
    [1, true],
  ]);
});

test('Gradle writes only if it is asked to, although its daemon was started outside CI', () => {
  const { folder, path } = workspace({ ...gradleFiles({ core: [] }, { plugins: PUBLISHED }), ...SOURCE });
  const env = { ...ENV };
  const gradle = startGradle(onTestFinished, undefined, env);
  gradle(folder, 'classes');
  env.CI = 'true';
  const writes = (...flags) => [gradle(folder, 'check', ...flags).status, existsSync(path('core/api'))];
  expect([writes(), writes('-PforeignCheck.write=true')]).toEqual([
    [1, false],
    [1, true],
  ]);
});
