import { phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem, neededBy } from './problem.js';

export const missing = defineProblem({
  name: 'missing',
  level: 'fail',
  meaning: 'The API needs a class that no dependency has',
  affects: CONSUMER_KINDS,
  judgedWith: ['classpath'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: (names) => phrase`its API needs ${names}, which the classpath does not have.`,
      headline: ({ name }) => phrase`the API needs ${name}, which is missing from the classpath`,
      many: (count) => [`the API needs classes of ${count} packages that are missing from the classpath`],
      brief: neededBy,
      fix: always(['Add the dependency that has these classes, or take the declarations that need them out of the API.']),
    },
    notInPom: {
      verdict: (names) => phrase`some of its consumers need ${names}, which no dependency of the pom has.`,
      headline: ({ name }) => phrase`the API needs ${name}, which no dependency of the pom has`,
      explanation: always(phrase`The library was built with more than its pom names, as happens with ${'compileOnly'} in Gradle.`),
      many: (count) => [`the API needs classes of ${count} packages that no dependency of the pom has`],
      brief: neededBy,
      fix: always(['If every consumer should get these classes, declare the dependency that has them.']),
    },
    lostDependency: {
      verdict: (names) => phrase`its API needs ${names}, which consumers no longer get.`,
      headline: ({ name }) => phrase`the API needs ${name}, which came with the release before and now comes with nothing`,
      fix: always(['Have the pom name the dependency again.']),
    },
    lostClasses: {
      verdict: always(['its jar has lost its classes.']),
      headline: ({ detail }) => phrase`the jar has no classes, although that of ${detail} had`,
      explanation: always(['No dependency has them either.']),
      fix: always(['Publish a release with the classes. If they have moved, publish a pom with a relocation.']),
    },
    uncompiled: {
      verdict: always(['its classes were written in spite of compile errors.']),
      headline: always(['the API has types without a package, which the compiler had not resolved']),
      explanation: ({ classes }) => phrase`Eclipse's compiler writes such class files when it cannot find a type. No consumer can add ${classes}.`,
      fix: always(['Build the jar from a clean folder, with the build tool alone.']),
    },
    ownClass: {
      verdict: (names) => phrase`its jar lacks ${names}, which its API needs.`,
      headline: ({ name }) => phrase`the API needs ${name}, which neither the jar nor a dependency has`,
      explanation: always(['The jar has other classes of the same package, so these classes were probably left out of it.']),
      fix: always(['Put these classes into the jar, or declare the dependency that has them.']),
    },
  },
});
