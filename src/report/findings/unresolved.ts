import type { UnresolvedDependency } from '../../checks/results.js';
import type { Unresolved } from '../../checks/unresolved.js';
import { count } from '../../support/text.js';
import { type Item, type Phrase, phrase } from '../outline.js';
import type { Wording } from './wording.js';

type Cause = UnresolvedDependency['cause'];

const STATEMENTS: Readonly<Record<Cause, string>> = {
  unpublished: 'is in the pom, but is not published itself',
  'no-version': 'is published without a version',
  'invalid-pom': 'has a pom that Maven refuses, so its consumers get none of its dependencies',
  'not-found': 'cannot be resolved',
};

const FIXES: Readonly<Record<Cause, Phrase>> = {
  unpublished: ['Publish that module too, or put its classes into this jar and keep it out of the pom.'],
  'no-version': phrase`Give the dependency a version, declare its platform with ${'api'}, or publish with ${'versionMapping'}.`,
  'invalid-pom': ["Change the build so that the published pom no longer has what Maven's message names."],
  'not-found': [
    'Consumers may ask for other versions than this build uses. If the build is offline, run it online once to fetch them.',
  ],
};

/** Gradle writes these into a pom as they are. */
const GRADLE_ONLY_VERSION = /[:.]\+$|:latest\.\w+$/;
const FIX_FOR_GRADLE_ONLY_VERSION = phrase`Maven does not know versions such as ${'1.+'}. Declare a fixed version or a range, or publish with ${'versionMapping'}.`;

function fixOf({ fault: { cause, dependency } }: Unresolved): Phrase {
  return cause === 'not-found' && GRADLE_ONLY_VERSION.test(dependency) ? FIX_FOR_GRADLE_ONLY_VERSION : FIXES[cause];
}

function item({ kind, fault: { dependency, cause, message, onlyFor } }: Unresolved): Item {
  return {
    mark: '!',
    name: dependency,
    rule: kind,
    title: phrase`${dependency} ${[STATEMENTS[cause]]}`,
    ...(onlyFor && { note: [`for consumers who build with ${onlyFor}`] }),
    details: message?.split('\n') ?? [],
    exposures: [],
  };
}

export const UNRESOLVED: Wording<Unresolved> = {
  heading: ({ length }) => [
    `Consumers cannot resolve ${count(length, 'dependency', 'dependencies')}, so what they get has not been checked.`,
  ],
  item,
  advice: (found) => [...new Set(found.map(fixOf))],
};
