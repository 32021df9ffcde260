// `deps` and `check` follow from the same needs, so on real libraries neither asks for what the other spares.
import { expect, test } from 'vitest';
import { check, deps } from '../../dist/index.js';
import { FIRST_DAY, LIBRARIES, resolveLibraries, SCALA } from './libraries.mjs';

/** Its macros are implemented in public classes, with a `provided` scala-reflect. */
const CATS = ['org.typelevel:cats-core_2.13:2.13.0'];
const LISTS = [LIBRARIES, FIRST_DAY, CATS, ...(process.env.CASES === 'all' ? [SCALA] : [])];
const resolved = Object.assign({}, ...LISTS.map((list) => resolveLibraries(list)));
const pathsOf = (found) => found.flatMap(({ path }) => path ?? []);

test.each(Object.keys(resolved))('%s', async (library) => {
  const { jar, whole, users } = resolved[library];
  const options = { inputs: [jar], classpath: whole, apiClasspath: users };
  const { lacking } = await check({ ...options, baseline: false });
  const { dependencies, lacking: advised } = await deps(options);
  const withStatus = (pattern) =>
    pathsOf(dependencies.filter(({ status, provided }) => pattern.test(status) && !provided));
  const failing = pathsOf(lacking.filter(({ level }) => level === 'error'));

  expect(pathsOf(advised)).toEqual(pathsOf(lacking));
  expect(failing).toEqual(expect.arrayContaining(withStatus(/^(?:api|ignored)$/)));
  expect(withStatus(/^(?:api|ignored|supertypes|needed)$/)).toEqual(expect.arrayContaining(failing));
});
