// How the plugins start Node, seen through a `node` on the PATH that notes each start.
import { chmodSync, existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ENV, lines } from '../helpers/run.js';
import { gradleFiles, mavenFiles, PUBLISHED } from './projects.mjs';
import { ends, maven, startGradle, workspace } from './tools.js';

const NAMES = ['a', 'b', 'c', 'd'];
const MODULES = Object.fromEntries(NAMES.map((name) => [name, []]));
const SOURCES = Object.fromEntries(NAMES.map((name) => [`${name}/src/main/java/A.java`, 'public class A {}']));

function watched(files) {
  const place = workspace({ ...files, ...SOURCES });
  const { path, write, read } = place;
  write(
    'bin/node',
    `#!/bin/sh
echo "$$ $*" >> '${path('starts.txt')}'
if [ -f broken-here ]; then echo 'no version is set for this folder' >&2; exit 126; fi
if [ "$2" = --serve ] && rm '${path('dies')}' 2>/dev/null; then read request; echo 'out of memory' >&2; exit 134; fi
exec '${process.execPath}' "$@"\n`,
  );
  chmodSync(path('bin/node'), 0o755);
  /** Those since the last call. */
  const starts = () => {
    const all = existsSync(path('starts.txt')) ? lines(read('starts.txt')) : [];
    write('starts.txt', '');
    return all;
  };
  return { ...place, starts, env: { ...ENV, PATH: `${path('bin')}${delimiter}/usr/bin` } };
}

const servers = (starts) => starts.filter((line) => line.endsWith('--serve'));
const living = (starts) => starts.filter((line) => existsSync(`/proc/${line.split(' ')[0]}`));

test('Gradle starts one process, ends it with the build, and starts none for a check that is up to date', () => {
  const { folder, env, starts, write } = watched({
    ...gradleFiles(MODULES, { plugins: PUBLISHED }),
    'foreign-check.json': '{}',
  });
  const start = startGradle(onTestFinished, undefined, env);
  const gradle = (...args) => start(folder, '--no-parallel', '--max-workers=1', ...args);
  expect(gradle('updateForeignClassUsage', 'check').status).toBe(0);
  const first = starts();
  expect([servers(first).length, living(first)]).toEqual([1, []]);
  expect([gradle('check'), starts()]).toEqual([ends(0, /:d:checkForeignClassUsage UP-TO-DATE/), []]);

  write(
    'foreign-check.json',
    JSON.stringify({ modules: [{ name: 'a', inputs: ['a/build/libs/a.jar'], outputFile: 'other.foreign' }] }),
  );
  expect(gradle(':a:check')).toEqual(ends(1, /other\.foreign did not exist/));
  write('foreign-check.json', '{}');
  starts();
  write('dies', '');
  const { output } = gradle('updateForeignClassUsage', '--continue');
  expect([output.match(/Usage FAILED/g).length, servers(starts()).length]).toEqual([1, 2]);
  expect(output).toMatch(/ended with exit code 134, so this module is not checked\.\s+out of memory/);
});

test("Maven starts one process, and takes the plugin's own Node where a shim fails", () => {
  const { folder, env, starts, write } = watched(mavenFiles(MODULES));
  const mvn = (...args) => maven(undefined, env)(folder, ...args);
  write('b/broken-here', '');
  expect(mvn('foreign-check:update').status).toBe(0);
  const first = starts();
  expect([servers(first).length, living(first)]).toEqual([1, []]);
  write('broken-here', '');
  expect([mvn('verify').status, servers(starts())]).toEqual([0, []]);
});
