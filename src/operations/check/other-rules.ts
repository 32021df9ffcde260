import { compareEntries, isSame } from '../../baseline/compare.js';
import { ForeignCheckError } from '../../support/errors.js';
import { type Analysis, analyze, listingOf } from '../analysis.js';
import type { BaselineResult } from '../results.js';
import type { BaselineCheck } from './baseline.js';

/** A baseline that was made under the other rules differs for that reason alone, which is worth knowing. */
export async function withOtherRules({ result, previous }: BaselineCheck, analysis: Analysis): Promise<BaselineResult> {
  if (previous === undefined || result.status === 'same' || previous.conflictLine !== undefined) return result;
  const rules = analysis.module.rules === 'jetbrains' ? 'precise' : 'jetbrains';
  try {
    const other = await analyze({ ...analysis.module, rules }, { ...analysis.run, locates: false });
    const listing = listingOf(other.listed, other.grouping(previous.entries), other);
    return isSame(compareEntries(previous.entries, listing)) ? { ...result, passesUnder: rules } : result;
  } catch (error) {
    // The other rules may read a damaged part that these do not need.
    if (error instanceof ForeignCheckError) return result;
    throw error;
  }
}
