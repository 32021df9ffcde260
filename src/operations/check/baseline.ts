import { compareEntries, type Entries, hasUsages, isSame } from '../../baseline/compare.js';
import { END_OF_FILE, lostComments, withMovedComments } from '../../baseline/lines.js';
import { groupName } from '../../baseline/names.js';
import { type Baseline, commentKey } from '../../baseline/parse.js';
import { readBaseline } from '../../baseline/read.js';
import { renderBaseline } from '../../baseline/render.js';
import type { PendingWrite } from '../../baseline/write.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import type { Listing, Usages } from '../../surface/listing.js';
import { type Analysis, listingOf } from '../analysis.js';
import { describeChanges, unifiedDiff } from '../changes.js';
import { BY_CLASS, type Grouping, grouped, hasGroups, type LineOf } from '../grouping.js';
import type { BaselineResult } from '../results.js';

export interface BaselineCheck {
  readonly file: string;
  readonly result: BaselineResult;
  /** What the file should hold. */
  readonly listing: Listing;
  readonly previous: Baseline | undefined;
  /** Absent when the file agrees. */
  readonly write: PendingWrite | undefined;
  /** Whether classes or exposing classes have only left the file. */
  readonly hasOnlyLost: boolean;
}

/** Whether the file is of classes and the run of dependencies, or the reverse. */
function switchOf(stored: Entries, lineOf: LineOf, grouping: Grouping): BaselineResult['byDependency'] {
  if (hasGroups(stored)) return grouping === BY_CLASS ? 'dropped' : undefined;
  return hasGroups(grouped(stored, lineOf)) ? 'added' : undefined;
}

/** The comments on classes go to their dependency. Those on a dependency that gives way to its classes go to the end. */
function withCommentsKept(previous: Baseline, lineOf: LineOf, byDependency: BaselineResult['byDependency']): Baseline {
  return withMovedComments(previous, (key) => {
    const [name, user] = JSON.parse(key) as [string, string | undefined];
    if (byDependency === 'added') return commentKey(lineOf(name), user);
    return byDependency === 'dropped' && groupName(name) !== undefined ? END_OF_FILE : key;
  });
}

/** Compares classes with the baseline in `file`. Writes nothing. */
export async function checkBaseline(
  file: string,
  usages: Usages,
  analysis: Analysis,
  grouping: Grouping = BY_CLASS,
): Promise<BaselineCheck> {
  const { surface, module } = analysis;
  const previous = readBaseline(file, {
    isOwn: surface.isOwn,
    isForeign: (name) => surface.foreign.has(name),
    expectsUsages: module.collectUsages,
  });
  const stored: Entries = previous?.entries ?? new Map();
  const lineOf = grouping(stored);
  const listing = listingOf(usages, lineOf, analysis);
  const isUnchanged = isSame(compareEntries(stored, listing)) && previous?.conflictLine === undefined;
  const status = previous === undefined ? 'missing' : isUnchanged ? 'same' : 'changed';
  // When a setting is switched every line changes, and listing them all would say nothing.
  const byDependency = switchOf(stored, lineOf, grouping);
  const comparable = { added: grouped(stored, lineOf), dropped: listing };
  const changes = compareEntries(byDependency ? comparable[byDependency] : stored, listing);
  const isSwitched = changes.users.length > 0 && hasUsages(stored) !== hasUsages(listing);
  const described = describeChanges(isSwitched ? { ...changes, users: [] } : changes, previous ?? { entries: stored }, {
    entries: listing,
    classes: { surface, usages, lineOf },
  });
  const layout = previous && withCommentsKept(previous, lineOf, byDependency);
  const text = status === 'same' ? undefined : renderBaseline(listing, layout);
  const write = text === undefined ? undefined : { path: file, text, lostComments: lostComments(previous, text) };
  const result: BaselineResult = {
    file,
    status,
    ...(write && { problem: changedBaseline.name }),
    written: false,
    ...described,
    ...(isSwitched && { usages: hasUsages(listing) ? 'added' : 'dropped' }),
    ...(byDependency && { byDependency }),
    ...(write &&
      module.diff && {
        diff: await unifiedDiff(previous ? file : '/dev/null', file, previous?.text ?? '', write.text),
      }),
  };
  const hasGained = changes.added.length > 0 || changes.users.some(({ added }) => added.length > 0);
  return {
    file,
    result,
    listing,
    previous,
    write,
    hasOnlyLost: status === 'changed' && !hasGained && !isSwitched && !byDependency,
  };
}
