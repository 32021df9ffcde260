// Which line of a baseline stands for a class.
import type { Entries } from '../baseline/compare.js';
import { groupName } from '../baseline/names.js';
import { namesIn } from '../checks/naming/names.js';
import type { Classpath } from '../input/classpath.js';
import { jdkHomeOf } from '../input/jdk-modules.js';
import { memoize, NONE } from '../support/collections.js';
import type { Usages } from '../surface/listing.js';

export type LineOf = (className: string) => string;
/** A dependency keeps the name that the `stored` baseline has for it. */
export type Grouping = (stored?: Entries) => LineOf;

export const BY_CLASS: Grouping = () => (name) => name;

export function byDependency({ classes, entries }: Classpath): Grouping {
  return (stored) => {
    const nameOf = namesIn(
      [...(stored?.keys() ?? NONE)].flatMap((line) => groupName(line) ?? NONE),
      entries,
    );
    return memoize((name: string) => {
      const jdk = jdkHomeOf(name);
      if (jdk !== undefined) return `module ${jdk}`;
      const entry = classes.get(name)?.entry;
      return entry === undefined ? name : `dependency ${nameOf(entry)}`;
    });
  };
}

export function hasGroups(entries: Entries): boolean {
  return [...entries.keys()].some((line) => groupName(line) !== undefined);
}

/** Each line with the exposing classes of all its classes. */
export function grouped(entries: Entries, lineOf: LineOf): Usages {
  const lines = new Map<string, Set<string>>();
  for (const [name, users] of entries) {
    const all = lines.get(lineOf(name)) ?? new Set();
    lines.set(lineOf(name), all);
    for (const user of users) all.add(user);
  }
  return lines;
}
