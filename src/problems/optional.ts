import { phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem, someCannotCompileWithout } from './problem.js';

export const optional = defineProblem({
  name: 'optional',
  level: 'fail',
  meaning: 'Some consumers must add a dependency themselves',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: someCannotCompileWithout,
      headline: ({ name }) => phrase`${name} is optional, but the API needs it`,
      explanation: ({ owners }) => phrase`Consumers who use ${owners} must add the dependency themselves.`,
      many: (count) => [`${count} dependencies are optional, so the consumers who need one must add it themselves`],
      brief: ({ name, owners }) => phrase`Consumers who use ${owners} must add ${name}.`,
      fix: always(['If this is intended, name the dependency in your documentation. Otherwise, give it to every consumer.']),
      change: 'give',
      order: 3,
    },
    requiredModule: {
      verdict: (names) => phrase`its consumers on the module path have to add ${names}.`,
      headline: ({ name }) => phrase`${name} is left to consumers, but the module requires it`,
      fix: always(phrase`If the application always provides it, this is intended. If the code can run without it, write ${'requires static'}.`),
      order: 3,
    },
  },
});
