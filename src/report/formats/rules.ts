// The rules of SARIF and of GitHub's annotations.
import type { Rule } from '../outline.js';

/** What code scanning shows beside every alert. */
interface Help {
  /** Follows the subject's name. */
  readonly says: string;
  readonly why: string;
  readonly fix: string;
}

const UPDATE = 'If the change is intended, run `foreign-check update` and commit the baseline.';
const NOTHING = 'This is a note, and needs no action.';
const KEEP = 'Keep its dependency on the compile classpath of consumers.';
const MISSING: Help = {
  says: 'is exposed by the API but missing from the classpath',
  why: 'Unless it is only in annotations, consumers cannot compile against the declarations that need it.',
  fix: 'Add the dependency that defines the class, or take the declarations out of the API.',
};

// biome-ignore format: a table
export const RULES: Readonly<Record<Rule, Help>> = {
  'missing-class': MISSING,
  'missing-supertype': MISSING,
  'denied-class': {
    says: 'is exposed by the API against the policy',
    why: 'It matches a deny pattern, or none of the allow patterns.',
    fix: 'Take the named declarations out of the API, or change the patterns.',
  },
  'hidden-type': {
    says: 'is mentioned by the API but is not API itself',
    why: 'Consumers cannot name it, or must not.',
    fix: 'Make the class API, or hide the declarations that mention it.',
  },
  'lacking-dependency': {
    says: 'is needed by consumers, who do not get it',
    why: 'Code that uses the named declarations does not compile without it.',
    fix: 'Put it on the compile classpath of consumers (`api` in Gradle, the scope `compile` in Maven), or change the declarations.',
  },
  'unread-module': {
    says: 'is exposed by the API, but not required transitively',
    why: "A consumer's module cannot use the named declarations unless it requires that module itself.",
    fix: 'If consumers get the dependency, add `transitive` to its `requires` in module-info.java. Otherwise take it out of the API, or accept it.',
  },
  'broken-module': {
    says: 'keeps the jar from being used on the module path',
    why: 'The JVM refuses the module before any of its code runs.',
    fix: 'Correct module-info.java, or the Automatic-Module-Name in the manifest.',
  },
  'unresolved-dependency': {
    says: 'is named by the published metadata, but consumers cannot resolve it',
    why: "A consumer's build fails before it compiles anything.",
    fix: 'Publish the dependency, or name it in a version that consumers can resolve.',
  },
  'unlisted-module': {
    says: 'is built, but not in the config file',
    why: 'Nothing checks what it exposes.',
    fix: 'Run `foreign-check init --add`, or name it in `skipModules`.',
  },
  'stale-baseline': { says: 'is missing or out of date', why: 'It does not say what the API exposes.', fix: UPDATE },
  'new-foreign-class': { says: 'is newly exposed by the API', why: 'Consumers of the library now depend on it, and it is not in the baseline.',
    fix: `Take the class out of the named declarations, or hide them. ${UPDATE}` },
  'removed-foreign-class': { says: 'is no longer exposed by the API', why: 'The baseline still lists it.', fix: UPDATE },
  'changed-users': { says: 'is exposed by other classes than before', why: 'The baseline records which own classes expose it.', fix: UPDATE },
  'found-class': { says: 'is no longer missing from the classpath', why: 'The file of known classpath issues still lists it.', fix: UPDATE },
  'surplus-dependency': { says: 'is given to consumers, who do not need it', why: 'It lengthens their compile classpath for nothing.',
    fix: 'In Gradle, declare it with `implementation`.' },
  'needed-class': { says: "is loaded by a consumer's compiler", why: 'The API does not show it.', fix: KEEP },
  'foreign-class': { says: 'is exposed by the API', why: 'It belongs to a dependency or to another module.', fix: NOTHING },
  'needed-supertype': { says: 'is a supertype of an exposed class', why: 'A compiler loads it with the exposed class.', fix: KEEP },
  remark: { says: 'needs no action', why: 'It is named only to answer a question.', fix: NOTHING },
};
