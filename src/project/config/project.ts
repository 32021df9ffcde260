// The config file as drafts of modules.

import { dirname, join, resolve } from 'node:path';
import { expandGlob, isGlob } from '../../input/glob.js';
import { ForeignCheckError } from '../../support/errors.js';
import { shortPath, statOf } from '../../support/paths.js';
import type { Draft } from '../module.js';
import type { Given, KeyIn } from '../options/types.js';
import { layered, type Placed, place } from '../options/values.js';

export const CONFIG_NAME = 'foreign-check.json';

export interface Project extends Given<KeyIn<'project'>> {
  /** Both are absent if there is no config file. */
  readonly configPath: string | undefined;
  readonly folder: string | undefined;
  readonly shared: Placed;
  readonly modules: readonly Draft[];
  /** Those of the modules whose inputs are only a guess so far. */
  readonly unbuilt: readonly Draft[];
}

export function findConfig(): string | undefined {
  for (let folder = resolve('.'); ; folder = dirname(folder)) {
    if (statOf(join(folder, CONFIG_NAME)) !== undefined) return shortPath(join(folder, CONFIG_NAME));
    if (folder === dirname(folder)) return undefined;
  }
}

/** `init` guessed its inputs, and nothing shows yet that it has ever been built. */
async function isOnlyGuessed({ inputs = [], outputFile = '' }: Placed): Promise<boolean> {
  for (const input of inputs) if (isGlob(input) ? (await expandGlob(input)).length > 0 : statOf(input)) return false;
  return statOf(outputFile) === undefined;
}

export async function readProject(named: string | undefined): Promise<Project> {
  const configPath = named ?? findConfig();
  if (configPath === undefined) return { configPath, folder: undefined, shared: {}, modules: [], unbuilt: [] };
  const { modules: entries = [], ...top } = (await import('./file.js')).readConfigFile(configPath);
  const folder = dirname(configPath);
  const names = entries.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new ForeignCheckError(`${configPath}: two modules are named ${repeated}`);
  const modules: Draft[] = [];
  const unbuilt: Draft[] = [];
  for (const { name, guessed, ...own } of entries) {
    const outputFile = `api/${name.replace(/^:/, '').replace(/[:/\\]/g, '-')}.foreign`;
    const replaced = { ...(own.ignore && { ignore: top.ignore }), ...(own.omit && { omit: top.omit }) };
    const module = {
      name,
      folder,
      replaced,
      options: layered(...[{ outputFile }, top, own].map((keys) => place(keys, folder))),
    };
    modules.push(module);
    if (guessed && (await isOnlyGuessed(module.options))) unbuilt.push(module);
  }
  const { failOnUnlistedModules, skipModules } = top;
  return { configPath, folder, shared: place(top, folder), modules, unbuilt, failOnUnlistedModules, skipModules };
}
