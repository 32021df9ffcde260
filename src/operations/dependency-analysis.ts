import { realpathSync } from 'node:fs';
import { withAliases } from '../checks/aliases.js';
import { type Classpath, dependencyOpener, openClasspath, type PathList } from '../input/classpath.js';
import { type Classpaths, joinClasspaths } from '../input/classpaths.js';
import { ClassGraph } from '../needs/class-graph.js';
import { buildToolOf } from '../project/build-tool.js';
import type { Module } from '../project/module.js';
import type { BuildTool } from '../project/options.js';
import { statOf } from '../support/paths.js';
import { takesShortcuts } from '../support/shortcuts.js';
import { type Analysis, analyze, type Depth, versionsUnder } from './analysis.js';

export const FOR_NEEDS: Depth = { isAlsoAsked: () => true, withMembers: true };

export interface Opened {
  readonly given: Classpath | undefined;
  readonly api: Classpath | undefined;
}

export async function openDependencies(module: Module): Promise<Opened> {
  const opener = dependencyOpener(versionsUnder(module), takesShortcuts());
  // `dir/*` may take in the module itself.
  const own = new Set(module.inputs.filter(statOf).map((path) => realpathSync.native(path)));
  const open = async (list: PathList | undefined): Promise<Classpath | undefined> => {
    const classpath = list && (await openClasspath(list, opener));
    return classpath && { ...classpath, entries: classpath.entries.filter(({ realPath }) => !own.has(realPath)) };
  };
  return { given: await open(module.classpath), api: await open(module.apiClasspath) };
}

export async function openClasspaths({ module, surface }: Analysis, opened?: Opened): Promise<Classpaths | undefined> {
  const { given, api } = opened ?? (await openDependencies(module));
  return joinClasspaths(given && withAliases(given, surface), api && withAliases(api, surface));
}

/** What a compiler needs does not depend on the rules of the baseline, so it is always found under the precise ones. */
export async function graphForNeeds(analysis: Analysis, classpath: Classpath): Promise<ClassGraph> {
  const { module, run } = analysis;
  const precise =
    module.rules === 'precise' ? analysis : await analyze({ ...module, rules: 'precise' }, run, FOR_NEEDS);
  return new ClassGraph(precise.surface, classpath);
}

export function builtWith({ module, inputs }: Analysis): { readonly buildTool?: BuildTool } {
  const buildTool = module.buildTool ?? buildToolOf(module.inputs, inputs);
  return buildTool === undefined ? {} : { buildTool };
}
