import type { NameTest } from '../support/patterns.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { findLanguageNeeds } from './by-language.js';
import type { ClassGraph } from './class-graph.js';
import type { SupertypeNeed } from './exposed.js';
import { exposedNeeds, findEnclosingNeeds, supertypeNeeds } from './exposed.js';
import { findForeignMemberNeeds, findHiddenMemberNeeds } from './members.js';
import { Methods } from './methods.js';
import { isSlight, type Need } from './need.js';
import { findOverloadNeeds } from './overloads.js';
import { findOverrideNeeds } from './overrides.js';
import { Search } from './search.js';

// Which classes does a compiler load for a client, beyond those that the API shows? See docs/what-users-need.md.

/** The needs of the asked classes that lie behind the API's own declarations. The surface must have `memberMentions`. */
export function hiddenNeeds(graph: ClassGraph, isAsked: NameTest): Need[] {
  const search = new Search(graph, isAsked);
  const { surface } = graph;
  const methods = new Methods(graph);
  findEnclosingNeeds(search);
  const reached = findHiddenMemberNeeds(search);
  const isSite = (summary: ClassSummary): boolean => !surface.hiddenClasses.has(summary) || reached.has(summary);
  for (const holder of surface.summaries) {
    if (!holder.memberMentions.some(search.leadsOn) || !isAboveSite(graph, holder, isSite)) continue;
    findOverloadNeeds(search, methods, holder, isSite);
    findOverrideNeeds(search, methods, holder);
  }
  findLanguageNeeds(search, isSite);
  findForeignMemberNeeds(search);
  return search.needs;
}

function isAboveSite(graph: ClassGraph, holder: ClassSummary, isSite: (summary: ClassSummary) => boolean): boolean {
  for (const heir of graph.heirsOf(holder)) if (isSite(heir)) return true;
  return false;
}

/** Every need of the asked classes. A class that is in a signature gets no further reasons. */
export function allNeeds(graph: ClassGraph, isAsked: NameTest): Need[] {
  const exposed = exposedNeeds(new Search(graph, isAsked));
  const shown = new Set(exposed.filter((need) => !isSlight(need)).map((need) => need.class));
  const isLeft = (name: string): boolean => isAsked(name) && !shown.has(name);
  const supertypes = supertypeNeeds(
    new Search(graph, isLeft),
    (name) => !graph.surface.isIgnored(name) || graph.surface.isOwn(name),
  );
  for (const need of supertypes) shown.add(need.class);
  return [...exposed, ...supertypes.map(withoutSubtype), ...hiddenNeeds(graph, isLeft)];
}

export function withoutSubtype({ subtype: _, ...need }: SupertypeNeed): Need {
  return need;
}
