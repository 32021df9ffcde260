// The advice on real libraries, held against javac. See docs/what-consumers-need.md.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, test } from 'vitest';
import { check, deps } from '../../dist/index.js';
import { filesBelow, kotlinJar } from '../../scripts/lib/downloads.mjs';
import { DEFAULT_LEVELS } from '../../src/project/options/levels.js';
import { LIBRARIES, resolveLibraries } from './libraries.mjs';

const run = (command, ...args) => promisify(execFile)(command, args, { maxBuffer: 1 << 28 });
const work = mkdtempSync(join(tmpdir(), 'clients-'));
const tools = [work, ...['kotlin-metadata-jvm', 'kotlin-stdlib'].map((name) => kotlinJar('2.4.20', name))].join(
  delimiter,
);
const resolved = resolveLibraries();

beforeAll(() =>
  run('javac', '-cp', tools, '-d', work, ...filesBelow(fileURLToPath(new URL('.', import.meta.url)), /\.java$/)),
);
afterAll(() => rmSync(work, { recursive: true }));

/** Compiles a client with the whole classpath as a control. Returns the errors that each of the others adds. */
async function compileClient(jar, whole, others) {
  const classpaths = [whole, ...others].map((paths) => paths.join(delimiter));
  const { stdout } = await run(
    'java',
    '-Xss16m',
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    '-cp',
    tools,
    'Clients',
    mkdtempSync(join(work, 'client-')),
    jar,
    ...classpaths,
  );
  const [[uses], control, ...errors] = stdout
    .slice(0, -1)
    .split('\n')
    .map((line) => line.split('\t').filter(Boolean));
  return {
    uses: Number(uses),
    control,
    added: errors.map((found) => found.filter((error) => !control.includes(error))),
  };
}

/** The client is Java for javac 17, and has no method references. */
const isMetByClient = ({ reason, description }) =>
  DEFAULT_LEVELS[reason] === 'fail' &&
  !/annotated-member|inferred-annotation|companion/.test(reason) &&
  !description.includes('::');

test.concurrent.for(LIBRARIES)('%s', async (library, { expect }) => {
  const { jar, whole, users } = resolved[library];
  const options = { inputs: [jar], classpath: whole, apiClasspath: users };
  const { dependencies } = await deps(options);
  const withStatus = (pattern) =>
    dependencies.filter(({ status }) => pattern.test(status)).map(({ path }) => resolve(path));
  const needed = withStatus(/^(?!unexposed|annotations)/);
  const failures = (await check({ ...options, baseline: false })).lacking.filter(
    ({ level, path, needs }) => level === 'error' && path && needs.some(isMetByClient),
  );
  const removals = [...withStatus(/^api$/).slice(0, 1), ...failures.map(({ path }) => resolve(path))];
  const { uses, control, added } = await compileClient(jar, whole, [
    needed,
    ...removals.map((removed) => whole.filter((path) => path !== removed)),
  ]);

  console.log(
    `${library}: ${uses} uses, ${control.length} errors in the control, ${needed.length} of ${whole.length} needed`,
  );
  // The client is real, and the control compiles nearly all of it.
  expect([uses > 20, control.length < uses / 20]).toEqual([true, true]);
  expect(added[0].slice(0, 5)).toEqual([]);
  // The test can fail, and no failure of the check is a false alarm: without that one jar, javac objects.
  expect(removals.filter((_, index) => added[index + 1].length === 0)).toEqual([]);
});
