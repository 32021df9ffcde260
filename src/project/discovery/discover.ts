// Finds the modules of a project from its folders, without running the build.

import { join } from 'node:path';
import { groupBy } from '../../support/collections.js';
import { statOf } from '../../support/paths.js';
import { mainJars } from '../builds/outputs.js';
import { bazelModules } from './bazel.js';
import { androidModules, expectedGradleArchive, isAndroidApplication } from './gradle.js';
import { expectedMavenArchive } from './maven.js';
import { millModules } from './mill.js';
import { type DiscoveredModule, foldersBelow, hasFile, modulesOfArchives } from './outputs.js';
import { expectedSbtModule, sbtModules } from './sbt.js';

const NOT_MODULES = /^(?:build|build-logic|buildSrc|node_modules|out|src|target|bazel-.*|\.(?!jvm$).*)$/;
const SOURCES = ['main/java', 'main/kotlin', 'main/groovy', 'main/scala', 'commonMain'];

/** The folder `project` of an sbt build holds the build's own code. */
function mayBeModule(name: string, parent: string): boolean {
  return !NOT_MODULES.test(name) && !(name === 'project' && hasFile(parent, 'build.sbt'));
}

function guessedModules(folder: string, root: string): DiscoveredModule[] {
  if (!SOURCES.some((path) => statOf(join(folder, 'src', path)))) return [];
  const isMaven = hasFile(folder, 'pom.xml');
  const archive = isMaven ? expectedMavenArchive(folder) : expectedGradleArchive(folder, root);
  if (archive !== undefined)
    return modulesOfArchives([archive], folder, root).map((module) => ({ ...module, archives: [] }));
  const sbt = isMaven ? undefined : expectedSbtModule(folder, root);
  return sbt ? [sbt] : [];
}

function builtModules(folder: string, root: string): DiscoveredModule[] {
  const jars = [...modulesOfArchives(mainJars(folder), folder, root), ...sbtModules(folder, root)];
  return [...jars, ...androidModules(folder, root, jars.length > 0)];
}

export function discoverModules(root: string): DiscoveredModule[] {
  const folders = foldersBelow(root, mayBeModule).filter((folder) => !isAndroidApplication(folder));
  const gathered = [...millModules(root), ...bazelModules(root)];
  const isGathered = gathered.length > 0 || statOf(join(root, 'target/out/jvm')) !== undefined;
  const modules = gathered.concat(
    folders.flatMap((folder) => {
      const built = builtModules(folder, root);
      return built.length > 0 || isGathered ? built : guessedModules(folder, root);
    }),
  );
  const byName = groupBy(modules, ({ name }) => name);
  const qualified = ({ name, folder }: DiscoveredModule): string =>
    [...new Set([...folder.split('/'), name])].filter(Boolean).join('-');
  return modules.map((module) =>
    byName.get(module.name)?.length === 1 ? module : { ...module, name: qualified(module) },
  );
}
