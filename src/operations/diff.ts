import { readFileSync } from 'node:fs';
import { compareEntries, type Entries, hasUsages, isSame } from '../baseline/compare.js';
import { parseBaseline } from '../baseline/parse.js';
import { renderBaseline } from '../baseline/render.js';
import { isArchiveName } from '../input/artifact-names.js';
import { mayHoldClasses } from '../input/container.js';
import { isGlob } from '../input/glob.js';
import { type Draft, resolveModule } from '../project/module.js';
import { NONE, sorted } from '../support/collections.js';
import { at, ForeignCheckError, FormatError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { analyze, listingOf, type Run } from './analysis.js';
import { describeChanges, type Side, unifiedDiff } from './changes.js';
import { BY_CLASS, grouped, hasGroups } from './grouping.js';
import type { DiffResult } from './results.js';

/** The name decides, and failing that the first bytes. A pipe, as from `<(git show ...)`, is a baseline. */
function holdsClasses(path: string): boolean {
  const stats = statOf(path);
  if (isGlob(path) || isArchiveName(path) || /\.class$/i.test(path) || stats?.isDirectory()) return true;
  if (!stats?.isFile() || /\.foreign$/i.test(path)) return false;
  return mayHoldClasses(path);
}

function readSide(path: string): Side {
  return at(path, () => {
    const baseline = parseBaseline(readFileSync(path));
    if (baseline.conflictLine !== undefined)
      throw new FormatError(`line ${baseline.conflictLine} is a merge-conflict marker`);
    return baseline;
  });
}

export async function diffSides(oldPath: string, newPath: string, draft: Draft, run: Run): Promise<DiffResult> {
  const paths = [oldPath, newPath];
  if (paths.some((path) => typeof path !== 'string')) throw new ForeignCheckError('diff takes two paths');
  const baselines = paths.map((path) => (holdsClasses(path) ? undefined : readSide(path)));
  // Exposing classes are compared when both sides can have them: a baseline has to record them.
  const given = baselines.filter((side) => side !== undefined);
  const { options } = draft;
  const collectUsages =
    given.length === 0 ? options.collectUsages === true : given.every(({ entries }) => hasUsages(entries));
  const [stored] = given;
  const byDependency = options.byDependency === true || given.some(({ entries }) => hasGroups(entries));
  const warnings: string[] = [];
  const analyzeSide = async (path: string): Promise<Side> => {
    const sideOptions = { ...options, inputs: [path], collectUsages, byDependency };
    const analysis = await analyze(await resolveModule({ ...draft, options: sideOptions }), run);
    const { surface, listed, common } = analysis;
    const lineOf = analysis.grouping(stored?.entries);
    warnings.push(...common.warnings.map((warning) => `${path}: ${warning}`));
    return { entries: listingOf(listed, lineOf, analysis), classes: { surface, usages: listed, lineOf } };
  };
  const before = baselines[0] ?? (await analyzeSide(oldPath));
  const after = baselines[1] ?? (await analyzeSide(newPath));
  // A baseline of classes is compared by their dependencies too.
  const lineOf = (before.classes ?? after.classes)?.lineOf ?? BY_CLASS();
  const comparable = (entries: Entries): Map<string, string[]> =>
    new Map(sorted(entries.keys()).map((name) => [name, collectUsages ? sorted(entries.get(name) ?? NONE) : []]));
  const [oldEntries, newEntries] = [
    comparable(grouped(before.entries, lineOf)),
    comparable(grouped(after.entries, lineOf)),
  ];
  const changes = compareEntries(oldEntries, newEntries);
  const ok = isSame(changes);
  const diff =
    options.diff &&
    !ok &&
    (await unifiedDiff(oldPath, newPath, renderBaseline(oldEntries), renderBaseline(newEntries)));
  return {
    ok,
    old: oldPath,
    new: newPath,
    ...describeChanges(changes, before, after),
    ...(diff && { diff }),
    warnings,
  };
}
