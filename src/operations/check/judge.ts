import type { Entry } from '../../baseline/accepted.js';
import type { Entries } from '../../baseline/compare.js';
import type { Finding, Judged } from '../../checks/finding.js';
import { type EntryContext, markAccepted } from './acceptance.js';
import { withoutKnown } from './known-issues.js';
import { withLevels } from './levels.js';

/** All that decides whether a finding fails. */
export interface Allowances extends EntryContext {
  /** The file of classpath issues, if the module keeps one. */
  readonly known: Entries | undefined;
  readonly accepted: readonly Entry[];
}

/** Every command and goal gets its verdict from this. */
export function judge(findings: readonly Finding[], allowances: Allowances): Judged[] {
  const { levels, known, accepted } = allowances;
  const atLevels = withLevels(findings, levels);
  return markAccepted(known ? withoutKnown(atLevels, known, levels) : atLevels, accepted, allowances);
}
