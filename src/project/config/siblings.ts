import { classNamesIn, openContainers } from '../../input/container.js';
import { resolveInputs } from '../../input/input-paths.js';
import { ForeignCheckError } from '../../support/errors.js';
import { count, sample } from '../../support/text.js';
import { SIBLINGS, type Siblings } from '../options/omit.js';

/** The classes at these paths. */
export function classNamesAt(paths: readonly string[]): Set<string> {
  const containers = paths.flatMap((path) => openContainers(path, { verify: false, versions: 'as-the-jdk' }));
  return new Set(classNamesIn(containers));
}

/** A module that cannot be read defines nothing. That can only add lines, and so never lets a check pass. */
export async function findSiblings(
  modules: readonly { readonly name: string; readonly inputs: readonly string[] }[],
): Promise<Siblings> {
  const names = new Set<string>();
  const unread: string[] = [];
  for (const { name, inputs } of modules) {
    try {
      for (const className of classNamesAt(await resolveInputs(inputs))) names.add(className);
    } catch (error) {
      if (!(error instanceof ForeignCheckError)) throw error;
      unread.push(name);
    }
  }
  const warning = `${SIBLINGS} lacks the classes of ${count(unread.length, 'module')} that could not be read: ${sample(unread)}`;
  return { has: (name) => names.has(name), warnings: unread.length > 0 ? [warning] : [] };
}
