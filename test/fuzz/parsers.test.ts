// The long fuzz run. FUZZ_RUNS sets the number of mutations of each kind, FUZZ_SEED the seed.
import fc from 'fast-check';
import { test } from 'vitest';
import { mutationProperties } from '../helpers/mutations.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 100_000);
const seed = Number(process.env.FUZZ_SEED ?? 1);

test.each(Object.entries(await mutationProperties()))(`${numRuns} mutations of a %s, seed ${seed}`, (_, property) => {
  fc.assert(property, { numRuns, seed });
});
