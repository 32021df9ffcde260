import { phrase } from './phrase.js';
import { always, apiNeeds, CONSUMER_KINDS, defineProblem, neededBy } from './problem.js';

export const exposedDependency = defineProblem({
  name: 'exposed-dependency',
  level: 'by-reason',
  meaning: 'The API needs a dependency that consumers do not get',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: apiNeeds,
      headline: ({ name }) => phrase`${name} is in the API, but consumers do not get it`,
      many: (count) => [`${count} dependencies are in the API, but consumers do not get them`],
      brief: neededBy,
      fix: always(['If consumers should not depend on it, take the declarations that need it out of the API instead.']),
      change: 'give',
    },
    supertype: {
      verdict: apiNeeds,
      headline: ({ name }) => phrase`${name} has a supertype of a class in the API, but consumers do not get it`,
      many: (count) => [`${count} dependencies have supertypes of classes in the API, but consumers do not get them`],
      brief: neededBy,
      change: 'give',
    },
    kotlinLibrary: {
      verdict: (names) => phrase`its API needs ${names}, which Java consumers do not get.`,
      headline: ({ name }) => phrase`${name} is in the API, but Java consumers do not get it`,
      explanation: always(["Only Java consumers are affected, because a Kotlin project has Kotlin's standard library anyway."]),
      change: 'give',
    },
  },
});
