// A run leaves out work that cannot change its output. The tests compare `FOREIGN_CHECK_SIEVE=on` with `off`.

/** Below this much class data, there is no time to gain, so all metadata is read and checked. */
const SIFTED_FROM_BYTES = 64 * 1024;

export function takesShortcuts(): boolean {
  return process.env.FOREIGN_CHECK_SIEVE !== 'off';
}

export function isWorthSifting(byteCount: number): boolean {
  return takesShortcuts() && (byteCount >= SIFTED_FROM_BYTES || process.env.FOREIGN_CHECK_SIEVE === 'on');
}
