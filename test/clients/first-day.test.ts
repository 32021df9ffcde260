// The first day of published libraries, with the classpaths of their poms.
import { delimiter } from 'node:path';
import { expect, test } from 'vitest';
import { project } from '../helpers/run.js';
import { FIRST_DAY, resolveLibraries } from './libraries.mjs';

const libraries = resolveLibraries(FIRST_DAY);
const argumentsFor = (name) => {
  const { jar, whole, users } = libraries[FIRST_DAY.find((library) => library.includes(name))];
  return [jar, '--classpath', whole.join(delimiter), '--api-classpath', users.join(delimiter)];
};

test.each(FIRST_DAY)('%s fails with a short report, and passes after accept', (library) => {
  const { run } = project();
  const args = argumentsFor(library);
  const { status, stdout } = run(...args);
  const commands = stdout.match(/foreign-check (?!help|.* --only )\w+/g);
  const isCut = /not shown/.test(stdout);
  expect([status, commands]).toEqual([1, [...(isCut ? ['foreign-check deps'] : []), 'foreign-check accept']]);
  expect(stdout.split('\n').length - 1).toBeLessThanOrEqual(160);
  expect([run('accept', ...args).status, run(...args).status]).toEqual([0, 0]);
});

test('the marker that the report names clears grpc-api', () => {
  const { run } = project();
  const args = [...argumentsFor('grpc-api'), '--no-baseline'];
  expect(run(...args).stdout).toContain('--non-public-markers io.grpc.Internal\n');
  expect(run(...args, '--non-public-markers', 'io.grpc.Internal').status).toBe(0);
});
