import { type Phrase, phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem } from './problem.js';

const leftToConsumers = (names: Phrase): Phrase =>
  phrase`its API needs ${names}, which consumers have to add themselves.`;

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
      verdict: leftToConsumers,
      headline: ({ name }) => phrase`${name} is optional, but the API needs it`,
      explanation: ({ owners }) => phrase`Consumers who use ${owners} must add the dependency themselves.`,
      many: (count) => [`${count} dependencies are optional, so the consumers who need one must add it themselves`],
      change: 'give',
    },
    spills: {
      verdict: leftToConsumers,
      headline: ({ name }) => phrase`${name} is optional, but code that never names it needs it too`,
      many: (count) => [`${count} dependencies are optional, but code that never names them needs them too`],
      change: 'give',
      tier: 'spills',
    },
    requiredModule: {
      verdict: (names) => phrase`its consumers on the module path have to add ${names}.`,
      headline: ({ name }) => phrase`${name} is left to consumers, but the module requires it`,
      fix: always(phrase`If the code can run without it, write ${'requires static'}.`),
      many: (count) => [`${count} dependencies are left to consumers, but the module requires them`],
      brief: ({ name }) => name,
    },
  },
});
