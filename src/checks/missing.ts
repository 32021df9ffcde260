import type { Classpath } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { type SupertypeNeed, supertypeNeeds } from '../needs/exposed.js';
import { needsOfEveryClass } from '../needs/find-needs.js';
import { isSlight, isWide, type Need } from '../needs/need.js';
import { Search } from '../needs/search.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import type { Exposure } from '../surface/model/exposure.js';
import { classFinding, exposedClasses, folded } from './exposed-classes.js';
import type { Context, Found } from './finding.js';
import type { NeededSupertype } from './results.js';

/** The needs among its reasons say which classes break beyond the declarations that expose it. */
type MissingClass = Found<'missing-class', Exposure | Need>;

interface MissingSupertype extends Found<'missing-supertype', Need> {
  /** The need by which it was found. */
  readonly first: SupertypeNeed;
}

type Missing = MissingClass | MissingSupertype;

/** The foreign classes that neither the classpath nor the JDK defines. */
export function absentClasses(surface: Surface, { classes }: Classpath): Set<string> {
  const foreign = [...surface.foreign.keys()];
  // The JetBrains rules forget a folded class altogether. The precise ones look for it, as its outer class may be there without it.
  const sought = surface.mergesUsages ? foreign : folded(new Set(foreign));
  return new Set(sought.filter((name) => !classes.has(name) && !isJdkClass(name)));
}

function missingClasses(surface: Surface, { classpath }: ClassGraph): MissingClass[] {
  const absent = absentClasses(surface, classpath);
  return exposedClasses(surface, folded(absent), (name) => absent.has(name)).map((found) =>
    classFinding('missing-class', found),
  );
}

function classesOf({ subject, reasons }: Found): Set<string> {
  return new Set([subject, ...reasons.map((reason) => reason.class)]);
}

/** The classes that have been found missing, nested ones too. */
export function foundMissing(findings: readonly Found[]): Set<string> {
  const missing = findings.filter(({ kind }) => kind === 'missing-class' || kind === 'missing-supertype');
  return new Set(missing.flatMap((found) => [...classesOf(found)]));
}

/** The supertypes of exposed classes that neither the classpath nor the JDK defines. */
function missingSupertypes(surface: Surface, graph: ClassGraph, reported: ReadonlySet<string>): MissingSupertype[] {
  const isMissing = (name: string): boolean =>
    !graph.classpath.classes.has(name) && !surface.isIgnored(name) && !reported.has(name);
  return plainSupertypes(supertypeNeeds(new Search(graph, isMissing))).map((first) => ({
    kind: 'missing-supertype',
    level: 'error',
    subject: first.class,
    reasons: [first],
    first,
  }));
}

/** Adds the needs that break consumers who never touch a declaration with the missing class. */
function withWideNeeds(findings: readonly Missing[], graph: ClassGraph): Missing[] {
  if (findings.length === 0) return [];
  const reported = foundMissing(findings);
  const wide = needsOfEveryClass(graph, (name) => reported.has(name)).filter((need) => isWide(need) && !isSlight(need));
  const byClass = groupBy(wide, (need) => need.class);
  return findings.map((found) => {
    const needs = [...classesOf(found)].flatMap((name) => byClass.get(name) ?? NONE);
    return { ...found, reasons: [...found.reasons, ...needs] } as Missing;
  });
}

/** Of a release, a class that no dependency has is one more thing that consumers lack, and is not looked for here. */
export function missingFromClasspath({ module, surface, graph }: Context): Missing[] {
  if (graph === undefined || module.classpath === undefined || module.isRelease) return [];
  const exposed = missingClasses(surface, graph);
  const supertypes = module.rules === 'jetbrains' ? NONE : missingSupertypes(surface, graph, foundMissing(exposed));
  return withWideNeeds([...exposed, ...supertypes], graph);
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
