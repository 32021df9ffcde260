// The syntax of a classpath: separators, commas, `@file`, `dir/*` and globs.

import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { statOf } from '../support/paths.js';
import { readText } from '../support/text-files.js';
import { isArchiveName } from './artifact-names.js';
import { filesIn } from './folder.js';
import { expandGlob, isGlob } from './glob.js';
import { isLitter } from './layout.js';

const MAX_COMMAS_IN_A_NAME = 16;

/** Splits at commas, but not at those in the name of a file or folder that exists. */
function splitAtCommas(value: string, exists: (path: string) => boolean): string[] {
  if (!value.includes(',') || value.includes('{')) return [value];
  const pieces = value.split(',');
  const paths: string[] = [];
  let path = pieces[0] as string;
  for (let next = 1; next < pieces.length; ) {
    const joined = (end: number): string => [path, ...pieces.slice(next, end)].join(',');
    const upToLastComma = (end: number): string => joined(end).replace(/(,[^,/\\]*)[/\\][^,]*$/, '$1');
    let end = Math.min(pieces.length, next + MAX_COMMAS_IN_A_NAME);
    while (end > next && !exists(upToLastComma(end))) end--;
    if (end === next) paths.push(path);
    path = end === next ? (pieces[end++] as string) : joined(end);
    next = end;
  }
  return [...paths, path];
}

function unquoted(part: string): string {
  return part.trim().replace(/^"(.*)"$/, '$1');
}

/** Splits values into paths from the current folder. Relative ones start at `base`; `@file` is replaced by its list. */
export function splitPaths(values: readonly string[], base: string, mayNameFiles: boolean = true): string[] {
  const place = (path: string): string => (isAbsolute(path) ? path : join(base, path));
  const exists = (part: string): boolean =>
    [unquoted(part), unquoted(part).replace(/^@/, '')].some((path) => statOf(place(path)) !== undefined);
  return values
    .flatMap((value) => value.split(delimiter))
    .flatMap((part) => splitAtCommas(part, exists))
    .map(unquoted)
    .filter((part) => part !== '')
    .flatMap((part) =>
      mayNameFiles && part.startsWith('@')
        ? splitPaths(readText(place(part.slice(1))).split(/[\r\n]+/), base, false)
        : [place(part)],
    );
}

/** The archives that a glob stands for, or else the path itself. */
export async function expandPath(path: string): Promise<string[]> {
  // As for javac, `dir/*` means the archives in that folder.
  if (/(?:^|[\\/])\*$/.test(path) && !isGlob(dirname(path))) {
    const names = filesIn(dirname(path)).filter((name) => isArchiveName(name) && !isLitter(name));
    return names.map((name) => join(dirname(path), name));
  }
  return isGlob(path) ? expandGlob(path) : [path];
}
