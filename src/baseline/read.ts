import { readFileSync } from 'node:fs';
import { at, FormatError } from '../support/errors.js';
import { MIB } from '../support/limits.js';
import { statOf } from '../support/paths.js';
import { groupName } from './names.js';
import { type Baseline, type KnownNames, parseBaseline } from './parse.js';

const MAX_BYTES = 256 * MIB;

/** A file of single words or `#` lines parses as a baseline. Under another extension it is more likely something else. */
function looksLikeOtherText(path: string, { entries, text }: Baseline, known?: KnownNames): boolean {
  const isClass = (name: string): boolean =>
    name.includes('/') || groupName(name) !== undefined || known?.isForeign(name) === true;
  return !/\.foreign$/i.test(path) && text.trim() !== '' && ![...entries.keys()].some(isClass);
}

/** Undefined if there is no such file. `what` is for a message: `a baseline`. */
export function readStored<Content>(
  path: string,
  what: string,
  parse: (bytes: Buffer) => Content,
): Content | undefined {
  const stats = statOf(path);
  if (stats === undefined) return undefined;
  return at(path, () => {
    if (!stats.isFile())
      throw new FormatError(`not ${what}: it is ${stats.isDirectory() ? 'a folder' : 'no regular file'}`);
    if (stats.size > MAX_BYTES) throw new FormatError(`not ${what}: it is larger than 256 MiB`);
    return parse(readFileSync(path));
  });
}

/** Any other kind of file is refused. */
export function readBaseline(path: string, known?: KnownNames): Baseline | undefined {
  return readStored(path, 'a baseline', (bytes): Baseline => {
    const baseline = parseBaseline(bytes, known);
    if (looksLikeOtherText(path, baseline, known))
      throw new FormatError('not a baseline: no line of it is a class name with a package');
    return baseline;
  });
}
