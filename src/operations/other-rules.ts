import { compareEntries, isSame } from '../baseline/compare.js';
import type { Baseline } from '../baseline/parse.js';
import { mayHaveText } from '../classfile/modified-utf8.js';
import { prefetchBatch, readBatch } from '../input/batch.js';
import type { Container } from '../input/container.js';
import { type Inputs, intoBatches, mayHaveScala } from '../input/inputs.js';
import { isInReleaseFolder } from '../input/layout.js';
import type { Module } from '../project/module.js';
import { NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { MIB } from '../support/limits.js';
import { outermostListed, packageOf } from '../support/names.js';
import { type Analysis, analyze, scanInputs } from './analysis.js';
import type { BaselineCheck } from './baseline-check.js';
import type { BaselineResult } from './results.js';

// A baseline that was made under the other rules differs for that reason alone, which is worth knowing. To be sure of
// that takes a second scan. Mostly the code has changed, and a look at a few classes proves that the other rules fail too.

const SAMPLED_USERS = 3;
const BATCHES_AT_ONCE = 4;

function subset({ containers }: Inputs, isWanted: (ordinal: number) => boolean): Inputs {
  let ordinal = 0;
  const picked = containers.map(
    (container) => ({ ...container, classes: container.classes.filter(() => isWanted(ordinal++)) }) as Container,
  );
  const sizes = picked.flatMap(({ classes }) => classes.map(({ size }) => size));
  return { containers: picked, classCount: sizes.length, byteCount: sizes.reduce((sum, size) => sum + size, 0) };
}

/** Whether some of the new users have, under the other rules as well, a line that the baseline lacks. */
async function addsToo(
  { added, changedUsers }: BaselineResult,
  { entries }: Baseline,
  other: Module,
  { surface, inputs, listed, run }: Analysis,
): Promise<boolean> {
  const users = [...added.flatMap((found) => found.users), ...changedUsers.flatMap((found) => found.added)].slice(
    0,
    SAMPLED_USERS,
  );
  const own = users.flatMap((user) => surface.byName.get(user) ?? NONE);
  const parts = new Set(own.flatMap(({ name, parts: names = NONE }) => [name, ...names]));
  const packages = new Set(users.map(packageOf));
  // The JetBrains rules judge a class alone. The precise ones look at its package, and with a module-info at everything.
  const isPrecise = other.rules === 'precise';
  if (own.length === 0 || (isPrecise && surface.byName.has('module-info'))) return false;
  const ordinals = new Set(
    surface.summaries
      .filter(({ name }) => parts.has(name) || (isPrecise && packages.has(packageOf(name))))
      .map(({ ordinal }) => ordinal),
  );
  const sample = subset(inputs, (ordinal) => ordinals.has(ordinal));
  const { foreign } = await scanInputs(other, { jobs: run.jobs, locates: false }, sample);
  return [...foreign].some(([name, found]) => {
    if (!listed.has(name)) return false;
    const known = entries.get(outermostListed(name, (outer) => entries.has(outer)));
    if (known === undefined) return true;
    const isNewUser = (user: string): boolean => users.includes(user) && !known.has(user);
    return other.collectUsages && entries.has(name) && [...found].some(isNewUser);
  });
}

/** Whether a removed class is named in no class file at all, so that no rules can list it. */
async function removesToo({ removed }: BaselineResult, { inputs }: Analysis): Promise<boolean> {
  // Kotlin records built-in types by number, and Scala's signatures are not in plain text.
  const word = removed
    .filter(({ name }) => !/^(?:java|kotlin)\//.test(name))
    .map(({ name }) => /\w*$/.exec(name)?.[0] ?? '')
    .sort((a, b) => b.length - a.length)[0];
  if (!word || mayHaveScala(inputs.containers)) return false;
  const batches = intoBatches(inputs, MIB);
  for (let start = 0; start < batches.length; start += BATCHES_AT_ONCE) {
    const contents = await Promise.all(
      batches
        .slice(start, start + BATCHES_AT_ONCE)
        .map(async (batch) => (await prefetchBatch(batch)) ?? readBatch(batch)),
    );
    if (contents.flat().some((bytes) => mayHaveText(bytes, word))) return false;
  }
  return true;
}

export async function withOtherRules({ result, previous }: BaselineCheck, analysis: Analysis): Promise<BaselineResult> {
  if (previous === undefined || result.status === 'same' || previous.conflictLine !== undefined) return result;
  const rules = analysis.module.rules === 'jetbrains' ? 'precise' : 'jetbrains';
  const other: Module = { ...analysis.module, rules };
  // The two rule sets may not even agree on which class files there are.
  const hasVersions = analysis.inputs.containers.some(
    ({ ignoredVersions, classes }) =>
      ignoredVersions > 0 || (rules === 'precise' && classes.some(({ name }) => isInReleaseFolder(name))),
  );
  try {
    if (!hasVersions && ((await addsToo(result, previous, other, analysis)) || (await removesToo(result, analysis))))
      return result;
    const { listing } = await analyze(other, { ...analysis.run, locates: false });
    return isSame(compareEntries(previous.entries, listing)) ? { ...result, passesUnder: rules } : result;
  } catch (error) {
    // The other rules may read a damaged part that these do not need.
    if (error instanceof ForeignCheckError) return result;
    throw error;
  }
}
