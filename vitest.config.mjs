import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// A run of Maven or of Gradle's client is too short for the JVM's optimizing compiler, which would double its CPU time.
for (const variable of ['MAVEN_OPTS', 'GRADLE_OPTS'])
  process.env[variable] ??= '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

const MINUTE = 60_000;
// A check does not write in CI, and most tests expect it to.
const project = (name, include, testTimeout, more = {}) => ({
  test: { name, include: [include], testTimeout, hookTimeout: testTimeout, env: { CI: 'false' }, ...more },
});

export default defineConfig({
  test: {
    maxConcurrency: 2,
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project('unit', 'test/**/*.test.ts', MINUTE, {
        exclude: ['test/{real,clients,builds,browser,package,fuzz,windows}/**'],
      }),
      project('real', 'test/real/*.test.ts', 15 * MINUTE),
      project('clients', 'test/clients/*.test.ts', 30 * MINUTE),
      project('builds', 'test/builds/*.test.ts', 15 * MINUTE, { globalSetup: 'test/builds/setup.mjs' }),
      project('browser', 'test/browser/*.test.ts', 2 * MINUTE),
      project('package', 'test/package/*.test.ts', 15 * MINUTE),
      project('windows', 'test/windows/*.test.ts', 5 * MINUTE),
      project('fuzz', 'test/fuzz/*.test.ts', 120 * MINUTE),
    ],
  },
});
