import { readFileSync } from 'node:fs';
import { at, FormatError } from '../support/errors.js';
import { MIB } from '../support/limits.js';
import { statOf } from '../support/paths.js';
import { type Baseline, type KnownNames, parseBaseline } from './parse.js';

const MAX_BASELINE_BYTES = 256 * MIB;

/** A file of single words or `#` lines parses as a baseline. Under another extension it is more likely something else. */
function looksLikeOtherText(path: string, { entries, text }: Baseline, known?: KnownNames): boolean {
  const isClass = (name: string): boolean => name.includes('/') || known?.isForeign(name) === true;
  return !/\.foreign$/i.test(path) && text.trim() !== '' && ![...entries.keys()].some(isClass);
}

/** The baseline at `path`; undefined if there is no such file. Any other kind of file is refused. */
export function readBaseline(path: string, known?: KnownNames): Baseline | undefined {
  const stats = statOf(path);
  if (stats === undefined) return undefined;
  return at(path, () => {
    if (!stats.isFile())
      throw new FormatError(`not a baseline: it is ${stats.isDirectory() ? 'a folder' : 'no regular file'}`);
    if (stats.size > MAX_BASELINE_BYTES) throw new FormatError('not a baseline: it is larger than 256 MiB');
    const baseline = parseBaseline(readFileSync(path), known);
    if (looksLikeOtherText(path, baseline, known))
      throw new FormatError('not a baseline: no line of it is a class name with a package');
    return baseline;
  });
}
