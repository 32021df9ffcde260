// Not write-file-atomic: that writes one file at a time, and its synchronous form misses a short write to a full disk.

import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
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
import { sleep } from '../support/sleep.js';
import { refuseGarbled } from '../support/text-files.js';

const FIRST_PAUSE_MS = 10;
const LAST_PAUSE_MS = 1280;

export interface PendingWrite {
  readonly path: string;
  readonly text: string | Buffer;
  /** The comments that go with their lines, of which the run has to tell. */
  readonly lostComments?: readonly string[];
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

type Undo = (() => void)[];

function temporaryBeside(target: string): string {
  return join(dirname(target), `.foreign-check-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Writes the content beside its target, and returns that file. Adds to `undo` how to take back each step. */
function stage(target: string, content: string | Buffer, undo: Undo): string {
  const folder = dirname(target);
  const missing: string[] = [];
  for (let parent = folder; statOf(parent) === undefined; parent = dirname(parent)) missing.unshift(parent);
  mkdirSync(folder, { recursive: true });
  for (const made of missing) undo.push(() => rmdirSync(made));

  const temporary = temporaryBeside(target);
  const descriptor = openSync(temporary, 'wx');
  undo.push(() => rmSync(temporary, { force: true }));
  try {
    const existing = statOf(target);
    if (existing !== undefined) keepOwnerAndMode(descriptor, existing);
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  return temporary;
}

/** On Windows a virus scanner or an indexer opens each new file for a moment, and no rename succeeds meanwhile. */
function rename(from: string, to: string): void {
  for (let pause = FIRST_PAUSE_MS; ; pause *= 2) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      const isHeld = process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error) ?? '');
      if (!isHeld || pause > LAST_PAUSE_MS) throw error;
      sleep(pause);
    }
  }
}

function attempt(steps: Undo): void {
  for (const step of steps) {
    try {
      step();
    } catch {
      // A new folder that another run has used meanwhile stays. The first error is the one to report.
    }
  }
}

/**
 * Replaces each file in one step, so that a reader, a second run or a kill sees the old content or the new. No file is
 * replaced until all are written. If one cannot be replaced, or `announce` fails, all are put back as they were.
 */
export async function writeAtomically(
  writes: readonly PendingWrite[],
  announce?: () => Promise<void> | void,
): Promise<void> {
  const undo: Undo = [];
  const tidy: Undo = [];
  try {
    const staged = writes.map(({ path, text }) =>
      at(`cannot write ${path}`, () => {
        const target = realTarget(path);
        const old = statOf(target) && readFileSync(target);
        if (old) refuseGarbled(old);
        const temporary = stage(target, text, undo);
        // Putting a copy back takes no space, which may be what has run out by then.
        return { path, target, temporary, copy: old && stage(target, old, undo) };
      }),
    );
    for (const { path, target, temporary, copy } of staged) {
      at(`cannot write ${path}`, () => rename(temporary, target));
      undo.push(() => (copy === undefined ? rmSync(target) : rename(copy, target)));
      if (copy !== undefined) tidy.push(() => rmSync(copy));
    }
    await announce?.();
  } catch (error) {
    attempt(undo.reverse());
    throw error;
  }
  attempt(tidy);
}
