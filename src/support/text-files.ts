// Text files, as editors and shells save them.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { at, FormatError } from './errors.js';

/** UTF-8, unless a byte-order mark says UTF-16. A letter of a legacy code page becomes U+FFFD. */
export function decodeText(bytes: Buffer, what: string = 'a text file'): string {
  const text = legacyHookDecode(bytes);
  if (text.includes('\0')) throw new FormatError(`not ${what}: it is binary, or UTF-16 without a byte-order mark`);
  return text;
}

export function readText(path: string): string {
  return at(path, () => decodeText(readFileSync(path)));
}

/** Whether this part of the decoded `bytes` has lost a letter of a legacy code page. */
export function isGarbled(part: string, bytes: Buffer): boolean {
  return part.includes('\ufffd') && !isUtf8(bytes);
}

export function notUtf8(line: number): FormatError {
  return new FormatError(`line ${line} is not UTF-8; save the file as UTF-8`);
}

/** A file that is about to be rewritten must not lose a letter of a comment. */
export function refuseGarbled(bytes: Buffer): void {
  const index = legacyHookDecode(bytes)
    .split(/\r*\n|\r/)
    .findIndex((line) => isGarbled(line, bytes));
  if (index !== -1) throw notUtf8(index + 1);
}

/** Encodes text with the byte-order mark that `original` has. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = getBOMEncoding(original);
  const bytes = Buffer.from(encoding ? `\ufeff${text}` : text, encoding?.startsWith('utf-16') ? 'utf16le' : 'utf8');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}
