import type { ClassFile } from '../classfile/model.js';
import type { Inputs } from '../input/inputs.js';
import { exportPatterns, OSGI } from '../input/osgi.js';
import { groupBy, NONE } from '../support/collections.js';
import type { Gap } from '../support/gap.js';
import { matcher, type NameTest } from '../support/patterns.js';
import { ClassReader, type ReadingOptions, RULE_SETS } from '../surface/class-reader.js';
import type { FindSource } from '../surface/exposure-finder.js';
import { isScala } from '../surface/languages.js';
import { type Usages, usagesOf } from '../surface/listing.js';
import type { Api, ClassSet } from '../surface/model/api.js';
import type { MisplacedMarker } from '../surface/model/cause.js';
import type { Declaration } from '../surface/model/declaration.js';
import { describer, locator, rereader } from './describer.js';
import { lateReading, type MemberQuestions } from './late-reading.js';
import { findMisplacedMarkers } from './misplaced-markers.js';
import { type Scheduling, summarizeAll } from './summaries.js';
import {
  doubtWarnings,
  duplicateWarnings,
  emptyApi,
  markerGaps,
  markerWarnings,
  metadataGaps,
  misplacedMarkerWarnings,
  patternWarnings,
  versionWarnings,
} from './warnings.js';

export interface SurfaceOptions extends Omit<ReadingOptions, 'inputs' | 'sifts'>, Scheduling {
  readonly ignored: readonly string[];
  readonly exclude: readonly string[];
  readonly include: readonly string[];
  readonly ignoreModuleInfo: boolean;
  /** Whether `foreign` is to have all the exposing classes of each class. */
  readonly withUsages: boolean;
  /** Given if the report will point at sources. */
  readonly findSource: FindSource | undefined;
}

/** The API of a class set. Every command is a view of this. */
export interface Surface extends ClassSet, Api, MemberQuestions {
  readonly isOwn: NameTest;
  readonly isIgnored: NameTest;
  /** The foreign classes, nested ones not yet folded. Their exposing classes are complete only if that was asked for. */
  readonly foreign: Usages;
  readonly mergesUsages: boolean;
  /** The visible declarations of a class that is not among the inputs. */
  readonly describeForeign: (file: ClassFile) => readonly Declaration[];
  readonly misplacedMarkers: readonly MisplacedMarker[];
  readonly findSource: FindSource | undefined;
  readonly warnings: readonly string[];
  readonly gaps: readonly Gap[];
  /** Whether an include pattern or a public marker matches nothing, and so may be mistyped. */
  readonly isChoiceInDoubt: boolean;
}

/** Without InnerClasses, ProGuard writes an inner class that it has moved to the default package as `Outer<T>.a`. */
function isFlattenedInner(name: string, byName: ClassSet['byName']): boolean {
  const at = name.lastIndexOf('$');
  return at > 0 && byName.has(name.slice(at + 1)) && byName.has(name.slice(0, at));
}

/** Below this much class data there is no time to gain, so all metadata is read and checked. */
const SIFTED_FROM_BYTES = 64 * 1024;

/** Any annotation may carry a meta-marker. The tests compare `FOREIGN_CHECK_SIEVE=on` with `off`. */
function isSifted({ byteCount }: Inputs, { metaMarkers }: SurfaceOptions): boolean {
  const setting = process.env.FOREIGN_CHECK_SIEVE;
  return metaMarkers.length === 0 && setting !== 'off' && (byteCount >= SIFTED_FROM_BYTES || setting === 'on');
}

export async function scanSurface(inputs: Inputs, options: SurfaceOptions): Promise<Surface> {
  const { rules, markers, metaMarkers, publicMarkers, places, readsAhead } = options;
  const isIgnored = matcher(options.ignored);
  const sifts = isSifted(inputs, options);
  const reading = { sifts, readsAhead, rules, markers, metaMarkers, publicMarkers, places, inputs: inputs.containers };
  const reader = new ClassReader(reading);
  const threadWarnings: string[] = [];
  const summaries = await summarizeAll(inputs, reader, reading, options, threadWarnings);

  const byName = groupBy(summaries, ({ name }) => name);
  const aliases = new Set<string>();
  for (const summary of summaries) for (const alias of summary.aliases ?? NONE) aliases.add(alias);
  const isOwn = (name: string): boolean =>
    byName.has(name) || aliases.has(name) || (options.rules === 'precise' && isFlattenedInner(name, byName));
  const isForeign = (name: string): boolean => !isOwn(name) && !isIgnored(name);
  const included = options.include.flatMap((item) => (item === OSGI ? exportPatterns(inputs.containers) : item));
  const locate = locator(inputs);
  const reread = rereader(locate);
  const classes: ClassSet & MemberQuestions = {
    summaries,
    byName,
    describe: describer(reread, byName, reader),
    ...lateReading({ summaries, byName }, reread, reader, rules),
    load: (summary) => reread(summary, (file) => file),
    archiveOf: (summary) => (locate(summary)[0].kind === 'archive' ? locate(summary)[0].label : undefined),
    isExcluded: matcher(options.exclude),
    isIncluded: options.include.length + publicMarkers.length > 0 ? matcher(included) : undefined,
    ignoreModuleInfo: options.ignoreModuleInfo,
  };
  const { findApi, mergesUsages } = RULE_SETS[options.rules];
  const api = findApi(classes);
  const foreign = usagesOf(api.contributions, isForeign, options.withUsages);
  const misplacedMarkers = markers.length + metaMarkers.length > 0 ? findMisplacedMarkers(classes, api) : NONE;
  const empty = emptyApi(classes, api, options);
  const warnings = [
    ...threadWarnings,
    ...versionWarnings(inputs),
    ...duplicateWarnings(classes, locate),
    ...markerWarnings(options, reader),
    ...misplacedMarkerWarnings(misplacedMarkers),
    ...patternWarnings('exclude', options.exclude, classes),
    ...patternWarnings(
      'include',
      options.include.filter((item) => item !== OSGI),
      classes,
    ),
    ...doubtWarnings(api),
    ...(empty?.isGap === false ? [empty.why] : NONE),
  ];
  const gaps: Gap[] = [
    ...metadataGaps(classes, api, reader),
    ...markerGaps(options, reader),
    ...(empty?.isGap ? [{ kind: 'api', why: empty.why } as const] : NONE),
  ];
  return {
    ...classes,
    ...api,
    isOwn,
    isIgnored,
    foreign,
    mergesUsages,
    // The signature of a Scala class would be looked for among the inputs.
    describeForeign: (file) =>
      reader.describe(file, { withHidden: false, classNamed: () => undefined, byBytecode: isScala(file) }).declarations,
    misplacedMarkers,
    findSource: options.findSource,
    warnings,
    gaps,
    isChoiceInDoubt:
      options.include.some((pattern) => pattern !== OSGI && ![...byName.keys()].some(matcher([pattern]))) ||
      publicMarkers.some((text) => !reader.metMarkers.has(text)),
  };
}
