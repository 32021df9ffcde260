// `--classpath-issues`: what fails against the classpaths is a second baseline, and only what is new there is a finding.
import type { Entries } from '../../baseline/compare.js';
import { failingReasons, narrowed, settingOf } from '../../checks/acceptance-rules.js';
import { type Finding, ofKind } from '../../checks/all.js';
import { foundMissing } from '../../checks/missing.js';
import { plainestNeeds } from '../../needs/find-needs.js';
import { moduleClass } from '../../needs/module-path.js';
import { type Need, withoutTraces } from '../../needs/need.js';
import type { Levels } from '../../project/options/levels.js';
import { sorted } from '../../support/collections.js';
import { outermostListed } from '../../support/names.js';
import type { NameTest } from '../../support/patterns.js';
import type { Analysis } from '../analysis.js';
import { type BaselineCheck, checkBaseline } from './baseline.js';

/** What consumers lack, as entries of that baseline. */
export function issuesOf(findings: readonly Finding[], levels: Levels): Need[] {
  const ofDependencies = ofKind(findings, 'lacking-dependency').flatMap((found) => failingReasons(found, levels));
  const ofModules = ofKind(findings, 'unread-module').flatMap((found) =>
    failingReasons(found, levels).map((need) => ({ ...need, class: moduleClass(found.subject) })),
  );
  return [...plainestNeeds(ofDependencies), ...ofModules];
}

/** Missing classes are reported as changes to the file. Of a dependency in it, the warnings go too. */
function unknownPart(found: Finding, isKnown: NameTest, levels: Levels): Finding[] {
  if (found.kind === 'missing-class' || found.kind === 'missing-supertype')
    return found.level === 'error' ? [] : [found];
  if (found.kind === 'unread-module') return isKnown(moduleClass(found.subject)) ? [] : [found];
  if (found.kind !== 'lacking-dependency' || !found.reasons.some((need) => isKnown(need.class))) return [found];
  return narrowed(found, levels, (need) => !isKnown(need.class) && settingOf(found, need, levels) === 'fail');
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
  findings: readonly Finding[],
  analysis: Analysis,
): Promise<BaselineCheck> {
  const { levels } = analysis.module;
  const failing = findings.filter(({ level }) => level === 'error');
  const missing = foundMissing(ofKind(failing, 'missing-class'));
  const supertypes = ofKind(failing, 'missing-supertype').map(({ first }) => first);
  const needs = [...supertypes, ...issuesOf(findings, levels)];
  const usages = new Map([...missing].map((name) => [name, new Set(analysis.surface.foreign.get(name))]));
  for (const need of needs) usages.set(need.class, (usages.get(need.class) ?? new Set<string>()).add(need.user));
  return withReasons(await checkBaseline(file, usages, analysis), needs);
}

export function withoutKnown(findings: readonly Finding[], known: Entries | undefined, levels: Levels): Finding[] {
  const isListed = (name: string): boolean => known?.has(name) ?? false;
  return findings.flatMap((found) => unknownPart(found, (name) => isListed(outermostListed(name, isListed)), levels));
}
