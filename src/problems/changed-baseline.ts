import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const changedBaseline = defineProblem({
  name: 'changed-baseline',
  level: 'fail',
  meaning: 'The API exposes other foreign classes than before',
  affects: [],
  judgedWith: ['baseline'],
  accepted: 'never',
  // biome-ignore format: one sentence a line
  wording: {
    changed: {
      verdict: always(['its baseline is out of date.']),
      headline: ({ name }) => phrase`${name} is out of date`,
      order: 9,
    },
    missing: {
      verdict: always(['it had no baseline.']),
      headline: ({ name }) => phrase`${name} does not exist`,
      order: 9,
    },
  },
});
