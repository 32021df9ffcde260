import type { Classpath } from '../input/classpath.js';
import { ClassGraph } from '../needs/class-graph.js';
import { buildToolOf } from '../project/builds/tool.js';
import type { BuildTool } from '../project/options/types.js';
import type { NameTest } from '../support/patterns.js';
import { type Analysis, analyze } from './analysis.js';

/** What a compiler needs does not depend on the rules of the baseline, so it is always found under the precise ones. */
export async function graphForNeeds(analysis: Analysis, classpath: Classpath, isEnd?: NameTest): Promise<ClassGraph> {
  const { module, run } = analysis;
  const precise = module.rules === 'precise' ? analysis : await analyze({ ...module, rules: 'precise' }, run, true);
  return new ClassGraph(precise.surface, classpath, isEnd);
}

/** Whoever adds a dependency that they lack gets what it declares, so the consumer check looks no further. */
export function lackedBy(api: Classpath): NameTest {
  return (name) => !api.classes.has(name);
}

export function builtWith({ module, inputs }: Analysis): { readonly buildTool?: BuildTool } {
  const buildTool = module.buildTool ?? buildToolOf(module.inputs, inputs);
  return buildTool === undefined ? {} : { buildTool };
}
