// Where a pom, an sbt build or a module-info.java has the word that keeps something from consumers.
import { dirname, join } from 'node:path';
import { filesIn } from '../../input/folder.js';
import { type Folders, literally, type Spot, spotsIn, theOnly } from './spot.js';

/** Maven has named the line. It may have a property in the place of the value. */
export function pomSpot(file: string, line: number, element: string): Spot | undefined {
  return theOnly(spotsIn([file], new RegExp(literally(element), 'g')).filter((spot) => spot.line === line));
}

/** The configuration that follows a module, as in `% Provided`. */
export function sbtSpot(group: string, name: string, { folder, root }: Folders): Spot | undefined {
  const files = [folder, root, join(root, 'project')].flatMap((place) =>
    filesIn(place).flatMap((file) => (/\.(?:sbt|scala)$/.test(file) ? join(place, file) : [])),
  );
  const module = `"${literally(group)}"\\s*%+\\s*"${literally(name)}"\\s*%\\s*[^\\s%,)]+`;
  const configuration = '[ \\t]*%[ \\t]*(?:Provided|Optional|"provided"|"optional")';
  return theOnly(spotsIn(files, new RegExp(`(?=${configuration})(?<=${module})${configuration}`, 'g')));
}

/** A build for Java 8 keeps its descriptor in a folder beside its other sources. */
function descriptors(sourceRoots: readonly string[]): string[] {
  return sourceRoots.flatMap((root) =>
    filesIn(dirname(root)).map((name) => join(dirname(root), name, 'module-info.java')),
  );
}

function requiresOf(module: string, sourceRoots: readonly string[]): Spot[] {
  return spotsIn(descriptors(sourceRoots), new RegExp(`\\brequires\\s+(?:static\\s+)?${literally(module)}\\s*;`, 'g'));
}

export function requiresSpot(module: string, sourceRoots: readonly string[]): Spot | undefined {
  return theOnly(requiresOf(module, sourceRoots));
}

/** The end of the line that opens the descriptor, if that does not require the module yet. */
export function moduleSpot(module: string, sourceRoots: readonly string[]): Spot | undefined {
  if (requiresOf(module, sourceRoots).length > 0) return undefined;
  return theOnly(spotsIn(descriptors(sourceRoots), /(?=\r?\n)(?<=\bmodule\s+[\w.]+\s*\{[ \t]*)/g));
}
