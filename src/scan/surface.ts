import type { Inputs } from '../input/inputs.js';
import { groupBy } from '../support/collections.js';
import { matcher, type NameTest } from '../support/patterns.js';
import { ClassReader, type ReadingOptions, RULE_SETS } from '../surface/class-reader.js';
import { type Usages, usagesOf } from '../surface/listing.js';
import type { Module, Verdict } from '../surface/model.js';
import { describer, locator } from './describer.js';
import { type Scheduling, summarizeAll } from './summaries.js';
import { duplicateWarnings, markerWarnings, metadataWarnings } from './warnings.js';

export interface SurfaceOptions extends ReadingOptions, Scheduling {
  readonly ignored: readonly string[];
  readonly exclude: readonly string[];
  readonly ignoreModuleInfo: boolean;
  /** Whether the exposures of own and ignored classes will be asked for too. */
  readonly withEveryClass: boolean;
}

/** The API of a module. Every command is a view of this. */
export interface Surface extends Module, Verdict {
  readonly isOwn: NameTest;
  readonly isIgnored: NameTest;
  /** The foreign classes, nested ones not yet folded. */
  readonly foreign: Usages;
  readonly mergesUsers: boolean;
  readonly warnings: readonly string[];
}

export async function scanSurface(inputs: Inputs, options: SurfaceOptions): Promise<Surface> {
  const reading: ReadingOptions = { rules: options.rules, markers: options.markers, withHidden: options.withHidden };
  const reader = new ClassReader(reading);
  const threadWarnings: string[] = [];
  const summaries = await summarizeAll(inputs, reader, reading, options, threadWarnings);

  const byName = groupBy(summaries, ({ name }) => name);
  const aliases = new Set<string>();
  for (const { rare } of summaries) if (rare?.aliases) for (const alias of rare.aliases) aliases.add(alias);
  const isOwn = (name: string): boolean => byName.has(name) || aliases.has(name);
  const isIgnored = matcher(options.ignored);
  const isForeign = (name: string): boolean => !isOwn(name) && !isIgnored(name);
  const locate = locator(inputs);
  const module: Module = {
    summaries,
    byName,
    describe: describer(locate, byName, reader),
    isExcluded: matcher(options.exclude),
    ignoreModuleInfo: options.ignoreModuleInfo,
    isOfInterest: options.withEveryClass ? (): boolean => true : isForeign,
  };
  const { settle, mergesUsers } = RULE_SETS[options.rules];
  const verdict = settle(module);
  const warnings = [
    ...threadWarnings,
    ...duplicateWarnings(module, locate),
    ...metadataWarnings(module, reader),
    ...markerWarnings(options.markers, reader),
  ];
  return {
    ...module,
    ...verdict,
    isOwn,
    isIgnored,
    foreign: usagesOf(verdict.contributions, isForeign),
    mergesUsers,
    warnings,
  };
}
