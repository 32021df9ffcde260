import { once } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import type { BuildInfo } from './build-info.js';
import { mainJars } from './build-outputs.js';
import type { Coverage, Module, Project } from './project.js';
import { CONFIG_NAME, readProject } from './project.js';
import type { Settings } from './settings.js';
import { findSiblings } from './siblings.js';

// Works out, from a request and the config file, which modules to run and with what settings.

export interface Selection extends Coverage {
  readonly modules: readonly Module[];
  readonly configPath: string | undefined;
  /** Whether all modules of the config file were asked for. */
  readonly isWhole: boolean;
  /** What a plugin has said, and whether the config file lacks its module. */
  readonly build?: BuildInfo & { readonly isUnlisted: boolean };
  /** Why there is no module. */
  readonly skipped?: string | undefined;
  readonly warnings: readonly string[];
}

/** Settings that replace those of the config file, with the choice of that file and of its modules. */
export interface Request extends Settings, Coverage {
  readonly config?: string | undefined;
  readonly module?: readonly string[] | undefined;
  readonly buildInfo?: string | undefined;
}

function pickModules({ modules, configPath }: Project, wanted: readonly string[] | undefined): readonly Module[] {
  const names = modules.map(({ name = '' }) => name);
  if (wanted?.length === 0) throw new ForeignCheckError('--module needs a name');
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const [likely] = nearest(unknown, names);
    const known = names.length > 0 ? `it has ${names.join(', ')}` : 'it has no modules';
    throw new ForeignCheckError(
      `${configPath} has no module ${unknown}; ${likely ? `did you mean ${likely}?` : known}`,
    );
  }
  return modules.filter(({ name = '' }) => wanted?.includes(name) ?? true);
}

function modulesOfCommand(
  project: Project,
  wanted: readonly string[] | undefined,
  given: Settings,
): Pick<Selection, 'modules' | 'warnings'> {
  const { configPath, folder = '.', shared, unbuilt } = project;
  const hasInputs = given.inputs !== undefined;
  const built = project.modules.filter((module) => !unbuilt.includes(module));
  const siblings = once(() =>
    findSiblings(built.map(({ name = '', settings: { inputs = [] } }) => ({ name, inputs }))),
  );
  const withGiven = ({ name, settings }: Module): Module => ({
    name,
    settings: { ...settings, ...(project.modules.length > 0 && { siblings }), ...given },
  });

  const picked = pickModules(project, wanted);
  // Inputs on the command line stand for a module of their own, unless --module says which one they are.
  if (picked.length === 0 || (hasInputs && wanted === undefined)) {
    const isHere = hasInputs || (shared.inputs === undefined && mainJars('.').length > 0);
    return {
      modules: [withGiven({ name: undefined, settings: { ...shared, base: isHere ? '.' : folder } })],
      warnings: [],
    };
  }
  if (picked.length > 1 && hasInputs)
    throw new ForeignCheckError('inputs on the command line go with one --module only');
  if (picked.length > 1 && given.outputFile)
    throw new ForeignCheckError('--output-file names one baseline; pick its module with --module');
  const bare = picked.find(({ settings }) => settings.inputs === undefined && !hasInputs);
  if (bare) throw new ForeignCheckError(`${configPath}: the module ${bare.name} has no "inputs"`);
  // A module that was asked for by name, or all of them, cannot be skipped: the run would check nothing.
  const skipped = wanted || built.length === 0 ? [] : unbuilt;
  return {
    modules: picked.filter((module) => !skipped.includes(module)).map(withGiven),
    warnings: skipped.map(
      ({ name, settings }) =>
        `module ${name} is skipped: its inputs are a guess, and ${settings.inputs?.join(', ')} matches nothing yet`,
    ),
  };
}

export async function selectModules(request: Request): Promise<Selection> {
  const { config, module: wanted, buildInfo, failOnUnlistedModules, skipModules, ...flags } = request;
  const project = await readProject(config);
  const { configPath } = project;
  if (configPath === undefined && (wanted || failOnUnlistedModules))
    throw new ForeignCheckError(
      `${wanted ? '--module' : '--fail-on-unlisted-modules'} needs a ${CONFIG_NAME}, and there is none here or above`,
    );
  const given = {
    ...flags,
    ...(flags.classpath && { classpathBase: '.', markerClasspath: flags.classpath }),
    ...(flags.apiClasspath && { apiClasspathBase: '.' }),
  };
  const common = {
    configPath,
    failOnUnlistedModules: failOnUnlistedModules ?? project.failOnUnlistedModules,
    skipModules: skipModules ?? project.skipModules,
  };
  if (buildInfo === undefined)
    return { ...common, ...modulesOfCommand(project, wanted, given), isWhole: !wanted && !given.inputs };

  const build = (await import('./build-info.js')).readBuildInfo(buildInfo);
  const { modulesOfBuild } = await import('./build-module.js');
  const picked = { ...project, modules: pickModules(project, wanted) };
  const { isUnlisted, ...found } = await modulesOfBuild(
    picked,
    build,
    { ...build.settings, ...given },
    common.skipModules ?? [],
  );
  return { ...common, ...found, isWhole: false, build: { ...build, isUnlisted } };
}
