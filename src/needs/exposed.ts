import { memoize, sorted } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { exposuresIn, findExposures } from '../surface/exposure-finder.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { Exposure } from '../surface/model/exposure.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { Need } from './need.js';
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
  return exposuresIn(search.surface, search.concerns).map(exposureNeed);
}

/** The declarations of the API that may mention a wanted class, each after its user. */
export function* apiDeclarations({ surface }: Search, wanted: NameTest): Generator<readonly [string, Declaration]> {
  for (const { user, declarations } of surface.contributions(wanted))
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
  const isOpen = (name: string): boolean => !found.has(name) && wanted(name);
  for (const contribution of contributions(isOpen)) {
    for (const exposure of findExposures([contribution], isOpen, findSource))
      if (!found.has(exposure.class) && !isInAnnotation(exposure.position)) found.set(exposure.class, exposure);
  }
  return found;
}

/** A compiler loads every supertype of a class whose members it looks up, even of one that the baseline ignores. */
export function supertypeNeeds(search: Search): SupertypeNeed[] {
  const values = firstValues(search, (name) => search.behind(name).length > 0);
  return sorted(values.keys()).flatMap((subtype) => {
    const { user, source, position } = values.get(subtype) as Exposure;
    return search.behind(subtype).map(
      ({ name, isArgument }): SupertypeNeed => ({
        class: name,
        reason: isArgument ? 'supertype-argument' : 'supertype',
        user,
        description: `${isArgument ? 'in the type arguments of a supertype' : 'supertype'} of ${subtype}`,
        ...(source && { source }),
        position,
        subtype,
      }),
    );
  });
}

/** The API classes, the hidden ones that they hand out, and all above those, each with an API class that leads to it. */
export function loadedClasses(search: Search): Map<string, string> {
  const { surface, graph } = search;
  const api = surface.summaries.filter((summary) => !surface.hiddenClasses.has(summary));
  const users = new Map(api.map(({ name }) => [name, name]));
  const hasMore = memoize(
    (name: string): boolean =>
      surface.byName.get(name)?.some((summary) => surface.membersMention(summary, search.concerns)) === true &&
      !graph.isApi(name),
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
