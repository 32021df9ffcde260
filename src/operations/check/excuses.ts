// Tells what is likely intended from what is likely a mistake, for the level `optional` and for an audit.

import type { Finding } from '../../checks/finding.js';
import { attributeOf } from '../../input/container.js';
import { registeredIn } from '../../input/services.js';
import { holderOf, type TracedNeed } from '../../needs/need.js';
import { INTERNAL_CLASS, internalScopeOf } from '../../needs/relevance.js';
import type { Module } from '../../project/module.js';
import type { Levels } from '../../project/options/levels.js';
import { levelOf } from '../../project/options/levels.js';
import { NONE } from '../../support/collections.js';
import { sourceName } from '../../support/names.js';
import { matcher } from '../../support/patterns.js';
import type { Analysis } from '../analysis.js';
import { likelyMarkersAround } from '../likely-markers.js';
import { failingNeeds } from './levels.js';

/** A class whose name says that it is internal may be handed out, but its members are not for consumers even then. */
function failingSubjects(findings: readonly Finding[], levels: Levels, { exclude }: Module): Set<string> {
  const isOfInternal = (need: TracedNeed): boolean =>
    need.reason === 'hidden-member' && exclude.includes(sourceName(internalScopeOf(holderOf(need) ?? '') ?? ''));
  const failing = findings.filter((found) => found.excusable && !failingNeeds(found, levels).every(isOfInternal));
  return new Set(failing.map(({ subject }) => subject));
}

/** `com/acme/shadow` may be a library's own package. So may `com/acme/internal`, unless its coordinates say otherwise. */
function mayNameLibrary(scope: string, { isRelease, name = '' }: Module): boolean {
  return !/\/internals?$/.test(scope) || !isRelease || name.includes('internal');
}

function scopesByName(api: readonly string[], module: Module): string[] {
  const scopes = api.flatMap((name) => internalScopeOf(name) ?? NONE);
  const isOnlyNamedSo = scopes.length === api.length && scopes.some((scope) => mayNameLibrary(scope, module));
  if (!isOnlyNamedSo) return scopes;
  // The same words may stand again below the library's own name.
  return api.flatMap((name) => INTERNAL_CLASS.exec(name)?.[0] ?? NONE);
}

/**
 * The classes that are loaded as services. If the package that the jar is named after has no other API, the jar is there only to be
 * loaded, and its other classes serve the providers.
 */
function serviceScopes(api: readonly string[], { inputs: { containers }, surface }: Analysis): string[] {
  const registered = new Set(containers.flatMap(registeredIn).map((name) => name.replaceAll('.', '/')));
  const providers = api.filter((name) => registered.has(name));
  const named = containers.flatMap((container) => attributeOf(container, 'Automatic-Module-Name') ?? NONE);
  const main = api.filter(matcher([...named, ...surface.descriptors.own.map(({ name }) => name)]));
  const isOfService = (name: string): boolean =>
    providers.includes(name.replace(/\$.*/, '')) || internalScopeOf(name) !== undefined;
  return main.some((name) => providers.includes(name)) && main.every(isOfService) ? [...api] : providers;
}

/** The packages and classes that are not meant for consumers. The jar's main class is one. */
function internalScopes(analysis: Analysis): string[] {
  const { module, surface, inputs } = analysis;
  const api = surface.summaries
    .filter((one) => one.role !== 'module-info' && !surface.hiddenClasses.has(one))
    .map(({ name }) => name);
  const scopes = [...scopesByName(api, module), ...serviceScopes(api, analysis)].map((scope) => sourceName(scope));
  const mainClasses = inputs.containers.flatMap((container) => attributeOf(container, 'Main-Class') ?? NONE);
  return [...new Set([...scopes, ...mainClasses])];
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
  const stillFailing = narrower && failingSubjects(await findingsOf(narrower), levels, narrower);
  return findings.map((found) => {
    if (found.excusable === undefined || failingNeeds(found, levels).length === 0) return found;
    return { ...found, excuse: stillFailing?.has(found.subject) === false ? 'internal' : found.excusable.declared };
  });
}
