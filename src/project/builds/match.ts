// Which modules of the config file a module of the build is.
import { basename, resolve } from 'node:path';
import { statOf, withSlashes } from '../../support/paths.js';
import type { Project } from '../config/project.js';
import { findSiblings } from '../config/siblings.js';
import type { Draft } from '../module.js';
import type { BuildInfo } from './info.js';
import { isInFolder, outputFolders } from './outputs.js';

function isBuiltIn({ options: { inputs = [] } }: Draft, folders: readonly string[]): boolean {
  return inputs.some((input) => !/\.aar$/i.test(input) && folders.some((folder) => isInFolder(input, folder)));
}

export function isSameFile(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && resolve(a) === resolve(b);
}

/** For a module whose inputs lie in no build folder. A config without modules stands for the project in its folder. */
function isNamesake({ name, folder, options: { inputs } }: Draft, build: BuildInfo): boolean {
  if (name === undefined) return isSameFile(folder, build.folder);
  const isInOtherBuild = (input: string): boolean => /\/(?:build|target)\//.test(withSlashes(resolve(input)));
  return name === build.name && inputs !== undefined && !inputs.some(isInOtherBuild);
}

/** Whether a path or glob names another version of Scala than the build's, in its folder or in its file. */
export function isForOtherScala(path: string, { scalaVersion }: Pick<BuildInfo, 'scalaVersion'>): boolean {
  const named = withSlashes(path).matchAll(/\/scala-(2\.\d+|3)[^/]*\/|_(2\.\d+|3)(?=[-*][^/]*$|\.jar$)/g);
  return scalaVersion !== undefined && [...named].some(([, inFolder, inFile]) => (inFolder ?? inFile) !== scalaVersion);
}

/** Those whose inputs the build's module makes or, with a baseline of its own, the one that has that baseline. */
export function matchingModules(project: Project, build: BuildInfo, outputFile: string | undefined): readonly Draft[] {
  const { modules, shared, folder } = project;
  const all: readonly Draft[] = folder !== undefined && modules.length === 0 ? [{ options: shared, folder }] : modules;
  const owner = all.find(({ options }) => isSameFile(options.outputFile, outputFile));
  if (owner !== undefined) return [owner];
  const ofVersion = all.filter(
    ({ options }) => options.inputs?.some((input) => !isForOtherScala(input, build)) ?? true,
  );
  const byFolder = ofVersion.filter((module) => isBuiltIn(module, [build.buildFolder, ...outputFolders(build.folder)]));
  const found = byFolder.length > 0 ? byFolder : ofVersion.filter((module) => isNamesake(module, build));
  return outputFile === undefined ? found : found.slice(0, 1);
}

export function siblingsOf({ modules }: Project, { classpath = [] }: BuildInfo): Draft['siblings'] {
  const isListed = (folder: string): boolean =>
    modules.length === 0 ||
    modules.some((module) => isBuiltIn(module, outputFolders(folder)) || module.name === basename(folder));
  const siblings = classpath.filter(({ sibling, path }) => sibling !== undefined && isListed(sibling) && statOf(path));
  return () => findSiblings(siblings.map(({ path }) => ({ name: path, inputs: [path] })));
}
