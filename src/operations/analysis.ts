import { groupName } from '../baseline/names.js';
import { folded } from '../checks/exposed-classes.js';
import { openClasspath } from '../input/classpath.js';
import { type Classpaths, joinClasspaths } from '../input/classpaths.js';
import type { Container } from '../input/container.js';
import { dependencyOpener } from '../input/dependency.js';
import { type Inputs, openInputs } from '../input/inputs.js';
import { sourceFinder } from '../project/builds/source-roots.js';
import { staleJarGaps } from '../project/builds/stale-jars.js';
import type { Module } from '../project/module.js';
import { omitWarnings } from '../project/options/omit.js';
import type { Scheduling } from '../scan/summaries.js';
import { type Surface, scanSurface } from '../scan/surface.js';
import { NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import type { Gap } from '../support/gap.js';
import { type Listing, toListing, type Usages } from '../surface/listing.js';
import { parseMarker } from '../surface/model/marker-syntax.js';
import { classpathOpener, versionsUnder } from './classpaths.js';
import { BY_CLASS, byDependency, type Grouping, grouped, type LineOf } from './grouping.js';
import type { ModuleResult } from './results.js';

/** What belongs to a run, and to none of its modules. */
export interface Run extends Scheduling {
  /** Whether the report will point at sources. */
  readonly locates: boolean;
  /** When the report will be written as a page. */
  readonly page?: 'always' | 'with-problems' | undefined;
  /** Whether to tell what is likely intended from what is likely a mistake, whatever the levels. */
  readonly findsExcuses?: boolean;
  /** Of an accept: the dependencies and problems to which it is limited, and the comment on what it accepts. */
  readonly only?: readonly string[] | undefined;
  readonly reason?: string | undefined;
  /** The build's own command, if a plugin runs this. */
  readonly updateCommand?: string | undefined;
}

export interface Analysis {
  readonly module: Module;
  readonly run: Run;
  readonly surface: Surface;
  readonly inputs: Inputs;
  /** The foreign classes that are not omitted. */
  readonly listed: Usages;
  readonly grouping: Grouping;
  /** The lines of its baseline. */
  readonly listing: Listing;
  /** Undefined if it has neither. */
  readonly classpaths: () => Promise<Classpaths | undefined>;
  readonly gaps: readonly Gap[];
  /** Its warnings include the gaps. */
  readonly common: ModuleResult;
}

/** The classpath is opened only for markers that need the class of an annotation: it may not have been built. */
async function placesOfMarkers(module: Module, inputs: Inputs): Promise<readonly Container[]> {
  const { nonPublicMarkers, nonPublicMetaMarkers, publicMarkers, markerClasspath } = module;
  const markers = [...nonPublicMarkers, ...nonPublicMetaMarkers, ...publicMarkers].map(parseMarker);
  if (nonPublicMetaMarkers.length === 0 && markers.every(({ conditions }) => conditions.length === 0)) return NONE;
  const classpath = markerClasspath && (await openClasspath(markerClasspath, dependencyOpener(versionsUnder(module))));
  return [inputs, ...(classpath?.entries ?? NONE)].flatMap(({ containers }) => containers);
}

async function scanInputs(module: Module, run: Run, inputs: Inputs, forNeeds: boolean): Promise<Surface> {
  return scanSurface(inputs, {
    ...run,
    rules: module.rules,
    markers: module.nonPublicMarkers,
    metaMarkers: module.nonPublicMetaMarkers,
    publicMarkers: module.publicMarkers,
    places: await placesOfMarkers(module, inputs),
    // A package covers its subpackages, also when it is written like an import.
    ignored: [...module.ignoredPackages.map((name) => name.replace(/[./]\*$/, '')), ...module.ignore].filter(Boolean),
    exclude: module.exclude,
    include: module.include,
    ignoreModuleInfo: module.ignoreModuleInfo,
    readsAhead: forNeeds,
    withUsages: module.collectUsages,
    findSource: run.locates ? sourceFinder(module.sourceRoots) : undefined,
  });
}

export function listingOf(
  usages: Usages,
  lineOf: LineOf,
  { module, surface }: Pick<Analysis, 'module' | 'surface'>,
): Listing {
  return toListing(grouped(usages, lineOf), module.collectUsages, surface.mergesUsages);
}

/** Any question can be asked of the result. `forNeeds` only has some of the work for those of consumers done sooner. */
export async function analyze(module: Module, run: Run, forNeeds: boolean = false): Promise<Analysis> {
  const { omit, isOmitted, classpath, apiClasspath } = module;
  if (module.byDependency && classpath === undefined)
    throw new ForeignCheckError('--by-dependency needs the dependencies: give them with --classpath');
  const inputs = openInputs(module.inputs, { allowEmpty: module.allowEmpty, versions: versionsUnder(module) });
  const surface = await scanInputs(module, run, inputs, forNeeds);
  const listed: Usages = new Map([...surface.foreign].filter(([name]) => !isOmitted(name)));
  const open = classpathOpener(module, surface);
  const classpaths = async (): Promise<Classpaths | undefined> =>
    joinClasspaths(classpath && (await open(classpath)), apiClasspath && (await open(apiClasspath)));
  const groups = module.byDependency ? classpath && (await open(classpath)) : undefined;
  const grouping = groups ? byDependency(groups) : BY_CLASS;
  const listing = listingOf(listed, grouping(), { module, surface });
  const summary = {
    classes: inputs.classCount,
    apiClasses: inputs.classCount - surface.hiddenClasses.size,
    foreignClasses: folded(new Set(listed.keys())).length,
    ...(groups && { dependencies: [...listing.keys()].filter(groupName).length }),
    ...(omit.length > 0 && { omittedClasses: folded(new Set([...surface.foreign.keys()].filter(isOmitted))).length }),
    unexportedPackages: surface.unexportedPackages.length,
  };
  // A plugin has just built the jar.
  const gaps = [
    ...surface.gaps,
    ...(module.gaps ?? NONE),
    ...(module.buildTool === undefined ? staleJarGaps(inputs.containers) : NONE),
  ];
  const common = {
    inputs: module.inputs,
    summary,
    warnings: [
      ...surface.warnings,
      ...module.warnings,
      ...(groups?.warnings ?? NONE),
      ...gaps.map(({ why }) => why),
      ...omitWarnings(omit, [...surface.foreign.keys()], listed.size),
    ],
  };
  return { module, run, surface, inputs, listed, grouping, listing, classpaths, gaps, common };
}
