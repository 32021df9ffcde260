export const NONE: readonly never[] = [];

/** Orders by UTF-16 code unit, whatever the locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Orders by the first number that differs. */
export function compareKeys(a: readonly number[], b: readonly number[]): number {
  return a.map((key, index) => key - (b[index] ?? 0)).find(Boolean) ?? 0;
}

export function sorted(items: Iterable<string>): string[] {
  return [...items].sort();
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [value]);
  else group.push(value);
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** Remembers results. At `capacity` it starts afresh, so that memory does not grow with the input. */
export function memoize<K, V>(compute: (key: K) => V, capacity: number = Number.POSITIVE_INFINITY): (key: K) => V {
  const results = new Map<K, V>();
  return (key: K): V => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= capacity) results.clear();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

/** `T` with each of its optional keys present, if only as undefined. */
export type WithEveryKey<T> = { readonly [Key in keyof Required<T>]: T[Key] };

/** Computes a value when it is first asked for. */
export function once<T extends object>(compute: () => T): () => T {
  let value: T | undefined;
  return (): T => {
    value ??= compute();
    return value;
  };
}

/** The place of each item among those with the same key, from 0. Sorting by it takes from each group in turn. */
export function ranksInGroups<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<T, number> {
  return new Map(
    [...groupBy(items, keyOf).values()].flatMap((group) => group.map((item, rank) => [item, rank] as const)),
  );
}
