import { ACC_STATIC } from '../classfile/model.js';
import { memoize, NONE } from '../support/collections.js';
import { sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { findExposures, positionsIn } from '../surface/exposure-finder.js';
import type { Wanted } from '../surface/model/api.js';
import { type Cause, type CauseKind, describeCause } from '../surface/model/cause.js';
import { type Declaration, mentionsAny } from '../surface/model/declaration.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { ClassSummary } from '../surface/model/summary.js';
import type { Search } from './search.js';
import type { Wildcards } from './type-checks.js';

// The members that a consumer can call although the API does not declare them.

/** These causes keep a class out of the API, but not out of a compiler's reach. */
const ACCESSIBLE: readonly CauseKind[] = ['marked', 'excluded', 'not-included', 'internal', 'not-exported'];

/** How a consumer comes by an instance of a hidden class. */
interface Route {
  readonly user: string;
  readonly why: string;
  /** Whether a consumer's class inherits from it, and so also has its static and protected members. */
  readonly inheritance?: 'open' | 'closed';
}

function isCallable(
  { hidden, isInherited, isProtected, member }: Declaration,
  { inheritance }: Pick<Route, 'inheritance'>,
): boolean {
  const isStatic = member !== undefined && (member.flags & ACC_STATIC) !== 0;
  return (
    hidden === undefined &&
    isInherited === true &&
    (isProtected ? inheritance === 'open' : !isStatic || inheritance !== undefined)
  );
}

function valuesIn(declaration: Declaration, wanted: NameTest): string[] {
  return declaration.member === undefined
    ? []
    : positionsIn(declaration, wanted)
        .filter(([, { kind }]) => !isInAnnotation(kind))
        .map(([name]) => name);
}

/** For each own class, the nearest API class below it, or the nearest that can be extended. */
function nearestBelow(search: Search, isOpen: boolean): Map<string, string> {
  const { surface, graph } = search;
  const starts = surface.summaries.filter((summary) => (isOpen ? search.isOpen(summary) : graph.isApi(summary.name)));
  const nearest = new Map(starts.map(({ name }) => [name, name]));
  // The loop also meets the entries that it adds.
  for (const [name, user] of nearest)
    for (const above of graph.supertypesOf(name))
      if (surface.isOwn(above) && !nearest.has(above)) nearest.set(above, user);
  return nearest;
}

/** A multi-release jar has several copies of a class, and some of them may be API. */
function hiddenCopiesOf({ surface }: Search, name: string): readonly ClassSummary[] {
  return surface.byName.get(name)?.filter((summary) => surface.hiddenClasses.has(summary)) ?? NONE;
}

/** The hidden classes in signatures, and the marked supertypes, whose members inheritance leaves out of the API. */
function firstRoutes(search: Search, isAccessible: NameTest): Map<ClassSummary, Route> {
  const { surface, graph } = search;
  const routes = new Map<ClassSummary, Route>();
  const [open, any] =
    surface.markedClasses.length === 0 ? [] : [true, false].map((isOpen) => nearestBelow(search, isOpen));
  for (const summary of surface.markedClasses) {
    const user = open?.get(summary.name) ?? any?.get(summary.name);
    const inheritance = open?.has(summary.name) ? 'open' : 'closed';
    if (user !== undefined) routes.set(summary, { user, why: `${sourceName(user)} inherits it`, inheritance });
  }
  const isNew = (name: string): boolean =>
    isAccessible(name) && hiddenCopiesOf(search, name).some((summary) => !routes.has(summary));
  const isHandedOut: Wanted = (name, holder = '') => isNew(name) && !graph.supertypesOf(holder).includes(name);
  for (const contribution of surface.contributions(isHandedOut)) {
    const { user, holder } = contribution;
    const direct = graph.supertypesOf(holder);
    if (!contribution.mentions().some((name) => isHandedOut(name, holder))) continue;
    for (const { class: name, position, declaration } of findExposures([contribution], isNew)) {
      if (
        isInAnnotation(position) ||
        position === 'permitted-subclass' ||
        (position === 'supertype' && direct.includes(name))
      )
        continue;
      for (const summary of hiddenCopiesOf(search, name))
        if (!routes.has(summary)) routes.set(summary, { user, why: `${declaration} hands its class to consumers` });
    }
  }
  return routes;
}

/** Adds what the members of hidden own classes need. Returns the hidden classes on which a consumer can call methods. */
export function findHiddenMemberNeeds(search: Search, wildcards: Wildcards): ReadonlySet<ClassSummary> {
  const { surface, graph } = search;
  const isAccessible = memoize(
    (name: string): boolean =>
      surface.byName
        .get(name)
        ?.some((summary) => ACCESSIBLE.includes(surface.hiddenClasses.get(summary)?.kind ?? 'private')) ?? false,
  );
  // The loop also meets the routes that it adds.
  const routes = firstRoutes(search, isAccessible);
  const follow = (name: string, route: Route): void => {
    for (const summary of hiddenCopiesOf(search, name)) if (!routes.has(summary)) routes.set(summary, route);
  };
  for (const [summary, route] of routes) {
    const cause = describeCause(surface.hiddenClasses.get(summary) as Cause);
    for (const declaration of surface
      .describe(summary)
      .filter((candidate) => candidate.member && isCallable(candidate, route))) {
      search.addTypes(
        declaration,
        { reason: 'hidden-member', user: route.user },
        `which is no API (${cause}), but can be called: ${route.why}`,
      );
      wildcards.add(declaration, { reason: 'wildcard-bound', user: route.user });
      for (const name of valuesIn(declaration, isAccessible))
        follow(name, { user: route.user, why: `${declaration.text()} hands its class to consumers` });
    }
    for (const name of graph.supertypesOf(summary.name)) follow(name, route);
  }
  return new Set(routes.keys());
}

/** The first API class that has the member as the dependency declares it. A bridge stands for an override too. */
function subclassOf({ graph }: Search, { owner, member }: Declaration, first: string): string | undefined {
  const overrides = (name: string): boolean =>
    graph.ancestorsOf(name).includes(owner.name) &&
    graph
      .filesOf(name)
      .some(({ methods }) => methods.some((own) => own.name === member?.name && own.descriptor === member.descriptor));
  const inherits = (user: string): boolean => ![user, ...graph.ancestorsOf(user)].some(overrides);
  return inherits(first) ? first : graph.apiClassesBelow(owner.name).find(inherits);
}

/** Adds what the members need that API classes inherit from the classpath. */
export function findForeignMemberNeeds(search: Search, wildcards: Wildcards): void {
  const { surface, graph } = search;
  const done = new Set<string>();
  const api = surface.summaries.filter((summary) => summary.role === 'class' && !surface.hiddenClasses.has(summary));
  // Open classes come first, as they inherit the most.
  for (const isOpen of [true, false]) {
    for (const { name: user } of api.filter((summary) => search.isOpen(summary) === isOpen)) {
      const route = { inheritance: isOpen ? 'open' : 'closed' } as const;
      const pending = [user];
      for (const name of pending) {
        if (done.has(name)) continue;
        done.add(name);
        pending.push(...graph.supertypesOf(name));
        for (const declaration of graph.foreignDeclarations(name)) {
          if (!declaration.member || !isCallable(declaration, route)) continue;
          wildcards.add(declaration, { reason: 'foreign-member', user });
          const subclass = mentionsAny(declaration, search.leadsOn) ? subclassOf(search, declaration, user) : undefined;
          if (subclass !== undefined)
            search.addTypes(
              declaration,
              { reason: 'foreign-member', user: subclass },
              `which ${sourceName(subclass)} inherits`,
            );
        }
      }
    }
  }
}
