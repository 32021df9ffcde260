import { vi } from 'vitest';

/** The outcome of a call of the library, or its error, with the sieve and without it. */
export async function bothWays(call) {
  const outcomes = [];
  for (const value of ['on', 'off']) {
    vi.stubEnv('FOREIGN_CHECK_SIEVE', value);
    outcomes.push(await call().catch((error) => error.message));
  }
  vi.unstubAllEnvs();
  return outcomes;
}
