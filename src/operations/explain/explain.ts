import { groupName } from '../../baseline/names.js';
import { exposedClasses, folded } from '../../checks/exposed-classes.js';
import { causeOfHiding } from '../../checks/hidden-types.js';
import { mayBeSame } from '../../checks/naming/lasting-name.js';
import { NO_CLASSPATH } from '../../input/classpaths.js';
import { allNeeds, plainestNeeds } from '../../needs/find-needs.js';
import { type Need, withoutTraces } from '../../needs/need.js';
import type { Module } from '../../project/module.js';
import type { Surface } from '../../scan/surface.js';
import { groupBy, memoize, NONE, sorted } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { flatName, outermostListed, withoutPackage } from '../../support/names.js';
import { nearest } from '../../support/nearest.js';
import { matcher, type NameTest } from '../../support/patterns.js';
import { type Usages, usagesOf } from '../../surface/listing.js';
import { describeCause } from '../../surface/model/cause.js';
import { mentionedClasses } from '../../surface/model/declaration.js';
import { type Analysis, analyze, type Run } from '../analysis.js';
import { graphForNeeds } from '../dependency-analysis.js';
import type { LineOf } from '../grouping.js';
import type { ClassStatus, ExplainResult, Explanation } from '../results.js';
import { hiddenMentions } from './hidden-mentions.js';

const SUGGESTIONS = 5;

/** The wanted classes that the inputs define, or mention in any declaration. */
function knownNames(surface: Surface, wanted: NameTest): Set<string> {
  const names = new Set([...surface.byName.keys(), ...usagesOf(surface.contributions, wanted).keys()].filter(wanted));
  const isNew = (name: string): boolean => !names.has(name) && wanted(name);
  for (const summary of surface.classesMentioning(isNew))
    for (const name of mentionedClasses(surface.describe(summary, 'with-hidden')).filter(isNew)) names.add(name);
  return names;
}

function listedAs({ foreign }: Surface, name: string): string {
  return outermostListed(name, (outer) => foreign.has(outer));
}

function statusOf({ surface, listed }: Analysis, known: ReadonlySet<string>, name: string): ClassStatus {
  if (surface.foreign.has(name) && !listed.has(name)) return 'omitted';
  if (surface.foreign.has(name)) return listedAs(surface, name) === name ? 'listed' : 'folded';
  if (surface.isOwn(name)) return 'own';
  if (surface.isIgnored(name)) return 'ignored';
  return known.has(name) ? 'hidden' : 'unmentioned';
}

/** The class that the query names, with or without its package, or else those that it matches as a pattern. */
function matchesOf(query: string, known: ReadonlySet<string>, surface: Surface): string[] {
  const matches = sorted([...known].filter(matcher([query])));
  const exact = matches.filter((name) => flatName(name) === flatName(query));
  if (exact.length > 0) return exact;
  if (matches.length === 0) {
    const flat = flatName(query);
    return sorted([...known].filter((name) => name.length >= flat.length && flatName(withoutPackage(name)) === flat));
  }
  // Of a pattern's matches, own classes would only bury the others, and a folded class is shown with its outer one.
  const others = new Set(matches.filter((name) => !surface.isOwn(name)));
  const isFoldedAway = (name: string): boolean =>
    surface.foreign.has(name) && listedAs(surface, name) !== name && others.has(listedAs(surface, name));
  return others.size > 0 ? [...others].filter((name) => !isFoldedAway(name)) : matches;
}

/** With `byDependency`, the listed classes of the dependency that has this name. */
function classesOf(name: string, listed: Usages, lineOf: LineOf): string[] {
  const isOfIt = (className: string): boolean => mayBeSame(groupName(lineOf(className)) ?? '', name);
  return folded(new Set([...listed.keys()].filter(isOfIt)));
}

/** A classpath from the config file may not have been built. Most questions can be answered without it. */
async function needsLike(
  isLike: NameTest,
  analysis: Analysis,
): Promise<{ needs: Map<string, Need[]>; warnings: readonly string[] }> {
  const shown = usagesOf(analysis.surface.contributions, isLike);
  const isAsked = (name: string): boolean => !shown.has(name) && isLike(name);
  try {
    const classpath = (await analysis.classpaths())?.whole ?? NO_CLASSPATH;
    const needs = plainestNeeds(allNeeds(await graphForNeeds(analysis, classpath), isAsked)).filter(
      ({ reason }) => reason !== 'signature' && reason !== 'annotation',
    );
    return { needs: groupBy(withoutTraces(needs), (need) => need.class), warnings: classpath.warnings };
  } catch (error) {
    if (!(error instanceof ForeignCheckError)) throw error;
    return { needs: new Map(), warnings: [`what a consumer's compiler needs is left out: ${error.message}`] };
  }
}

export async function explainClass(given: string, module: Module, run: Run): Promise<ExplainResult> {
  if (typeof given !== 'string' || given === '') throw new ForeignCheckError('explain takes the name of a class');
  const query = given.replace(/^@|\.class$/g, '');
  const analysis = await analyze(module, run, true);
  const { surface, common } = analysis;
  const isMatch = matcher([query]);
  const isLike = memoize((name: string) => isMatch(name) || flatName(withoutPackage(name)) === flatName(query));
  const mentioned = knownNames(surface, isLike);
  const { needs, warnings } = await needsLike(isLike, analysis);
  const known = new Set([...mentioned, ...needs.keys()]);
  const lineOf = analysis.grouping();
  const ofDependency = classesOf(groupName(query) ?? query, analysis.listed, lineOf);
  const matches = ofDependency.length > 0 ? ofDependency : matchesOf(query, known, surface);
  const names = matches.length > 0 || query.includes('*') ? matches : [query.replaceAll('.', '/')];
  const asked = new Set(names);
  const hidden = hiddenMentions(
    surface,
    new Set(names.filter((name) => statusOf(analysis, mentioned, name) === 'hidden')),
  );
  const isShown = (name: string): boolean =>
    asked.has(name) || (surface.foreign.has(name) && asked.has(listedAs(surface, name)));

  const classes = exposedClasses(surface, names, isShown).map((found): Explanation => {
    const status = statusOf(analysis, mentioned, found.name);
    const cause = causeOfHiding(surface, found.name);
    return {
      ...found,
      status,
      ...(status === 'folded' && { listedAs: listedAs(surface, found.name) }),
      ...(status === 'listed' && lineOf(found.name) !== found.name && { listedAs: lineOf(found.name) }),
      ...(cause && { reason: describeCause(cause) }),
      misplacedMarkers: surface.misplacedMarkers.filter(({ declaration }) =>
        found.exposures.some((exposure) => exposure.declaration === declaration),
      ),
      hiddenMentions: hidden.get(found.name) ?? [],
      needs: needs.get(found.name) ?? [],
    };
  });
  const spellings = (name: string): string[] => [flatName(name), withoutPackage(flatName(name))];
  const others = matches.length > 0 ? NONE : knownNames(surface, () => true);
  const similar = (word: string): string[] => nearest(word, others, spellings);
  const byWholeName = similar(flatName(query));
  const suggestions = byWholeName.length > 0 ? byWholeName : similar(withoutPackage(flatName(query)));
  return {
    ...common,
    warnings: [...new Set([...common.warnings, ...warnings])],
    query: given,
    classes,
    nearest: suggestions.slice(0, SUGGESTIONS),
  };
}
