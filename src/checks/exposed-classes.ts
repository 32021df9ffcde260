import { exposureNeed } from '../needs/exposed.js';
import type { TracedNeed } from '../needs/need.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import { outermostListed, sourceName } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import type { Exposure } from '../surface/model/exposure.js';
import type { Finding, Judged } from './finding.js';
import { standingOf } from './listing.js';
import type { ExposedClass, Standing } from './results.js';

export function exposedClass(name: string, exposures: readonly Exposure[] = NONE): ExposedClass {
  return { name, users: sorted(new Set(exposures.map(({ user }) => user))), exposures };
}

export function exposuresOf(needs: readonly TracedNeed[]): Exposure[] {
  return needs.flatMap(({ trace }) => trace?.exposure ?? NONE);
}

/** The entry in JSON of a finding whose subject is a class. */
export function classOf(found: Judged): ExposedClass & Standing {
  return { ...exposedClass(found.subject, exposuresOf(found.needs)), ...standingOf(found) };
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

export function aboutClass({ name, exposures }: ExposedClass): Pick<Finding, 'about' | 'subject' | 'name' | 'needs'> {
  return { about: 'other', subject: name, name: sourceName(name), needs: exposures.map(exposureNeed) };
}
