// What the levels make of a finding.
import type { Finding, Judged } from '../../checks/finding.js';
import type { TracedNeed } from '../../needs/need.js';
import { type LevelSetting, type Levels, levelOf } from '../../project/options/levels.js';

/**
 * The mildest of the kinds counts. For a problem that goes by its reasons, a level that is set takes the place of their
 * defaults, so that it can raise a warning too. `need` is undefined for a finding that has none.
 */
export function settingOf(
  { problem, kindsOf, excuse }: Finding,
  need: TracedNeed | undefined,
  levels: Levels,
): LevelSetting {
  const replacesDefaults = problem.level === 'by-reason' && levels[problem.name] !== undefined;
  const finer = [...(kindsOf?.(need) ?? []), ...(excuse ? (['optional'] as const) : [])];
  const settings = [
    levelOf(levels, problem.name),
    ...finer.map((kind) => (replacesDefaults ? levels[kind] : levelOf(levels, kind))),
  ];
  return (['off', 'warn'] as const).find((mild) => settings.includes(mild)) ?? 'fail';
}

/** What levels and accepted lines apply to: each need, or else the finding as a whole. */
export function partsOf({ needs }: Finding): readonly (TracedNeed | undefined)[] {
  return needs.length === 0 ? [undefined] : needs;
}

export function failingNeeds(found: Finding, levels: Levels): TracedNeed[] {
  return found.needs.filter((need) => settingOf(found, need, levels) === 'fail');
}

/** The finding with those of its parts that `keeps` accepts, at the level that they come to. Nothing if none is left. */
export function narrowed(found: Finding, levels: Levels, keeps: (need: TracedNeed | undefined) => boolean): Judged[] {
  const parts = partsOf(found).filter(keeps);
  const level = parts.some((need) => settingOf(found, need, levels) === 'fail') ? 'error' : 'warning';
  return parts.length === 0 ? [] : [{ ...found, needs: parts.filter((need) => need !== undefined), level }];
}

export function withLevels(findings: readonly Finding[], levels: Levels): Judged[] {
  return findings.flatMap((found) => narrowed(found, levels, (need) => settingOf(found, need, levels) !== 'off'));
}
