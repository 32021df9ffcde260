import { type NeedReason, REASONS } from '../../needs/reasons.js';
import { PROBLEMS, type ProblemName } from '../../problems/all.js';
import { nearest } from '../../support/nearest.js';

export const SETTINGS = ['fail', 'warn', 'off'] as const;
export type LevelSetting = (typeof SETTINGS)[number];

/** The name of a problem, or a finer kind. */
export type LevelKind = ProblemName | NeedReason | 'gone';
/** Only those that the user has set. */
export type Levels = Readonly<Partial<Record<LevelKind, LevelSetting>>>;

/** What `--level` can be given for, with the defaults. */
export const DEFAULT_LEVELS = Object.fromEntries([
  ...PROBLEMS.map(({ name, level }) => [name, level === 'by-reason' ? 'fail' : level]),
  ...Object.entries(REASONS).map(([reason, { level }]) => [reason, level]),
  ['gone', 'fail'],
]) as Readonly<Record<LevelKind, LevelSetting>>;

export function levelOf(levels: Levels, kind: LevelKind): LevelSetting {
  return levels[kind] ?? DEFAULT_LEVELS[kind];
}

/** What is wrong with `kind=setting`, if anything. */
export function levelFault(kind: string, setting: unknown): string | undefined {
  const kinds = Object.keys(DEFAULT_LEVELS);
  if (kinds.includes(kind))
    return SETTINGS.includes(setting as LevelSetting) ? undefined : `the level of ${kind} must be fail, warn or off`;
  const [likely] = nearest(kind, kinds);
  return `there is no kind ${kind}; ${likely ? `did you mean ${likely}?` : `the kinds are ${kinds.join(', ')}`}`;
}
