import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PathList } from '../../input/classpath.js';
import { type Module, resolveModule } from '../../project/module.js';
import type { Selection } from '../../project/selection.js';
import { at } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';
import type { CheckResult } from '../results.js';

/** The files that a check compares with. */
export function filesOf({ baseline, classpathIssues, accepted }: CheckResult): string[] {
  return [baseline?.file, classpathIssues?.file, accepted?.file].filter((file) => file !== undefined);
}

/** Entries that the build has not resolved may be globs or lists. */
function isResolved(list: PathList | undefined): boolean {
  return list?.values.every((path) => list.resolved?.has(path)) ?? true;
}

/** Tells a plugin what the result depends on beyond what the plugin gave, so that it knows when to run again. */
export function writeReads(
  { build, configPath }: Selection,
  modules: readonly Module[],
  stored: readonly string[],
): void {
  if (build?.readsFile === undefined) return;
  const { readsFile, classes } = build;
  const inputs = modules.flatMap((module) => module.inputs).filter((path) => !classes.includes(resolve(path)));
  const knowsClasspaths = modules.every((module) => isResolved(module.classpath) && isResolved(module.apiClasspath));
  const readsOtherFolder = inputs.some((path) => statOf(path)?.isDirectory());
  if (!knowsClasspaths || readsOtherFolder) return;
  const files = [...(configPath ? [configPath] : []), ...inputs, ...stored];
  at(readsFile, () => writeFileSync(readsFile, files.map((file) => `${resolve(file)}\n`).join('')));
}

/** The same before any check, so that a plugin can look the result up in a cache. */
export async function listReads(selection: Selection): Promise<void> {
  const modules = await Promise.all(selection.modules.map(resolveModule));
  const stored = modules.flatMap((module) =>
    [module.outputFile, module.acceptedFile, module.missingClasspathEntriesOutputFile ?? []].flat(),
  );
  writeReads(selection, modules, stored);
}
