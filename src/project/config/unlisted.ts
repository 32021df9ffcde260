import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { at, ForeignCheckError } from '../../support/errors.js';
import { isInFolder, outputFolders } from '../builds/outputs.js';
import { discoverModules } from '../discovery/discover.js';
import type { DiscoveredModule } from '../discovery/outputs.js';
import { classNamesAt } from './siblings.js';

/** A project that only gathers others gets a jar too. One that cannot be read may have classes. */
function hasClasses({ archives }: DiscoveredModule): boolean {
  try {
    return classNamesAt(archives).size > 0;
  } catch (error) {
    if (error instanceof ForeignCheckError) return true;
    throw error;
  }
}

export function isSkipped(
  { name, folder }: Pick<DiscoveredModule, 'name' | 'folder'>,
  skipModules: readonly string[],
): boolean {
  return skipModules.some(
    (entry) => entry.replace(/^:/, '') === name || `${folder}/`.startsWith(`${entry.replace(/^\.\/|\/$/g, '')}/`),
  );
}

/** The built modules of the project at `configPath` that none of `inputs` stands for, and that are not skipped. */
export function findUnlisted(
  configPath: string,
  inputs: readonly string[],
  skipModules: readonly string[],
): DiscoveredModule[] {
  const root = dirname(configPath);
  const built = discoverModules(root).filter(({ archives }) => archives.length > 0);
  const real = (path: string): string => at(path, () => realpathSync(path));
  const listed = new Set(inputs.map(real));
  const discovered = new Set(built.flatMap(({ archives }) => archives.map(real)));
  // A class folder or a shaded jar stands for the module in whose output folder it lies.
  const others = inputs.filter((input) => !discovered.has(real(input)));
  const isListed = ({ archives, folder }: DiscoveredModule): boolean =>
    archives.some((archive) => listed.has(real(archive))) ||
    outputFolders(join(root, folder)).some((output) => others.some((input) => isInFolder(input, output)));
  return built.filter((module) => !isListed(module) && !isSkipped(module, skipModules) && hasClasses(module));
}
