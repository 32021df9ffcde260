import { realpathSync } from 'node:fs';
import { withAliases } from '../checks/aliases.js';
import { type Classpath, dependencyOpener, openClasspath, type PathList } from '../input/classpath.js';
import { type Classpaths, joinClasspaths } from '../input/classpaths.js';
import { ClassGraph } from '../needs/class-graph.js';
import { buildToolOf } from '../project/builds/tool.js';
import type { BuildTool } from '../project/options/types.js';
import { statOf } from '../support/paths.js';
import type { NameTest } from '../support/patterns.js';
import { type Analysis, analyze, versionsUnder } from './analysis.js';

export async function openClasspaths({ module, surface }: Analysis): Promise<Classpaths | undefined> {
  const opener = dependencyOpener(versionsUnder(module));
  // `dir/*` may take in the module itself.
  const own = new Set(module.inputs.filter(statOf).map((path) => realpathSync.native(path)));
  const open = async (list: PathList | undefined): Promise<Classpath | undefined> => {
    if (list === undefined) return undefined;
    const classpath = await openClasspath(list, opener);
    const entries = classpath.entries.filter(({ realPath }) => !own.has(realPath));
    return withAliases({ ...classpath, entries }, surface);
  };
  return joinClasspaths(await open(module.classpath), await open(module.apiClasspath));
}

/** What a compiler needs does not depend on the rules of the baseline, so it is always found under the precise ones. */
export async function graphForNeeds(analysis: Analysis, classpath: Classpath, isEnd?: NameTest): Promise<ClassGraph> {
  const { module, run } = analysis;
  const precise = module.rules === 'precise' ? analysis : await analyze({ ...module, rules: 'precise' }, run, true);
  return new ClassGraph(precise.surface, classpath, isEnd);
}

export function builtWith({ module, inputs }: Analysis): { readonly buildTool?: BuildTool } {
  const buildTool = module.buildTool ?? buildToolOf(module.inputs, inputs);
  return buildTool === undefined ? {} : { buildTool };
}
