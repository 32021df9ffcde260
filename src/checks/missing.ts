import type { Classpath } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import type { SupertypeNeed } from '../needs/exposed.js';
import { supertypeNeeds } from '../needs/exposed.js';
import { Search } from '../needs/search.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, sorted } from '../support/collections.js';
import type { Usages } from '../surface/listing.js';
import { folded } from './exposed-classes.js';
import type { NeededSupertype } from './findings.js';

/** The foreign classes that neither the classpath nor the JDK defines. */
export function missingClasses({ foreign, mergesUsers }: Surface, classpath: Classpath): Usages {
  // The JetBrains rules forget a folded class altogether. The precise ones look for it, as its outer class may be there without it.
  const listed = mergesUsers ? undefined : new Set(folded(new Set(foreign.keys())));
  const isMissing = (name: string): boolean => !classpath.classes.has(name) && !isJdkClass(name);
  return new Map([...foreign].filter(([name]) => (listed?.has(name) ?? true) && isMissing(name)));
}

/** The supertypes of exposed classes that neither the classpath nor the JDK defines. */
export function missingSupertypes(graph: ClassGraph, missing: Usages): SupertypeNeed[] {
  const { surface, classpath } = graph;
  const isMissing = (name: string): boolean =>
    !classpath.classes.has(name) && !surface.isIgnored(name) && !missing.has(name);
  return plainSupertypes(
    supertypeNeeds(new Search(graph, isMissing), (name) => surface.foreign.has(name) || surface.isOwn(name)),
  );
}

/** Each class that is a supertype, and not just in the arguments of one, once and in order. */
export function plainSupertypes(needs: readonly SupertypeNeed[]): SupertypeNeed[] {
  const byClass = groupBy(
    needs.filter(({ reason }) => reason === 'supertype'),
    (need) => need.class,
  );
  return sorted(byClass.keys()).map((name) => byClass.get(name)?.[0] as SupertypeNeed);
}

export function neededSupertype({ class: name, subtype }: SupertypeNeed): NeededSupertype {
  return { name, subtype };
}
