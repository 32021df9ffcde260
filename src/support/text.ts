import { isUtf8 } from 'node:buffer';
import { FormatError } from './errors.js';

export interface DecodedText {
  readonly text: string;
  /** False when the bytes are in a legacy code page: then letters outside ASCII are a guess (Latin-1). */
  readonly isUnicode: boolean;
}

/** Decodes a text file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): DecodedText {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const isUtf16 = littleEndian || bigEndian;
  if (isUtf16 && bytes.length % 2 !== 0) throw new FormatError('it is not a text file, or is UTF-16 cut short');
  const isUnicode = isUtf16 || isUtf8(bytes);
  const encoding = isUtf16 ? 'utf16le' : isUnicode ? 'utf8' : 'latin1';
  const text = (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString(encoding);
  return { text: text.replace(/^(?:\ufeff|\u00ef\u00bb\u00bf)+/, ''), isUnicode };
}

/** Writes each UTF-16 code unit as `\uXXXX`. */
export function unicodeEscape(text: string): string {
  return text.replace(/[\s\S]/g, (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Makes text safe for one line of a terminal: no line breaks, escape sequences or invisible characters. */
export function printable(text: string): string {
  return /[^ -~]/.test(text) ? text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, unicodeEscape) : text;
}

export function count(amount: number, singular: string, plural?: string): string {
  const many = plural ?? (singular.endsWith('s') ? `${singular}es` : `${singular}s`);
  return `${amount} ${amount === 1 ? singular : many}`;
}

/** `1 class is`, `2 classes are`. */
export function countIs(amount: number, singular: string, plural?: string): string {
  return `${count(amount, singular, plural)} ${amount === 1 ? 'is' : 'are'}`;
}

/** The first few items, and how many more there are. */
export function sample(items: readonly string[], shown: number = 3): string {
  const rest = items.length - shown;
  return items.slice(0, shown).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** Encodes text as `original` was encoded, with its byte-order mark. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const { text: old, isUnicode } = decodeText(original);
  const encodings = [
    (part: string): Buffer => Buffer.from(part, isUnicode ? 'utf8' : 'latin1'),
    (part: string): Buffer => Buffer.from(part, 'utf16le'),
    (part: string): Buffer => Buffer.from(part, 'utf16le').swap16(),
  ];
  const encode =
    encodings.find((candidate) => original.subarray(-candidate(old).length).equals(candidate(old))) ?? Buffer.from;
  return Buffer.concat([original.subarray(0, original.length - encode(old).length), encode(text)]);
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
