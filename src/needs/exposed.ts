import { compareText, NONE } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { reaching } from '../support/reaching.js';
import { findSites, type Site } from '../surface/exposure-finder.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { Exposure } from '../surface/model/exposure.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { ClassGraph } from './class-graph.js';
import { holderOf, impactOf, isWide, type Need, type Trace, type TracedNeed } from './need.js';
import { impactAt, isSupertypeArgument } from './places.js';
import type { Search } from './search.js';

// What is needed for the classes that the API mentions: they themselves, their supertypes, and the classes around those.

export function exposureNeed(exposure: Exposure): TracedNeed {
  const { class: name, user, position, description, source } = exposure;
  return {
    class: name,
    reason: isInAnnotation(position) ? 'annotation' : 'signature',
    user,
    description,
    ...(source && { source }),
    position,
    trace: { exposure },
  };
}

function traceOf({ exposure, declaration }: Site): Trace {
  return { exposure, declaration, position: { kind: exposure.position, parameter: exposure.parameter } };
}

function needAt(search: Search, site: Site): TracedNeed {
  const need = exposureNeed(site.exposure);
  const isArgument = isSupertypeArgument(site);
  const description = isArgument ? `type argument of a ${need.description}` : need.description;
  const trace = { ...traceOf(site), impact: impactAt(search, site), isSupertypeArgument: isArgument };
  return { ...need, description, trace };
}

/** The classes in signatures and annotations. */
export function exposedNeeds(search: Search): Need[] {
  return search.sites().map((site) => needAt(search, site));
}

/** The declarations of the API that may mention a wanted class, each after its exposing class. */
export function* apiDeclarations({ surface }: Search, wanted: NameTest): Generator<readonly [string, Declaration]> {
  for (const { user, declarations } of surface.contributions(wanted))
    for (const declaration of declarations()) yield [user, declaration];
}

/** A need for a supertype, or for a type argument of one, with the exposed class that it lies behind. */
export interface SupertypeNeed extends TracedNeed {
  readonly subtype: string;
}

/** Where a consumer first gets a value of each class. Reading stops as soon as each has a place. */
function firstValues(search: Search, wanted: NameTest): Map<string, Site> {
  const { contributions, findSource } = search.surface;
  const found = new Map<string, Site>();
  const isOpen = (name: string): boolean => !found.has(name) && wanted(name);
  for (const contribution of contributions(isOpen)) {
    for (const site of findSites([contribution], isOpen, findSource)) {
      const { class: name, position } = site.exposure;
      if (!found.has(name) && !isInAnnotation(position)) found.set(name, site);
    }
  }
  return found;
}

/** Each place where a consumer gets a value of a class. Those of a hidden class come once, however many API classes inherit them. */
function valueSites({ surface, graph }: Search, wanted: NameTest): Site[] {
  const done = new Set<string>();
  const sites: Site[][] = [];
  for (const contribution of surface.contributions((name, holder = '') => !done.has(holder) && wanted(name))) {
    if (done.has(contribution.holder)) continue;
    sites.push(findSites([contribution], wanted, surface.findSource));
    if (!graph.isApi(contribution.holder)) done.add(contribution.holder);
  }
  return sites.flat().filter(({ exposure }) => !isInAnnotation(exposure.position));
}

/** A compiler loads the supertypes of a class only where that class is a supertype itself, or is used. */
function isSupertypeAt(search: Search, site: Site): boolean {
  return site.exposure.position === 'supertype' && impactAt(search, site) === 'class';
}

/**
 * A compiler loads every supertype of a class whose members it looks up, even of one that the baseline ignores. It takes less
 * time to find only the `first` place of each class.
 */
export function supertypeNeeds(search: Search, places: 'first' | 'all'): SupertypeNeed[] {
  const isWanted = (name: string): boolean => search.behind(name).length > 0;
  const all = places === 'all' ? valueSites(search, isWanted) : [];
  const placed = new Set(all.map(({ exposure }) => exposure.class));
  const sites = [...all, ...firstValues(search, (name) => !placed.has(name) && isWanted(name)).values()];
  sites.sort((a, b) => compareText(a.exposure.class, b.exposure.class));
  return sites.flatMap((site) => {
    const { class: subtype, user, source, position } = site.exposure;
    const isSupertype = isSupertypeAt(search, site);
    return search.behind(subtype).map(
      ({ name, isArgument }): SupertypeNeed => ({
        class: name,
        reason: isArgument ? 'supertype-argument' : 'supertype',
        user,
        description: `${isArgument ? 'in the type arguments of a supertype' : 'supertype'} of ${subtype}`,
        ...(source && { source }),
        position,
        subtype,
        trace: {
          ...traceOf(site),
          through: subtype,
          impact: isSupertype ? (isArgument ? 'subclasses' : 'class') : undefined,
        },
      }),
    );
  });
}

/** What the header of a class needs, the API classes below it need too. Each gets one need of a dependency. */
export function subclassNeeds(graph: ClassGraph, needs: readonly Need[]): Need[] {
  const keyOf = (need: TracedNeed, user: string): string =>
    `${graph.dependencyOf(need.class)};${need.reason};${impactOf(need)};${impactOf(need) === 'class' || holderOf(need)};${user}`;
  const reached = needs
    .filter((need) => need.position === 'supertype' && isWide(need))
    .map((need) => [need, need.user] as const);
  const known = new Set(reached.map(([need, user]) => keyOf(need, user)));
  const found: Need[] = [];
  // The loop also meets the subclasses that it adds.
  for (const [need, parent] of reached) {
    for (const { name } of graph.childrenOf({ name: parent })) {
      if (known.has(keyOf(need, name))) continue;
      known.add(keyOf(need, name));
      reached.push([need, name]);
      const { source: _, description, ...rest } = need;
      if (graph.isApi(name))
        found.push({ ...rest, user: name, description: `${description}, above ${sourceName(name)}` });
    }
  }
  return found;
}

/** The API classes, the hidden ones that they hand out, and all above those, each with an API class that leads to it. */
export function loadedClasses(search: Search): Map<string, string> {
  const { surface, graph } = search;
  const api = surface.summaries.filter((summary) => !surface.hiddenClasses.has(summary));
  const users = new Map(api.map(({ name }) => [name, name]));
  const inheritsMention = reaching((name: string) => {
    const own = surface.byName.get(name) ?? NONE;
    const mentions = own.some((summary) => surface.membersMention(summary, search.concerns));
    return mentions ? 'goal' : own.flatMap(({ supertypes }) => supertypes);
  });
  const hasMore = (name: string): boolean => !graph.isApi(name) && inheritsMention(name);
  for (const [name, { exposure }] of firstValues(search, hasMore)) users.set(name, exposure.user);
  // The loop also meets the entries that it adds.
  for (const [name, user] of users)
    for (const supertype of graph.supertypesOf(name)) if (!users.has(supertype)) users.set(supertype, user);
  return users;
}

/** To rule out a cycle, javac goes from each supertype of a new class to the class around it, and on to its supertypes. */
export function findEnclosingNeeds(search: Search): void {
  const { graph, surface } = search;
  const around = (name: string): string[] => [graph.outerOf(name) ?? []].flat();
  const leadsOn = reaching((name: string) =>
    search.concerns(name) ? 'goal' : [...graph.supertypesOf(name), ...around(name)],
  );
  const leadsOutwards = reaching((name: string) => (around(name).some(leadsOn) ? 'goal' : graph.supertypesOf(name)));
  const users = surface.summaries.filter((summary) => search.isOpen(summary) && leadsOutwards(summary.name));
  search.forEachExposingClass(users, ({ name: user }) => {
    /** Each class on the way, with the first step outwards that led to it. */
    const pending = new Map<string, string | undefined>([[user, undefined]]);
    for (const [name, step] of pending) {
      if (step !== undefined) search.addClass(name, { reason: 'enclosing-class', user, description: step });
      for (const supertype of graph.supertypesOf(name)) {
        if (!pending.has(supertype)) pending.set(supertype, step?.replace(/^(?:supertype of )?/, 'supertype of '));
      }
      const outer = graph.outerOf(name);
      if (outer === undefined || pending.has(outer)) continue;
      const why = `${sourceName(outer)}, the class around ${sourceName(name)}, which a compiler loads for a subclass of ${sourceName(user)}`;
      pending.set(outer, why);
    }
  });
}
