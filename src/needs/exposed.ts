import { memoize, NONE, sorted } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { findExposures, mentioning, type Wanted } from '../surface/exposure-finder.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { Exposure } from '../surface/model/exposure.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { Loaded } from './class-graph.js';
import type { Need, NeedReason } from './need.js';
import type { Search } from './search.js';

// What is needed for the classes that the API mentions: they themselves, their supertypes, and the classes around those.

export function exposureNeed({ class: name, user, position, description, source }: Exposure): Need {
  return {
    class: name,
    reason: isInAnnotation(position) ? 'annotation' : 'signature',
    user,
    description,
    ...(source && { source }),
    position,
  };
}

/** The classes in signatures and annotations. */
export function exposedNeeds(search: Search): Need[] {
  const { contributions, findSource } = search.surface;
  const wanted: Wanted = {
    inSignature: (name) => search.wants(name, 'signature'),
    inAnnotation: (name) => search.wants(name, 'annotation'),
  };
  const note = (exposure: Exposure): void => search.note(exposureNeed(exposure));
  return findExposures(contributions(), wanted, findSource, note).map(exposureNeed);
}

/** The declarations of the API that may mention a wanted class, each after its user. */
export function* apiDeclarations({ surface }: Search, wanted: NameTest): Generator<readonly [string, Declaration]> {
  for (const { user, declarations } of mentioning(surface.contributions(), wanted))
    for (const declaration of declarations()) yield [user, declaration];
}

/** A need for a supertype, or for a type argument of one, with the exposed class that it lies behind. */
export interface SupertypeNeed extends Need {
  readonly subtype: string;
}

/** Where a client first gets a value of each class. Reading stops as soon as each has a place. */
function firstValues(search: Search, wanted: NameTest): Map<string, Exposure> {
  const { contributions, findSource } = search.surface;
  const found = new Map<string, Exposure>();
  const open: Wanted = { inSignature: (name) => !found.has(name) && wanted(name), inAnnotation: () => false };
  for (const contribution of mentioning(contributions(), open)) {
    for (const exposure of findExposures([contribution], open, findSource))
      if (!found.has(exposure.class)) found.set(exposure.class, exposure);
  }
  return found;
}

function reasonFor({ isArgument }: Pick<Loaded, 'isArgument'>): NeedReason {
  return isArgument ? 'supertype-argument' : 'supertype';
}

/** A compiler loads every supertype of a class whose members it looks up. `isStart` picks among the exposed classes. */
export function supertypeNeeds(search: Search, isStart: NameTest): SupertypeNeed[] {
  const { graph } = search;
  const wantedBehind = memoize((subtype: string): readonly Loaded[] =>
    isStart(subtype) && search.behind(subtype).length > 0
      ? graph.loadedWith(subtype).filter((loaded) => search.wants(loaded.name, reasonFor(loaded), subtype))
      : NONE,
  );
  const values = firstValues(search, (name) => wantedBehind(name).length > 0);
  const needs = sorted(values.keys()).flatMap((subtype) => {
    const { user, source, position } = values.get(subtype) as Exposure;
    return wantedBehind(subtype).map(
      ({ name, isArgument }): SupertypeNeed => ({
        class: name,
        reason: reasonFor({ isArgument }),
        user,
        description: `${isArgument ? 'in the type arguments of a supertype' : 'supertype'} of ${subtype}`,
        ...(source && { source }),
        position,
        subtype,
      }),
    );
  });
  for (const need of needs) search.note(need);
  return needs;
}

/** The API classes, the hidden ones that they hand out, and all above those, each with an API class that leads to it. */
export function loadedClasses(search: Search): Map<string, string> {
  const { surface, graph } = search;
  const api = surface.summaries.filter((summary) => !surface.hiddenClasses.has(summary));
  const users = new Map(api.map(({ name }) => [name, name]));
  const hasMore = memoize(
    (name: string): boolean =>
      surface.byName.get(name)?.some((summary) => search.mayNeedForAnnotations(summary)) === true && !graph.isApi(name),
  );
  for (const [name, { user }] of firstValues(search, hasMore)) users.set(name, user);
  // The loop also meets the entries that it adds.
  for (const [name, user] of users)
    for (const supertype of graph.supertypesOf(name)) if (!users.has(supertype)) users.set(supertype, user);
  return users;
}

/** To rule out a cycle, javac goes from each supertype of a new class to the class around it, and on to its supertypes. */
export function findEnclosingNeeds(search: Search): void {
  const { graph, surface } = search;
  const done = new Set<string>();
  for (const { name: user } of surface.summaries.filter((summary) => search.isOpen(summary))) {
    /** Each class on the way, with the first step outwards that led to it. */
    const pending = new Map<string, string | undefined>([[user, undefined]]);
    for (const [name, step] of pending) {
      const key = `${name};${step === undefined}`;
      if (done.has(key)) continue;
      done.add(key);
      if (step !== undefined) search.addClass(name, { reason: 'enclosing-class', user, description: step });
      for (const supertype of graph.supertypesOf(name)) {
        if (!pending.has(supertype)) pending.set(supertype, step?.replace(/^(?:supertype of )?/, 'supertype of '));
      }
      const outer = graph.outerOf(name);
      if (outer === undefined || pending.has(outer)) continue;
      const around = `${sourceName(outer)}, the class around ${sourceName(name)}, which a compiler loads for a subclass of ${sourceName(user)}`;
      pending.set(outer, around);
    }
  }
}
