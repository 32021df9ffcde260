// Finds the one marker or internal package that accounts for all that needs a dependency.

import { fails, type Judged } from '../../checks/finding.js';
import type { Module } from '../../project/module.js';
import type { Surface } from '../../scan/surface.js';
import { groupBy, memoize, NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { sourceName } from '../../support/names.js';
import type { Analysis } from '../analysis.js';
import { likelyMarkersAround } from '../likely-markers.js';
import { failingNeeds } from './levels.js';

type Clearing = NonNullable<Judged['clearedBy']>;

/** Each trial is a whole check. */
const MAX_TRIALS = 3;

/** The settings that would hide some of this class. */
function candidatesFor(user: string, surface: Surface): Clearing[] {
  const internal: readonly string[] = /^(?:.*?\/)?(?:internal|impl)(?=\/)/.exec(user) ?? NONE;
  return [
    ...likelyMarkersAround(user, surface).map((value): Clearing => ({ key: 'nonPublicMarkers', value })),
    ...internal.map((name): Clearing => ({ key: 'exclude', value: sourceName(name) })),
  ];
}

/** A hidden declaration may still be loaded, so a setting is named only after `findingsOf` has tried it. */
export async function withClearings(
  findings: readonly Judged[],
  { module, surface }: Analysis,
  findingsOf: (module: Module) => Promise<readonly Judged[]>,
): Promise<readonly Judged[]> {
  const candidates = memoize((user: string) => candidatesFor(user, surface));
  const failing = (all: readonly Judged[]): Judged[] => all.filter((found) => found.findExample && fails(found));
  const proposals = failing(findings).flatMap((found) => {
    const users = [...new Set(failingNeeds(found, module.levels).map(({ user }) => user))];
    const coversAll = ({ value }: Clearing): boolean =>
      users.every((user) => candidates(user).some((other) => other.value === value));
    return candidates(users[0] as string)
      .filter(coversAll)
      .map((clearing) => ({ found, clearing }));
  });
  const cleared = new Map<Judged, Clearing>();
  const trials = [...groupBy(proposals, ({ clearing }) => clearing.value).values()].sort((a, b) => b.length - a.length);
  for (const trial of trials.slice(0, MAX_TRIALS)) {
    const { clearing } = trial[0] as (typeof trial)[number];
    if (trial.every(({ found }) => cleared.has(found))) continue;
    try {
      const left = failing(await findingsOf({ ...module, [clearing.key]: [...module[clearing.key], clearing.value] }));
      for (const { found } of trial)
        if (!cleared.has(found) && !left.some(({ subject }) => subject === found.subject)) cleared.set(found, clearing);
    } catch (error) {
      // A trial may read a damaged part that the check does not need.
      if (!(error instanceof ForeignCheckError)) throw error;
    }
  }
  return findings.map((found) => (cleared.has(found) ? { ...found, clearedBy: cleared.get(found) } : found));
}
