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

/** The `requires` of a module. A build for Java 8 keeps its descriptor in a folder beside its other sources. */
export function requiresSpot(module: string, sourceRoots: readonly string[]): Spot | undefined {
  const folders = sourceRoots.flatMap((root) => filesIn(dirname(root)).map((name) => join(dirname(root), name)));
  const files = folders.map((folder) => join(folder, 'module-info.java'));
  return theOnly(spotsIn(files, new RegExp(`\\brequires[ \\t]+(?:static[ \\t]+)?${literally(module)}[ \\t]*;`, 'g')));
}
