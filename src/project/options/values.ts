// From the options as they are given to those of a module: paths are placed, and defaults filled in.
import { isAbsolute, resolve } from 'node:path';
import { isCI } from 'ci-info';
import type { PathList } from '../../input/classpath.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { shortPath } from '../../support/paths.js';
import { type Levels, levelFault } from './levels.js';
import type { OptionSpec } from './table.js';
import { type Given, type KeyIn, MAX_JOBS, optionsIn, type Table, type ValueOf } from './types.js';

type ModuleKey = KeyIn<'module' | 'call'>;
type PlacedValue<Type> = Type extends 'classpath' ? PathList : ValueOf<Type>;

/** The options that one source has given. Their paths start at the current folder, so sources can be laid over each other. */
export type Placed = { readonly [Key in ModuleKey]?: PlacedValue<Table[Key]['type']> };

/** All options of a module. Only paths have no default. */
export type Settled = { readonly levels: Levels } & {
  readonly [Key in ModuleKey]:
    | PlacedValue<Table[Key]['type']>
    | (Table[Key]['type'] extends 'file' | 'paths' | 'classpath' ? undefined : never);
};

function placeValue({ type }: OptionSpec, value: unknown, folder: string | undefined): unknown {
  if (type === 'classpath') return { values: [value].flat(), base: folder ?? '.' };
  if (folder === undefined) return value;
  const placePath = (path: string): string =>
    isAbsolute(path) ? path : shortPath(resolve(folder, path.replaceAll('\\', '/')));
  if (type === 'file') return placePath(value as string);
  return type === 'paths' ? (value as string[]).map(placePath) : value;
}

/** `folder` is that of the config file, if the options are from there. */
export function place(given: { readonly [Key in ModuleKey]?: unknown }, folder?: string): Placed {
  const entries = optionsIn('module', 'call').flatMap(([key, spec]) => {
    const value = given[key as ModuleKey];
    return value === undefined || value === null ? [] : [[key, placeValue(spec, value, folder)]];
  });
  return Object.fromEntries(entries) as Placed;
}

/** A later source replaces what an earlier one has. Only levels are replaced kind by kind. */
export function layered(...sources: readonly Placed[]): Placed {
  const levels = sources.reduce<Levels>((earlier, source) => {
    // The switch stands for a level, and so replaces an earlier one too.
    const { 'hidden-type': _, ...others } = earlier;
    return { ...(source.failOnHiddenTypes ? others : earlier), ...source.levels };
  }, {});
  return Object.assign({}, ...sources, { levels });
}

function defaultOf({ type, flag, default: stated }: OptionSpec): unknown {
  if (typeof type !== 'string') return type[0];
  if (type === 'switch') return flag?.startsWith('--no-');
  return type === 'list' || type === 'markers' ? (stated ?? NONE) : undefined;
}

export function settle(placed: Placed): Settled {
  const defaults = optionsIn('module', 'call').map(([key, spec]) => [key, defaultOf(spec)]);
  const levels: Levels = {
    ...(placed.failOnHiddenTypes && { 'hidden-type': 'fail' }),
    ...placed.levels,
  };
  // A job that is retried would pass for the file that its first try has written.
  return { ...(Object.fromEntries(defaults) as Settled), write: !isCI, ...placed, levels };
}

/** What a value would have to be, if it is not that. */
function expectation({ type }: OptionSpec, value: unknown): string | undefined {
  if (typeof type !== 'string') return type.includes(value as string) ? undefined : type.join(' or ');
  if ([value].flat().some((item) => typeof item === 'string' && item.includes('\0'))) return 'without a NUL character';
  if (type === 'switch' || type === 'file') return undefined;
  if (type === 'levels') {
    if (typeof value !== 'object' || Array.isArray(value)) return 'an object';
    const fault = Object.entries(value as object)
      .map(([kind, setting]) => levelFault(kind, setting))
      .find(Boolean);
    return fault && `known: ${fault}`;
  }
  if (type === 'threads') {
    const isCount = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= MAX_JOBS;
    return isCount ? undefined : `a whole number from 1 to ${MAX_JOBS}`;
  }
  return Array.isArray(value) && value.every((item) => typeof item === 'string') ? undefined : 'an array of strings';
}

/** The library may be called from JavaScript, where no compiler has looked at the options. */
export function validate(given: Given): void {
  for (const [key, spec] of optionsIn('module', 'call', 'run')) {
    const expected = given[key] === undefined || given[key] === null ? undefined : expectation(spec, given[key]);
    if (expected !== undefined) throw new ForeignCheckError(`${key} must be ${expected}`);
  }
}
