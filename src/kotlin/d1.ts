const BYTE_A_CHARACTER = '\u0000';
const SEVEN_BITS_A_CHARACTER = '\uffff';

/** The protobuf bytes in the strings of `d1`. The first character names the encoding; Kotlin 1.0's betas had none. */
export function decodeD1(strings: readonly string[]): Uint8Array {
  const text = strings.join('');
  if (text.startsWith(BYTE_A_CHARACTER)) return Buffer.from(text, 'latin1').subarray(1);

  // Each character is seven bits plus one, lowest bits first.
  const start = text.startsWith(SEVEN_BITS_A_CHARACTER) ? 1 : 0;
  const bytes = Buffer.alloc(Math.floor(((text.length - start) * 7) / 8));
  let pending = 0;
  let bits = 0;
  let length = 0;
  for (let index = start; index < text.length; index++) {
    pending |= ((text.charCodeAt(index) - 1) & 0x7f) << bits;
    bits += 7;
    if (bits >= 8) {
      bytes[length++] = pending;
      pending >>= 8;
      bits -= 8;
    }
  }
  return bytes;
}

/** The same straight from the constants' modified UTF-8, if they have a byte a character, as nearly all do. */
export function plainD1(constants: readonly Buffer[]): Uint8Array | undefined {
  const encoded = constants.length === 1 ? (constants[0] as Buffer) : Buffer.concat(constants);
  if (encoded[0] !== 0xc0 || encoded[1] !== 0x80) return undefined;
  const end = encoded.length;
  const bytes = Buffer.allocUnsafe(end);
  let length = 0;
  for (let at = 2; at < end; at++) {
    let byte = encoded[at] as number;
    if (byte >= 0x80) {
      const second = encoded[++at] ?? 0;
      if ((byte & 0xfc) !== 0xc0 || (second & 0xc0) !== 0x80) return undefined;
      byte = (byte << 6) | (second & 0x3f);
    }
    bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}
