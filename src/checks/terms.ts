// The terms on which a finding is let pass: by the level of its kind, or by a line in the file of accepted findings.
import type { Entry } from '../baseline/accepted.js';
import type { LevelKind, LevelSetting, Levels } from '../project/options/levels.js';
import { memoize } from '../support/collections.js';
import type { Finding, FindingOf } from './all.js';
import { lastingName } from './dependency-name.js';
import type { Reason } from './finding.js';
import type { Lacking } from './lacking.js';

interface Terms<Of extends Finding> {
  /** The mildest of their levels counts for the reason. */
  kinds(reason: Of['reasons'][number], found: Of): readonly LevelKind[];
  entry(reason: Of['reasons'][number], found: Of): Entry;
}

const nameOf: (found: Lacking['dependency']) => string | null = memoize(
  ({ path, ...rest }: Lacking['dependency']) => (path === undefined ? null : lastingName({ path, ...rest })),
  1000,
);

const MISSING = {
  kinds: () => ['missing'],
  entry: (_, { subject }) => ({ word: 'missing', subject }),
} satisfies Terms<Finding>;

/** A baseline and the config file are put right, not accepted. */
const TERMS: { readonly [Kind in Finding['kind']]: Terms<FindingOf<Kind>> | undefined } = {
  'missing-class': MISSING,
  'missing-supertype': MISSING,
  'denied-class': {
    kinds: () => ['denied'],
    entry: ({ user }, { subject }) => ({ word: 'denied', subject, detail: user }),
  },
  'hidden-type': {
    kinds: () => ['hidden-type'],
    entry: ({ user }, { subject }) => ({ word: 'hidden-type', subject, detail: user }),
  },
  'lacking-dependency': {
    kinds: ({ reason }) => [reason],
    entry(need, found): Entry {
      const subject = nameOf(found.dependency);
      if (subject === null) return { word: 'missing', subject: need.class };
      return { word: 'dependency', subject, detail: need.reason };
    },
  },
  'unread-module': {
    kinds: ({ reason }) => (reason === 'annotation' ? ['module-path', reason] : ['module-path']),
    entry: (_, { subject }) => ({ word: 'module', subject }),
  },
  'stale-baseline': undefined,
  'unlisted-module': undefined,
};

function termsOf({ kind }: Finding): Terms<Finding> | undefined {
  return TERMS[kind] as Terms<Finding> | undefined;
}

export function canBeAccepted(found: Finding): boolean {
  return termsOf(found) !== undefined;
}

export function entryOf(found: Finding, reason: Reason): Entry | undefined {
  return termsOf(found)?.entry(reason, found);
}

export function settingOf(found: Finding, reason: Reason, levels: Levels): LevelSetting {
  const settings = termsOf(found)
    ?.kinds(reason, found)
    .map((kind) => levels[kind]);
  return (['off', 'warn'] as const).find((mild) => settings?.includes(mild)) ?? 'fail';
}

export function failingReasons<Of extends Finding>(found: Of, levels: Levels): Of['reasons'][number][] {
  return (found.reasons as readonly Reason[]).filter((reason) => settingOf(found, reason, levels) === 'fail');
}

/** The finding with those of its reasons that `keeps` accepts, at the level that they come to. Nothing if none is left. */
export function narrowed(found: Finding, levels: Levels, keeps: (reason: Reason) => boolean): Finding[] {
  if (found.reasons.length === 0) return [found];
  const reasons = (found.reasons as readonly Reason[]).filter(keeps);
  const fails = reasons.some((reason) => settingOf(found, reason, levels) === 'fail');
  return reasons.length === 0 ? [] : [{ ...found, reasons, level: fails ? 'error' : 'warning' } as Finding];
}

export function withLevels(findings: readonly Finding[], levels: Levels): Finding[] {
  return findings.flatMap((found) => narrowed(found, levels, (reason) => settingOf(found, reason, levels) !== 'off'));
}
