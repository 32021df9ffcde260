// The table of options as types. Those at the end are part of the library's API.
import type { Levels } from './levels.js';
import { type CommandName, OPTIONS, type OptionSpec } from './table.js';

export type Table = typeof OPTIONS;
export type Scope = OptionSpec['scope'];
export type BuildTool = 'gradle' | 'maven' | 'sbt';

export const MAX_JOBS = 64;

interface Values {
  switch: boolean;
  text: string;
  list: readonly string[];
  markers: readonly string[];
  file: string;
  paths: readonly string[];
  classpath: readonly string[];
  levels: Levels;
  threads: number;
}

export type ValueOf<Type> = Type extends readonly (infer Choice)[] ? Choice : Values[Type & keyof Values];

export type KeyIn<In extends Scope, For extends CommandName = CommandName> = {
  [Key in keyof Table]: Table[Key]['scope'] extends In
    ? [For & Table[Key]['commands'][number]] extends [never]
      ? never
      : Key
    : never;
}[keyof Table];

/** Options as a user gives them. */
export type Given<Keys extends keyof Table = keyof Table> = {
  readonly [Key in keyof Pick<Table, Keys>]?: ValueOf<Table[Key]['type']> | undefined;
};

export function optionsIn(...scopes: readonly Scope[]): (readonly [keyof Table, OptionSpec])[] {
  const all = Object.entries(OPTIONS) as [keyof Table, OptionSpec][];
  return all.filter(([, { scope }]) => scopes.length === 0 || scopes.includes(scope));
}

type KeyOfLibrary<For extends CommandName> = KeyIn<'module' | 'call' | 'run', For>;

/** What to read, and what counts as its API. The keys are those of `foreign-check.json`; paths start at the current folder. */
export interface ListOptions extends Given<Exclude<KeyOfLibrary<'list'>, 'sourceRoots'>> {}
export interface DepsOptions extends Given<KeyOfLibrary<'deps'>> {}
export interface DiffOptions extends Given<KeyOfLibrary<'diff'>> {}
export interface UpdateOptions extends Given<KeyOfLibrary<'update'>> {}
export interface CheckOptions extends Given<KeyOfLibrary<'check'>> {}
