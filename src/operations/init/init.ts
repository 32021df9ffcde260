import { readFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import type { PendingWrite } from '../../baseline/write.js';
import { withoutCompanions } from '../../input/artifact-names.js';
import { expandGlob, isGlob } from '../../input/glob.js';
import { withInput, withModules } from '../../project/config/edit.js';
import { readConfigFile } from '../../project/config/file.js';
import { CONFIG_NAME } from '../../project/config/project.js';
import { findSiblings } from '../../project/config/siblings.js';
import { findUnlisted } from '../../project/config/unlisted.js';
import { discoverModules } from '../../project/discovery/discover.js';
import type { DiscoveredModule } from '../../project/discovery/outputs.js';
import { draftOf, resolveModule } from '../../project/module.js';
import { place } from '../../project/options/values.js';
import { sorted } from '../../support/collections.js';
import { at, ForeignCheckError } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';
import { decodeText, encodeLike } from '../../support/text-files.js';
import { analyze } from '../analysis.js';
import { type Survey, surveyArchive } from './survey.js';

export interface InitPlan {
  readonly write: PendingWrite | undefined;
  readonly modules: readonly DiscoveredModule[];
  readonly survey: Survey;
  /** Of the lines that the baselines will have, how many name classes of sibling modules. */
  readonly lines?: { readonly all: number; readonly siblings: number };
  readonly warnings: readonly string[];
}

const INSTALLED_SCHEMA = './node_modules/foreign-check/dist/foreign-check.schema.json';

function entryOf({ name, folder, glob, archives }: DiscoveredModule): object {
  return {
    name,
    inputs: [glob],
    outputFile: posix.join(folder, 'api', `${name}.foreign`),
    ...(archives.length === 0 && { guessed: true }),
  };
}

/** Drops the modules without classes: a project that only gathers others gets a jar too. */
function surveyModules(found: readonly DiscoveredModule[]): Omit<InitPlan, 'write'> {
  const survey: Survey = { markers: new Set(), metaMarkers: new Set(), groups: new Set() };
  const warnings: string[] = [];
  const modules = found.filter(({ name, folder, glob, archives }) => {
    for (const language of ['groovy', 'scala'])
      if (archives.length === 0 && statOf(posix.join(folder, 'src/main', language))) survey.groups.add(`@${language}`);
    if (glob.endsWith('.aar')) survey.groups.add('@android');
    try {
      return archives.length === 0 || archives.map((archive) => surveyArchive(archive, survey)).includes(true);
    } catch (error) {
      if (!(error instanceof ForeignCheckError)) throw error;
      warnings.push(`module ${name}: ${error.message}`);
      return true;
    }
  });
  return { modules, survey, warnings };
}

async function countLines(modules: readonly DiscoveredModule[], omit: readonly string[]): Promise<InitPlan['lines']> {
  const built = modules.filter(({ archives }) => archives.length > 0);
  if (built.length < 2) return undefined;
  const siblings = await findSiblings(built.map(({ name, archives }) => ({ name, inputs: archives })));
  const lines: string[][] = [];
  for (const { archives } of built) {
    const { listing } = await analyze(await resolveModule(draftOf({ inputs: archives, omit })), { locates: false });
    lines.push([...listing.keys()]);
  }
  return { all: lines.flat().length, siblings: lines.flat().filter(siblings.has).length };
}

/** The config for the project in the current folder. */
export async function planInit(): Promise<InitPlan> {
  const { modules, survey, warnings } = surveyModules(discoverModules('.'));
  if (modules.length === 0) {
    throw new ForeignCheckError(
      "found no Gradle or Maven module with a jar or with sources below this folder, nor one of sbt, Mill or Bazel. Run init in the project's root, after a build.",
    );
  }
  const omit = ['@jdk', '@nullness', ...sorted(survey.groups)];
  const config = {
    ...(statOf(INSTALLED_SCHEMA) && { $schema: INSTALLED_SCHEMA }),
    nonPublicMarkers: [],
    omit,
    failOnUnlistedModules: true,
    modules: modules.map(entryOf),
  };
  const lines = warnings.length === 0 ? await countLines(modules, omit) : undefined;
  return {
    write: { path: CONFIG_NAME, text: `${JSON.stringify(config, undefined, 2)}\n` },
    modules,
    survey,
    warnings,
    ...(lines && { lines }),
  };
}

async function existing(inputs: readonly string[]): Promise<string[]> {
  const found = await Promise.all(
    inputs.map(async (input) => (isGlob(input) ? withoutCompanions(await expandGlob(input)) : [input])),
  );
  return found.flat().filter((path) => statOf(path));
}

/** The config at `path` with the built modules that it lacks. A wrong guess gives way to what was built in its folder. */
export async function planAdding(path: string): Promise<InitPlan> {
  const { modules: entries, skipModules = [], inputs: shared } = readConfigFile(path);
  if (entries === undefined)
    throw new ForeignCheckError(`${path} has no "modules" to add to. Move its "inputs" into a first module`);
  const inputs = await Promise.all(
    entries.map((entry) => existing(place({ inputs: entry.inputs ?? shared }, dirname(path)).inputs ?? [])),
  );
  const plan = surveyModules(findUnlisted(path, inputs.flat(), skipModules));
  const bytes = at(path, () => readFileSync(path));
  let text = decodeText(bytes);
  const guesses = new Set(
    entries.flatMap(({ guessed, inputs: own }, index) =>
      guessed && own?.length === 1 && inputs[index]?.length === 0 ? [index] : [],
    ),
  );
  const names = new Set(entries.map(({ name }) => name));
  const added: object[] = [];
  for (const module of plan.modules) {
    const guess = [...guesses].find(
      (index) => posix.dirname(entries[index]?.outputFile ?? '') === posix.join(module.folder, 'api'),
    );
    if (guess !== undefined) {
      guesses.delete(guess);
      text = withInput(text, guess, module.glob);
      continue;
    }
    let { name } = module;
    for (let number = 2; names.has(name); number++) name = `${module.name}-${number}`;
    names.add(name);
    added.push(entryOf({ ...module, name }));
  }
  if (added.length > 0) text = withModules(text, added);
  return { ...plan, write: plan.modules.length === 0 ? undefined : { path, text: encodeLike(bytes, text) } };
}
