// What a run knows of a module, and so which problems it can find.

import { readsWholeJars } from '../../checks/broken-modules.js';
import { looksForMissing } from '../../checks/missing.js';
import { REASONS } from '../../needs/reasons.js';
import { PROBLEMS } from '../../problems/all.js';
import type { Knowledge, Problem } from '../../problems/problem.js';
import type { Module } from '../../project/module.js';
import { type LevelKind, type LevelSetting, levelOf } from '../../project/options/levels.js';
import { ForeignCheckError } from '../../support/errors.js';
import type { Gap } from '../../support/gap.js';

const KNOWS: Readonly<Record<Knowledge, (module: Module) => boolean>> = {
  baseline: ({ baseline }) => baseline,
  classpath: looksForMissing,
  consumers: ({ apiClasspath }) => apiClasspath !== undefined,
  resolution: ({ unresolved = [] }) => unresolved.length > 0,
  plugin: ({ buildTool }) => buildTool !== undefined,
  jars: readsWholeJars,
  descriptor: ({ ignoreModuleInfo, uncheckedBecause }) => !ignoreModuleInfo && !uncheckedBecause,
  policy: ({ allow, deny }) => allow.length + deny.length > 0,
};

export function canFind(module: Module, { judgedWith, subjectsJudgedWith }: Problem, subject: string = ''): boolean {
  const more = Object.entries(subjectsJudgedWith ?? {}).find(([word]) => subject.split(':')[0] === word)?.[1] ?? [];
  return [...judgedWith, ...more].every((knowledge) => KNOWS[knowledge](module));
}

/** The levels of the problems that a module is checked for. One that every run looks for counts only if it is asked for. */
export function levelsInForce(module: Module): LevelSetting[] {
  const { levels } = module;
  const hasFailingReason = Object.keys(REASONS).some((reason) => levelOf(levels, reason as LevelKind) === 'fail');
  return PROBLEMS.filter((problem) => canFind(module, problem)).flatMap(({ name, judgedWith }) => {
    if (judgedWith.length === 0) return levels[name] === undefined || levels[name] === 'off' ? [] : levels[name];
    return judgedWith.includes('consumers') && !hasFailingReason ? 'warn' : levelOf(levels, name);
  });
}

export function refuseEmptyCheck(modules: readonly Module[]): void {
  const levels = modules.flatMap(levelsInForce);
  // With `baseline = false` for a whole build, a module without consumers is meant to have nothing to check.
  if (levels.includes('fail') || modules.every(({ uncheckedBecause }) => uncheckedBecause)) return;
  throw new ForeignCheckError(
    levels.length === 0
      ? '--no-baseline, or "baseline": false, leaves nothing to check: add --classpath, --api-classpath, --allow, --deny or --fail-on-hidden-types'
      : 'the levels leave nothing that could fail: give a problem that is checked the level fail',
  );
}

/** The other modules of a run may have something to check, and would let this one pass unseen. */
export function idleGaps(module: Module): Gap[] {
  const why = 'it has no baseline, no classpath and no policy';
  return levelsInForce(module).length === 0 && !module.uncheckedBecause ? [{ kind: 'everything', why }] : [];
}
