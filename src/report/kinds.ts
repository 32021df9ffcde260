import type { Finding, FindingOf } from '../checks/all.js';
import { exposedClass } from '../checks/exposed-classes.js';
import { count, countIs } from '../support/text.js';
import { classItem, supertypeItem } from './change-items.js';
import { lackingAdvice, lackingItem, unreadItem } from './lacking-items.js';
import { type Item, type Phrase, phrase, type Remark, type Setting } from './outline.js';

/** What code scanning shows beside every alert. */
interface Help {
  /** Follows the subject's name. */
  readonly says: string;
  readonly why: string;
  readonly fix: string;
}

/** How the findings of one kind and level make a section. */
export interface Wording<Of extends Finding> {
  heading(found: readonly Of[], setting: Setting): Phrase;
  item(found: Of, setting: Setting): Item;
  advice(found: readonly Of[], setting: Setting): readonly Phrase[];
}

/** A baseline has its section whether it is stale or not. */
export type Worded = Exclude<Finding['kind'], 'stale-baseline'>;
type Kinds = { readonly [Kind in Worded]: Help & Wording<FindingOf<Kind>> } & Record<Remark | 'stale-baseline', Help>;

const UPDATE = 'If the change is intended, run `foreign-check update` and commit the baseline.';
const NOTHING = 'This is a note, and needs no action.';
const KEEP = 'Keep its dependency on the compile classpath of users.';
const MISSING: Help = {
  says: 'is exposed by the API but missing from the classpath',
  why: 'Users cannot compile against the declarations that need it.',
  fix: 'Add the dependency that defines the class, or take the declarations out of the API.',
};

function exposedItem(found: FindingOf<'missing-class' | 'denied-class' | 'hidden-type'>, { hints }: Setting): Item {
  return classItem('!', found.kind, exposedClass(found.subject, found.reasons), hints);
}

// biome-ignore format: a table
export const KINDS: Kinds = {
  'missing-class': {
    ...MISSING,
    heading: ({ length }) => [`${countIs(length, 'exposed class')} missing from the classpath.`],
    item: exposedItem,
    advice: () => [['Users cannot compile against these declarations. Add the dependency, or take them out of the API.']],
  },
  'missing-supertype': {
    ...MISSING,
    heading: ({ length }) => [`${count(length, 'supertype')} of exposed classes ${length === 1 ? 'is' : 'are'} missing from the classpath.`],
    item: ({ subject, reasons }) => ({ ...supertypeItem('!', { name: subject, subtype: reasons[0]?.subtype ?? '' }), rule: 'missing-class' }),
    advice: () => [['A compiler loads the supertypes of each class that a client uses. Add the dependency that has them.']],
  },
  'denied-class': {
    says: 'is exposed by the API against the policy',
    why: 'It matches a deny pattern, or none of the allow patterns.',
    fix: 'Take the named declarations out of the API, or change the patterns.',
    heading: ({ length }) => [`${countIs(length, 'exposed class')} against the policy.`],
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
    heading: ({ length }) => [`The API mentions ${count(length, 'own class')} that ${length === 1 ? 'is' : 'are'} hidden.`],
    item: (found, setting) => ({ ...exposedItem(found, setting), note: phrase`${found.cause}` }),
    advice: () => [['Users cannot name these classes, or must not. Make them API, or hide the declarations too.']],
  },
  'lacking-dependency': {
    says: 'is needed by users, who do not get it',
    why: 'Code that uses the named declarations does not compile without it.',
    fix: 'Put it on the compile classpath of users (`api` in Gradle, the scope `compile` in Maven), or change the declarations.',
    heading: (found) => {
      const amount = count(found.length, 'dependency', 'dependencies');
      return [found[0]?.level === 'error' ? `Users cannot compile against ${amount}.` : `Some users may miss ${amount}. This fails no check.`];
    },
    item: lackingItem,
    advice: lackingAdvice,
  },
  'unread-module': {
    says: 'is exposed by the API, but not required transitively',
    why: "A client's module cannot use the named declarations unless it requires that module itself.",
    fix: 'Write `requires transitive` for it in module-info.java, or take it out of the API.',
    heading: (found) => [
      found[0]?.level === 'error'
        ? `Users on the module path cannot read ${count(found.length, 'module')} that the API exposes.`
        : `Users on the module path cannot read the annotations of ${count(found.length, 'module')}. This fails no check.`,
    ],
    item: unreadItem,
    advice: (found) => {
      const clauses = found.map(({ level, subject }) => `requires ${level === 'error' ? '' : 'static '}transitive ${subject};`);
      return [phrase`In module-info.java, write: ${clauses.join(' ')}`];
    },
  },
  'unlisted-module': {
    says: 'is built, but not in the config file',
    why: 'Nothing checks what it exposes.',
    fix: 'Run `foreign-check init --add`, or name it in `skipModules`.',
    heading: ({ length }, { file }) => phrase`${[`${countIs(length, 'module')} built, but not in `]}${file}.`,
    item: ({ kind, module: { name, glob } }) => ({ mark: '!', name, rule: kind, title: phrase`${name} (${glob}) is not checked`, details: [], exposures: [] }),
    advice: () => [phrase`Run ${'foreign-check init --add'}, or name what needs no baseline in ${'"skipModules"'}.`],
  },
  'stale-baseline': { says: 'is missing or out of date', why: 'It does not say what the API exposes.', fix: UPDATE },
  'new-foreign-class': { says: 'is newly exposed by the API', why: 'Users of the library now depend on it, and it is not in the baseline.',
    fix: `Take the class out of the named declarations, or hide them. ${UPDATE}` },
  'removed-foreign-class': { says: 'is no longer exposed by the API', why: 'The baseline still lists it.', fix: UPDATE },
  'changed-users': { says: 'is exposed by other classes than before', why: 'The baseline records which own classes expose it.', fix: UPDATE },
  'found-class': { says: 'is no longer missing from the classpath', why: 'The file of known classpath issues still lists it.', fix: UPDATE },
  'surplus-dependency': { says: 'is given to users, who do not need it', why: 'It lengthens their compile classpath for nothing.',
    fix: 'In Gradle, declare it with `implementation`.' },
  'needed-class': { says: "is loaded by a client's compiler", why: 'The API does not show it.', fix: KEEP },
  'foreign-class': { says: 'is exposed by the API', why: 'It belongs to a dependency or to another module.', fix: NOTHING },
  'needed-supertype': { says: 'is a supertype of an exposed class', why: 'A compiler loads it with the exposed class.', fix: KEEP },
  remark: { says: 'needs no action', why: 'It is named only to answer a question.', fix: NOTHING },
};
