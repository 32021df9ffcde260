// Finds text in the files of a build. It interprets nothing: the build tool has said what is declared.
import { readFileSync } from 'node:fs';
import { at } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';

/** A match in a file. Offsets count bytes, so that a patch fits a file in any code page. */
export interface Spot {
  readonly file: string;
  readonly line: number;
  readonly offset: number;
  readonly match: string;
  /** The rest of its line, on either side. */
  readonly before: string;
  readonly after: string;
}

/** Replaces `length` bytes. */
export interface Edit {
  readonly file: string;
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

/** The folder of a module, and that of its whole build. */
export interface Folders {
  readonly folder: string;
  readonly root: string;
}

const STRING_OR_COMMENT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(\/\/.*|\/\*[\s\S]*?\*\/)/g;
const XML_COMMENT = /(<!--[\s\S]*?-->)/g;

/** One character for each byte. */
export function readBytes(file: string): string {
  return at(file, () => readFileSync(file, 'latin1'));
}

/** What stands in a comment does not count. `pattern` has the flag `g`. */
export function spotsIn(files: readonly string[], pattern: RegExp): Spot[] {
  return [...new Set(files)]
    .filter((file) => statOf(file)?.isFile())
    .flatMap((file) => {
      const text = readBytes(file);
      const code = text.replace(file.endsWith('.xml') ? XML_COMMENT : STRING_OR_COMMENT, (whole, comment) =>
        comment ? whole.replace(/./g, ' ') : whole,
      );
      return [...code.matchAll(pattern)].map(({ index: offset, 0: { length } }): Spot => {
        const above = text.slice(0, offset).split('\n');
        const [after = ''] = text.slice(offset + length).split('\n', 1);
        const match = text.slice(offset, offset + length);
        return { file, line: above.length, offset, match, before: above.at(-1) ?? '', after };
      });
    });
}

/** Of several matches, any one would be a guess. */
export function theOnly(spots: readonly Spot[]): Spot | undefined {
  return spots.length === 1 ? spots[0] : undefined;
}

export function literally(text: string): string {
  return Buffer.from(text)
    .toString('latin1')
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Puts `text` in the place of the match. The `lines` show that to a reader. */
export function replacing(spot: Spot, text: string): { readonly edit: Edit; readonly lines: string[] } {
  const { file, offset, match, before, after } = spot;
  const linesWith = (middle: string): string[] =>
    Buffer.from(before + middle + after, 'latin1')
      .toString()
      .split('\n')
      .map((line) => line.trim());
  const [old, next] = [linesWith(match), linesWith(text)];
  const removed = old.filter((line) => !next.includes(line)).map((line) => `- ${line}`);
  const added = next.filter((line) => line !== '' && !old.includes(line)).map((line) => `+ ${line}`);
  return { edit: { file, offset, length: match.length, text }, lines: [...removed, ...added] };
}
