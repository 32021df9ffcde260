// Works out, from the command line and the config file, which modules a command is about and with what settings.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { mainJars } from '../input/build-outputs.js';
import type { Settings } from '../operations/analysis.js';
import type { Hints } from '../report/outline.js';
import { ForeignCheckError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { shortPath, statOf } from '../support/paths.js';
import type { ConfigFile, ConfigSettings } from './config-definition.js';
import { commandLine, type Flags } from './flags.js';
import { showProgress } from './terminal.js';

export const CONFIG_NAME = 'foreign-check.json';

export interface Target {
  /** Of a module of the config file. */
  readonly name: string | undefined;
  readonly settings: Settings;
  readonly hints: Hints;
}

type ConfigModule = NonNullable<ConfigFile['modules']>[number];

function findConfig(): string | undefined {
  for (let folder = resolve('.'); ; folder = dirname(folder)) {
    if (statOf(join(folder, CONFIG_NAME)) !== undefined) return shortPath(join(folder, CONFIG_NAME));
    if (folder === dirname(folder)) return undefined;
  }
}

/** Makes the paths of a config, which start at its folder, start at the current one. */
function fromConfig({ classpath, ...config }: ConfigSettings, folder: string): Settings {
  const place = (path: string): string =>
    isAbsolute(path) ? path : shortPath(resolve(folder, path.replaceAll('\\', '/')));
  const { inputs, outputFile, missingClasspathEntriesOutputFile: issuesFile, sourceRoots } = config;
  return {
    ...config,
    inputs: inputs?.map(place),
    outputFile: outputFile && place(outputFile),
    missingClasspathEntriesOutputFile: issuesFile && place(issuesFile),
    sourceRoots: sourceRoots?.map(place),
    classpath: typeof classpath === 'string' ? [classpath] : classpath,
    classpathBase: folder,
  };
}

function pickModules(
  modules: readonly ConfigModule[],
  wanted: readonly string[] | undefined,
  configPath: string,
): ConfigModule[] {
  const names = modules.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new ForeignCheckError(`${configPath}: two modules are named ${repeated}`);
  if (wanted?.length === 0) throw new ForeignCheckError('--module needs a name');
  const unknown = wanted?.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const [likely] = nearest(unknown, names);
    const hint = likely
      ? `did you mean ${likely}?`
      : names.length > 0
        ? `it has ${names.join(', ')}`
        : 'it has no modules';
    throw new ForeignCheckError(`${configPath} has no module ${unknown}; ${hint}`);
  }
  return modules.filter(({ name }) => wanted?.includes(name) ?? true);
}

export function hintsFor(inputs: readonly string[], flags: Flags): Hints {
  return {
    get update(): string {
      return commandLine('update', inputs, flags);
    },
    explain: (className: string): string => commandLine('explain', [className, ...inputs], flags),
  };
}

export async function findTargets(inputs: readonly string[], flags: Flags): Promise<Target[]> {
  const configPath = flags.config ?? findConfig();
  if (configPath === undefined && flags.module)
    throw new ForeignCheckError(`--module needs a ${CONFIG_NAME}, and there is none here or above`);
  const config = configPath === undefined ? {} : (await import('./config-file.js')).readConfigFile(configPath);
  const { modules = [], $schema: _, ...shared } = config;
  const folder = dirname(configPath ?? CONFIG_NAME);
  const target = (name: string | undefined, configured: Settings): Target => ({
    name,
    settings: {
      ...configured,
      ...flags,
      ...(inputs.length > 0 && { inputs }),
      ...(flags.classpath && { classpathBase: '.' }),
      locate: (flags.format ?? 'text') !== 'text' && flags.format !== 'markdown',
      onProgress: showProgress,
    },
    hints: hintsFor(inputs, name === undefined ? flags : { ...flags, module: [name] }),
  });

  const picked = pickModules(modules, flags.module, configPath ?? CONFIG_NAME);
  // Inputs on the command line stand for a module of their own, unless --module says which one they are.
  if (picked.length === 0 || (inputs.length > 0 && flags.module === undefined)) {
    const isHere = inputs.length > 0 || (shared.inputs === undefined && mainJars('.').length > 0);
    return [target(undefined, { ...fromConfig(shared, folder), base: isHere ? '.' : folder })];
  }
  if (picked.length > 1 && inputs.length > 0)
    throw new ForeignCheckError('inputs on the command line go with one --module only');
  if (picked.length > 1 && flags.outputFile)
    throw new ForeignCheckError('--output-file names one baseline; pick its module with --module');
  return picked.map(({ name, ...own }) => {
    const merged = { outputFile: `api/${name.replace(/^:/, '').replace(/[:/\\]/g, '-')}.foreign`, ...shared, ...own };
    if (merged.inputs === undefined && inputs.length === 0)
      throw new ForeignCheckError(`${configPath}: the module ${name} has no "inputs"`);
    return target(name, { ...fromConfig(merged, folder), base: folder });
  });
}
