import { append, memoize, NONE, sorted } from '../support/collections.js';
import { outermostListed } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import type { Contribution } from './model/api.js';

/** Classes, each with the own classes that expose it. */
export type Usages = ReadonlyMap<string, ReadonlySet<string>>;
/** What a baseline holds: classes in order, each with its users in order. */
export type Listing = ReadonlyMap<string, readonly string[]>;

/** Without `withUsers`, a sketch is decoded only for a class that is not known yet, so the users may be too few. */
export function usagesOf(
  contributions: (mayAdd: NameTest) => Iterable<Contribution>,
  wanted: NameTest,
  withUsers: boolean = false,
): Usages {
  const usages = new Map<string, Set<string>>();
  const isWanted = memoize(wanted);
  const sums = new Map<readonly string[], string[]>();
  const add = (user: string, mentions: readonly string[]): void => {
    for (const name of mentions)
      if (isWanted(name)) usages.set(name, (usages.get(name) ?? new Set<string>()).add(user));
  };
  const mayAdd = (name: string): boolean => isWanted(name) && (withUsers || !usages.has(name));
  for (const { user, mentions, parts, exactMentions } of contributions(mayAdd)) {
    if (parts !== undefined) append(sums, mentions, user);
    else if (exactMentions === undefined) add(user, mentions);
    else if (mentions.some(mayAdd)) add(user, exactMentions());
  }
  // The heirs of one chain are one set for all its classes.
  for (const [mentions, heirs] of sums) {
    const shared = new Set(heirs);
    for (const name of mentions.filter(wanted))
      usages.set(name, usages.has(name) ? new Set([...(usages.get(name) ?? NONE), ...heirs]) : shared);
  }
  return usages;
}

/** Sorts the classes, and leaves out each that is nested in a listed one. */
export function toListing(usages: Usages, withUsers: boolean, mergesUsers: boolean): Listing {
  const groups = new Map<string, Set<string>>();
  for (const name of sorted(usages.keys())) {
    const listed = outermostListed(name, (outer) => usages.has(outer));
    const users = groups.get(listed) ?? new Set();
    groups.set(listed, users);
    if (withUsers && (mergesUsers || listed === name)) for (const user of usages.get(name) ?? NONE) users.add(user);
  }
  return new Map([...groups].map(([name, users]) => [name, mergesUsers ? sorted(users) : [...users]]));
}
