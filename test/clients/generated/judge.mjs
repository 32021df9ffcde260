import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../../dist/index.js';
import { impactOf, isSlight } from '../../../src/needs/need.js';
import { checkProject } from '../../../src/operations/check/project.js';
import { DEFAULT_LEVELS } from '../../../src/project/options/levels.js';
import { selectModules } from '../../../src/project/selection.js';

/** The lists of ignored packages to try. A dependency between the library and the lacking one is ignored in one. */
export function ignoreLists({ target }) {
  return target === 'dep2' ? [['scala'], ['scala', '**.dep']] : [['scala']];
}

/** What our check says when consumers lack the case's dependency: its reasons, and who of the consumers of `L` break. */
export async function findingsFor({ folder, target }, ignore) {
  const classpath = ['dep', 'dep2'].map((part) => join(folder, part)).filter(existsSync);
  const options = {
    inputs: [join(folder, 'lib')],
    classpath,
    apiClasspath: classpath.filter((entry) => entry !== join(folder, target)),
    ignore,
    exclude: ['**.Excluded*'],
    baseline: false,
  };
  const { lacking } = await check(options);
  const { done } = await checkProject(await selectModules(options), { jobs: 1 }, 'check');
  const ofL = done[0].findings.flatMap(({ needs }) => needs).filter((need) => !isSlight(need) && /\/L/.test(need.user));
  return {
    classpath: [...options.inputs, ...classpath],
    examples: lacking.flatMap(({ example }) => example ?? []),
    reasons: [...new Set(lacking.flatMap(({ needs }) => needs.map(({ reason }) => reason)))].sort(),
    who: ofL.map((need) => (impactOf(need) === 'class' ? 'users' : impactOf(need))),
  };
}

const fails = (reason) => DEFAULT_LEVELS[reason] === 'fail';

/** A warning will do for a call that breaks only with a `null`. */
export function isMissed({ errors }, reasons) {
  return Object.keys(errors).length > 0 && !reasons.some((reason) => fails(reason) || reason === 'null-overload');
}

/** A client that names a class in a signature needs it, and the generated ones never name one. */
export function isFalseAlarm({ title, errors }, reasons) {
  const isUsable = !/hiddenOverload|hiddenProperty|valueOf(?:Hidden|Private)/.test(title);
  const canBeNamed = (reason) =>
    /^(?:signature|supertype|foreign-abstract|hidden-member|withheld-member)/.test(reason) ||
    (reason === 'wildcard-bound' && / abstract \w+$/.test(title));
  // No Java client is tried on a Scala library.
  const tried = reasons.filter((reason) => !(reason === 'overload' && title.startsWith('scala')));
  return Object.keys(errors).length === 0 && tried.some(fails) && !(isUsable && reasons.some(canBeNamed));
}

/** The impacts that answer for each kind of consumer. A subclass calls a constructor. */
const ANSWERS = { users: ['users'], callers: ['users', 'callers'], subclasses: ['users', 'subclasses', 'callers'] };

/** What is wrong with who is said to break, if anything. */
export function faultOfWho({ title, broken }, { reasons, who }) {
  if (!reasons.some(fails)) return undefined;
  const answers = /[vV]arargs/.test(title) ? { ...ANSWERS, callers: ANSWERS.subclasses } : ANSWERS;
  const unsaid = Object.keys(broken).find((kind) => !answers[kind].some((word) => who.includes(word)));
  if (unsaid !== undefined) return `too narrow for ${unsaid}, with ${reasons} ${who}: ${broken[unsaid]}`;
  const breaksAll = broken.users || (broken.callers && broken.subclasses);
  return who.includes('users') && !breaksAll ? `too wide, with ${reasons}: only ${Object.keys(broken)}` : undefined;
}
