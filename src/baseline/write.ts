// Not write-file-atomic: that writes one file at a time, and its synchronous form misses a short write to a full disk.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { at, errorCode } from '../support/errors.js';
import { statOf } from '../support/paths.js';

export interface PendingWrite {
  readonly path: string;
  readonly text: string;
}

/** Where the content belongs: a symbolic link is kept, even one whose target does not exist yet. */
function realTarget(path: string): string {
  if (statOf(path) !== undefined) return realpathSync(path);
  const isLink = statOf(dirname(path))?.isDirectory() && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? realTarget(resolve(realpathSync(dirname(path)), readlinkSync(path))) : resolve(path);
}

function keepOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch (error) {
    // Only root may give a file away, and not every file system has owners.
    if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(errorCode(error) ?? '')) throw error;
  }
  fchmodSync(descriptor, mode & 0o7777);
}

/** Writes the text beside its target, and returns that file. Adds to `undo` how to take back each step. */
function stage(target: string, text: string, undo: (() => void)[]): string {
  const folder = dirname(target);
  const missing: string[] = [];
  for (let parent = folder; statOf(parent) === undefined; parent = dirname(parent)) missing.unshift(parent);
  mkdirSync(folder, { recursive: true });
  for (const made of missing) undo.push(() => rmdirSync(made));

  const temporary = join(folder, `.foreign-check-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(temporary, 'wx');
  undo.push(() => rmSync(temporary, { force: true }));
  try {
    const existing = statOf(target);
    if (existing !== undefined) keepOwnerAndMode(descriptor, existing);
    writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return temporary;
}

/**
 * Replaces each file in one step, so that a reader, a second run or a kill sees the old content or the new. No file is
 * replaced until all are written.
 */
export function writeAtomically(writes: readonly PendingWrite[]): void {
  const undo: (() => void)[] = [];
  try {
    const commits = writes.map(({ path, text }) => {
      const place = `cannot write ${path}`;
      const target = at(place, () => realTarget(path));
      const temporary = at(place, () => stage(target, text, undo));
      return (): void => at(place, () => renameSync(temporary, target));
    });
    for (const commit of commits) commit();
  } catch (error) {
    for (const step of undo.reverse()) {
      try {
        step();
      } catch {
        // A new folder that another run has used meanwhile stays. The first error is the one to report.
      }
    }
    throw error;
  }
}
