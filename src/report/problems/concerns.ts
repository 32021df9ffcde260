// Findings as a maintainer meets them: one for each declaration to change, the most urgent first.

import { fails, type Judged } from '../../checks/finding.js';
import type { ClasspathEntry } from '../../input/classpath.js';
import { decisive } from '../../needs/need.js';
import { rankOf } from '../../needs/relevance.js';
import { TIERS, type Tier } from '../../problems/problem.js';
import { compareKeys, groupBy } from '../../support/collections.js';
import { isInfoClass } from '../../support/names.js';

/** A finding, with those that the same change mends. */
export interface Concern {
  readonly lead: Judged;
  readonly below: readonly Judged[];
  readonly tier: Tier;
  /** The own classes that need any of them. */
  readonly users: ReadonlySet<string>;
}

function tierOf(found: Judged): Tier {
  const { wording, excuse, excusable, clearedBy } = found;
  if (excuse === 'internal' || clearedBy) return 'intended';
  if (wording.tier !== undefined && wording.tier !== 'spills') return wording.tier;
  if (!fails(found) && !excuse) return 'rest';
  return (excuse ?? excusable?.declared) ? (wording.tier ?? 'intended') : 'mistake';
}

/** The declaration that keeps the dependency from consumers, if another one would give it to them. */
export function declarationBehind({ lacked, wording }: Judged): ClasspathEntry | undefined {
  const isByScope = lacked?.declared?.resolved?.scope !== undefined && lacked.declared.resolved.scope !== 'api';
  return isByScope && !lacked.entry.resolved?.isWithheld && wording.change !== 'version' ? lacked.declared : undefined;
}

function usersOf(findings: readonly Judged[]): Set<string> {
  const needs = decisive(findings.flatMap((found) => found.needs));
  return new Set(needs.map(({ user }) => user).filter((name) => !isInfoClass(name)));
}

/** Lower is more urgent. What stops every consumer leads its group, and then the reach decides. */
function urgencyOf({ lead, tier, users }: Concern): number[] {
  const stopsAll = lead.needs.length === 0 && lead.problem.affects.includes('java');
  const rank = lead.needs.reduce((least, need) => Math.min(least, rankOf(need)), 1000);
  return [
    Number(!fails(lead)),
    TIERS.indexOf(tier),
    Number(!stopsAll),
    Number(lead.about === 'module'),
    -users.size,
    rank,
  ];
}

function byUrgency(concerns: readonly Concern[]): Concern[] {
  return concerns
    .map((concern) => ({ concern, keys: urgencyOf(concern) }))
    .sort((a, b) => compareKeys(a.keys, b.keys))
    .map(({ concern }) => concern);
}

/** The declared dependency leads, unless something that it brings is more urgent. */
function merged(same: readonly Concern[]): Concern {
  const [first, ...others] = byUrgency(same) as [Concern, ...Concern[]];
  const isAsUrgent = ({ lead, tier }: Concern): boolean => tier === first.tier && lead.level === first.lead.level;
  const isDeclared = ({ lead: { lacked } }: Concern): boolean =>
    lacked !== undefined && lacked.entry === lacked.declared;
  const chosen = same.find((one) => isDeclared(one) && isAsUrgent(one)) ?? first;
  const all = [first, ...others].map(({ lead }) => lead);
  return { ...chosen, below: all.filter((found) => found !== chosen.lead), users: usersOf(all) };
}

export function concernsOf(findings: readonly Judged[]): Concern[] {
  const open = findings.filter(({ level }) => level !== 'accepted');
  const behind = new Map(
    open.flatMap((found) => (found.lacked ? [[found.lacked.entry, declarationBehind(found)]] : [])),
  );
  const keyOf = ({ lead, tier }: Concern): unknown => {
    if (lead.remedy) return lead.remedy;
    // The lines of one module-info.java are changed together.
    if (lead.clause) return lead.level + tier;
    return (lead.lacked ? declarationBehind(lead) : lead.entry && behind.get(lead.entry)) ?? lead;
  };
  const single = open.map((lead): Concern => ({ lead, below: [], tier: tierOf(lead), users: usersOf([lead]) }));
  return byUrgency([...groupBy(single, keyOf).values()].map(merged));
}
