// The findings of a whole build: one for each declaration, however many modules inherit it.

import { modulePathProblem } from '../../problems/module-path.js';
import { plainText } from '../../problems/phrase.js';
import { TIERS } from '../../problems/problem.js';
import { unresolved } from '../../problems/unresolved.js';
import { compareKeys, groupBy } from '../../support/collections.js';
import type { Account, Reach } from '../account.js';
import { accountsIn } from '../outline.js';
import type { Part } from './parts.js';

export interface Merged {
  /** Of the module in which it is most urgent, with the reach and the edits of all. */
  readonly account: Account;
  readonly modules: readonly string[];
}

interface OfModule {
  readonly account: Account;
  readonly module: string;
}

function byUrgency({ account: a }: Pick<Merged, 'account'>, { account: b }: Pick<Merged, 'account'>): number {
  const keysOf = ({ tier, problem, reach }: Account): number[] => [
    TIERS.indexOf(tier),
    Number(problem !== unresolved.name),
    Number(problem === modulePathProblem.name),
    -(reach?.classes ?? 0),
  ];
  return compareKeys(keysOf(a), keysOf(b));
}

function mergedOf(same: readonly OfModule[]): Merged {
  const [first] = same as [OfModule];
  const alike = same.filter(({ account }) => account.tier === first.account.tier);
  const reaches = alike.flatMap(({ account }) => account.reach ?? []);
  const total = (key: keyof Reach): number => reaches.reduce((sum, reach) => sum + reach[key], 0);
  const reach = reaches.length === 0 ? undefined : { classes: total('classes'), of: total('of') };
  const edits = first.account.edits.length === 0 ? [] : alike.flatMap(({ account }) => account.edits);
  return { account: { ...first.account, reach, edits }, modules: [...new Set(same.map(({ module }) => module))] };
}

/** The most urgent come first. A mistake is never merged away: what mends the line may not mend it. */
export function mergedFindings(parts: readonly Part[]): Merged[] {
  const all = parts.flatMap(({ name, sections }) => accountsIn(sections).map((account) => ({ account, module: name })));
  const keyOf = (one: OfModule): unknown => {
    const { at, tier, name, problem, edits } = one.account;
    if (problem === unresolved.name) return plainText(one.account.headline);
    if (tier === 'surplus') return name;
    if (at === undefined) return one;
    return tier === 'mistake' ? [at, name, problem, edits.length > 0].join() : [at, name].join();
  };
  return [...groupBy(all.sort(byUrgency), keyOf).values()].map(mergedOf).sort(byUrgency);
}
