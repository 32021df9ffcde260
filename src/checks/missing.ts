import { isJdkClass } from '../input/jdk-packages.js';
import { type SupertypeNeed, supertypeNeeds } from '../needs/exposed.js';
import { Search } from '../needs/search.js';
import { groupBy, sorted } from '../support/collections.js';
import type { Exposure } from '../surface/model/exposure.js';
import { classFinding, exposedClasses, folded } from './exposed-classes.js';
import type { Found, Scene } from './finding.js';
import type { NeededSupertype } from './results.js';

/** Of a release, a class that no dependency has is one more thing that users lack. */
function hasWholeClasspath({ classpath, isRelease }: Scene['module']): boolean {
  return classpath !== undefined && !isRelease;
}

/** The foreign classes that neither the classpath nor the JDK defines. */
export function missingClasses({ module, surface, graph }: Scene): Found<'missing-class', Exposure>[] {
  if (graph === undefined || !hasWholeClasspath(module)) return [];
  const foreign = [...surface.foreign.keys()];
  // The JetBrains rules forget a folded class altogether. The precise ones look for it, as its outer class may be there without it.
  const sought = surface.mergesUsers ? foreign : folded(new Set(foreign));
  const absent = new Set(sought.filter((name) => !graph.classpath.classes.has(name) && !isJdkClass(name)));
  return exposedClasses(surface, folded(absent), (name) => absent.has(name)).map((found) =>
    classFinding('missing-class', found),
  );
}

/** The classes that have been found missing, nested ones too. */
export function foundMissing(findings: readonly Found[]): Set<string> {
  const missing = findings.filter(({ kind }) => kind === 'missing-class' || kind === 'missing-supertype');
  return new Set(missing.flatMap(({ subject, reasons }) => [subject, ...reasons.map((reason) => reason.class)]));
}

/** The supertypes of exposed classes that neither the classpath nor the JDK defines. */
export function missingSupertypes({
  module,
  surface,
  graph,
  earlier,
}: Scene): Found<'missing-supertype', SupertypeNeed>[] {
  if (graph === undefined || !hasWholeClasspath(module) || module.rules === 'jetbrains') return [];
  const reported = foundMissing(earlier);
  const isMissing = (name: string): boolean =>
    !graph.classpath.classes.has(name) && !surface.isIgnored(name) && !reported.has(name);
  const needs = plainSupertypes(supertypeNeeds(new Search(graph, isMissing)));
  return needs.map((need) => ({ kind: 'missing-supertype', level: 'error', subject: need.class, reasons: [need] }));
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
