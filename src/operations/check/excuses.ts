// Tells what is likely intended from what is likely a mistake, for the level `optional` and for an audit.

import type { Finding } from '../../checks/finding.js';
import { attributeOf } from '../../input/container.js';
import { internalScopeOf } from '../../needs/relevance.js';
import type { Module } from '../../project/module.js';
import type { Levels } from '../../project/options/levels.js';
import { levelOf } from '../../project/options/levels.js';
import { NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import { matcher } from '../../support/patterns.js';
import type { Analysis } from '../analysis.js';
import { likelyMarkersAround } from '../likely-markers.js';
import { failingNeeds } from './levels.js';

function failingSubjects(findings: readonly Finding[], levels: Levels): Set<string> {
  const failing = findings.filter((found) => found.excusable && failingNeeds(found, levels).length > 0);
  return new Set(failing.map(({ subject }) => subject));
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
function withoutInternals(analysis: Analysis, findings: readonly Finding[], levels: Levels): Module | undefined {
  const { module, surface } = analysis;
  const failing = findings.filter(({ excusable }) => excusable).flatMap((found) => failingNeeds(found, levels));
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

/**
 * A public class may extend an internal one, or hand it out. So whether only internal classes need a dependency is tried:
 * `findingsOf` checks the module again without them.
 */
export async function withExcuses(
  findings: readonly Finding[],
  analysis: Analysis,
  findingsOf: (module: Module) => Promise<readonly Finding[]>,
): Promise<readonly Finding[]> {
  if (levelOf(analysis.module.levels, 'optional') === 'fail' && !analysis.run.findsExcuses) return findings;
  const levels: Levels = { ...analysis.module.levels, optional: 'fail' };
  const narrower = withoutInternals(analysis, findings, levels);
  const stillFailing = narrower && failingSubjects(await findingsOf(narrower), levels);
  return findings.map((found) => {
    if (found.excusable === undefined || failingNeeds(found, levels).length === 0) return found;
    return { ...found, excuse: stillFailing?.has(found.subject) === false ? 'internal' : found.excusable.declared };
  });
}
