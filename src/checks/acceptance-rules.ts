// How a finding is let pass: by the level of its kind, or by a line in the file of accepted findings.
import type { Entry, Extent } from '../baseline/accepted.js';
import { impactOf, isNeed, isSlight, type Need } from '../needs/need.js';
import type { Impact } from '../needs/reasons.js';
import type { LevelKind, LevelSetting, Levels } from '../project/options/levels.js';
import type { Finding, FindingOf } from './all.js';
import type { Reason } from './finding.js';
import type { NameOf } from './naming/names.js';

type Entries = readonly [Entry, ...Entry[]];

interface AcceptanceRule<Of extends Finding> {
  /** The mildest of their levels counts for the reason. */
  kinds(reason: Of['reasons'][number]): readonly LevelKind[];
  /** What it takes to accept the reason if it fails. The first names the finding. */
  entries(reason: Of['reasons'][number], found: Of, nameOf: NameOf): Entries;
}

/** The last word of a `needed-by` line. */
const EXTENTS: Readonly<Record<Impact, Extent | undefined>> = {
  modules: 'users',
  class: 'users',
  callers: 'callers',
  subclasses: 'subclasses',
  members: 'members',
  nobody: undefined,
};

/** The last word of a `dependency` line. */
const INTENTS = { mistake: 'by-class', optional: 'optional', unknown: '' } as const;

/** The line of a dependency or a missing class, and the line for the class that needs it, if that takes one. */
function entriesOfNeed(line: Entry, need: Need): Entries {
  const extent = EXTENTS[impactOf(need)];
  const isListed = extent === 'members' ? line.extent === 'by-class' && !isSlight(need) : extent !== undefined;
  const neededBy: Entry = { word: 'needed-by', subject: line.subject, user: need.user, extent: extent ?? '' };
  const asNeeded = (entry: Entry): Entry => (isSlight(need) ? { ...entry, extent: 'minor' } : entry);
  return isListed ? [asNeeded(line), asNeeded(neededBy)] : [asNeeded(line)];
}

const MISSING: AcceptanceRule<FindingOf<'missing-class' | 'missing-supertype'>> = {
  kinds(why) {
    const isBehindApi = isNeed(why) && why.reason !== 'signature' && why.reason !== 'supertype';
    return isBehindApi ? ['missing', why.reason] : ['missing'];
  },
  entries(why, { subject }) {
    const line: Entry = { word: 'missing', subject, extent: '' };
    return isNeed(why) ? entriesOfNeed(line, why) : [line];
  },
};

/** A baseline, the config file and what consumers cannot resolve are put right, not accepted. */
const RULES: { readonly [Kind in Finding['kind']]: AcceptanceRule<FindingOf<Kind>> | undefined } = {
  'missing-class': MISSING,
  'missing-supertype': MISSING,
  'denied-class': {
    kinds: () => ['denied'],
    entries: ({ user }, { subject }) => [{ word: 'denied', subject, user, extent: '' }],
  },
  'hidden-type': {
    kinds: () => ['hidden-type'],
    entries: ({ user }, { subject }) => [{ word: 'hidden-type', subject, user, extent: '' }],
  },
  'lacking-dependency': {
    kinds: ({ reason }) => [reason],
    entries(need, { entry, intent }, nameOf) {
      if (entry === undefined) return entriesOfNeed({ word: 'missing', subject: need.class, extent: '' }, need);
      return entriesOfNeed({ word: 'dependency', subject: nameOf(entry), extent: INTENTS[intent] }, need);
    },
  },
  'unread-module': {
    kinds: ({ reason }) => (reason === 'annotation' ? ['module-path', reason] : ['module-path']),
    entries: (need, { subject }) => [{ word: 'module', subject, extent: isSlight(need) ? 'minor' : '' }],
  },
  'broken-module': {
    kinds: () => ['broken-module'],
    entries: (_, { fault }) => [{ word: 'broken-module', subject: fault.fault, user: fault.name, extent: '' }],
  },
  'stale-baseline': undefined,
  'unlisted-module': undefined,
  'unresolved-dependency': undefined,
};

function ruleOf({ kind }: Finding): AcceptanceRule<Finding> | undefined {
  return RULES[kind] as AcceptanceRule<Finding> | undefined;
}

export function canBeAccepted(found: Finding): boolean {
  return ruleOf(found) !== undefined;
}

/** What it takes to accept a reason as a failure, or as a warning. */
export function entriesOf(found: Finding, reason: Reason, fails: boolean, nameOf: NameOf): readonly Entry[] {
  const entries = ruleOf(found)?.entries(reason, found, nameOf);
  if (entries === undefined) return [];
  return fails ? entries : [{ ...entries[0], extent: 'warning' }];
}

export function settingOf(found: Finding, reason: Reason, levels: Levels): LevelSetting {
  const kinds = ruleOf(found)?.kinds(reason) ?? [];
  const settings = [...kinds.map((kind) => levels[kind]), ...(found.excuse ? [levels.optional] : [])];
  return (['off', 'warn'] as const).find((mild) => settings.includes(mild)) ?? 'fail';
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
