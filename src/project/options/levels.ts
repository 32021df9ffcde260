import { type NeedReason, REASONS } from '../../needs/reasons.js';
import { nearest } from '../../support/nearest.js';

export const SETTINGS = ['fail', 'warn', 'off'] as const;
export type LevelSetting = (typeof SETTINGS)[number];

const OF_REASONS = Object.fromEntries(Object.entries(REASONS).map(([reason, { level }]) => [reason, level]));

/** What `--level` can be given for, with the defaults. */
export const DEFAULT_LEVELS = {
  ...(OF_REASONS as Record<NeedReason, LevelSetting>),
  optional: 'fail',
  'module-path': 'fail',
  'broken-module': 'warn',
  missing: 'fail',
  unresolved: 'fail',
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
