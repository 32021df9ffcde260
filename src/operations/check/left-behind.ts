// A module that is renamed gets a new baseline, and nothing reads its old files any more.
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readBaseline } from '../../baseline/read.js';
import type { Module } from '../../project/module.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { shortPath, statOf } from '../../support/paths.js';
import type { BaselineResult, CheckResult } from '../results.js';

const STORED = /(?:_2\.\d+|_3)?\.(?:foreign|accepted)$/;

interface Checked {
  readonly module: Module;
  readonly result: CheckResult;
}

/** Several runs may share a folder, so only a baseline with mostly the same lines is taken for the old one. */
function isAlike(path: string, { added }: BaselineResult): boolean {
  try {
    const entries = readBaseline(path)?.entries ?? new Map();
    return 2 * added.filter(({ name }) => entries.has(name)).length >= Math.max(entries.size, added.length);
  } catch (error) {
    if (error instanceof ForeignCheckError) return false;
    throw error;
  }
}

/** A module's files for each version of Scala count as one. */
function stemOf(path: string): string {
  return resolve(path).replace(STORED, '');
}

/**
 * `inUse` are the files of all modules that are known. If those are all that belong in the folder, any other file is named
 * for as long as it is there. Otherwise only a new baseline can tell which is the old one.
 */
export function leftBehindWarnings(
  { module, result }: Checked,
  inUse: readonly string[],
  knowsAll: boolean,
): readonly string[] {
  const { baseline } = result;
  const folder = dirname(module.outputFile);
  if (!(knowsAll || baseline?.status === 'missing') || !statOf(folder)?.isDirectory()) return NONE;
  const used = new Set([module.outputFile, ...inUse].map(stemOf));
  const isOld = (path: string): boolean =>
    knowsAll || (baseline !== undefined && isAlike(path.replace(/accepted$/, 'foreign'), baseline));
  const left = readdirSync(folder)
    .sort()
    .map((name) => shortPath(join(folder, name)))
    .filter((path) => STORED.test(path) && !used.has(stemOf(path)) && isOld(path));
  const warning = `${left.join(', ')} may be left behind from before a rename: nothing reads such a file, and this module now has ${module.outputFile}. Give the old files the new name, or delete them`;
  return left.length === 0 ? NONE : [warning];
}
