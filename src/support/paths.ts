import { type Stats, statSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { errorCode, locatedError } from './errors.js';

/** What `path` leads to, or undefined if nothing. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR' || errorCode(error) === 'ENAMETOOLONG') return undefined;
    throw locatedError(path, error);
  }
}

export function withSlashes(path: string): string {
  return path.split(sep).join('/');
}

/** The path from the current folder, unless that is a longer way than the path as given. */
export function shortPath(path: string): string {
  const fromHere = relative('.', path) || '.';
  return withSlashes(fromHere.startsWith('..') && isAbsolute(path) && path.length < fromHere.length ? path : fromHere);
}
