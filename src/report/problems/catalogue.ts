// Every problem that a report can name, in whole sentences. Each problem has a page in docs/problems/.
import { type Phrase, type ProblemName, phrase } from '../outline.js';

/** What the sentences of one case are made of. */
export interface Facts {
  /** A dependency, a class, a package or a module. */
  readonly name: Phrase;
  /** The own classes that need it. */
  readonly owners: Phrase;
  /** The foreign classes that are needed. */
  readonly classes: Phrase;
  /** A version, a pattern, a cause or a build tool, as the template needs it. */
  readonly detail: Phrase;
}

export interface Template {
  readonly problem: ProblemName;
  /** Follows `NAME fails: `. It takes the names of all failing cases. */
  readonly verdict: (names: Phrase) => Phrase;
  readonly headline: (facts: Facts) => Phrase;
  readonly explanation?: (facts: Facts) => Phrase;
  /** The heading of many cases, each of which then gets only its `brief` sentence and its example. */
  readonly many?: (count: number) => Phrase;
  readonly brief?: (facts: Facts) => Phrase;
  /** What to do, apart from changing a declaration. */
  readonly fix?: (facts: Facts) => Phrase;
}

const cannotCompileWithout = (names: Phrase): Phrase => phrase`its consumers cannot compile without ${names}.`;
const someCannotCompileWithout = (names: Phrase): Phrase =>
  phrase`some of its consumers cannot compile without ${names}.`;
const cannotResolve = (names: Phrase): Phrase => phrase`its consumers cannot resolve ${names}.`;
const notOnModulePath = (): Phrase => ['it cannot be used on the module path.'];
const neededBy = ({ name, owners }: Facts): Phrase => phrase`${name} is needed by ${owners}.`;
const always =
  (sentence: Phrase): (() => Phrase) =>
  (): Phrase =>
    sentence;

// biome-ignore format: one sentence a line
export const CATALOGUE = {
  exposed: {
    problem: 'exposed-dependency',
    verdict: cannotCompileWithout,
    headline: ({ name }) => phrase`${name} is in the API, but consumers do not get it`,
    many: (count) => [`${count} dependencies are in the API, but consumers do not get them`],
    brief: neededBy,
    fix: always(['If consumers should not depend on it, take the declarations that need it out of the API instead.']),
  },
  exposedSupertype: {
    problem: 'exposed-dependency',
    verdict: cannotCompileWithout,
    headline: ({ name }) => phrase`${name} has a supertype of a class in the API, but consumers do not get it`,
    many: (count) => [`${count} dependencies have supertypes of classes in the API, but consumers do not get them`],
    brief: neededBy,
  },
  kotlinLibrary: {
    problem: 'exposed-dependency',
    verdict: (names) => phrase`its Java consumers cannot compile without ${names}.`,
    headline: ({ name }) => phrase`${name} is in the API, but Java consumers do not get it`,
    explanation: always(["Only Java consumers are affected, because a Kotlin project has Kotlin's standard library anyway."]),
  },
  optional: {
    problem: 'optional-dependency',
    verdict: someCannotCompileWithout,
    headline: ({ name }) => phrase`${name} is optional, but the API needs it`,
    explanation: ({ owners }) => phrase`Consumers who use ${owners} must add the dependency themselves.`,
    many: (count) => [`${count} dependencies are optional, so the consumers who need one must add it themselves`],
    brief: ({ name, owners }) => phrase`Consumers who use ${owners} must add ${name}.`,
    fix: always(['If this is intended, name the dependency in your documentation. Otherwise, give it to every consumer.']),
  },
  overload: {
    problem: 'hidden-dependency',
    verdict: someCannotCompileWithout,
    headline: ({ name }) => phrase`${name} is in an overload, so javac needs it for calls that do not use it`,
    many: (count) => [`${count} dependencies are in overloads, so javac needs them for calls that do not use them`],
    brief: neededBy,
  },
  loaded: {
    problem: 'hidden-dependency',
    verdict: someCannotCompileWithout,
    headline: ({ name }) => phrase`${name} is not in the API, but the compiler of a consumer loads it`,
    many: (count) => [`${count} dependencies are not in the API, but the compiler of a consumer loads them`],
    brief: neededBy,
  },
  inherited: {
    problem: 'hidden-dependency',
    verdict: someCannotCompileWithout,
    headline: ({ name }) => phrase`${name} is in members that the API inherits, but consumers do not get it`,
    many: (count) => [`${count} dependencies are in members that the API inherits, but consumers do not get them`],
    brief: neededBy,
  },
  requiredModule: {
    problem: 'hidden-dependency',
    verdict: (names) => phrase`its consumers on the module path cannot compile without ${names}.`,
    headline: ({ name }) => phrase`the module requires ${name} transitively, but consumers do not get it`,
    many: (count) => [`the module requires ${count} dependencies transitively, but consumers do not get them`],
    brief: ({ name }) => name,
    fix: always(phrase`If the dependency is meant to be optional, remove ${'transitive'} from module-info.java instead.`),
  },
  typeAnnotation: {
    problem: 'missing-annotation',
    verdict: (names) => phrase`its Kotlin consumers cannot compile without ${names}.`,
    headline: ({ name }) => phrase`Kotlin consumers need the annotations of ${name}, but do not get them`,
    explanation: always(['kotlinc refuses to infer a type whose annotation it cannot find. Java consumers are not affected.']),
  },
  annotation: {
    problem: 'missing-annotation',
    verdict: (names) => phrase`its consumers do not get the annotations of ${names}.`,
    headline: ({ name }) => phrase`the API has annotations of ${name}, but consumers do not get them`,
    explanation: always(phrase`Consumers still compile. javac may warn, which stops a build with ${'-Xlint:all -Werror'}.`),
    many: (count) => [`the API has annotations of ${count} dependencies that consumers do not get`],
    brief: ({ name, classes }) => phrase`${name} has ${classes}.`,
  },
  olderVersion: {
    problem: 'older-version',
    verdict: (names) => phrase`its consumers get another version of ${names}, which lacks classes of the API.`,
    headline: ({ name, detail }) => phrase`consumers get version ${detail} of ${name}, which lacks classes that the API needs`,
    explanation: ({ classes, detail }) => phrase`Version ${detail} does not have ${classes}.`,
  },
  unpublished: {
    problem: 'unpublished-dependency',
    verdict: cannotCompileWithout,
    headline: ({ name }) => phrase`${name} is declared for consumers, but the published metadata does not name it`,
    fix: always(['Make the published pom name it. A plain file, shading, flattening or a profile can keep a dependency out.']),
  },
  notForMaven: {
    problem: 'unpublished-dependency',
    verdict: (names) => phrase`consumers who build with Maven cannot compile without ${names}.`,
    headline: ({ name }) => phrase`${name} reaches consumers who build with Gradle, but not those who build with Maven`,
    explanation: always(['Gradle reads the module metadata, and Maven reads only the pom.']),
    fix: always(phrase`Make the pom name the dependency, with the scope ${'compile'}.`),
  },
  emptyRoot: {
    problem: 'unpublished-dependency',
    verdict: (names) => phrase`consumers who build with Maven cannot compile without ${names}.`,
    headline: ({ name }) => phrase`${name} reaches consumers who build with Gradle, but not those who build with Maven`,
    explanation: always(['The pom names the root of this multiplatform library, which has no classes. Only Gradle finds the JVM artifact.']),
    fix: ({ detail }) => phrase`Declare ${detail} in the place of the root.`,
  },
  notForGradle: {
    problem: 'unpublished-dependency',
    verdict: (names) => phrase`consumers who build with Gradle cannot compile without ${names}.`,
    headline: ({ name }) => phrase`${name} reaches consumers who build with Maven, but not those who build with Gradle`,
    explanation: always(phrase`Gradle reads the module metadata, which ${'withXml'} does not change.`),
  },
  inProfile: {
    problem: 'unpublished-dependency',
    verdict: (names) => phrase`consumers who build with Gradle cannot compile without ${names}.`,
    headline: ({ name }) => phrase`${name} reaches consumers who build with Maven, but not those who build with Gradle`,
    explanation: always(['Gradle ignores a profile that the JDK or the operating system activates.']),
    fix: always(['Declare the dependency outside the profile.']),
  },
  notInPom: {
    problem: 'missing-class',
    verdict: (names) => phrase`some of its consumers need ${names}, which no dependency of the pom has.`,
    headline: ({ name }) => phrase`the API needs ${name}, which no dependency of the pom has`,
    explanation: always(phrase`The library was built with more than its pom names, as happens with ${'compileOnly'} in Gradle.`),
    many: (count) => [`the API needs classes of ${count} packages that no dependency of the pom has`],
    brief: neededBy,
    fix: always(['Declare the dependency that has these classes. If it is meant to be optional, name it in your documentation.']),
  },
  ownClass: {
    problem: 'missing-class',
    verdict: (names) => phrase`its jar lacks ${names}, which its API needs.`,
    headline: ({ name }) => phrase`the API needs ${name}, which neither the jar nor a dependency has`,
    explanation: always(['The jar has other classes of the same package, so these classes were probably left out of it.']),
    fix: always(['Put these classes into the jar, or declare the dependency that has them.']),
  },
  missing: {
    problem: 'missing-class',
    verdict: (names) => phrase`its API needs ${names}, which the classpath does not have.`,
    headline: ({ name }) => phrase`the API needs ${name}, which is missing from the classpath`,
    many: (count) => [`the API needs classes of ${count} packages that are missing from the classpath`],
    brief: neededBy,
    fix: always(['Add the dependency that has these classes, or take the declarations that need them out of the API.']),
  },
  missingAnnotation: {
    problem: 'missing-annotation',
    verdict: (names) => phrase`its annotations need ${names}, which no dependency has.`,
    headline: ({ name }) => phrase`annotations in the API need ${name}, which no dependency has`,
    explanation: always(phrase`Consumers still compile. javac may warn, which stops a build with ${'-Xlint:all -Werror'}.`),
    many: (count) => [`annotations in the API need classes of ${count} packages that no dependency has`],
    brief: ({ name }) => name,
    fix: always(['Add the dependency that has these annotations, or take them out of the API.']),
  },
  incompleteJar: {
    problem: 'broken-shading',
    verdict: always(['its jar lacks some of its own relocated classes.']),
    headline: ({ name }) => phrase`the jar lacks ${name}, which belongs to its own relocated classes`,
    explanation: always(['A dependency was relocated into the jar, and only a part of it was kept. No consumer can add the rest.']),
    fix: always(['Keep these classes when you shade or shrink the jar, or leave out the classes that need them.']),
  },
  staleMetadata: {
    problem: 'broken-shading',
    verdict: always(['its Kotlin consumers cannot compile, because its Kotlin metadata names classes that were relocated.']),
    headline: ({ name }) => phrase`the Kotlin metadata still names ${name}, from before the relocation`,
    explanation: always(['kotlinc reads the metadata, and cannot find the old classes. Java consumers are not affected.']),
    fix: always(["Relocate with a tool that also rewrites Kotlin metadata, such as Maven's shade plugin."]),
  },
  notTransitive: {
    problem: 'module-not-transitive',
    verdict: (names) => phrase`consumers on the module path cannot read ${names}.`,
    headline: ({ name }) => phrase`the API exposes the module ${name}, but does not require it transitively`,
    explanation: always(['Only consumers on the module path are affected. They have to require that module themselves.']),
    many: (count) => [`the API exposes ${count} modules that it does not require transitively`],
    brief: neededBy,
  },
  notTransitiveAndLacking: {
    problem: 'module-not-transitive',
    verdict: (names) => phrase`consumers on the module path cannot read ${names}.`,
    headline: ({ name }) => phrase`the API exposes the module ${name}, which consumers neither get nor read`,
    many: (count) => [`the API exposes ${count} modules that consumers neither get nor read`],
    brief: ({ name }) => name,
    fix: always(phrase`Do not write ${'requires transitive'} while consumers do not get the module: their own modules would stop compiling. If you give them the dependency, write it then.`),
  },
  illegalName: {
    problem: 'broken-module',
    verdict: notOnModulePath,
    headline: ({ name }) => phrase`the ${'Automatic-Module-Name'} ${name} is not a legal module name`,
    explanation: always(['The JVM refuses the jar on the module path.']),
    fix: always(['Use Java identifiers between the dots, without dashes or keywords.']),
  },
  absentRequires: {
    problem: 'broken-module',
    verdict: notOnModulePath,
    headline: ({ name }) => phrase`the module requires ${name}, which consumers do not get even at run time`,
    explanation: always(['On the module path, the JVM does not start without every module that is required.']),
    many: (count) => [`the module requires ${count} modules that consumers do not get even at run time`],
    brief: ({ name }) => name,
    fix: always(phrase`In module-info.java, write ${'requires static'} for a dependency that is optional.`),
  },
  unknownRequires: {
    problem: 'broken-module',
    verdict: notOnModulePath,
    headline: ({ name }) => phrase`the module requires ${name}, but no dependency is a module of that name`,
    explanation: always(['A consumer on the module path fails to compile or to start, because that module is not found.']),
    many: (count) => [`the module requires ${count} modules whose names no dependency has`],
    brief: ({ name }) => name,
    fix: always(phrase`A dependency may have renamed its module: ${'jar --describe-module --file JAR'} prints the name. Otherwise declare the dependency, or write ${'requires static'} without ${'transitive'} if it is optional.`),
  },
  absentExports: {
    problem: 'broken-module',
    verdict: notOnModulePath,
    headline: ({ name }) => phrase`the module exports ${name}, but the jar does not have that package`,
    many: (count) => [`the module exports ${count} packages that the jar does not have`],
    brief: ({ name }) => name,
    fix: always(phrase`Remove the ${'exports'} from module-info.java, or put the package into the jar.`),
  },
  siblingNotPublished: {
    problem: 'unresolved-dependency',
    verdict: cannotResolve,
    headline: ({ name }) => phrase`${name} is in the pom, but is not published itself`,
    fix: always(['Publish that module too, or put its classes into this jar and keep it out of the pom.']),
  },
  noVersion: {
    problem: 'unresolved-dependency',
    verdict: cannotResolve,
    headline: ({ name }) => phrase`${name} is published without a version`,
    fix: always(phrase`Give the dependency a version, declare its platform with ${'api'}, or publish with ${'versionMapping'}.`),
  },
  invalidPom: {
    problem: 'unresolved-dependency',
    verdict: (names) => phrase`Maven refuses the pom of ${names}.`,
    headline: ({ name }) => phrase`${name} has a pom that Maven refuses, so its consumers get none of its dependencies`,
    fix: always(["Change the build so that the published pom no longer has what Maven's message names."]),
  },
  gradleOnlyVersion: {
    problem: 'unresolved-dependency',
    verdict: cannotResolve,
    headline: ({ name }) => phrase`${name} cannot be resolved`,
    fix: always(phrase`Maven does not know versions such as ${'1.+'}. Declare a fixed version or a range, or publish with ${'versionMapping'}.`),
  },
  blockedRepository: {
    problem: 'unresolved-dependency',
    verdict: cannotResolve,
    headline: ({ name }) => phrase`${name} cannot be resolved, because Maven blocks repositories with an http URL`,
    fix: always(['Depend on a version that is in Maven Central. If a version range leads to this one, write a fixed version.']),
  },
  notFound: {
    problem: 'unresolved-dependency',
    verdict: cannotResolve,
    headline: ({ name }) => phrase`${name} cannot be resolved`,
    fix: always(['Consumers may ask for other versions than this build uses. If the build is offline, run it online once.']),
  },
  denied: {
    problem: 'denied-class',
    verdict: (names) => phrase`its API exposes ${names} against the policy.`,
    headline: ({ name, detail }) => phrase`the API exposes ${name}, which is denied by ${detail}`,
    many: (count) => [`the API exposes ${count} classes against the policy`],
    brief: ({ name, owners, detail }) => phrase`${name} is denied by ${detail}, and exposed by ${owners}.`,
    fix: always(['Take these declarations out of the API, or change the allow and deny patterns.']),
  },
  notAllowed: {
    problem: 'denied-class',
    verdict: (names) => phrase`its API exposes ${names} against the policy.`,
    headline: ({ name }) => phrase`the API exposes ${name}, which is not allowed by any pattern`,
    many: (count) => [`the API exposes ${count} classes that no pattern of the policy allows`],
    brief: ({ name, owners }) => phrase`${name} is exposed by ${owners}.`,
    fix: always(['Take these declarations out of the API, or change the allow and deny patterns.']),
  },
  hiddenType: {
    problem: 'hidden-type',
    verdict: (names) => phrase`its API mentions ${names}, which consumers cannot name or must not.`,
    headline: ({ name, detail }) => phrase`the API mentions ${name}, which is not API itself (${detail})`,
    many: (count) => [`the API mentions ${count} own classes that are not API themselves`],
    brief: ({ name, owners, detail }) => phrase`${name} (${detail}) is mentioned by ${owners}.`,
    fix: always(['Make the class API, or hide the declarations that mention it too.']),
  },
  unlisted: {
    problem: 'unlisted-module',
    verdict: (names) => phrase`nothing checks ${names}.`,
    headline: ({ name, detail }) => phrase`the module ${name} (${detail}) is built, but is not in the config file`,
    many: (count) => [`${count} modules are built, but are not in the config file`],
    brief: ({ name, detail }) => phrase`${name} (${detail}) is not checked.`,
    fix: always(phrase`Add the module to the config file. If it needs no baseline, name it in ${'"skipModules"'}.`),
  },
} as const satisfies Record<string, Template>;

export type TemplateName = keyof typeof CATALOGUE;
