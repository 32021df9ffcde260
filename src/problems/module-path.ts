import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

export const modulePathProblem = defineProblem({
  name: 'module-path',
  level: 'fail',
  meaning: 'The API exposes a module that is not required transitively',
  affects: ['module-path'],
  judgedWith: ['consumers', 'descriptor'],
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`consumers on the module path cannot read ${names}.`,
      headline: ({ name }) => phrase`the API exposes the module ${name}, but does not require it transitively`,
      explanation: always(['Only consumers on the module path are affected. They have to require that module themselves.']),
      saysWho: true,
    },
    notGiven: {
      verdict: (names) => phrase`consumers on the module path cannot read ${names}.`,
      headline: ({ name }) => phrase`the API exposes the module ${name}, which consumers neither get nor read`,
      many: (count) => [`the API exposes ${count} modules that consumers neither get nor read`],
      brief: ({ name }) => name,
      fix: always(phrase`Do not write ${'requires transitive'} while consumers do not get the module: their own modules would stop compiling. If you give them the dependency, write it then.`),
      saysWho: true,
    },
  },
});
