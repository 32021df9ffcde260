// Says whose compile fails for want of a class.
import { impactOf, type TracedNeed } from '../../needs/need.js';
import { type Impact, REASONS } from '../../needs/reasons.js';
import { byRelevance } from '../../needs/relevance.js';
import { listing, type Phrase, phrase } from '../../problems/phrase.js';
import { groupBy } from '../../support/collections.js';
import { packageOf, sourceName, withoutPackage } from '../../support/names.js';

const WHO: Readonly<Partial<Record<Impact, (classes: Phrase) => Phrase>>> = {
  modules: () => ['every consumer on the module path'],
  class: (classes) => phrase`every consumer of ${classes}`,
  callers: (classes) => phrase`consumers who call other methods or constructors of ${classes}`,
  subclasses: (classes) => phrase`consumers who extend ${classes}`,
};

function simpleName(name: string): string {
  return sourceName(withoutPackage(name).replace(/\$$/, ''));
}

/** By their simple names, unless two of them share one. */
function classList(names: readonly string[]): Phrase {
  const distinct = [...new Set(names.map((name) => name.replace(/\$$/, '')))];
  const bySimpleName = groupBy(distinct, simpleName);
  const nameOf = (name: string): string => {
    if (withoutPackage(name) === 'package-info') return `${sourceName(packageOf(name))}.*`;
    return bySimpleName.get(simpleName(name))?.length === 1 ? simpleName(name) : sourceName(name);
  };
  return listing(distinct.map(nameOf), 2);
}

/** A module's descriptor is no class that a consumer could use. */
export function ownersOf(needs: readonly TracedNeed[]): Phrase {
  const ofClasses = needs.filter((need) => impactOf(need) !== 'modules');
  return classList(byRelevance(ofClasses).map(({ user }) => user));
}

/** A sentence for the consumers who break although they do not use a declaration with the class. */
export function whoElseBreaks(needs: readonly TracedNeed[]): Phrase[] {
  const wide = byRelevance(needs.filter((need) => WHO[impactOf(need)] && !need.user.endsWith('package-info')));
  const [first] = wide;
  if (first === undefined) return [];
  const { compiler } = REASONS[first.reason];
  const alike = wide.filter((need) => impactOf(need) === impactOf(first) && REASONS[need.reason].compiler === compiler);
  const who = WHO[impactOf(first)]?.(ownersOf(alike)) ?? [];
  return [compiler ? phrase`With ${[compiler]}, this breaks ${who}.` : phrase`This breaks ${who}.`];
}
