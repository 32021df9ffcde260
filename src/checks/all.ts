import { brokenModules } from './broken-modules.js';
import { emptyRoots } from './empty-roots.js';
import type { Context, Finding } from './finding.js';
import { hiddenTypes } from './hidden-types.js';
import { lackingDependencies } from './lacking.js';
import { lostSincePrevious } from './lost.js';
import { missingFromClasspath } from './missing.js';
import { deniedClasses } from './policy.js';
import { unneededDependencies } from './unneeded.js';
import { unreadModules } from './unread-modules.js';
import { unresolvedDependencies } from './unresolved.js';

/** The checks of one module, in the order of a report. */
const CHECKS: readonly ((context: Context) => Finding[])[] = [
  unresolvedDependencies,
  missingFromClasspath,
  deniedClasses,
  hiddenTypes,
  lackingDependencies,
  emptyRoots,
  lostSincePrevious,
  unreadModules,
  brokenModules,
  unneededDependencies,
];

export function runChecks(context: Omit<Context, 'earlier'>): Finding[] {
  let findings: Finding[] = [];
  for (const check of CHECKS) findings = findings.concat(check({ ...context, earlier: findings }));
  return findings;
}
