import { exampleFinder } from '../examples/find.js';
import { type Classpath, type ClasspathEntry, groupByEntry } from '../input/classpath.js';
import { isOnClasspath, toolThatLacks } from '../input/classpaths.js';
import { needsOfEveryClass } from '../needs/find-needs.js';
import { plainRequires, requiredModules } from '../needs/module-path.js';
import { isSlight, type Need } from '../needs/need.js';
import { withoutSilentAnnotations } from '../needs/silent-annotations.js';
import type { Surface } from '../scan/surface.js';
import { append, memoize } from '../support/collections.js';
import { languageOf } from '../surface/languages.js';
import { absentModules } from './absent-modules.js';
import { dependencyKey, dependencyName, isKotlinLibrary } from './dependency-name.js';
import type { Context, Excuse, Finding, Lacked } from './finding.js';
import { declaredEntry, intentOf, isProvided } from './intent.js';
import { isOptional, problemOf } from './lacking-problem.js';
import { asLacking } from './listing.js';
import { foundMissing } from './missing.js';
import { classFindings } from './no-dependency.js';
import type { DependencyName } from './results.js';

/** Describes a dependency, with whose consumers lack it, and the version in which they get it if that is another. */
function describer(api: Classpath): (entry: ClasspathEntry, needs: readonly Need[]) => Lacked['facts'] {
  const namesOn = memoize(({ entries }: Classpath): DependencyName[] => entries.map(dependencyName));
  return (entry, needs) => {
    const dependency = dependencyName(entry);
    const classes = needs.map((need) => need.class);
    const lackedBy = toolThatLacks(api, entry, classes);
    const key = dependencyKey(dependency);
    const other = namesOn(api.byTool?.get(lackedBy ?? 'Maven') ?? api).find(
      (given) => given.coordinates !== dependency.coordinates && dependencyKey(given) === key,
    );
    return {
      ...dependency,
      ...(lackedBy && { lackedBy }),
      ...(other?.coordinates && { usersVersion: other.coordinates.slice(key.length + 1) }),
    };
  };
}

const OF_CONSUMERS: Pick<Finding, 'kindsOf' | 'listed'> = {
  kindsOf: (need) => (need ? [need.reason] : []),
  listed: (found) => ({ lacking: [asLacking(found)] }),
};

function declaredExcuse(lacked: Lacked, needs: readonly Need[], surface: Surface): Excuse | undefined {
  const isKotlin = (): boolean => surface.summaries.some((summary) => languageOf(summary) === 'kotlin');
  if (isKotlinLibrary(lacked.facts) && isKotlin()) return 'kotlin';
  return isOptional(lacked, needs) ? 'optional' : undefined;
}

function dependencyFinding(lacked: Lacked, needs: readonly Need[], { module, surface }: Context): Finding {
  const { entry, facts } = lacked;
  const subject = dependencyKey(facts);
  // A reader knows a multiplatform library by the name under which it is declared, and not by its `-jvm` artifact.
  const coordinates = entry.resolved?.declaration?.coordinates;
  return {
    ...problemOf(lacked, needs, module.buildTool),
    ...OF_CONSUMERS,
    about: 'dependency',
    subject,
    name: coordinates ? dependencyKey({ coordinates }) : subject,
    detail: facts.usersVersion ?? subject,
    needs,
    lacked,
    excusable: { declared: declaredExcuse(lacked, needs, surface) },
  };
}

/**
 * What a dependency's own consumers lack too is its own matter. Without a plugin, a class that the library is built with
 * is taken for one that it keeps from its consumers.
 */
function withCause(need: Need, { resolved }: ClasspathEntry): Need {
  return need.reason === 'foreign-member' && (resolved?.isWithheld ?? true)
    ? { ...need, reason: 'withheld-member' }
    : need;
}

/** What consumers need of the dependencies, and do not get. */
export function lackingDependencies(context: Context): Finding[] {
  const { graph, api, earlier } = context;
  if (graph === undefined || api === undefined) return [];
  const { surface, classpath } = graph;
  const reported = foundMissing(earlier);
  const isLacking = (name: string): boolean =>
    !api.classes.has(name) && !reported.has(name) && (!surface.isIgnored(name) || classpath.classes.has(name));
  // To ignore a class keeps it out of the baseline. It does not help a consumer that cannot compile without it.
  const needs = withoutSilentAnnotations(needsOfEveryClass(graph, isLacking)).filter(
    (need) => !(isSlight(need) && surface.isIgnored(need.class)),
  );
  const byEntry = groupByEntry(classpath, needs, (need) => need.class);
  for (const { entry, need } of requiredModules(surface, classpath)) {
    if (entry !== undefined && !isOnClasspath(entry, api)) append(byEntry, entry, need);
  }
  for (const { name, entry, isProvided: isOfHost } of absentModules(context))
    if (isOfHost) append(byEntry, entry, plainRequires(name));
  const describe = describer(api);
  const ofDependencies = classpath.entries.flatMap((entry): Finding[] => {
    const own = byEntry.get(entry)?.map((need) => withCause(need, entry));
    if (own === undefined) return [];
    const facts = describe(entry, own);
    const intent = facts.usersVersion === undefined ? intentOf(entry, classpath) : 'mistake';
    const toolOf = memoize((name: string) => toolThatLacks(api, entry, [name]) ?? null);
    const lacked: Lacked = {
      entry,
      declared: declaredEntry(entry, classpath),
      facts,
      intent,
      isProvided: isProvided(entry, classpath),
      toolThatLacks: (need) => toolOf(need.class) ?? undefined,
    };
    return [{ ...dependencyFinding(lacked, own, context), findExample: exampleFinder(graph, api, entry) }];
  });
  const findExample = exampleFinder(graph, api, undefined);
  const ofClasses = classFindings(byEntry.get(undefined) ?? [], context).map(
    (found): Finding => ({ ...found, ...OF_CONSUMERS, about: 'needed-classes', findExample }),
  );
  return [...ofDependencies, ...ofClasses];
}
