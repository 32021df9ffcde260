// Which of many needs a reader should see first.
import { impactOf, isSlight, type TracedNeed } from './need.js';
import { IMPACTS, REASONS } from './reasons.js';

const INTERNAL = /^(?:.*?\/)?(?:internals?|shaded?|shadow|repackaged|relocated|vendor|thirdparty)(?=\/)/;
/** `graphql/com/google/...` is another library's package below one's own. `au/com/acme/...` is not. */
const NESTED_DOMAIN = /^(?![a-z]{2}\/(?:com|org)\/).+?\/(?:com|org)(?=\/[^/]+\/)/;
/** `InternalChannels`, but not `InternalServerErrorException`. */
export const INTERNAL_CLASS = /^.*\/Internal[A-Z](?![^$]*(?:Error|Exception))[^/$]*(?=$|\$)/;

/**
 * The package or class around an own class whose name says that it is not meant for consumers. `impl` says no such thing:
 * jOOQ's entry point is in such a package.
 */
export function internalScopeOf(className: string): string | undefined {
  return (INTERNAL.exec(className) ?? NESTED_DOMAIN.exec(className) ?? INTERNAL_CLASS.exec(className))?.[0];
}

function looksInternal(className: string): boolean {
  return internalScopeOf(className) !== undefined;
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
