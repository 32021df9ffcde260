import { brokenModules } from './broken-modules.js';
import type { Context, Found } from './finding.js';
import { hiddenTypes } from './hidden-types.js';
import { lackingDependencies } from './lacking.js';
import { missingFromClasspath } from './missing.js';
import { deniedClasses } from './policy.js';
import type { UnlistedModule } from './unlisted-modules.js';
import { unreadModules } from './unread-modules.js';
import { unresolvedDependencies } from './unresolved.js';

/** The checks of one module, in the order of a report. */
const CHECKS = [
  unresolvedDependencies,
  missingFromClasspath,
  deniedClasses,
  hiddenTypes,
  lackingDependencies,
  unreadModules,
  brokenModules,
];

export type Finding = ReturnType<(typeof CHECKS)[number]>[number] | Found<'stale-baseline'> | UnlistedModule;
export type FindingOf<Kind extends Finding['kind']> = Extract<Finding, { readonly kind: Kind }>;

export function runChecks(context: Omit<Context, 'earlier'>): Finding[] {
  let findings: Finding[] = [];
  for (const check of CHECKS) findings = findings.concat(check({ ...context, earlier: findings }));
  return findings;
}

export function ofKind<Kind extends Finding['kind']>(findings: readonly Finding[], kind: Kind): FindingOf<Kind>[] {
  return findings.filter((finding): finding is FindingOf<Kind> => finding.kind === kind);
}
