import { unlistedModule } from '../problems/unlisted-module.js';
import type { Selection } from '../project/selection.js';
import { type Finding, named } from './finding.js';
import { standingOf } from './listing.js';

/** The built modules that the config file lacks. A plugin asks about its own module only. */
export async function unlistedModules({ coverage, build }: Selection, inputs: readonly string[]): Promise<Finding[]> {
  if (coverage === undefined) return [];
  const modules = build
    ? [{ name: build.name, folder: build.folder, glob: build.archive ?? inputs.join(', '), archives: inputs }]
    : (await import('../project/config/unlisted.js')).findUnlisted(coverage.configPath, inputs, coverage.skipModules);
  return modules.map(({ name, folder, glob, archives }) => ({
    ...named(unlistedModule, 'plain'),
    about: 'other',
    subject: name,
    detail: glob,
    needs: [],
    listed: (found) => ({ unlistedModules: [{ name, folder, inputs: archives, ...standingOf(found) }] }),
  }));
}
