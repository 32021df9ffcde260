import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const unlistedModule = defineProblem({
  name: 'unlisted-module',
  level: 'fail',
  meaning: 'A module is built, but nothing checks it',
  affects: [],
  judgedWith: [],
  accepted: 'never',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`nothing checks ${names}.`,
      headline: ({ name, detail }) => phrase`the module ${name} (${detail}) is built, but is not in the config file`,
      many: (count) => [`${count} modules are built, but are not in the config file`],
      brief: ({ name, detail }) => phrase`${name} (${detail}) is not checked.`,
      fix: always(phrase`Add the module to the config file. If it needs no baseline, name it in ${'"skipModules"'}.`),
    },
  },
});
