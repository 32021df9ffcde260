// Tells what is likely intended from what is likely a mistake, for the level `optional` and for an audit.
import { failingReasons } from '../../checks/acceptance-rules.js';
import type { Finding, FindingOf } from '../../checks/all.js';
import type { Excuse } from '../../checks/finding.js';
import { isKotlinLibrary, type Lacking } from '../../checks/lacking.js';
import { attributeOf } from '../../input/container.js';
import type { Need } from '../../needs/need.js';
import { internalScopeOf } from '../../needs/relevance.js';
import type { Module } from '../../project/module.js';
import type { Levels } from '../../project/options/levels.js';
import { groupBy, NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import { matcher } from '../../support/patterns.js';
import { languageOf } from '../../surface/languages.js';
import type { Analysis } from '../analysis.js';
import { likelyMarkersAround } from '../likely-markers.js';

type Excusable = FindingOf<'lacking-dependency' | 'unread-module'>;

function isExcusable(found: Finding): found is Excusable {
  return found.kind === 'lacking-dependency' || found.kind === 'unread-module';
}

/** One finding has all the classes of no dependency, and each of them is judged by itself. */
function subjectOf(found: Excusable, need: Need): string {
  return `${found.kind} ${found.subject || need.class}`;
}

function failingSubjects(findings: readonly Excusable[], levels: Levels): Set<string> {
  return new Set(findings.flatMap((found) => failingReasons(found, levels).map((need) => subjectOf(found, need))));
}

/** `com/acme/shadow` may be a library's own package. So may `com/acme/internal`, unless its coordinates say otherwise. */
function mayNameLibrary(scope: string, { isRelease, name = '' }: Module): boolean {
  return !/\/internals?$/.test(scope) || !isRelease || name.includes('internal');
}

/** The packages and classes that are not meant for consumers, going by their names. The jar's main class is one. */
function internalScopes({ module, surface, inputs }: Analysis): string[] {
  const api = surface.summaries.filter((one) => one.role !== 'module-info' && !surface.hiddenClasses.has(one));
  const scopes = api.flatMap(({ name }) => internalScopeOf(name) ?? NONE);
  const isOnlyNamedSo = scopes.length === api.length && scopes.some((scope) => mayNameLibrary(scope, module));
  const byName = isOnlyNamedSo ? NONE : scopes.map((scope) => sourceName(scope));
  const mainClasses = inputs.containers.flatMap((container) => attributeOf(container, 'Main-Class') ?? NONE);
  return [...new Set([...byName, ...mainClasses])];
}

/** The module without its internal, marked and shaded classes. Undefined if nothing that fails lies in one. */
function withoutInternals(analysis: Analysis, findings: readonly Excusable[]): Module | undefined {
  const { module, surface } = analysis;
  const failing = findings.flatMap((found) => failingReasons(found, module.levels));
  const exposingClasses = [...new Set(failing.map(({ user }) => user))];
  const markers = new Set(exposingClasses.flatMap((name) => likelyMarkersAround(name, surface)));
  const scopes = internalScopes(analysis);
  if (markers.size === 0 && !exposingClasses.some(matcher(scopes))) return undefined;
  return {
    ...module,
    nonPublicMarkers: [...module.nonPublicMarkers, ...markers],
    exclude: [...module.exclude, ...scopes],
  };
}

/** No consumer can avoid a module that is required transitively, and no dependency mends stale metadata. */
function canBeOptional({ reason }: Need): boolean {
  return reason !== 'requires-transitive' && reason !== 'stale-metadata';
}

/** A pom that Gradle wrote lacks what was declared with `compileOnly`. */
function isCompileOnly(found: Lacking, need: Need, { isRelease }: Module): boolean {
  return isRelease === true && canBeOptional(need) && !found.belongingOf(need.class, need.user);
}

function declaredExcuse(found: Excusable, needs: readonly Need[], { module, surface }: Analysis): Excuse | undefined {
  if (found.kind === 'unread-module') return found.isOptional ? 'optional' : undefined;
  if (found.entry === undefined)
    return needs.every((need) => isCompileOnly(found, need, module)) ? 'optional' : undefined;
  const isKotlin = (): boolean => surface.summaries.some((summary) => languageOf(summary) === 'kotlin');
  if (isKotlinLibrary(found.dependency) && isKotlin()) return 'kotlin';
  return found.intent === 'optional' && needs.every(canBeOptional) ? 'optional' : undefined;
}

/**
 * A public class may extend an internal one, or hand it out. So whether only internal classes need a dependency is tried:
 * `findingsOf` checks the module again without them.
 */
export async function withExcuses(
  findings: readonly Finding[],
  analysis: Analysis,
  findingsOf: (module: Module) => Promise<readonly Finding[]>,
): Promise<readonly Finding[]> {
  const { levels } = analysis.module;
  if (levels.optional === 'fail') return findings;
  const excusable = findings.filter(isExcusable);
  const failing = failingSubjects(excusable, levels);
  const narrower = withoutInternals(analysis, excusable);
  const stillFailing = narrower ? failingSubjects((await findingsOf(narrower)).filter(isExcusable), levels) : failing;
  const excuseOf = (found: Excusable, subject: string, needs: readonly Need[]): Excuse | undefined => {
    if (!failing.has(subject)) return undefined;
    return stillFailing.has(subject) ? declaredExcuse(found, needs, analysis) : 'internal';
  };
  return findings.flatMap((found): Finding | Finding[] => {
    if (!isExcusable(found)) return found;
    const bySubject = groupBy<string, Need>(found.reasons, (need) => subjectOf(found, need));
    const byExcuse = groupBy(bySubject, ([subject, needs]) => excuseOf(found, subject, needs));
    return [...byExcuse].map(([excuse, parts]) => ({
      ...found,
      reasons: parts.flatMap(([, needs]) => needs),
      ...(excuse && { excuse }),
    }));
  });
}
