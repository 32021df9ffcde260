import type { Changes, Entries } from '../baseline/compare.js';
import { exposedClasses } from '../checks/exposed-classes.js';
import type { ExposedClass } from '../checks/results.js';
import type { Surface } from '../scan/surface.js';
import { NONE, sorted } from '../support/collections.js';
import type { Usages } from '../surface/listing.js';
import type { LineOf } from './grouping.js';
import type { ClassChanges } from './results.js';

/** One side of a comparison: a baseline, or classes, which know the members behind each entry. */
export interface Side {
  readonly entries: Entries;
  readonly lines?: ReadonlyMap<string, number>;
  readonly classes?: { readonly surface: Surface; readonly usages: Usages; readonly lineOf: LineOf };
}

function behind({ entries, classes }: Side, names: readonly string[]): ExposedClass[] {
  if (classes !== undefined)
    return exposedClasses(classes.surface, names, (name) => classes.usages.has(name), classes.lineOf);
  return names.map((name) => ({ name, users: sorted(entries.get(name) ?? NONE), exposures: [] }));
}

/** Adds to each change the members behind it. */
export function describeChanges({ added, removed, users }: Changes, before: Side, after: Side): ClassChanges {
  const found = behind(after, [...added, ...users.map(({ name }) => name)]);
  return {
    added: found.slice(0, added.length),
    removed: behind(before, removed).map((gone) => {
      const line = before.lines?.get(gone.name);
      return line === undefined ? gone : { ...gone, line };
    }),
    changedUsers: users.map((change, index) => {
      const newExposingClasses = new Set(change.added);
      return {
        ...change,
        exposures: found[added.length + index]?.exposures.filter(({ user }) => newExposingClasses.has(user)) ?? [],
      };
    }),
  };
}

export async function unifiedDiff(oldName: string, newName: string, oldText: string, newText: string): Promise<string> {
  const { createTwoFilesPatch } = await import('diff');
  // Line ends and a final newline are no difference.
  const tidy = (text: string): string => (text === '' ? '' : text.replace(/\r\n?/g, '\n').replace(/\n?$/, '\n'));
  const patch = createTwoFilesPatch(oldName, newName, tidy(oldText), tidy(newText), undefined, undefined, {
    context: 3,
  });
  return patch.slice(patch.indexOf('--- '));
}
