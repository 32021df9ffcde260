import type { Finding, FindingOf } from '../../checks/all.js';
import { exposedClass } from '../../checks/exposed-classes.js';
import { count, countIs } from '../../support/text.js';
import { classItem } from '../change-items.js';
import { type Item, phrase, type Remark, type Setting } from '../outline.js';
import { BROKEN_MODULE } from './broken-modules.js';
import { LACKING } from './lacking.js';
import { MISSING_CLASS, MISSING_SUPERTYPE } from './missing.js';
import { UNREAD } from './modules.js';
import { UNRESOLVED } from './unresolved.js';
import { unlessFailing, type Wording } from './wording.js';

/** What code scanning shows beside every alert. */
interface Help {
  /** Follows the subject's name. */
  readonly says: string;
  readonly why: string;
  readonly fix: string;
}

/** A baseline has its section whether it is stale or not. */
export type Worded = Exclude<Finding['kind'], 'stale-baseline'>;
type Kinds = { readonly [Kind in Worded]: Help & Wording<FindingOf<Kind>> } & Record<Remark | 'stale-baseline', Help>;

const UPDATE = 'If the change is intended, run `foreign-check update` and commit the baseline.';
const NOTHING = 'This is a note, and needs no action.';
const KEEP = 'Keep its dependency on the compile classpath of users.';
const MISSING: Help = {
  says: 'is exposed by the API but missing from the classpath',
  why: 'Unless it is only in annotations, users cannot compile against the declarations that need it.',
  fix: 'Add the dependency that defines the class, or take the declarations out of the API.',
};

function exposedItem(found: FindingOf<'denied-class' | 'hidden-type'>, { hints }: Setting): Item {
  return classItem('!', found.kind, exposedClass(found.subject, found.reasons), hints);
}

// biome-ignore format: a table
export const KINDS: Kinds = {
  'missing-class': { ...MISSING, ...MISSING_CLASS },
  'missing-supertype': { ...MISSING, ...MISSING_SUPERTYPE },
  'denied-class': {
    says: 'is exposed by the API against the policy',
    why: 'It matches a deny pattern, or none of the allow patterns.',
    fix: 'Take the named declarations out of the API, or change the patterns.',
    heading: (found) => [`${countIs(found.length, 'exposed class')} against the policy.${unlessFailing(found)}`],
    item: (found, setting) => ({
      ...exposedItem(found, setting),
      note: found.pattern === undefined ? ['not allowed by any pattern'] : phrase`denied by ${found.pattern}`,
    }),
    advice: () => [['Take these declarations out of the API, or change the allow and deny patterns.']],
  },
  'hidden-type': {
    says: 'is mentioned by the API but is not API itself',
    why: 'Users cannot name it, or must not.',
    fix: 'Make the class API, or hide the declarations that mention it.',
    heading: (found) => [`The API mentions ${count(found.length, 'own class')} that ${found.length === 1 ? 'is' : 'are'} hidden.${unlessFailing(found)}`],
    item: (found, setting) => ({ ...exposedItem(found, setting), note: phrase`${found.cause}` }),
    advice: () => [['Users cannot name these classes, or must not. Make them API, or hide the declarations too.']],
  },
  'lacking-dependency': {
    says: 'is needed by users, who do not get it',
    why: 'Code that uses the named declarations does not compile without it.',
    fix: 'Put it on the compile classpath of users (`api` in Gradle, the scope `compile` in Maven), or change the declarations.',
    ...LACKING,
  },
  'unread-module': {
    says: 'is exposed by the API, but not required transitively',
    why: "A consumer's module cannot use the named declarations unless it requires that module itself.",
    fix: 'If users get the dependency, add `transitive` to its `requires` in module-info.java. Otherwise take it out of the API, or accept it.',
    ...UNREAD,
  },
  'broken-module': {
    says: 'keeps the jar from being used on the module path',
    why: 'The JVM refuses the module before any of its code runs.',
    fix: 'Correct module-info.java, or the Automatic-Module-Name in the manifest.',
    ...BROKEN_MODULE,
  },
  'unresolved-dependency': {
    says: 'is named by the published metadata, but consumers cannot resolve it',
    why: "A consumer's build fails before it compiles anything.",
    fix: 'Publish the dependency, or name it in a version that consumers can resolve.',
    ...UNRESOLVED,
  },
  'unlisted-module': {
    says: 'is built, but not in the config file',
    why: 'Nothing checks what it exposes.',
    fix: 'Run `foreign-check init --add`, or name it in `skipModules`.',
    heading: ({ length }, { file }) => phrase`${[`${countIs(length, 'module')} built, but not in `]}${file}.`,
    item: ({ kind, module: { name, glob } }) => ({ mark: '!', name, rule: kind, title: phrase`${name} (${glob}) is not checked`, details: [], exposures: [] }),
    advice: () => [phrase`Name what needs no baseline in ${'"skipModules"'}.`],
  },
  'stale-baseline': { says: 'is missing or out of date', why: 'It does not say what the API exposes.', fix: UPDATE },
  'new-foreign-class': { says: 'is newly exposed by the API', why: 'Users of the library now depend on it, and it is not in the baseline.',
    fix: `Take the class out of the named declarations, or hide them. ${UPDATE}` },
  'removed-foreign-class': { says: 'is no longer exposed by the API', why: 'The baseline still lists it.', fix: UPDATE },
  'changed-users': { says: 'is exposed by other classes than before', why: 'The baseline records which own classes expose it.', fix: UPDATE },
  'found-class': { says: 'is no longer missing from the classpath', why: 'The file of known classpath issues still lists it.', fix: UPDATE },
  'surplus-dependency': { says: 'is given to users, who do not need it', why: 'It lengthens their compile classpath for nothing.',
    fix: 'In Gradle, declare it with `implementation`.' },
  'needed-class': { says: "is loaded by a consumer's compiler", why: 'The API does not show it.', fix: KEEP },
  'foreign-class': { says: 'is exposed by the API', why: 'It belongs to a dependency or to another module.', fix: NOTHING },
  'needed-supertype': { says: 'is a supertype of an exposed class', why: 'A compiler loads it with the exposed class.', fix: KEEP },
  remark: { says: 'needs no action', why: 'It is named only to answer a question.', fix: NOTHING },
};
