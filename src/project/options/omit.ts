import { isJdkClass } from '../../input/jdk-packages.js';
import { ForeignCheckError } from '../../support/errors.js';
import { nearest } from '../../support/nearest.js';
import { matcher, type NameTest } from '../../support/patterns.js';

// What `--omit` takes out of a baseline: patterns, and groups of them.

/** The classes that the other modules of the project define, with what kept some from being known. */
export interface Siblings {
  readonly has: NameTest;
  readonly warnings: readonly string[];
}

const NULLNESS = [
  'org.jspecify.annotations org.jspecify.nullness org.checkerframework.checker.nullness org.eclipse.jdt.annotation',
  'javax.annotation.meta javax.annotation.CheckForNull javax.annotation.ParametersAre* edu.umd.cs.findbugs.annotations.*Null*',
  'org.jetbrains.annotations.UnknownNullability org.springframework.lang.NonNull*',
].flatMap((line) => line.split(' '));
/** Many libraries have their own pair of annotations with these names. */
const NULLNESS_NAME =
  /\/(?:annotations?|lang)\/(?:Recently)?(?:Nullable|No[nt][Nn]ull(?:Api|Fields|ByDefault)?)$|^lombok\/NonNull$/;

function without(patterns: readonly string[], libraries: readonly string[]): NameTest {
  const [isIn, isLibrary] = [matcher(patterns), matcher(libraries)];
  return (name: string): boolean => isIn(name) && !isLibrary(name);
}

/** A platform's or language's own classes. Libraries that share its packages are dependencies like any other. */
const GROUPS: Readonly<Record<string, () => NameTest>> = {
  '@jdk': () => isJdkClass,
  '@nullness': () => {
    const isListed = matcher(NULLNESS);
    return (name: string): boolean => isListed(name) || NULLNESS_NAME.test(name);
  },
  '@android': () => without(['android', 'dalvik'], ['android.arch', 'android.databinding', 'android.support']),
  '@groovy': () => matcher(['groovy', 'org.apache.groovy', 'org.codehaus.groovy']),
  '@scala': () => without(['scala'], ['scala.meta', 'scala.scalajs', 'scala.swing', 'scala.util.parsing', 'scala.xml']),
};
export const SIBLINGS = '@siblings';

function patternsIn(omit: readonly string[]): string[] {
  return omit.filter((item) => item !== '' && !item.startsWith('@'));
}

/** A group is known to leave other dependencies in, so it may well take all that a clean API has. */
export function omitWarnings(omit: readonly string[], foreign: readonly string[], linesLeft: number): string[] {
  const taking = linesLeft > 0 ? [] : patternsIn(omit).filter((pattern) => foreign.some(matcher([pattern])));
  if (taking.length === 0) return [];
  return [
    `--omit ${taking.join(',')} takes every line, so the baseline is empty, and no class that it matches can change it`,
  ];
}

export function omitTest(omit: readonly string[], siblings?: Siblings): NameTest {
  const tests = omit
    .filter((item) => item.startsWith('@'))
    .map((group): NameTest => {
      if (group === SIBLINGS) return siblings?.has ?? matcher([]);
      if (Object.hasOwn(GROUPS, group)) return (GROUPS[group] as () => NameTest)();
      const known = [...Object.keys(GROUPS), SIBLINGS];
      const [likely] = nearest(group, known);
      throw new ForeignCheckError(
        `there is no group ${group} to omit; ${likely ? `did you mean ${likely}?` : `the groups are ${known.join(', ')}`}`,
      );
    });
  tests.push(matcher(patternsIn(omit)));
  return (name: string): boolean => tests.some((test) => test(name));
}
