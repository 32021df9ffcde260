// What each dependency is to the API. It follows from the same needs as the verdict of a check.
import { type Classpath, type ClasspathEntry, groupByEntry } from '../input/classpath.js';
import { provides, toolThatLacks } from '../input/classpaths.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import type { SupertypeNeed } from '../needs/exposed.js';
import { allNeeds, shownNeeds } from '../needs/find-needs.js';
import { withoutCompilersOwn } from '../needs/macro-library.js';
import { requiredModules } from '../needs/module-path.js';
import { isSlight, type Need, withoutTraces } from '../needs/need.js';
import { usableSurface } from '../needs/usable.js';
import type { Surface } from '../scan/surface.js';
import { append, groupBy, NONE, sorted } from '../support/collections.js';
import { usagesOf } from '../surface/listing.js';
import { isInAnnotation } from '../surface/model/position.js';
import { dependencyName } from './dependency-name.js';
import { exposedClass, exposedClasses, folded } from './exposed-classes.js';
import { neededSupertype, plainSupertypes } from './missing.js';
import type { Dependency, DependencyFindings, DependencyStatus, ExposedClass } from './results.js';

type Found = Pick<Dependency, 'classes' | 'ignoredClasses' | 'supertypes' | 'needs'>;

function isInSignature({ exposures }: ExposedClass): boolean {
  return exposures.some(({ position }) => !isInAnnotation(position));
}

function statusOf({ classes, ignoredClasses, supertypes, needs }: Found): DependencyStatus {
  if (classes.some(isInSignature) || needs.some(({ reason }) => reason === 'signature')) return 'api';
  if (ignoredClasses.length > 0) return 'ignored';
  if (supertypes.length > 0) return 'supertypes';
  if (needs.some((need) => !isSlight(need) || need.reason === 'null-overload')) return 'needed';
  if (needs.some(({ reason }) => reason === 'foreign-member')) return 'inherited';
  return classes.length + needs.length > 0 ? 'annotations' : 'unexposed';
}

function providedBy(
  api: Classpath,
  entry: ClasspathEntry,
  { classes, ignoredClasses, supertypes, needs }: Found,
): Pick<Dependency, 'provided' | 'lackedBy'> {
  const exposed = classes.flatMap(({ exposures }) => exposures);
  const names = [
    ...[...exposed, ...needs].map((found) => found.class),
    ...ignoredClasses,
    ...supertypes.map(({ name }) => name),
  ];
  const lackedBy = toolThatLacks(api, entry, names);
  return { provided: provides(api, entry, names), ...(lackedBy && { lackedBy }) };
}

/** The foreign classes that a consumer can meet, by the rules of `surface`. */
function exposedIn(surface: Surface, graph: ClassGraph): ExposedClass[] {
  const isForeign = (name: string): boolean => surface.foreign.has(name) && !isJdkClass(name);
  // A nested class is folded only into an outer class that lies in the same place.
  const byPlace = groupBy(
    usagesOf(surface.contributions, isForeign).keys(),
    (name) => graph.classpath.classes.get(name)?.entry,
  );
  const listed = sorted([...byPlace.values()].flatMap((names) => folded(new Set(names))));
  return exposedClasses(usableSurface(surface), listed, isForeign)
    .map(({ name, exposures }) => exposedClass(name, withoutCompilersOwn(graph, exposures)))
    .filter(({ exposures }) => exposures.length > 0);
}

const classesOf = (needs: readonly Pick<Need, 'class'>[]): Set<string> => new Set(needs.map((need) => need.class));

/**
 * Sorts the exposed and needed classes by the classpath entries that define them. What is exposed follows the rules of
 * `surface`. What is needed follows the compiler, and so the precise rules of `graph`.
 */
export function findDependencies(surface: Surface, graph: ClassGraph, api: Classpath | undefined): DependencyFindings {
  const { classpath } = graph;
  const entryOf = (name: string): ClasspathEntry | undefined => classpath.classes.get(name)?.entry;
  const counts = (name: string): boolean => !surface.isIgnored(name) || classpath.classes.has(name);
  const shown = shownNeeds(graph, counts);
  const exposed = exposedIn(surface, graph);
  const ignored = classesOf(shown.filter((need) => need.reason === 'signature' && surface.isIgnored(need.class)));
  const exposures = exposed.flatMap((found) => found.exposures);
  const inSignatures = new Set([
    ...classesOf(exposures.filter(({ position }) => !isInAnnotation(position))),
    ...ignored,
  ]);

  const isInOtherEntry = ({ class: name, subtype }: Need): boolean =>
    subtype === undefined || entryOf(name) === undefined || entryOf(name) !== entryOf(subtype);
  const inherited = shown.filter((need): need is SupertypeNeed => need.subtype !== undefined);
  const supertypes = plainSupertypes(inherited.filter((need) => !inSignatures.has(need.class) && isInOtherEntry(need)));

  // Nothing more is looked for of a class, or of a dependency, that is known to be needed.
  const known = new Set([...inSignatures, ...classesOf(supertypes)]);
  const settled = new Set([...inSignatures].flatMap((name) => entryOf(name) ?? NONE));
  const isSettled = (entry: ClasspathEntry | undefined): boolean => entry !== undefined && settled.has(entry);
  const inAnnotations = classesOf(exposures);
  const isNews = (need: Need): boolean =>
    isInOtherEntry(need) &&
    !(isSlight(need) && surface.isIgnored(need.class)) &&
    !(need.reason === 'annotation' && inAnnotations.has(need.class));
  const further = allNeeds(graph, (name) => counts(name) && !known.has(name) && !isSettled(entryOf(name))).filter(
    isNews,
  );

  // Which of several entries with one class a consumer lacks matters only if it is known what consumers get.
  const byEntry = <Item>(
    items: readonly Item[],
    classOf: (item: Item) => string,
  ): Map<ClasspathEntry | undefined, Item[]> =>
    api ? groupByEntry(classpath, items, classOf) : groupBy(items, (item) => entryOf(classOf(item)));
  const classes = byEntry(exposed, ({ name }) => name);
  const ignoredClasses = byEntry(sorted(ignored), (name) => name);
  const above = byEntry(supertypes.map(neededSupertype), ({ name }) => name);
  const needs = byEntry(withoutTraces(further), (need) => need.class);
  for (const { entry, need } of requiredModules(graph.surface, classpath))
    if (!isSettled(entry)) append(needs, entry, need);

  const dependencies = classpath.entries.map((entry): Dependency => {
    const found: Found = {
      classes: classes.get(entry) ?? [],
      ignoredClasses: ignoredClasses.get(entry) ?? [],
      supertypes: above.get(entry) ?? [],
      needs: needs.get(entry) ?? [],
    };
    return {
      ...dependencyName(entry),
      status: statusOf(found),
      ...found,
      ...(api && providedBy(api, entry, found)),
    };
  });
  return {
    dependencies,
    missing: classes.get(undefined) ?? [],
    missingSupertypes: above.get(undefined) ?? [],
    missingNeeds: needs.get(undefined) ?? [],
  };
}
