import { phrase } from './phrase.js';
import { CONSUMER_KINDS, defineProblem } from './problem.js';

export const olderVersion = defineProblem({
  name: 'older-version',
  level: 'by-reason',
  meaning: 'Consumers get another version of a dependency',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`its consumers get another version of ${names}, which lacks classes of the API.`,
      headline: ({ name, detail }) => phrase`consumers get version ${detail} of ${name}, which lacks classes that the API needs`,
      explanation: ({ classes, detail }) => phrase`Version ${detail} does not have ${classes}.`,
      change: 'version',
    },
  },
});
