import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import { provides, toolThatLacks } from '../input/classpaths.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { exposedNeeds, supertypeNeeds } from '../needs/exposed.js';
import { hiddenNeeds } from '../needs/find-needs.js';
import { requiredModules } from '../needs/module-path.js';
import { isSlight } from '../needs/need.js';
import { Search } from '../needs/search.js';
import { usableSurface } from '../needs/usable.js';
import type { Surface } from '../scan/surface.js';
import { append, groupBy, sorted } from '../support/collections.js';
import { usagesOf } from '../surface/listing.js';
import { isInAnnotation } from '../surface/model/position.js';
import { dependencyName } from './dependency-name.js';
import { exposedClasses, folded } from './exposed-classes.js';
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
  if (!needs.every(isSlight)) return 'needed';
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

/**
 * Sorts the exposed and needed classes by the classpath entry that defines them. What is exposed follows the rules of
 * `surface`. What is needed follows the compiler, and so the precise rules of `graph`.
 */
export function findDependencies(surface: Surface, graph: ClassGraph, api: Classpath | undefined): DependencyFindings {
  const { classpath } = graph;
  const entryOf = (name: string): ClasspathEntry | undefined => classpath.classes.get(name)?.entry;
  const shown = sorted(usagesOf(surface.contributions, (name) => !surface.isOwn(name) && !isJdkClass(name)).keys());
  const foreign = new Set(shown.filter((name) => surface.foreign.has(name)));
  // A nested class is folded only into an outer class that lies in the same place.
  const listed = [...groupBy(foreign, entryOf).values()].flatMap((names) => folded(new Set(names)));
  const exposedList = exposedClasses(usableSurface(surface), listed, (name) => foreign.has(name)).filter(
    ({ exposures }) => exposures.length > 0,
  );
  const exposed = groupBy(exposedList, ({ name }) => entryOf(name));
  const ignored = groupBy(
    shown.filter((name) => !foreign.has(name)),
    entryOf,
  );

  const shownSet = new Set(shown);
  const inSignatures = new Set(
    exposedList
      .flatMap(({ exposures }) => exposures)
      .filter(({ position }) => !isInAnnotation(position))
      .map((exposure) => exposure.class),
  );
  const isUnshown = (name: string): boolean =>
    !inSignatures.has(name) && (!surface.isIgnored(name) || (entryOf(name) !== undefined && !shownSet.has(name)));
  const inherited = supertypeNeeds(new Search(graph, isUnshown)).filter(
    (need) => entryOf(need.class) === undefined || entryOf(need.class) !== entryOf(need.subtype),
  );
  const plain = plainSupertypes(inherited);
  const supertypes = groupBy(plain.map(neededSupertype), ({ name }) => entryOf(name));

  const settled = new Set([...inSignatures].map(entryOf).concat([...ignored.keys()]));
  const known = new Set(plain.map((need) => need.class));
  const isLeft = (name: string): boolean =>
    isUnshown(name) && !known.has(name) && (entryOf(name) === undefined || !settled.has(entryOf(name)));
  const further = [
    ...exposedNeeds(new Search(graph, (name) => graph.surface !== surface && isLeft(name) && !shownSet.has(name))),
    ...inherited.filter((need) => isLeft(need.class)),
    ...hiddenNeeds(new Search(graph, isLeft)),
  ];
  const needs = groupBy(further, (need) => entryOf(need.class));
  for (const { entry, need } of requiredModules(graph.surface, classpath))
    if (entry === undefined || !settled.has(entry)) append(needs, entry, need);

  const dependencies = classpath.entries.map((entry): Dependency => {
    const found: Found = {
      classes: exposed.get(entry) ?? [],
      ignoredClasses: ignored.get(entry) ?? [],
      supertypes: supertypes.get(entry) ?? [],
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
    missing: exposed.get(undefined) ?? [],
    missingSupertypes: supertypes.get(undefined) ?? [],
    missingNeeds: needs.get(undefined) ?? [],
  };
}
