import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const denied = defineProblem({
  name: 'denied',
  level: 'fail',
  meaning: 'The API exposes a class against your policy',
  affects: [],
  judgedWith: ['policy'],
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`its API exposes ${names} against the policy.`,
      headline: ({ name, detail }) => phrase`the API exposes ${name}, which is denied by ${detail}`,
      many: (count) => [`the API exposes ${count} classes against the policy`],
      brief: ({ name, owners, detail }) => phrase`${name} is denied by ${detail}, and exposed by ${owners}.`,
      fix: always(['Take these declarations out of the API, or change the allow and deny patterns.']),
      saysWho: true,
    },
    notAllowed: {
      verdict: (names) => phrase`its API exposes ${names} against the policy.`,
      headline: ({ name }) => phrase`the API exposes ${name}, which is not allowed by any pattern`,
      many: (count) => [`the API exposes ${count} classes that no pattern of the policy allows`],
      brief: ({ name, owners }) => phrase`${name} is exposed by ${owners}.`,
      fix: always(['Take these declarations out of the API, or change the allow and deny patterns.']),
      saysWho: true,
    },
  },
});
