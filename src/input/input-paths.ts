import { realpathSync } from 'node:fs';
import { groupBy } from '../support/collections.js';
import { at, ForeignCheckError } from '../support/errors.js';
import { statOf } from '../support/paths.js';
import { mavenGoal } from '../support/version.js';
import { artifactName, isArchiveName, isSourcesDocsOrTests, withoutCompanions } from './artifact-names.js';
import { expandGlob, isGlob } from './glob.js';

/** Keeps the first of the paths that lead to one file. */
function distinctFiles(paths: readonly string[]): string[] {
  const byFile = groupBy(paths, (path) => at(path, () => realpathSync.native(path)));
  return [...byFile.values()].map(([first]) => first as string);
}

/** A stale jar beside the new one would keep classes in the list that have left the API. */
function refuseTwoVersions(pattern: string, paths: readonly string[]): void {
  const archives = paths.filter((path) => isArchiveName(path) && !isSourcesDocsOrTests(path));
  for (const [name, group] of groupBy(archives, (path) => artifactName(path).name)) {
    if (new Set(group.map((path) => artifactName(path).version)).size > 1) {
      const files = group.join(' and ');
      throw new ForeignCheckError(
        `${pattern} matches more than one version of ${name}: ${files}. Delete the stale one.`,
      );
    }
  }
}

function refuseAbsent(input: string): never {
  const areCoordinates = /^[\w.-]{2,}(?::[\w.+-]+){2,4}$/.test(input);
  const goal = `${mavenGoal('published')} -Dartifact=${input}`;
  const hint = areCoordinates ? `. To judge a published release, run: ${goal}` : '';
  throw new ForeignCheckError(`${input || "''"}: no such file or folder${hint}`);
}

/** Expands globs, and drops repeats. Each input must name something. */
export async function resolveInputs(inputs: readonly string[]): Promise<string[]> {
  let paths: string[] = [];
  for (const input of inputs) {
    if (!isGlob(input)) {
      if (statOf(input) === undefined) refuseAbsent(input);
      paths.push(input);
      continue;
    }
    const matches = distinctFiles(withoutCompanions(await expandGlob(input)));
    if (matches.length === 0) throw new ForeignCheckError(`${input}: matches no file; has the project been built?`);
    refuseTwoVersions(input, matches);
    paths = paths.concat(matches);
  }
  return distinctFiles(paths);
}
