import { type Phrase, phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem } from './problem.js';

const cannotResolve = (names: Phrase): Phrase => phrase`its consumers cannot resolve ${names}.`;

export const unresolved = defineProblem({
  name: 'unresolved',
  level: 'fail',
  meaning: 'Consumers cannot resolve a dependency',
  affects: CONSUMER_KINDS,
  judgedWith: ['resolution'],
  accepted: 'never',
  // biome-ignore format: one sentence a line
  wording: {
    unpublished: {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} is in the pom, but is not published itself`,
      fix: always(['Publish that module too, or put its classes into this jar and keep it out of the pom.']),
    },
    'no-version': {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} is published without a version`,
      fix: always(phrase`Give the dependency a version, declare its platform with ${'api'}, or publish with ${'versionMapping'}.`),
    },
    'invalid-pom': {
      verdict: (names) => phrase`Maven refuses the pom of ${names}.`,
      headline: ({ name }) => phrase`${name} has a pom that Maven refuses, so its consumers get none of its dependencies`,
      fix: always(["Change the build so that the published pom no longer has what Maven's message names."]),
    },
    refused: {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} is in a repository, but cannot be resolved`,
      fix: always(['Change the build so that the published metadata no longer has what the message names.']),
    },
    'only-listed': {
      verdict: always(['it is in no repository.']),
      headline: ({ name }) => phrase`${name} is named as a module of this release, but is in none of your repositories`,
      fix: always(['Publish that module too, or take it out of the BOM. If your repository mirrors only a part of another, ask that one.']),
    },
    gradleOnlyVersion: {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} cannot be resolved`,
      fix: always(phrase`Maven does not know versions such as ${'1.+'}. Declare a fixed version or a range, or publish with ${'versionMapping'}.`),
    },
    blocked: {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} cannot be resolved, because Maven blocks repositories with an http URL`,
      fix: always(['Depend on a version that is in Maven Central. If a version range leads to this one, write a fixed version.']),
    },
    'not-found': {
      verdict: cannotResolve,
      headline: ({ name }) => phrase`${name} cannot be resolved`,
      fix: always(['Have the published metadata name a version that is in a repository. A build may use another one than its consumers ask for.']),
    },
  },
});
