import type { NameTest } from '../support/patterns.js';
import { reaching } from '../support/reaching.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { findInferredAnnotationNeeds, findMemberAnnotationNeeds } from './annotations.js';
import { findLanguageNeeds } from './by-language.js';
import type { ClassGraph } from './class-graph.js';
import { exposedNeeds, findEnclosingNeeds, loadedClasses, subclassNeeds, supertypeNeeds } from './exposed.js';
import { withoutCompilersOwn } from './macro-library.js';
import { findForeignMemberNeeds, findHiddenMemberNeeds } from './members.js';
import { Methods } from './methods.js';
import { impactOf, type Need, type TracedNeed } from './need.js';
import { Overloads } from './overloads.js';
import { findForeignAbstractNeeds, findOverrideNeeds } from './overrides.js';
import { Search } from './search.js';
import { findStaleNameNeeds } from './stale-names.js';
import { findCompanionNeeds, findSealedNeeds, Wildcards } from './type-checks.js';

// Which classes does a compiler load for a consumer, beyond those that the API shows? See docs/contributing/compiler-rules.md.

/** The needs of the asked classes that lie behind the API's own declarations. */
function hiddenNeeds(search: Search): Need[] {
  const { graph } = search;
  const { surface } = graph;
  // Whoever has added a dependency calls and overrides its methods, and meets those of the own classes then.
  const methods = new Methods(graph.whole);
  const wildcards = new Wildcards(search);
  findEnclosingNeeds(search);
  const reached = findHiddenMemberNeeds(search, wildcards);
  const isSite = (summary: ClassSummary): boolean =>
    !surface.hiddenClasses.has(summary) ||
    reached.has(summary) ||
    (summary.showsMembers === true && surface.shownClasses().has(summary.name));
  const isAboveSite = reaching((summary: ClassSummary) => (isSite(summary) ? 'goal' : graph.childrenOf(summary)));
  const overloads = new Overloads(search, methods, isSite);
  for (const holder of surface.summaries) {
    if (!surface.membersMention(holder, search.leadsOn) || !isAboveSite(holder)) continue;
    overloads.addThoseOf(holder);
    findOverrideNeeds(search, methods, holder);
  }
  overloads.addInherited();
  findStaleNameNeeds(search);
  findLanguageNeeds(search, methods, isSite);
  findForeignMemberNeeds(search, wildcards);
  findForeignAbstractNeeds(search, methods);
  findSealedNeeds(search);
  wildcards.addThoseOfApi();
  findCompanionNeeds(search);
  findInferredAnnotationNeeds(search);
  findMemberAnnotationNeeds(search, loadedClasses(search));
  return search.needs;
}

/** The needs that the API's own declarations show: their classes, and the supertypes of those. */
export function shownNeeds(graph: ClassGraph, isAsked: NameTest): Need[] {
  const search = new Search(graph, isAsked);
  return withoutCompilersOwn(graph, [...exposedNeeds(search), ...supertypeNeeds(search, 'first')]);
}

/** Every need of the asked classes. */
export function allNeeds(graph: ClassGraph, isAsked: NameTest): Need[] {
  const search = new Search(graph, isAsked);
  return withoutCompilersOwn(graph, [
    ...exposedNeeds(search),
    ...supertypeNeeds(search, 'all'),
    ...hiddenNeeds(search),
  ]);
}

/** The same, with a need for each API class that inherits one from the header of another. */
export function needsOfEveryClass(graph: ClassGraph, isAsked: NameTest): Need[] {
  const needs = allNeeds(graph, isAsked);
  const search = new Search(graph, isAsked);
  // A type argument of a supertype breaks subclasses, and most classes can have none.
  const breaksNoSubclass = (need: Need): boolean =>
    need.position === 'supertype' && impactOf(need) === 'subclasses' && !search.hasOpenCopy(need.user);
  const ofMembers = (need: TracedNeed): TracedNeed => ({ ...need, trace: { ...need.trace, impact: 'members' } });
  return [...needs, ...subclassNeeds(graph, needs)].map((need) => (breaksNoSubclass(need) ? ofMembers(need) : need));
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
