// A module that is renamed gets a new baseline, and nothing reads its old files any more.
import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readBaseline } from '../../baseline/read.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { shortPath, statOf } from '../../support/paths.js';
import type { BaselineResult } from '../results.js';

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

function withoutScalaVersion(path: string): string {
  return resolve(path).replace(/_(?:2\.\d+|3)(?=\.foreign$)/, '');
}

/** For a baseline that is new. `inUse` are the files of all modules that are known. */
export function leftBehindWarnings(baseline: BaselineResult | undefined, inUse: readonly string[]): readonly string[] {
  const folder = dirname(baseline?.file ?? '');
  if (baseline?.status !== 'missing' || !statOf(folder)?.isDirectory()) return NONE;
  const used = new Set(inUse.map(withoutScalaVersion));
  const left = readdirSync(folder)
    .sort()
    .map((name) => shortPath(join(folder, name)))
    .filter((path) => path.endsWith('.foreign') && !used.has(withoutScalaVersion(path)) && isAlike(path, baseline))
    .flatMap((path) => [path, ...[path.replace(/foreign$/, 'accepted')].filter(statOf)]);
  const warning = `${left.join(', ')} may be left behind from before a rename: this module now has ${baseline.file}. If so, give the old files the new name, or delete them`;
  return left.length === 0 ? NONE : [warning];
}
