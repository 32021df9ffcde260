// Which of many needs a reader should see first.
import { impactOf, isSlight, type TracedNeed } from './need.js';
import { IMPACTS, REASONS } from './reasons.js';

const INTERNAL = /(?:^|\/)(?:internals?|shaded?|shadow|repackaged|relocated|vendor|thirdparty)\//;
/** `graphql/com/google/...`: another library's packages below one's own. */
const NESTED_DOMAIN = /\/(?:com|org)\/[^/]+\//;

/** Whether the package of an own class says that it is not meant for consumers. */
export function looksInternal(className: string): boolean {
  return INTERNAL.test(className) || NESTED_DOMAIN.test(className);
}

/** Lower for a need that breaks more consumers. */
export function breadthOf(need: TracedNeed): number {
  const { compiler } = REASONS[need.reason];
  // A warning that only some compilers give comes after all that breaks.
  const impact = isSlight(need) && compiler ? IMPACTS.length : IMPACTS.indexOf(impactOf(need));
  return impact * 2 + Number(compiler !== undefined);
}

/** Lower for a need that matters more. */
export function rankOf(need: TracedNeed): number {
  const standing = 2 * Number(isSlight(need)) + Number(looksInternal(need.user));
  const isForOneCompiler = REASONS[need.reason].compiler !== undefined;
  return standing * 100 + (isForOneCompiler ? 30 : 0) + breadthOf(need) * 2 + Number(need.reason !== 'signature');
}

export function byRelevance<Of extends TracedNeed>(needs: readonly Of[]): Of[] {
  return needs
    .map((need) => ({ need, rank: rankOf(need) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ need }) => need);
}
