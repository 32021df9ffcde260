import { FormatError } from '../support/errors.js';

/** What `Buffer.toString` calls after sorting out its arguments, which costs as much as a short string does. */
type SliceableBuffer = Buffer & Record<'utf8Slice' | 'latin1Slice', (start: number, end: number) => string>;

/** The bits that four ASCII characters can have. */
export const ASCII_WORD = 0x7f7f7f7f;

/** A constant has at most 65,535 bytes, so no more UTF-16 code units. */
const units = Buffer.allocUnsafeSlow(2 * 0xffff);

function continuation(bytes: Buffer, index: number, end: number): number {
  const byte = index < end ? (bytes[index] as number) : 0;
  if ((byte & 0xc0) !== 0x80) throw new FormatError('a constant is not valid modified UTF-8');
  return byte & 0x3f;
}

function decodeUnits(bytes: Buffer, start: number, end: number): string {
  let length = 0;
  for (let index = start; index < end; ) {
    let unit = bytes[index++] as number;
    if (unit >= 0x80) {
      if (unit < 0xc0 || unit >= 0xf0) throw new FormatError('a constant is not valid modified UTF-8');
      const second = continuation(bytes, index++, end);
      unit =
        unit < 0xe0
          ? ((unit & 0x1f) << 6) | second
          : ((unit & 0x0f) << 12) | (second << 6) | continuation(bytes, index++, end);
    }
    units[length++] = unit;
    units[length++] = unit >> 8;
  }
  return units.toString('utf16le', 0, length);
}

/** Plain UTF-8. */
export function utf8Text(bytes: Buffer, start: number, end: number): string {
  return (bytes as SliceableBuffer).utf8Slice(start, end);
}

export function latin1Text(bytes: Buffer, start: number, end: number): string {
  return (bytes as SliceableBuffer).latin1Slice(start, end);
}

/** JVMS 4.4.7: UTF-8, but with NUL in two bytes and each half of a surrogate pair in three. */
export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  if ((bytes[start] as number) < 0x80) {
    const text = (bytes as SliceableBuffer).utf8Slice(start, end);
    const isAscii = text.length === end - start && !text.includes('\ufffd');
    if (isAscii) return text;
  }
  return decodeUnits(bytes, start, end);
}
