import type { Rule } from './outline.js';

const ACCEPT = 'If the change is intended, run `foreign-check update` and commit the baseline.';
const NOTHING = 'This is a note, and needs no action.';

/** For each rule, why it matters and what to do. Code scanning shows this beside every alert. */
export const RULE_HELP: Readonly<Record<Rule, { readonly why: string; readonly fix: string }>> = {
  'new-foreign-class': {
    why: 'Users of the library now depend on it, and it is not in the baseline.',
    fix: `Take the class out of the named declarations, or hide them. ${ACCEPT}`,
  },
  'removed-foreign-class': { why: 'The baseline still lists it.', fix: ACCEPT },
  'changed-users': { why: 'The baseline records which own classes expose it.', fix: ACCEPT },
  'missing-class': {
    why: 'Users cannot compile against the declarations that need it.',
    fix: 'Add the dependency that defines the class, or take the declarations out of the API.',
  },
  'found-class': { why: 'The file of known classpath issues still lists it.', fix: ACCEPT },
  'denied-class': {
    why: 'It matches a deny pattern, or none of the allow patterns.',
    fix: 'Take the named declarations out of the API, or change the patterns.',
  },
  'lacking-dependency': {
    why: 'Code that uses the named declarations does not compile without it.',
    fix: 'Put it on the compile classpath of users (`api` in Gradle, the scope `compile` in Maven), or change the declarations.',
  },
  'unread-module': {
    why: "A client's module cannot use the named declarations unless it requires that module itself.",
    fix: 'Write `requires transitive` for it in module-info.java, or take it out of the API.',
  },
  'surplus-dependency': {
    why: 'It lengthens their compile classpath for nothing.',
    fix: 'In Gradle, declare it with `implementation`.',
  },
  'needed-class': { why: 'The API does not show it.', fix: 'Keep its dependency on the compile classpath of users.' },
  'hidden-type': {
    why: 'Users cannot name it, or must not.',
    fix: 'Make the class API, or hide the declarations that mention it.',
  },
  'foreign-class': { why: 'It belongs to a dependency or to another module.', fix: NOTHING },
  'needed-supertype': {
    why: 'A compiler loads it with the exposed class.',
    fix: 'Keep its dependency on the compile classpath of users.',
  },
  'unlisted-module': {
    why: 'Nothing checks what it exposes.',
    fix: 'Run `foreign-check init --add`, or name it in `skipModules`.',
  },
  'stale-baseline': { why: 'It does not say what the API exposes.', fix: ACCEPT },
  remark: { why: 'It is named only to answer a question.', fix: NOTHING },
};
