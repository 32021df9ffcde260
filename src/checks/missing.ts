import type { Classpath } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { exposureNeed, type SupertypeNeed, supertypeNeeds } from '../needs/exposed.js';
import { needsOfEveryClass } from '../needs/find-needs.js';
import { isSlight, type Need, type TracedNeed, withoutTraces } from '../needs/need.js';
import { Search } from '../needs/search.js';
import { withoutSilentAnnotations } from '../needs/silent-annotations.js';
import type { Module } from '../project/module.js';
import type { LevelKind } from '../project/options/levels.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { exposedClass, exposuresOf, folded } from './exposed-classes.js';
import type { Context, Finding, Judged } from './finding.js';
import { standingOf } from './listing.js';
import { classFindings } from './no-dependency.js';
import type { FindingLists, NeededSupertype } from './results.js';

/** The foreign classes that neither the classpath nor the JDK defines. */
export function absentClasses(surface: Surface, { classes }: Classpath): Set<string> {
  const foreign = [...surface.foreign.keys()];
  // The JetBrains rules forget a folded class altogether. The precise ones look for it, as its outer class may be there without it.
  const sought = surface.mergesUsages ? foreign : folded(new Set(foreign));
  return new Set(sought.filter((name) => !classes.has(name) && !isJdkClass(name)));
}

/** The classes that have been found missing. */
export function foundMissing(findings: readonly Finding[]): Set<string> {
  const missing = findings.filter(({ about }) => about === 'exposed-classes');
  return new Set(missing.flatMap(({ needs }) => needs.map((need) => need.class)));
}

/** The supertypes of exposed classes that neither the classpath nor the JDK defines. */
function missingSupertypes(surface: Surface, graph: ClassGraph, exposed: ReadonlySet<string>): SupertypeNeed[] {
  const isMissing = (name: string): boolean =>
    !graph.classpath.classes.has(name) && !surface.isIgnored(name) && !exposed.has(name);
  return plainSupertypes(supertypeNeeds(new Search(graph, isMissing), 'first'));
}

/** JSON has an entry for each class. A need is named only if no exposure says the same. */
function listed(found: Judged, shown: ReadonlySet<Need>, supertypes: readonly SupertypeNeed[]): Partial<FindingLists> {
  const above = supertypes.filter((first) => found.needs.some((need) => need.class === first.class));
  const exposed = found.needs.filter((need) => !above.some((first) => first.class === need.class));
  const names = new Set(exposed.map((need) => need.class));
  const byClass = groupBy(exposed, (need) => outermostListed(need.class, (outer) => names.has(outer)));
  const missing = sorted(byClass.keys()).map((name) => {
    const all: readonly TracedNeed[] = byClass.get(name) ?? NONE;
    const exposures = exposuresOf(all.filter((need) => shown.has(need)));
    const said = new Set(exposures.map(({ description }) => description));
    const needs = withoutTraces(all.filter(({ description }) => !said.has(description)));
    const users = sorted(new Set(all.map(({ user }) => user)));
    return { ...exposedClass(name, exposures), users, ...(needs.length > 0 && { needs }), ...standingOf(found) };
  });
  return { missing, missingSupertypes: above.map((first) => ({ ...neededSupertype(first), ...standingOf(found) })) };
}

/**
 * Of a release, a class that no dependency has is one more thing that consumers lack. A module without consumers may
 * bundle libraries that need more than it has.
 */
export function looksForMissing({
  classpath,
  isRelease,
  uncheckedBecause,
  missingClasspathEntriesOutputFile,
}: Module): boolean {
  return (
    classpath !== undefined && !isRelease && (!uncheckedBecause || missingClasspathEntriesOutputFile !== undefined)
  );
}

export function missingFromClasspath(context: Context): Finding[] {
  const { module, surface, graph } = context;
  if (graph === undefined || !looksForMissing(module)) return [];
  const absent = absentClasses(surface, graph.classpath);
  const supertypes = module.rules === 'jetbrains' ? NONE : missingSupertypes(surface, graph, absent);
  const names = new Set([...absent, ...supertypes.map((need) => need.class)]);
  if (names.size === 0) return [];
  const needs = needsOfEveryClass(graph, (name) => names.has(name)).filter(
    (need) => !isSlight(need) || need.reason === 'annotation',
  );
  // The rules of the baseline may show a class where no compiler needs it.
  const byPlace = groupBy(needs, ({ class: name, user, trace }: TracedNeed) =>
    [name, user, trace?.exposure?.description].join(),
  );
  const shown = new Set<Need>(
    exposuresIn(surface, (name) => absent.has(name)).map(
      (exposure) =>
        byPlace.get([exposure.class, exposure.user, exposure.description].join())?.[0] ?? exposureNeed(exposure),
    ),
  );
  // JetBrains' plugin fails for every exposed class, and lists each in the file of classpath issues.
  const failsForAll = module.rules === 'jetbrains' || module.missingClasspathEntriesOutputFile !== undefined;
  const kindsOf = (need: Need | undefined): LevelKind[] => {
    const isPlain = need === undefined || need.reason === 'signature' || need.reason === 'supertype';
    return isPlain || (failsForAll && shown.has(need)) ? ['missing'] : ['missing', need.reason];
  };
  const all = [...new Set([...shown, ...needs])];
  return classFindings(failsForAll ? all : withoutSilentAnnotations(all), context, failsForAll).map(
    ({ excusable: _, ...found }) => ({
      ...found,
      about: 'exposed-classes',
      kindsOf,
      listed: (judged) => listed(judged, shown, supertypes),
    }),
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
