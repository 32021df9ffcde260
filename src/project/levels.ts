import { nearest } from '../support/nearest.js';

export const SETTINGS = ['fail', 'warn', 'off'] as const;
export type LevelSetting = (typeof SETTINGS)[number];

/** What `--level` can be given for, with the defaults. The reasons of needs come first. */
export const DEFAULT_LEVELS = {
  signature: 'fail',
  annotation: 'warn',
  supertype: 'fail',
  'supertype-argument': 'fail',
  'enclosing-class': 'fail',
  overload: 'fail',
  'hidden-abstract': 'fail',
  'hidden-member': 'fail',
  overridden: 'fail',
  'foreign-abstract': 'fail',
  sealed: 'fail',
  'wildcard-bound': 'fail',
  'annotated-member': 'fail',
  'inferred-annotation': 'fail',
  companion: 'fail',
  subclassed: 'fail',
  'mixed-in': 'fail',
  inlined: 'fail',
  aliased: 'fail',
  macro: 'fail',
  opaque: 'fail',
  namesake: 'fail',
  'implicit-scope': 'fail',
  'type-annotation': 'fail',
  'requires-transitive': 'fail',
  'foreign-member': 'warn',
  'enum-constant': 'warn',
  'module-path': 'fail',
  missing: 'fail',
  denied: 'fail',
  'hidden-type': 'off',
  gone: 'fail',
} as const satisfies Record<string, LevelSetting>;

export type LevelKind = keyof typeof DEFAULT_LEVELS;
export type Levels = Readonly<Record<LevelKind, LevelSetting>>;

/** What is wrong with `kind=setting`, if anything. */
export function levelFault(kind: string, setting: unknown): string | undefined {
  const kinds = Object.keys(DEFAULT_LEVELS);
  if (kinds.includes(kind))
    return SETTINGS.includes(setting as LevelSetting) ? undefined : `the level of ${kind} must be fail, warn or off`;
  const [likely] = nearest(kind, kinds);
  return `there is no kind ${kind}; ${likely ? `did you mean ${likely}?` : `the kinds are ${kinds.join(', ')}`}`;
}
