import { phrase } from './phrase.js';
import { always, apiNeeds, CONSUMER_KINDS, defineProblem } from './problem.js';

export const unpublishedDependency = defineProblem({
  name: 'unpublished-dependency',
  level: 'by-reason',
  meaning: 'A declaration does not reach all consumers',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    plain: {
      verdict: apiNeeds,
      headline: ({ name }) => phrase`${name} is declared for consumers, but the published metadata does not name it`,
      fix: always(['Make the published pom name it. A plain file, shading, flattening or a profile can keep a dependency out.']),
    },
    notForMaven: {
      verdict: (names) => phrase`its API needs ${names}, which consumers who build with Maven do not get.`,
      headline: ({ name }) => phrase`${name} reaches consumers who build with Gradle, but not those who build with Maven`,
      explanation: always(['Gradle reads the module metadata, and Maven reads only the pom.']),
      fix: always(phrase`Make the pom name the dependency, with the scope ${'compile'}.`),
    },
    emptyRoot: {
      verdict: (names) => phrase`its API needs ${names}, which consumers who build with Maven do not get.`,
      headline: ({ name }) => phrase`${name} reaches consumers who build with Gradle, but not those who build with Maven`,
      explanation: always(['The pom names the root of this multiplatform library, which has no classes. Only Gradle finds the JVM artifact.']),
      fix: ({ detail }) => phrase`Declare ${detail} in the place of the root.`,
    },
    rootWithoutClasses: {
      verdict: (names) => phrase`consumers who build with Maven get no classes of ${names}.`,
      headline: ({ name }) => phrase`${name} is the root of a multiplatform library, so consumers who build with Maven get none of its classes`,
      explanation: always(phrase`Only Gradle finds the JVM artifact. With Maven, the code that uses the library throws ${'NoClassDefFoundError'}.`),
      fix: ({ detail }) => phrase`Declare ${detail} in the place of the root, or beside it.`,
      saysWho: true,
    },
    notForGradle: {
      verdict: (names) => phrase`its API needs ${names}, which consumers who build with Gradle do not get.`,
      headline: ({ name }) => phrase`${name} reaches consumers who build with Maven, but not those who build with Gradle`,
      explanation: always(phrase`Gradle reads the module metadata, and not the pom. That metadata does not give it to consumers to compile, and ${'withXml'} does not change it.`),
      change: 'give',
    },
    inProfile: {
      verdict: (names) => phrase`its API needs ${names}, which consumers who build with Gradle do not get.`,
      headline: ({ name }) => phrase`${name} reaches consumers who build with Maven, but not those who build with Gradle`,
      explanation: always(['Gradle ignores a profile that the JDK or the operating system activates.']),
      fix: always(['Declare the dependency outside the profile.']),
    },
  },
});
