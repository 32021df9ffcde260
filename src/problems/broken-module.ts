import { phrase } from './phrase.js';
import { always, defineProblem } from './problem.js';

const notOnModulePath = always(['it cannot be used on the module path.']);

export const brokenModule = defineProblem({
  name: 'broken-module',
  level: 'fail',
  meaning: 'The jar cannot be used on the module path',
  affects: ['module-path'],
  judgedWith: [],
  subjectsJudgedWith: {
    name: ['descriptor', 'jars'],
    exports: ['descriptor', 'jars'],
    provider: ['descriptor', 'jars'],
    foreign: ['descriptor'],
    requires: ['descriptor', 'consumers', 'classpath', 'plugin'],
  },
  accepted: 'by-name',
  // biome-ignore format: one sentence a line
  wording: {
    name: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`the ${'Automatic-Module-Name'} ${name} is not a legal module name`,
      explanation: always(['The JVM refuses the jar on the module path.']),
      fix: always(['Use Java identifiers between the dots, without dashes or keywords.']),
    },
    requires: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`the module requires ${name}, which consumers do not get even at run time`,
      explanation: always(['On the module path, the JVM does not start without every module that is required.']),
      many: (count) => [`the module requires ${count} modules that consumers do not get even at run time`],
      brief: ({ name }) => name,
      fix: always(phrase`In module-info.java, write ${'requires static'} for a dependency that is optional.`),
    },
    unknownRequires: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`the module requires ${name}, but no dependency is a module of that name`,
      explanation: always(['A consumer on the module path fails to compile or to start, because that module is not found.']),
      many: (count) => [`the module requires ${count} modules whose names no dependency has`],
      brief: ({ name }) => name,
      fix: always(phrase`A dependency may have renamed its module: ${'jar --describe-module --file JAR'} prints the name. Otherwise declare the dependency, or write ${'requires static'} without ${'transitive'} if it is optional.`),
    },
    foreign: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`the jar has the ${'module-info.class'} of ${name}, which is a library that it bundles`,
      explanation: always(['On the module path, the jar passes for that library, and consumers cannot use its own packages.']),
      fix: always(phrase`Leave every ${'module-info.class'} of a bundled library out of the jar, also below ${'META-INF/versions'}.`),
    },
    provider: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`a file in ${'META-INF/services'} names ${name}, but the jar does not have that package`,
      explanation: always(['The JVM refuses the jar on the module path.']),
      fix: always(['Take the name out of that file. If the jar is shaded, relocate the service files too.']),
    },
    lostExports: {
      verdict: notOnModulePath,
      headline: ({ detail }) => phrase`the module exports nothing, although that of ${detail} did`,
      fix: always(phrase`Put the ${'exports'} back into module-info.java.`),
    },
    exports: {
      verdict: notOnModulePath,
      headline: ({ name }) => phrase`the module exports ${name}, but the jar does not have that package`,
      many: (count) => [`the module exports ${count} packages that the jar does not have`],
      brief: ({ name }) => name,
      fix: always(phrase`Remove the ${'exports'} from module-info.java, or put the package into the jar.`),
    },
  },
});
