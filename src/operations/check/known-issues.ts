// `--classpath-issues`: what fails against the classpaths is a second baseline, and only what is new there is a finding.
import type { Entries } from '../../baseline/compare.js';
import { fails, type Judged } from '../../checks/finding.js';
import { foundMissing } from '../../checks/missing.js';
import { plainestNeeds } from '../../needs/find-needs.js';
import { moduleClass } from '../../needs/module-path.js';
import { type Need, withoutTraces } from '../../needs/need.js';
import type { Levels } from '../../project/options/levels.js';
import { groupBy, sorted } from '../../support/collections.js';
import { outermostListed } from '../../support/names.js';
import type { Analysis } from '../analysis.js';
import { type BaselineCheck, checkBaseline } from './baseline.js';
import { failingNeeds, narrowed, settingOf } from './levels.js';

function isLacking({ about }: Judged): boolean {
  return about === 'dependency' || about === 'needed-classes';
}

/** What consumers lack, as entries of that baseline. */
export function issuesOf(findings: readonly Judged[], levels: Levels): Need[] {
  const ofDependencies = findings.filter(isLacking).flatMap((found) => failingNeeds(found, levels));
  const ofModules = findings
    .filter(({ about }) => about === 'module')
    .flatMap((found) => failingNeeds(found, levels).map((need) => ({ ...need, class: moduleClass(found.subject) })));
  return [...plainestNeeds(ofDependencies), ...ofModules];
}

/** A class that the API does not show has no exposures to say why it is there. */
function withReasons(check: BaselineCheck, needs: readonly Need[]): BaselineCheck {
  const added = check.result.added.map((found) => {
    const own = needs.filter((need) => need.class === found.name || need.class.startsWith(`${found.name}$`));
    return own.length === 0
      ? found
      : { ...found, users: sorted(new Set(own.map(({ user }) => user))), needs: withoutTraces(own) };
  });
  return { ...check, result: { ...check.result, added } };
}

export async function checkKnownIssues(
  file: string,
  findings: readonly Judged[],
  analysis: Analysis,
): Promise<BaselineCheck> {
  const { foreign } = analysis.surface;
  const failing = findings.filter(fails);
  const exposed = [...foundMissing(failing)].filter((name) => foreign.has(name));
  const behind = failing.flatMap(({ about, needs }) => (about === 'exposed-classes' ? needs : []));
  const supertypes = groupBy(
    behind.filter((need) => !foreign.has(need.class)),
    (need) => need.class,
  );
  const needs = [
    ...[...supertypes.values()].flatMap((same) => same.slice(0, 1)),
    ...issuesOf(findings, analysis.module.levels),
  ];
  const usages = new Map(exposed.map((name) => [name, new Set(foreign.get(name))]));
  for (const need of needs) usages.set(need.class, (usages.get(need.class) ?? new Set<string>()).add(need.user));
  return withReasons(await checkBaseline(file, usages, analysis), needs);
}

/** Missing classes are reported as changes to the file. Of a dependency in it, the warnings go too. */
export function withoutKnown(findings: readonly Judged[], known: Entries, levels: Levels): Judged[] {
  const isKnown = (name: string): boolean => known.has(outermostListed(name, (outer) => known.has(outer)));
  return findings.flatMap((found) => {
    if (found.about === 'exposed-classes') return fails(found) ? [] : [found];
    if (found.about === 'module') return isKnown(moduleClass(found.subject)) ? [] : [found];
    if (!isLacking(found) || !found.needs.some((need) => isKnown(need.class))) return [found];
    return narrowed(found, levels, (need) => !isKnown(need?.class ?? '') && settingOf(found, need, levels) === 'fail');
  });
}
