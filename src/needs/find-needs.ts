import type { NameTest } from '../support/patterns.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { findInferredAnnotationNeeds, findMemberAnnotationNeeds } from './annotations.js';
import { findLanguageNeeds } from './by-language.js';
import type { ClassGraph } from './class-graph.js';
import { exposedNeeds, findEnclosingNeeds, loadedClasses, supertypeNeeds } from './exposed.js';
import { findForeignMemberNeeds, findHiddenMemberNeeds } from './members.js';
import { Methods } from './methods.js';
import type { Need } from './need.js';
import { findOverloadNeeds } from './overloads.js';
import { findForeignAbstractNeeds, findOverrideNeeds } from './overrides.js';
import { type Demand, Search } from './search.js';
import { findCompanionNeeds, findSealedNeeds, findWildcardNeeds } from './type-checks.js';

// Which classes does a compiler load for a client, beyond those that the API shows? See docs/what-users-need.md.

/** The needs of the asked classes that lie behind the API's own declarations. The surface must have `memberMentions`. */
export function hiddenNeeds(search: Search): Need[] {
  const { graph } = search;
  const { surface } = graph;
  const methods = new Methods(graph);
  findEnclosingNeeds(search);
  const reached = findHiddenMemberNeeds(search);
  const shown = new Set(surface.contributions().flatMap(({ kind, via }) => (kind === 'shown' && via.at(-1)) || []));
  const isSite = (summary: ClassSummary): boolean =>
    !surface.hiddenClasses.has(summary) ||
    reached.has(summary) ||
    (summary.showsMembers === true && shown.has(summary.name));
  for (const holder of surface.summaries) {
    const { memberMentions } = holder;
    if (memberMentions.length === 0 || !isAboveSite(graph, holder, isSite) || !memberMentions.some(search.leadsOn))
      continue;
    if (memberMentions.some((name) => search.wantsValue(name, 'overload')))
      findOverloadNeeds(search, methods, holder, isSite);
    findOverrideNeeds(search, methods, holder);
  }
  findLanguageNeeds(search, isSite);
  findForeignMemberNeeds(search);
  findForeignAbstractNeeds(search, methods);
  findSealedNeeds(search);
  findWildcardNeeds(search);
  findCompanionNeeds(search);
  findInferredAnnotationNeeds(search);
  findMemberAnnotationNeeds(search, loadedClasses(search));
  return search.needs;
}

function isAboveSite(graph: ClassGraph, holder: ClassSummary, isSite: (summary: ClassSummary) => boolean): boolean {
  if (isSite(holder)) return true;
  for (const heir of graph.heirsOf(holder)) if (isSite(heir)) return true;
  return false;
}

/** Every need of the asked classes. */
export function allNeeds(graph: ClassGraph, isAsked: NameTest, demand?: Demand): Need[] {
  const search = new Search(graph, isAsked, demand);
  const { isIgnored, isOwn } = graph.surface;
  const supertypes = supertypeNeeds(search, (name) => !isIgnored(name) || isOwn(name) || search.concerns(name));
  return [...exposedNeeds(search), ...supertypes, ...hiddenNeeds(search)];
}

function rankOf({ reason, subtype }: Need): number {
  if (reason === 'signature' || reason === 'annotation') return 0;
  return subtype === undefined ? 2 : 1;
}

/** Only the plainest reasons for each class: that it is in a signature, or else that it is a supertype. */
export function plainestNeeds(needs: readonly Need[]): Need[] {
  const best = new Map<string, number>();
  for (const need of needs.filter(({ reason }) => reason !== 'annotation'))
    best.set(need.class, Math.min(rankOf(need), best.get(need.class) ?? Number.POSITIVE_INFINITY));
  return needs.filter((need) => rankOf(need) <= (best.get(need.class) ?? 0));
}
