import { basename, join, relative, resolve } from 'node:path';
import { filesIn } from '../../input/folder.js';
import { withSlashes } from '../../support/paths.js';
import { mainJarsIn } from '../builds/outputs.js';
import { type DiscoveredModule, hasFile, literal, modulesOfArchives } from './outputs.js';

/** Fat jars, and what is built for JavaScript or native code. */
const NOT_FOR_THE_JVM = /-assembly|_sjs\d|_native\d/;

function jarsIn(folder: string): string[] {
  return mainJarsIn(folder).filter((path) => !NOT_FOR_THE_JVM.test(basename(path)));
}

function scalaFolders(parent: string): string[] {
  return filesIn(parent)
    .filter((name) => name.startsWith('scala-'))
    .map((name) => join(parent, name));
}

/** sbt 1 writes to each project's `target/scala-VERSION`, sbt 2 to the root's `target/out/jvm/scala-VERSION/PROJECT`. */
export function sbtModules(folder: string, root: string): DiscoveredModule[] {
  const gathered = scalaFolders(join(folder, 'target/out/jvm')).flatMap((scala) =>
    filesIn(scala)
      .filter((name) => !name.endsWith('-build'))
      .map((name) => join(scala, name)),
  );
  const archives = [...scalaFolders(join(folder, 'target')), ...gathered].flatMap(jarsIn);
  // The name of the jar has Scala's binary version, so the folder's may change.
  return modulesOfArchives(archives, folder, root).map((module) => ({
    ...module,
    glob: module.glob.replace(/((?:^|\/)target\/(?:out\/jvm\/)?scala-)[^/]+/, '$1*'),
  }));
}

export function expectedSbtModule(folder: string, root: string): DiscoveredModule | undefined {
  if (![folder, root].some((place) => hasFile(place, 'build.sbt'))) return undefined;
  const name = basename(resolve(folder));
  const glob = `${literal(relative(root, join(folder, 'target')))}/scala-*/${literal(name.toLowerCase())}_*.jar`;
  return { name, folder: withSlashes(relative(root, folder)), glob, archives: [] };
}
