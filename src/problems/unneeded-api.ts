import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const unneededApi = defineProblem({
  name: 'unneeded-api',
  level: 'off',
  meaning: 'Consumers get a dependency that the API does not need',
  affects: [],
  judgedWith: ['plugin', 'consumers'],
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`it gives consumers ${names}, which its API does not need.`,
      headline: ({ name }) => phrase`${name} is given to consumers, but the API does not need it`,
      explanation: always(['A consumer that uses the dependency without declaring it stops compiling when you take it away.']),
      many: (count) => [`${count} dependencies are given to consumers, but the API does not need them`],
      brief: ({ name }) => name,
      change: 'withdraw',
      saysWho: true,
      tier: 'surplus',
    },
  },
});
