import { writeName } from '../baseline/names.js';
import type { ExposedClass, NeededSupertype } from '../checks/results.js';
import type { Need } from '../needs/need.js';
import type { ClassChanges } from '../operations/results.js';
import { count } from '../support/text.js';
import { exposureLines, type Hints, type Item, type Rule } from './outline.js';

export function needItem(mark: Item['mark'], rule: Rule, name: string, needs: readonly Need[], hints?: Hints): Item {
  return {
    mark,
    name,
    rule,
    details: [...new Set(needs.map(({ description }) => description))],
    exposures: needs,
    rest: hints?.explain(name),
  };
}

export function supertypeItem(mark: Item['mark'], { name, subtype }: NeededSupertype): Item {
  return { mark, name, rule: 'needed-supertype', details: [`supertype of ${writeName(subtype)}`], exposures: [] };
}

/** An item for a class, with its members if they are known and else with its users. */
export function classItem(
  mark: Item['mark'],
  rule: Rule,
  { name, users, exposures, needs }: ExposedClass,
  hints?: Hints,
): Item {
  if (exposures.length === 0 && needs?.length) return needItem(mark, rule, name, needs, hints);
  const details = exposures.length > 0 ? exposureLines(name, exposures) : users.map((user) => `in ${writeName(user)}`);
  return { mark, name, rule, details, exposures, rest: exposures.length > 0 ? hints?.explain(name) : undefined };
}

export interface ChangeWording {
  readonly added: Rule;
  readonly removed: Rule;
  readonly newly: string;
}

export const EXPOSED: ChangeWording = {
  added: 'new-foreign-class',
  removed: 'removed-foreign-class',
  newly: 'newly exposed',
};
export const MISSING: ChangeWording = {
  added: 'missing-class',
  removed: 'found-class',
  newly: 'newly missing from the classpath',
};

export function changeItems(changes: ClassChanges, wording: ChangeWording, hints: Hints, oldHints?: Hints): Item[] {
  return [
    ...changes.added.map((added) => classItem('+', wording.added, added, hints)),
    ...changes.removed.map((removed) => ({
      ...classItem('-', wording.removed, removed, oldHints),
      line: removed.line,
    })),
    ...changes.changedUsers.map(({ name, added, removed, exposures }): Item => {
      const gone = removed.map((user) => `no longer in ${writeName(user)}`);
      const come = exposures.length > 0 ? exposureLines(name, exposures) : added.map(writeName);
      const details = [...gone, ...come.map((line) => `now in ${line}`)];
      return {
        mark: '~',
        name,
        rule: 'changed-users',
        details,
        exposures,
        rest: exposures.length > 0 ? hints.explain(name) : undefined,
      };
    }),
  ];
}

/** `1 class newly exposed, 1 no longer`. */
export function changeCounts({ added, removed, changedUsers }: ClassChanges, { newly }: ChangeWording): string {
  const parts: string[] = [];
  if (added.length > 0) parts.push(`${count(added.length, 'class')} ${newly}`);
  if (removed.length > 0)
    parts.push(
      parts.length > 0
        ? `${removed.length} no longer`
        : `${count(removed.length, 'class')} ${newly.replace('newly', 'no longer')}`,
    );
  if (changedUsers.length > 0)
    parts.push(`${parts.length > 0 ? changedUsers.length : count(changedUsers.length, 'class')} with other users`);
  return parts.join(', ');
}
