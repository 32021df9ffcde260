// What a build adds to the options of its module.

import { basename, join, relative } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { artifactName, withoutCompanions } from '../../input/artifact-names.js';
import type { PathList } from '../../input/classpath.js';
import { openContainers } from '../../input/container.js';
import { listFiles } from '../../input/folder.js';
import { expandGlob, isGlob } from '../../input/glob.js';
import { ForeignCheckError } from '../../support/errors.js';
import type { Gap } from '../../support/gap.js';
import { shortPath, statOf, withSlashes } from '../../support/paths.js';
import { sample } from '../../support/text.js';
import { CONFIG_NAME, type Project } from '../config/project.js';
import { classNamesAt } from '../config/siblings.js';
import { isSkipped } from '../config/unlisted.js';
import type { Draft } from '../module.js';
import { optionsIn } from '../options/types.js';
import { layered, type Placed } from '../options/values.js';
import type { Selection } from '../selection.js';
import { apiClasspathOf, atRunTimeOf, classpathOf, forMavenOf, outagesOf, unresolvedOf } from './consumers.js';
import type { BuildInfo } from './info.js';
import { isForOtherScala, isSameFile, matchingModules, siblingsOf } from './match.js';

const BASELINE_KEYS = optionsIn('module').flatMap(([key, { shapesBaseline }]) =>
  shapesBaseline ? [key as keyof Placed] : [],
);
const NO_PATHS: PathList = { values: [], base: '.' };

/** The build knows which version of its archive is the current one, so a stale one beside it does no harm. */
async function configuredInputs(
  inputs: readonly string[],
  { archive, scalaVersion }: Pick<BuildInfo, 'archive' | 'scalaVersion'>,
): Promise<string[] | undefined> {
  // sbt has a folder for each release of Scala 3, with a jar of the same name in each.
  const isOtherCopy = (path: string): boolean =>
    scalaVersion === undefined
      ? artifactName(path).version !== artifactName(archive ?? '').version
      : !isSameFile(path, archive);
  const isStale = (path: string): boolean =>
    isForOtherScala(path, { scalaVersion }) ||
    (archive !== undefined && artifactName(path).name === artifactName(archive).name && isOtherCopy(path));
  const found: string[] = [];
  for (const input of inputs) {
    const matches = isGlob(input)
      ? withoutCompanions(await expandGlob(input)).filter((path) => !isStale(path))
      : [input].filter(statOf);
    if (matches.length === 0) return undefined;
    found.push(...matches);
  }
  return found;
}

/** A classpath in the config file comes first, since the command has no other. */
function consumersInForce(configured: Placed, given: Placed, build: BuildInfo, gaps: Gap[]): BuildInfo['consumers'] {
  if (given.apiClasspath ?? configured.apiClasspath) return [];
  const sharesIssues = configured.missingClasspathEntriesOutputFile && configured.classpath;
  if (sharesIssues && build.consumers.length > 0)
    gaps.push({
      kind: 'classpathIssues',
      why: 'the config file has classpath issues and no "apiClasspath", so the command would write another file than the plugin',
    });
  return sharesIssues ? [] : build.consumers;
}

/** Nobody can compile against the classes that Spring Boot has packed below its launcher. */
function isExecutableJar(path: string): boolean {
  return (
    path.endsWith('.jar') && openContainers(path, { verify: false, versions: 'all' }).some(({ root }) => root !== '')
  );
}

function refuseUncompiled(build: BuildInfo): void {
  const source = build.sourceRoots
    .filter((root) => statOf(root)?.isDirectory())
    .flatMap((root) => listFiles(root).map((name) => join(root, name)))
    .find((path) => /\.(?:java|kt|groovy|scala)$/.test(path) && basename(path) !== 'package-info.java');
  if (source === undefined) return;
  const where = build.classes.length > 0 ? `in ${sample(build.classes)}` : 'as no java plugin is applied';
  const remedy =
    build.tool !== 'gradle'
      ? 'Compile the module first.'
      : 'Set `classes.setFrom(...)` of the task to the compiled classes or the jar.';
  throw new ForeignCheckError(`${build.name} has sources, such as ${source}, but no classes, ${where}. ${remedy}`);
}

/** The inputs of the config file come first, if they are built. Empty for a module without code. */
async function inputsOf(configured: Placed, build: BuildInfo, warnings: string[]): Promise<string[]> {
  const wanted = build.hasOwnClasses ? undefined : configured.inputs;
  const found = wanted && (await configuredInputs(wanted, build));
  if (found !== undefined) return found;
  const classes = build.classes.filter((path) => statOf(path) && classNamesAt([path]).size > 0);
  if (classes.length === 0) refuseUncompiled(build);
  else if (wanted !== undefined)
    warnings.push(`${sample(wanted)} of ${CONFIG_NAME} is not built, so the module's classes are read in its place`);
  return classes;
}

/** Older releases named it after the archive's file, and one under that name stays in use. */
function defaultBaseline({ folder, baseName }: BuildInfo, archiveName: string): string {
  const afterArchive = join(folder, 'api', `${archiveName}.foreign`);
  return baseName === undefined || statOf(afterArchive) ? afterArchive : join(folder, 'api', `${baseName}.foreign`);
}

/** A module of the config file that reads just one variant's archive belongs to that variant. */
async function ofThisVariant(drafts: readonly Draft[], build: BuildInfo): Promise<Draft[]> {
  const kept: Draft[] = [];
  for (const draft of drafts) {
    const inputs = build.otherArchives?.length ? await configuredInputs(draft.options.inputs ?? [], {}) : undefined;
    const readsOnly = (archive?: string): boolean => inputs?.length === 1 && isSameFile(inputs[0], archive);
    if (build.isFurtherVariant ? readsOnly(build.archive) : !build.otherArchives?.some(readsOnly)) kept.push(draft);
  }
  return kept;
}

function replacedKeyWarnings(given: Placed, configured: Placed): string[] {
  const keys = BASELINE_KEYS.filter((key) => key in given && !isDeepStrictEqual(given[key], configured[key]));
  const warning = `${sample(keys)} of the build replaces that of ${CONFIG_NAME}, so the command may write another baseline. Set it in the file alone`;
  return keys.length > 0 ? [warning] : [];
}

/** `given` are the options of the plugin and the command line. `isUnlisted`: the config file lists other modules only. */
export async function modulesOfBuild(
  project: Project,
  build: BuildInfo,
  given: Placed,
): Promise<Selection & { readonly isUnlisted?: boolean }> {
  const matching = matchingModules(project, build, given.outputFile);
  const found = await ofThisVariant(matching, build);
  const isListed = found.length > 0;
  const folder = withSlashes(relative(project.folder ?? build.folder, build.folder));
  const fileName =
    build.archive === undefined ? build.baseName : artifactName(build.archive).name.replace(/-plain$/, '');
  // The archives of a module's variants may differ only in what follows the version.
  const archiveName = (build.isFurtherVariant ? build.baseName : fileName) ?? build.name;
  const warnings: string[] = [];
  const skip = (why: string): Selection => ({ modules: [], warnings, skipped: `${build.name} is skipped: ${why}.` });
  if (
    !isListed &&
    [build.name, archiveName, build.baseName ?? build.name].some((name) =>
      isSkipped({ name, folder }, project.skipModules ?? []),
    )
  )
    return skip('it is in "skipModules"');

  // A further variant takes the keys of its main library, but not its files.
  const {
    inputs: _inputs,
    outputFile: _outputFile,
    ...keys
  } = (build.isFurtherVariant && matching[0]?.options) || project.shared;
  const { classpath: _whole, apiClasspath: _api, missingClasspathEntriesOutputFile: _issues, ...ofVariant } = keys;
  const shared = build.isFurtherVariant ? ofVariant : keys;
  const drafts: readonly Draft[] = isListed ? found : [{ options: shared, folder: build.folder }];
  const modules: Draft[] = [];
  for (const draft of drafts) {
    const configured = draft.options;
    const usualFile = configured.outputFile ?? defaultBaseline(build, archiveName);
    const outputFile = given.outputFile ?? usualFile;
    if (isListed && isSameFile(outputFile, usualFile)) warnings.push(...replacedKeyWarnings(given, configured));
    const inputs = given.inputs ?? (await inputsOf(configured, build, warnings));
    // A module without code needs no baseline. If it has one, that has become out of date.
    if (inputs.length === 0 && statOf(outputFile) === undefined) continue;
    const gaps: Gap[] = [...build.doubts];
    const isExecutable = inputs.length > 0 && inputs.every(isExecutableJar);
    const consumers = isExecutable ? [] : consumersInForce(configured, given, build, gaps);
    const fromBuild: Placed = {
      classpath: configured.classpath ?? classpathOf(build),
      apiClasspath: configured.apiClasspath ?? apiClasspathOf(consumers),
      inputs,
      ...(inputs.length === 0 && { allowEmpty: true }),
      sourceRoots: configured.sourceRoots ?? build.sourceRoots,
    };
    modules.push({
      ...draft,
      options: layered(configured, fromBuild, given, { outputFile: shortPath(outputFile) }),
      folder: build.folder,
      buildTool: build.tool,
      unresolved: unresolvedOf(consumers),
      atRunTime: atRunTimeOf(consumers),
      forMaven: forMavenOf(consumers),
      uncheckedBecause: isExecutable ? 'application' : build.uncheckedBecause,
      gaps: isExecutable ? [] : [...gaps, ...outagesOf(consumers)],
      warnings: build.warnings,
      siblings: siblingsOf(project, build),
      // A baseline must not depend on what only the plugin knows.
      markerClasspath: project.folder === undefined ? undefined : (given.classpath ?? configured.classpath ?? NO_PATHS),
    });
  }
  const ofSubprojects = build.doubts.filter(({ kind }) => kind === 'subprojects');
  if (modules.length === 0 && ofSubprojects.length > 0) return { modules, warnings, gaps: ofSubprojects };
  // Java's plugins offer variants for which most projects have no sources.
  if (modules.length === 0 && build.isFurtherVariant) return { modules, warnings, skipped: '' };
  if (modules.length === 0) return skip('it has no sources, classes or baseline');
  return { modules, warnings, isUnlisted: !isListed && !build.isFurtherVariant && project.modules.length > 0 };
}
