import type { DiscoveredModule } from '../project/discovery/outputs.js';
import type { Selection } from '../project/selection.js';
import type { Found, Level } from './finding.js';

export type UnlistedModule = Found<'unlisted-module'> & { readonly module: DiscoveredModule };

/** The built modules that the config file lacks. A plugin asks about its own module only. */
export async function unlistedModules(
  { coverage, build }: Selection,
  inputs: readonly string[],
  level: Level,
): Promise<UnlistedModule[]> {
  if (coverage === undefined) return [];
  const modules = build
    ? [{ name: build.name, folder: build.folder, glob: build.archive ?? inputs.join(', '), archives: inputs }]
    : (await import('../project/config/unlisted.js')).findUnlisted(coverage.configPath, inputs, coverage.skipModules);
  return modules.map((module) => ({ kind: 'unlisted-module', level, subject: module.name, reasons: [], module }));
}
