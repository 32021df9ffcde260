import { memoize, NONE, sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import type { Api } from './model/api.js';

/** Classes, each with the own classes that expose it. */
export type Usages = ReadonlyMap<string, ReadonlySet<string>>;
/** What a baseline holds: classes in order, each with its exposing classes in order. */
export type Listing = ReadonlyMap<string, readonly string[]>;

/** The wanted classes that the API mentions. Without `withUsages`, each has only its first exposing class. */
export function usagesOf(contributions: Api['contributions'], wanted: NameTest, withUsages: boolean = false): Usages {
  const usages = new Map<string, Set<string>>();
  const isWanted = memoize(wanted);
  const mayAdd = (name: string): boolean => isWanted(name) && (withUsages || !usages.has(name));
  for (const { user, mentions } of contributions(mayAdd))
    for (const name of mentions().filter(mayAdd)) usages.set(name, (usages.get(name) ?? new Set<string>()).add(user));
  return usages;
}

/** Sorts the classes, and leaves out each that is nested in a listed one. */
export function toListing(usages: Usages, withUsages: boolean, mergesUsages: boolean): Listing {
  const groups = new Map<string, Set<string>>();
  for (const name of sorted(usages.keys())) {
    const listed = outermostListed(name, (outer) => usages.has(outer));
    const users = groups.get(listed) ?? new Set();
    groups.set(listed, users);
    if (withUsages && (mergesUsages || listed === name)) for (const user of usages.get(name) ?? NONE) users.add(user);
  }
  return new Map([...groups].map(([name, users]) => [name, mergesUsages ? sorted(users) : [...users]]));
}
