import { exposedClasses } from '../checks/exposed-classes.js';
import { causeOfHiding } from '../checks/hidden-types.js';
import { NO_CLASSPATH } from '../input/classpaths.js';
import { allNeeds, plainestNeeds } from '../needs/find-needs.js';
import type { Need } from '../needs/need.js';
import type { Module } from '../project/module.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { flatName, outermostListed, withoutPackage } from '../support/names.js';
import { nearest } from '../support/nearest.js';
import { matcher } from '../support/patterns.js';
import { usagesOf } from '../surface/listing.js';
import { describeCause } from '../surface/model/cause.js';
import { type Analysis, analyze, type Run } from './analysis.js';
import { FOR_NEEDS, graphForNeeds, openClasspaths } from './dependency-analysis.js';
import { hiddenMentions } from './hidden-mentions.js';
import type { ClassStatus, ExplainResult, Explanation } from './results.js';

const SUGGESTIONS = 5;
const BUILT_IN = /^(?:java|kotlin)(?:\/|$)/;

function knownNames({ summaries, contributions }: Surface): Set<string> {
  const names = new Set<string>();
  for (const { name, allMentions } of summaries) for (const known of [name, ...allMentions]) names.add(known);
  for (const { mentions } of contributions()) for (const name of mentions) names.add(name);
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

/** A classpath from the config file may not have been built. Most questions can be answered without it. */
async function needsLike(
  query: string,
  analysis: Analysis,
): Promise<{ needs: Map<string, Need[]>; warnings: readonly string[] }> {
  const matches = matcher([query]);
  const shown = usagesOf(analysis.surface.contributions, () => true);
  const isAsked = (name: string): boolean =>
    !shown.has(name) && (matches(name) || flatName(withoutPackage(name)) === flatName(query));
  try {
    const classpath = (await openClasspaths(analysis))?.whole ?? NO_CLASSPATH;
    const needs = plainestNeeds(allNeeds(await graphForNeeds(analysis, classpath), isAsked)).filter(
      ({ reason }) => reason !== 'signature' && reason !== 'annotation',
    );
    return { needs: groupBy(needs, (need) => need.class), warnings: classpath.warnings };
  } catch (error) {
    if (!(error instanceof ForeignCheckError)) throw error;
    return { needs: new Map(), warnings: [`what a client's compiler needs is left out: ${error.message}`] };
  }
}

/**
 * Hidden declarations are read only in the classes that have the query's last word in them. That does not do for a
 * pattern, for the built-in types that Kotlin records by number, or when nothing matches and all names are wanted.
 */
async function analyzeFor(query: string, module: Module, run: Run): Promise<Analysis> {
  const word = query.includes('*') || BUILT_IN.test(flatName(query)) ? undefined : /\w+$/.exec(query)?.[0];
  const analysis = await analyze(module, run, { ...FOR_NEEDS, withHidden: true, hiddenWith: word });
  const matches = word === undefined ? NONE : matchesOf(query, knownNames(analysis.surface), analysis.surface);
  const isWhole = word === undefined || (matches.length > 0 && !matches.some((name) => BUILT_IN.test(name)));
  return isWhole ? analysis : analyze(module, run, { ...FOR_NEEDS, withHidden: true });
}

export async function explainClass(given: string, module: Module, run: Run): Promise<ExplainResult> {
  if (typeof given !== 'string' || given === '') throw new ForeignCheckError('explain takes the name of a class');
  const query = given.replace(/^@|\.class$/g, '');
  const analysis = await analyzeFor(query, module, run);
  const { surface, common } = analysis;
  const mentioned = knownNames(surface);
  const { needs, warnings } = await needsLike(query, analysis);
  const known = new Set([...mentioned, ...needs.keys()]);
  const matches = matchesOf(query, known, surface);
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
      ...(cause && { reason: describeCause(cause) }),
      misplacedMarkers: surface.misplacedMarkers.filter(({ declaration }) =>
        found.exposures.some((exposure) => exposure.declaration === declaration),
      ),
      hiddenMentions: hidden.get(found.name) ?? [],
      needs: needs.get(found.name) ?? [],
    };
  });
  const spellings = (name: string): string[] => [flatName(name), withoutPackage(flatName(name))];
  const similar = (word: string): string[] => (matches.length > 0 ? [] : nearest(word, known, spellings));
  const byWholeName = similar(flatName(query));
  const suggestions = byWholeName.length > 0 ? byWholeName : similar(withoutPackage(flatName(query)));
  return {
    ...common,
    warnings: [...common.warnings, ...warnings],
    query: given,
    classes,
    nearest: suggestions.slice(0, SUGGESTIONS),
  };
}
