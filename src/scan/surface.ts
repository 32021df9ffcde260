import type { ClassFile } from '../classfile/model.js';
import { placeOf } from '../input/batch.js';
import type { Inputs } from '../input/inputs.js';
import { exportPatterns, OSGI } from '../input/osgi.js';
import { groupBy, memoize, NONE } from '../support/collections.js';
import { at } from '../support/errors.js';
import { matcher, type NameTest } from '../support/patterns.js';
import { isWorthSifting, takesShortcuts } from '../support/shortcuts.js';
import { ClassReader, type ReadingOptions, RULE_SETS } from '../surface/class-reader.js';
import type { FindSource } from '../surface/exposure-finder.js';
import { isScala, LANGUAGES } from '../surface/languages.js';
import { type Usages, usagesOf } from '../surface/listing.js';
import type { Api, ClassSet } from '../surface/model/api.js';
import type { MisplacedMarker } from '../surface/model/cause.js';
import type { Declaration } from '../surface/model/declaration.js';
import { withoutAliases } from '../surface/rules/sketches.js';
import { describer, Loader, locator } from './describer.js';
import { findMisplacedMarkers } from './misplaced-markers.js';
import { type Scheduling, summarizeAll } from './summaries.js';
import {
  doubtWarnings,
  duplicateWarnings,
  emptyApiWarnings,
  markerWarnings,
  metadataWarnings,
  misplacedMarkerWarnings,
  patternWarnings,
  versionWarnings,
} from './warnings.js';

export interface SurfaceOptions extends Omit<ReadingOptions, 'inputs' | 'sifts'>, Scheduling {
  readonly ignored: readonly string[];
  readonly exclude: readonly string[];
  readonly include: readonly string[];
  /** What these match is looked for even if it is own or ignored, for a warning. */
  readonly deny: readonly string[];
  readonly ignoreModuleInfo: boolean;
  /** The own and ignored classes whose exposures will be asked for too. */
  readonly isAlsoAsked: NameTest;
  /** Whether `foreign` is to have all the users of each class. */
  readonly withUsers: boolean;
  /** Given if the report will point at sources. */
  readonly findSource: FindSource | undefined;
}

/** The API of a class set. Every command is a view of this. */
export interface Surface extends ClassSet, Api {
  readonly isOwn: NameTest;
  readonly isIgnored: NameTest;
  /** The foreign classes, nested ones not yet folded. Their users are complete only if that was asked for. */
  readonly foreign: Usages;
  readonly mergesUsers: boolean;
  /** The visible declarations of a class that is not among the inputs. */
  readonly describeForeign: (file: ClassFile) => readonly Declaration[];
  /** All that those could mention, if that can be told without them. */
  readonly sketchForeign: (file: ClassFile) => readonly string[] | undefined;
  readonly misplacedMarkers: readonly MisplacedMarker[];
  readonly findSource: FindSource | undefined;
  readonly warnings: readonly string[];
}

/** Without InnerClasses, ProGuard writes an inner class that it has moved to the default package as `Outer<T>.a`. */
function isFlattenedInner(name: string, byName: ClassSet['byName']): boolean {
  const at = name.lastIndexOf('$');
  return at > 0 && byName.has(name.slice(at + 1)) && byName.has(name.slice(0, at));
}

export async function scanSurface(inputs: Inputs, options: SurfaceOptions): Promise<Surface> {
  const { rules, markers, metaMarkers, publicMarkers, places, withHidden, hiddenWith, withMembers } = options;
  const isIgnored = matcher(options.ignored);
  const isDenied = matcher(options.deny);
  // A sketch lacks the classes that metadata has without a name. Any annotation may carry a meta-marker.
  const builtIns = (): readonly string[] =>
    LANGUAGES[rules].withMetadata.flatMap((language) => language.builtIns?.() ?? NONE);
  const sifts =
    isWorthSifting(inputs.byteCount) &&
    !withHidden &&
    metaMarkers.length === 0 &&
    builtIns().every((name) => isIgnored(name) && !isDenied(name));
  const reading: ReadingOptions = {
    sifts,
    rules,
    markers,
    metaMarkers,
    publicMarkers,
    places,
    withHidden,
    hiddenWith,
    withMembers,
    inputs: inputs.containers,
  };
  const reader = new ClassReader(reading);
  const threadWarnings: string[] = [];
  const summaries = withoutAliases(await summarizeAll(inputs, reader, reading, options, threadWarnings));

  const byName = groupBy(summaries, ({ name }) => name);
  const aliases = new Set<string>();
  for (const summary of summaries) for (const alias of summary.aliases ?? NONE) aliases.add(alias);
  const isOwn = (name: string): boolean =>
    byName.has(name) || aliases.has(name) || (options.rules === 'precise' && isFlattenedInner(name, byName));
  const isForeign = (name: string): boolean => !isOwn(name) && !isIgnored(name);
  const included = options.include.flatMap((item) => (item === OSGI ? exportPatterns(inputs.containers) : item));
  const locate = locator(inputs);
  const loader = new Loader(locate);
  const classes: ClassSet = {
    summaries,
    byName,
    describe: describer(loader, byName, reader),
    decoded: (summary) =>
      summary.isSketch
        ? at(placeOf(...locate(summary)), () =>
            reader.summarize(loader.load(summary), summary.ordinal, { sifts: false, withMembers: false }),
          )
        : summary,
    load: (summary) => loader.load(summary),
    loadWithText: (wanted, texts) => loader.loadWithText(wanted, texts),
    isExcluded: matcher(options.exclude),
    isIncluded: options.include.length + publicMarkers.length > 0 ? matcher(included) : undefined,
    ignoreModuleInfo: options.ignoreModuleInfo,
    isOfInterest: memoize((name: string) => isForeign(name) || isDenied(name) || options.isAlsoAsked(name)),
    followsHidden: withMembers,
  };
  const { findApi, mergesUsers } = RULE_SETS[options.rules];
  const api = findApi(classes);
  // The needs of users go through all contributions anyway.
  const needsAll = options.withUsers || withMembers || !takesShortcuts();
  const foreign = usagesOf(needsAll ? api.contributions : api.firstContributions, isForeign, options.withUsers);
  const misplacedMarkers = markers.length + metaMarkers.length > 0 ? findMisplacedMarkers(classes, api) : NONE;
  const warnings = [
    ...threadWarnings,
    ...versionWarnings(inputs),
    ...duplicateWarnings(classes, locate),
    ...metadataWarnings(classes, reader),
    ...markerWarnings(options, reader),
    ...misplacedMarkerWarnings(misplacedMarkers),
    ...patternWarnings('exclude', options.exclude, classes),
    ...patternWarnings(
      'include',
      options.include.filter((item) => item !== OSGI),
      classes,
    ),
    ...doubtWarnings(api),
    ...emptyApiWarnings(classes, api, options),
  ];
  return {
    ...classes,
    ...api,
    isOwn,
    isIgnored,
    foreign,
    mergesUsers,
    // The signature of a Scala class would be looked for among the inputs.
    describeForeign: (file) =>
      reader.describe(file, { withHidden: false, classNamed: () => undefined, byBytecode: isScala(file) }).declarations,
    sketchForeign: (file) => reader.sketchForeign(file),
    misplacedMarkers,
    findSource: options.findSource,
    warnings,
  };
}
