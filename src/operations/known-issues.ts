// `--classpath-issues`: what fails against the classpaths is a second baseline, and only what is new there is a finding.
import { type Finding, ofKind } from '../checks/all.js';
import { foundMissing } from '../checks/missing.js';
import { withoutSubtype } from '../needs/find-needs.js';
import { moduleClass } from '../needs/module-path.js';
import { isSlight, type Need } from '../needs/need.js';
import { sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import type { Analysis } from './analysis.js';
import { type BaselineCheck, checkBaseline, type Mode } from './baseline-check.js';

/** What users lack, as entries of that baseline. */
export function issuesOf(findings: readonly Finding[]): Need[] {
  const ofDependencies = ofKind(findings, 'lacking-dependency').flatMap(({ reasons }) => reasons);
  const ofModules = ofKind(findings, 'unread-module').flatMap(({ subject, reasons }) =>
    reasons.map((need) => ({ ...need, class: moduleClass(subject) })),
  );
  return [...ofDependencies, ...ofModules].filter((need) => !isSlight(need));
}

/** Missing classes are reported as changes to the file. Of a dependency in it, the warnings go too. */
function withoutKnown(finding: Finding, isKnown: NameTest): Finding[] {
  if (finding.kind === 'missing-class' || finding.kind === 'missing-supertype') return [];
  if (finding.kind === 'unread-module') return isKnown(moduleClass(finding.subject)) ? [] : [finding];
  if (finding.kind !== 'lacking-dependency' || !finding.reasons.some((need) => isKnown(need.class))) return [finding];
  const reasons = finding.reasons.filter((need) => !isKnown(need.class) && !isSlight(need));
  return reasons.length === 0 ? [] : [{ ...finding, reasons }];
}

/** A class that the API does not show has no exposures to say why it is there. */
function withReasons(check: BaselineCheck, needs: readonly Need[]): BaselineCheck {
  const added = check.result.added.map((found) => {
    const own = needs.filter((need) => need.class === found.name || need.class.startsWith(`${found.name}$`));
    return own.length === 0 ? found : { ...found, users: sorted(new Set(own.map(({ user }) => user))), needs: own };
  });
  return { ...check, result: { ...check.result, added } };
}

export async function checkKnownIssues(
  file: string,
  findings: readonly Finding[],
  analysis: Analysis,
  mode: Mode,
): Promise<BaselineCheck & { readonly left: readonly Finding[] }> {
  const missing = foundMissing(ofKind(findings, 'missing-class'));
  const supertypes = ofKind(findings, 'missing-supertype').flatMap(({ reasons }) => reasons.map(withoutSubtype));
  const needs = [...supertypes, ...issuesOf(findings)];
  const usages = new Map([...missing].map((name) => [name, new Set(analysis.surface.foreign.get(name))]));
  for (const need of needs) usages.set(need.class, (usages.get(need.class) ?? new Set<string>()).add(need.user));

  const check = withReasons(await checkBaseline(file, usages, analysis, mode), needs);
  const isListed = (name: string): boolean => check.previous?.entries.has(name) ?? false;
  const isKnown = (name: string): boolean => isListed(outermostListed(name, isListed));
  return { ...check, left: findings.flatMap((finding) => withoutKnown(finding, isKnown)) };
}
