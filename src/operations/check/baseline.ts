import { compareEntries, hasUsers, isSame } from '../../baseline/compare.js';
import type { Baseline } from '../../baseline/parse.js';
import { readBaseline } from '../../baseline/read.js';
import { renderBaseline } from '../../baseline/render.js';
import type { PendingWrite } from '../../baseline/write.js';
import { type Listing, toListing, type Usages } from '../../surface/listing.js';
import type { Analysis } from '../analysis.js';
import { describeChanges, unifiedDiff } from '../changes.js';
import type { BaselineResult } from '../results.js';

export interface BaselineCheck {
  readonly file: string;
  readonly result: BaselineResult;
  /** What the file should hold. */
  readonly listing: Listing;
  readonly previous: Baseline | undefined;
  /** Absent when the file agrees. */
  readonly write: PendingWrite | undefined;
  /** Whether classes or users have only left the file. */
  readonly hasOnlyLost: boolean;
}

/** Compares classes with the baseline in `file`. Writes nothing. */
export async function checkBaseline(
  file: string,
  usages: Usages,
  { surface, module }: Analysis,
): Promise<BaselineCheck> {
  const previous = readBaseline(file, {
    isOwn: surface.isOwn,
    isForeign: (name) => surface.foreign.has(name),
    expectsUsers: module.collectUsages,
  });
  const listing = toListing(usages, module.collectUsages, surface.mergesUsers);
  const before = previous ?? { entries: new Map<string, string[]>() };
  const changes = compareEntries(before.entries, listing);
  const status =
    previous === undefined ? 'missing' : isSame(changes) && previous.conflictLine === undefined ? 'same' : 'changed';
  // When usages are switched on or off every class has other users, and listing them all would say nothing.
  const isSwitched = changes.users.length > 0 && hasUsers(before.entries) !== hasUsers(listing);
  const described = describeChanges(isSwitched ? { ...changes, users: [] } : changes, before, {
    entries: listing,
    classes: { surface, usages },
  });
  const write = status === 'same' ? undefined : { path: file, text: renderBaseline(listing, previous) };
  const result: BaselineResult = {
    file,
    status,
    written: false,
    ...described,
    ...(isSwitched && { usages: hasUsers(listing) ? 'added' : 'dropped' }),
    ...(write &&
      module.diff && {
        diff: await unifiedDiff(previous ? file : '/dev/null', file, previous?.text ?? '', write.text),
      }),
  };
  const hasGained = changes.added.length > 0 || changes.users.some(({ added }) => added.length > 0);
  return { file, result, listing, previous, write, hasOnlyLost: status === 'changed' && !hasGained && !isSwitched };
}
