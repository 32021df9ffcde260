import { quoted } from '../problems/phrase.js';
import { unresolved } from '../problems/unresolved.js';
import { type Context, type Finding, named } from './finding.js';
import { withSeverity } from './listing.js';

/** Gradle writes these into a pom as they are. */
const GRADLE_ONLY_VERSION = /[:.]\+$|:latest\.\w+$/;

const ONLY_WARNED = 'Maven only warns a consumer, which still compiles unless it needs one of those dependencies.';

/** What a plugin could not resolve in the place of the module's consumers. */
export function unresolvedDependencies({ module }: Context): Finding[] {
  return (module.unresolved ?? [])
    .filter(({ unreachable }) => !unreachable)
    .map((fault): Finding => {
      const { dependency, cause, message, onlyFor } = fault;
      const who = onlyFor ? `Consumers who build with ${onlyFor}` : 'Consumers';
      return {
        ...named(
          unresolved,
          cause === 'not-found' && GRADLE_ONLY_VERSION.test(dependency) ? 'gradleOnlyVersion' : cause,
        ),
        about: 'other',
        subject: dependency,
        needs: [],
        causes: [
          ...quoted(message),
          [
            cause === 'invalid-pom'
              ? ONLY_WARNED
              : `${who} fail before they compile, so what they get has not been checked.`,
          ],
        ],
        onlyFor,
        listed: (found) => ({ unresolved: [{ ...fault, ...withSeverity(found) }] }),
      };
    });
}
