import { once } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import type { Gap } from '../support/gap.js';
import { nearest } from '../support/nearest.js';
import type { NameTest } from '../support/patterns.js';
import type { BuildInfo } from './builds/info.js';
import { mainJars } from './builds/outputs.js';
import { CONFIG_NAME, type Project, readProject } from './config/project.js';
import { findSiblings } from './config/siblings.js';
import type { Draft } from './module.js';
import type { Levels } from './options/levels.js';
import type { Given } from './options/types.js';
import { layered, type Placed, place } from './options/values.js';

// Works out which modules to run. A flag goes before a plugin's property, and that before the config file.

export interface Selection {
  readonly modules: readonly Draft[];
  readonly warnings: readonly string[];
  /** The modules of the config file that cannot be checked. */
  readonly gaps?: readonly Gap[];
  /** For the findings that belong to no module. */
  readonly levels?: Levels;
  readonly configPath?: string | undefined;
  /** Present if the run is to look for built modules that the config file neither lists nor skips. */
  readonly coverage?: { readonly configPath: string; readonly skipModules: readonly string[] } | undefined;
  /** Those of all modules in the config file, selected or not. */
  readonly baselines?: readonly string[];
  /** What a plugin has said of its module. */
  readonly build?: BuildInfo;
  /** Why there is no module. */
  readonly skipped?: string | undefined;
}

/** In a module's name, `*` stands for any text. */
function nameTest(pattern: string): NameTest {
  const regex = new RegExp(
    `^${pattern.replace(/[^\w\u0080-\uffff]/g, (sign) => (sign === '*' ? '.*' : `\\${sign}`))}$`,
    's',
  );
  return (name: string): boolean => regex.test(name);
}

function pickModules({ modules, configPath }: Project, wanted: readonly string[] | undefined): readonly Draft[] {
  const names = modules.map(({ name = '' }) => name);
  if (wanted?.length === 0) throw new ForeignCheckError('--module needs a name');
  const unknown = wanted?.find((pattern) => !names.some(nameTest(pattern)));
  if (unknown !== undefined) {
    const [likely] = nearest(unknown, names);
    const known = names.length > 0 ? `it has ${names.join(', ')}` : 'it has no modules';
    throw new ForeignCheckError(
      `${configPath} has no module ${unknown}; ${likely ? `did you mean ${likely}?` : known}`,
    );
  }
  return modules.filter(({ name = '' }) => wanted?.some((pattern) => nameTest(pattern)(name)) ?? true);
}

function modulesOfCommand(project: Project, wanted: readonly string[] | undefined, given: Placed): Selection {
  const { configPath, folder = '.', shared, unbuilt } = project;
  const hasInputs = given.inputs !== undefined;
  const built = project.modules.filter((module) => !unbuilt.includes(module));
  const builtInputs = built.map(({ name = '', options: { inputs = [] } }) => ({ name, inputs }));
  const siblings = project.modules.length > 0 ? once(() => findSiblings(builtInputs)) : undefined;
  const withGiven = (draft: Draft): Draft => ({ ...draft, siblings, options: layered(draft.options, given) });

  const picked = pickModules(project, wanted);
  // Inputs on the command line stand for a module of their own, unless --module says which one they are.
  if (picked.length === 0 || (hasInputs && wanted === undefined)) {
    const isHere = hasInputs || (shared.inputs === undefined && mainJars('.').length > 0);
    return { modules: [withGiven({ options: shared, folder: isHere ? '.' : folder })], warnings: [] };
  }
  if (picked.length > 1 && hasInputs)
    throw new ForeignCheckError('inputs on the command line go with one --module only');
  if (picked.length > 1 && given.outputFile)
    throw new ForeignCheckError('--output-file names one baseline; pick its module with --module');
  const bare = picked.find(({ options }) => options.inputs === undefined && !hasInputs);
  if (bare) throw new ForeignCheckError(`${configPath}: the module ${bare.name} has no "inputs"`);
  // A module that was asked for by name, or all of them, cannot be skipped: the run would check nothing.
  const skipped = wanted || built.length === 0 ? [] : unbuilt;
  return {
    modules: picked.filter((module) => !skipped.includes(module)).map(withGiven),
    warnings: [],
    gaps: skipped.map(({ name, options }) => ({
      kind: 'module',
      name,
      why: `the inputs of the module ${name} are a guess, and ${options.inputs?.join(', ')} matches nothing yet`,
    })),
  };
}

export async function selectModules(flags: Given): Promise<Selection> {
  const { module: wanted, buildInfo } = flags;
  const build = buildInfo === undefined ? undefined : (await import('./builds/info.js')).readBuildInfo(buildInfo);
  // Neither a release nor the report of a whole build has a config file.
  if (build?.release ?? build?.report) return { modules: [], warnings: [], build };
  const project = await readProject(flags.config);
  const { configPath } = project;
  if (configPath === undefined && (wanted || flags.failOnUnlistedModules))
    throw new ForeignCheckError(
      `${wanted ? '--module' : '--fail-on-unlisted-modules'} needs a ${CONFIG_NAME}, and there is none here or above`,
    );
  const given: Given = { ...build?.settings, ...flags };
  const skipModules = given.skipModules ?? project.skipModules ?? [];
  const wantsAll = given.failOnUnlistedModules ?? project.failOnUnlistedModules;
  const levels = { ...project.shared.levels, ...(build?.settings.levels as Levels), ...flags.levels };
  const coverage = configPath !== undefined && wantsAll ? { configPath, skipModules } : undefined;
  const baselines = project.modules.flatMap(({ options }) => options.outputFile ?? []);
  if (build === undefined) {
    // Only a run of all modules knows all inputs.
    const isWhole = wanted === undefined && flags.inputs === undefined;
    return {
      ...modulesOfCommand(project, wanted, place(flags)),
      configPath,
      baselines,
      levels,
      coverage: isWhole ? coverage : undefined,
    };
  }

  const { modulesOfBuild } = await import('./builds/module.js');
  const picked = { ...project, modules: pickModules(project, wanted), skipModules };
  const options = layered(place(build.settings), place(flags));
  const { isUnlisted, ...found } = await modulesOfBuild(picked, build, options);
  return { ...found, configPath, baselines, levels, build, coverage: isUnlisted ? coverage : undefined };
}
