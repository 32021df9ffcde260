import { MIB } from './limits.js';

// A run leaves out work that cannot change its output. The tests compare `FOREIGN_CHECK_SIEVE=on` with `off`.

/** Below this much class data, to sift and then decode a few classes takes longer than to decode all. */
const SIFTED_FROM_BYTES = MIB;

export function takesShortcuts(): boolean {
  return process.env.FOREIGN_CHECK_SIEVE !== 'off';
}

export function isWorthSifting(byteCount: number): boolean {
  return takesShortcuts() && (byteCount >= SIFTED_FROM_BYTES || process.env.FOREIGN_CHECK_SIEVE === 'on');
}
