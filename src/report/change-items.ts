import { groupName, writeName } from '../baseline/names.js';
import type { ExposedClass, NeededSupertype } from '../checks/results.js';
import type { Need } from '../needs/need.js';
import type { ClassChanges } from '../operations/results.js';
import { phrase, prose } from '../problems/phrase.js';
import { ranksInGroups, sorted } from '../support/collections.js';
import { packageOf, sourceName, withoutPackage } from '../support/names.js';
import { count, sample } from '../support/text.js';
import type { Place } from './account.js';
import { exposureLines, type Hints, type Item } from './outline.js';

export function placesOf(all: readonly Pick<Need, 'description' | 'source'>[]): Place[] {
  return all.map(({ description, source }) => ({ text: prose(description), source }));
}

export function needItem(mark: Item['mark'], says: string, name: string, needs: readonly Need[], hints?: Hints): Item {
  return {
    mark,
    name,
    says,
    details: [...new Set(needs.map(({ description }) => description))],
    places: placesOf(needs),
    rest: hints?.explain(name),
  };
}

export function supertypeItem(mark: Item['mark'], { name, subtype }: NeededSupertype): Item {
  return { mark, name, says: 'is a supertype of an exposed class', details: [`supertype of ${writeName(subtype)}`] };
}

/** A dependency with its classes. Each has one declaration before any has a second, since a long list is cut. */
function groupItem(item: Item, exposures: ExposedClass['exposures']): Item {
  const classes = sorted(new Set(exposures.map((exposure) => sourceName(withoutPackage(exposure.class)))));
  const ranks = ranksInGroups(exposures, (exposure) => exposure.class);
  const ordered = exposures.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  return { ...item, note: phrase`${sample(classes, 5)}`, details: exposureLines(item.name, ordered) };
}

/** An item for a class, with its members if they are known and else with its exposing classes. */
export function classItem(
  mark: Item['mark'],
  says: string,
  { name, users, exposures, needs }: ExposedClass,
  hints?: Hints,
): Item {
  if (exposures.length === 0 && needs?.length) return needItem(mark, says, name, needs, hints);
  const details = exposures.length > 0 ? exposureLines(name, exposures) : users.map((user) => `in ${writeName(user)}`);
  const item = {
    mark,
    name,
    says,
    details,
    places: placesOf(exposures),
    rest: exposures.length > 0 ? hints?.explain(name) : undefined,
  };
  return groupName(name) !== undefined && exposures.length > 0 ? groupItem(item, exposures) : item;
}

/** What the classes in a file are. */
export type ChangeWording = typeof EXPOSED | typeof MISSING;
export const EXPOSED = 'exposed';
export const MISSING = 'missing from the classpath';

export function changeItems(changes: ClassChanges, wording: ChangeWording, hints: Hints, oldHints?: Hints): Item[] {
  const state = wording === EXPOSED ? 'exposed by the API' : wording;
  return [
    ...changes.added.map((added) => classItem('+', `is newly ${state}`, added, hints)),
    ...changes.changedUsers.map(({ name, added, removed, exposures }): Item => {
      const gone = removed.map((user) => `no longer in ${writeName(user)}`);
      const come = exposures.length > 0 ? exposureLines(name, exposures) : added.map(writeName);
      const details = [...gone, ...come.map((line) => `now in ${line}`)];
      return {
        mark: '~',
        name,
        says: 'is exposed by other classes than before',
        details,
        places: placesOf(exposures),
        rest: exposures.length > 0 ? hints.explain(name) : undefined,
      };
    }),
    ...changes.removed.map((removed) => ({
      ...classItem('-', `is no longer ${state}`, removed, oldHints),
      line: removed.line,
    })),
  ];
}

const MAX_GONE = 5;

/** What has gone asks for no thought, so many such classes share a line for each package. */
export function withGoneFolded(items: readonly Item[]): readonly Item[] | undefined {
  const isGoneClass = ({ mark, name }: Item): boolean => mark === '-' && groupName(name) === undefined;
  const gone = items.filter(isGoneClass);
  if (gone.length <= MAX_GONE) return undefined;
  const packages = [...new Set(gone.map(({ name }) => sourceName(packageOf(name)) || '(default package)'))];
  const title = phrase`${[count(gone.length, 'class')]} of ${sample(packages, MAX_GONE)}`;
  const folded: Item = { mark: '-', name: '', title, details: [] };
  return [...items.filter((item) => !isGoneClass(item)), folded];
}

/** `2 dependencies and 1 class`, for these lines of a baseline. */
export function countLines(lines: readonly { readonly name: string }[], noun: string = 'class'): string {
  const groups = lines.filter(({ name }) => groupName(name) !== undefined).length;
  const classes = count(lines.length - groups, noun);
  if (groups === 0) return classes;
  return count(groups, 'dependency', 'dependencies') + (groups < lines.length ? ` and ${classes}` : '');
}

/** `1 class newly exposed, 1 no longer`. */
export function changeCounts({ added, removed, changedUsers }: ClassChanges, wording: ChangeWording): string {
  const parts = [
    { lines: added, what: `newly ${wording}` },
    { lines: removed, what: added.length > 0 ? 'no longer' : `no longer ${wording}` },
    { lines: changedUsers, what: 'exposed by other classes' },
  ].filter(({ lines }) => lines.length > 0);
  return parts.map(({ lines, what }, index) => `${index === 0 ? countLines(lines) : lines.length} ${what}`).join(', ');
}
