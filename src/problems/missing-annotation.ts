import { type Phrase, phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem } from './problem.js';

const notFromKotlin = (names: Phrase): Phrase =>
  phrase`some Kotlin code of its consumers needs ${names}, which they do not get.`;
const kotlincRefuses = always([
  'kotlinc refuses to infer a type whose annotation it cannot find. Java consumers are not affected.',
]);
const addOrRemove = always(['Add the dependency that has these annotations, or take them out of the API.']);

export const missingAnnotation = defineProblem({
  name: 'missing-annotation',
  level: 'by-reason',
  meaning: 'Consumers do not get the annotations in the API',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    inferred: {
      verdict: notFromKotlin,
      headline: ({ name }) => phrase`Kotlin consumers need the annotations of ${name}, but do not get them`,
      explanation: kotlincRefuses,
      change: 'annotations',
    },
    inferredInNoDependency: {
      verdict: notFromKotlin,
      headline: ({ name }) => phrase`Kotlin consumers need ${name}, which no dependency has`,
      explanation: kotlincRefuses,
      fix: addOrRemove,
    },
    plain: {
      verdict: (names) => phrase`its consumers do not get the annotations of ${names}.`,
      headline: ({ name }) => phrase`the API has annotations of ${name}, but consumers do not get them`,
      explanation: always(phrase`Consumers still compile. javac warns, which stops a build with ${'-Xlint:all -Werror'}.`),
      many: (count) => [`the API has annotations of ${count} dependencies that consumers do not get`],
      brief: ({ name, classes }) => phrase`${name} has ${classes}.`,
      change: 'annotations',
      saysWho: true,
    },
    inNoDependency: {
      verdict: (names) => phrase`its annotations need ${names}, which no dependency has.`,
      headline: ({ name }) => phrase`annotations in the API need ${name}, which no dependency has`,
      explanation: always(phrase`Consumers still compile. javac warns, which stops a build with ${'-Xlint:all -Werror'}.`),
      many: (count) => [`annotations in the API need classes of ${count} packages that no dependency has`],
      brief: ({ name }) => name,
      fix: addOrRemove,
      saysWho: true,
    },
  },
});
