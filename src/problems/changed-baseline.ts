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
      tier: 'file',
    },
    fixed: {
      verdict: always(['its accepted file has lines that no longer apply.']),
      headline: ({ name }) => phrase`${name} has lines for findings that have been fixed`,
      tier: 'file',
    },
    summedUp: {
      verdict: always(['its accepted file needs an update.']),
      headline: ({ name }) => phrase`${name} has lines of an earlier format, which do not name declarations`,
      tier: 'file',
    },
    missing: {
      verdict: always(['it had no baseline.']),
      headline: ({ name }) => phrase`${name} does not exist`,
      tier: 'file',
    },
  },
});
