import { isNeed, type Need, withoutTraces } from '../needs/need.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import type { Exposure } from '../surface/model/exposure.js';
import type { Found } from './finding.js';
import type { ExposedClass } from './results.js';

export function exposedClass(name: string, exposures: readonly Exposure[] = NONE): ExposedClass {
  return { name, users: sorted(new Set(exposures.map(({ user }) => user))), exposures };
}

/** The class of a finding. A need is named only if no exposure says the same. */
export function classWithReasons({ subject, reasons }: Found<string, Exposure | Need>): ExposedClass {
  const exposures = reasons.filter((why): why is Exposure => !isNeed(why));
  const said = new Set(exposures.map(({ description }) => description));
  const needs = reasons.filter(isNeed).filter(({ description }) => !said.has(description));
  const users = exposures.length > 0 ? exposures : needs;
  return {
    name: subject,
    users: sorted(new Set(users.map(({ user }) => user))),
    exposures,
    ...(needs.length > 0 && { needs: withoutTraces(needs) }),
  };
}

/** The named lines of a baseline, with the exposures of the classes in `among` that they stand for. */
export function exposedClasses(
  surface: Surface,
  names: readonly string[],
  among: NameTest,
  lineOf = (name: string): string => name,
): ExposedClass[] {
  if (names.length === 0) return [];
  const wanted = new Set(names);
  const listedAs = (name: string): string =>
    wanted.has(lineOf(name)) ? lineOf(name) : outermostListed(lineOf(name), (outer) => wanted.has(outer));
  const exposures = exposuresIn(surface, (name) => among(name) && wanted.has(listedAs(name)));
  const byClass = groupBy(exposures, (exposure) => listedAs(exposure.class));
  return names.map((name) => exposedClass(name, byClass.get(name)));
}

/** Sorts classes, and leaves out each that is nested in another of them. */
export function folded(names: ReadonlySet<string>): string[] {
  return sorted(names).filter((name) => outermostListed(name, (outer) => names.has(outer)) === name);
}

export function classFinding<Kind extends string>(
  kind: Kind,
  { name, exposures }: ExposedClass,
): Found<Kind, Exposure> {
  return { kind, level: 'error', subject: name, reasons: exposures };
}
