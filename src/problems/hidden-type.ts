import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const hiddenType = defineProblem({
  name: 'hidden-type',
  level: 'off',
  meaning: 'The API mentions an own class that is not API',
  affects: [],
  judgedWith: [],
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`its API mentions ${names}, which consumers cannot name or must not.`,
      headline: ({ name, detail }) => phrase`the API mentions ${name}, which is not API itself (${detail})`,
      many: (count) => [`the API mentions ${count} own classes that are not API themselves`],
      brief: ({ name, owners, detail }) => phrase`${name} (${detail}) is mentioned by ${owners}.`,
      fix: always(['Make the class API, or hide the declarations that mention it too.']),
      saysWho: true,
    },
  },
});
