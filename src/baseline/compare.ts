import { NONE, sorted } from '../support/collections.js';

/** Classes with their exposing classes, in any order. */
export type Entries = ReadonlyMap<string, Iterable<string>>;

export interface UserChange {
  readonly name: string;
  readonly added: readonly string[];
  readonly removed: readonly string[];
}

export interface Changes {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** Of the classes that both sides have. */
  readonly users: readonly UserChange[];
}

function without(items: Iterable<string>, others: Iterable<string>): string[] {
  const excluded = new Set(others);
  return sorted([...items].filter((item) => !excluded.has(item)));
}

export function compareEntries(before: Entries, after: Entries): Changes {
  const users = sorted(after.keys())
    .filter((name) => before.has(name))
    .map((name): UserChange => {
      const [old, current] = [before.get(name) ?? NONE, after.get(name) ?? NONE];
      return { name, added: without(current, old), removed: without(old, current) };
    })
    .filter(({ added, removed }) => added.length + removed.length > 0);
  return { added: without(after.keys(), before.keys()), removed: without(before.keys(), after.keys()), users };
}

export function isSame({ added, removed, users }: Changes): boolean {
  return added.length + removed.length + users.length === 0;
}

export function hasUsages(entries: Entries): boolean {
  return [...entries.values()].some(([first]) => first !== undefined);
}
