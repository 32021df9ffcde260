import { phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem, neededBy, someCodeNeeds } from './problem.js';

export const hiddenDependency = defineProblem({
  name: 'hidden-dependency',
  level: 'by-reason',
  meaning: 'The compiler loads a dependency that the API does not show',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    overload: {
      verdict: someCodeNeeds,
      headline: ({ name }) => phrase`${name} is in an overload, so javac needs it for calls that do not use it`,
      many: (count) => [`${count} dependencies are in overloads, so javac needs them for calls that do not use them`],
      brief: neededBy,
      change: 'give',
    },
    nullOverload: {
      verdict: someCodeNeeds,
      headline: ({ name }) => phrase`${name} is in an overload, so javac needs it for some calls that pass ${'null'}`,
      explanation: always(phrase`Calls with other arguments compile, and so does a ${'null'} with a cast.`),
      many: (count) => phrase`${[`${count}`]} dependencies are in overloads, so javac needs them for some calls that pass ${'null'}`,
      brief: neededBy,
      saysWho: true,
    },
    loaded: {
      verdict: someCodeNeeds,
      headline: ({ name }) => phrase`${name} is not in the API, but the compiler of a consumer loads it`,
      many: (count) => [`${count} dependencies are not in the API, but the compiler of a consumer loads them`],
      brief: neededBy,
      change: 'give',
    },
    inherited: {
      verdict: someCodeNeeds,
      headline: ({ name }) => phrase`${name} is in members that the API inherits, but consumers do not get it`,
      many: (count) => [`${count} dependencies are in members that the API inherits, but consumers do not get them`],
      brief: neededBy,
      change: 'give',
    },
    requiredModule: {
      verdict: (names) => phrase`its consumers on the module path cannot compile without ${names}.`,
      headline: ({ name }) => phrase`the module requires ${name} transitively, but consumers do not get it`,
      many: (count) => [`the module requires ${count} dependencies transitively, but consumers do not get them`],
      brief: ({ name }) => name,
      fix: always(phrase`If the dependency is meant to be optional, remove ${'transitive'} from module-info.java.`),
      change: 'give',
    },
  },
});
