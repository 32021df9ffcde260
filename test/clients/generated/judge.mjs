import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../dist/index.js';
import { DEFAULT_LEVELS } from '../../../src/project/options/levels.js';

/** The lists of ignored packages to try. A dependency between the library and the lacking one is ignored in one. */
export function ignoreLists({ target }) {
  return target === 'dep2' ? [['scala'], ['scala', '**.dep']] : [['scala']];
}

/** The reasons that our check gives when users lack the case's dependency. */
export async function reasonsFor({ folder, target }, ignore) {
  const classpath = ['dep', 'dep2'].map((part) => join(folder, part)).filter(existsSync);
  const { lacking } = await check({
    inputs: [join(folder, 'lib')],
    classpath,
    apiClasspath: classpath.filter((entry) => entry !== join(folder, target)),
    ignore,
    exclude: ['**.Excluded*'],
    baseline: false,
  });
  return [...new Set(lacking.flatMap(({ needs }) => needs.map(({ reason }) => reason)))].sort();
}

const fails = (reason) => DEFAULT_LEVELS[reason] === 'fail';

/** What a dependency's own members need is its business, so a warning will do for that. */
export function isMissed({ errors }, reasons) {
  return Object.keys(errors).length > 0 && !reasons.some((reason) => fails(reason) || reason === 'foreign-member');
}

/** A client that names a class in a signature needs it, and the generated ones never name one. */
export function isFalseAlarm({ title, errors }, reasons) {
  const isUsable = !/hiddenOverload|hiddenProperty|valueOf(?:Hidden|Private)/.test(title);
  const canBeNamed = (reason) =>
    /^(?:signature|supertype|foreign-abstract|hidden-member)/.test(reason) ||
    (reason === 'wildcard-bound' && / abstract \w+$/.test(title));
  // No Java client is tried on a Scala library.
  const tried = reasons.filter((reason) => !(reason === 'overload' && title.startsWith('scala')));
  return Object.keys(errors).length === 0 && tried.some(fails) && !(isUsable && reasons.some(canBeNamed));
}
