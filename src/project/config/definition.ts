// The definition of `foreign-check.json`. It validates the file, and the build makes the JSON Schema from it.
import * as v from 'valibot';
import { capitalize } from '../../support/text.js';
import { DEFAULT_LEVELS, SETTINGS } from '../options/levels.js';
import type { OptionSpec } from '../options/table.js';
import { type Given, type KeyIn, optionsIn, type Scope } from '../options/types.js';

function optional(schema: v.GenericSchema, description: string): v.GenericSchema {
  return v.optional(v.pipe(schema, v.description(description)));
}

function oneOf(choices: readonly string[]): v.GenericSchema {
  return v.picklist(choices, choices.map((choice) => `"${choice}"`).join(' or '));
}

const LIST = 'an array of strings';
/** Any of them may become a part of a path. */
const string = v.pipe(v.string('a string'), v.regex(/^[^\0]*$/, 'a string without a NUL character'));
const text = v.pipe(string, v.nonEmpty('a string that is not empty'));
const list = v.array(string, LIST);
const yesOrNo = v.boolean('true or false');
const inputs = v.pipe(v.array(text, LIST), v.nonEmpty('an array of at least one path'));

const SCHEMAS: Readonly<Record<Extract<OptionSpec['type'], string>, v.GenericSchema>> = {
  switch: yesOrNo,
  text,
  list,
  markers: list,
  file: text,
  paths: list,
  classpath: v.union([list, string], `a string or ${LIST}`),
  levels: v.strictObject(
    Object.fromEntries(Object.keys(DEFAULT_LEVELS).map((kind) => [kind, v.optional(oneOf(SETTINGS))])),
    'an object',
  ),
  threads: v.number('a number'),
};

function schemaOf({ type }: OptionSpec): v.GenericSchema {
  return typeof type === 'string' ? SCHEMAS[type] : oneOf(type);
}

export function keysIn(...scopes: readonly Scope[]): v.ObjectEntries {
  return Object.fromEntries(
    optionsIn(...scopes).map(([key, spec]) => [
      key,
      optional(key === 'inputs' ? inputs : schemaOf(spec), `${capitalize(spec.help)}.`),
    ]),
  );
}

export const moduleDefinition = v.strictObject(
  {
    name: v.pipe(text, v.description('The name for --module.')),
    ...keysIn('module'),
    guessed: optional(yesOrNo, 'The inputs are a guess of init, which init --add corrects once the module is built.'),
  },
  'an object',
);

export const configDefinition = v.strictObject(
  {
    $schema: optional(v.string('a string'), 'The JSON Schema of this file, for editors.'),
    ...keysIn('module'),
    ...keysIn('project'),
    modules: optional(
      v.pipe(v.array(moduleDefinition, 'an array of objects'), v.nonEmpty('an array of at least one module')),
      'The modules to check. A key of a module replaces the shared one.',
    ),
  },
  'an object',
);

export interface ConfigFile extends Given<KeyIn<'module' | 'project'>> {
  readonly modules?: readonly (Given<KeyIn<'module'>> & { readonly name: string; readonly guessed?: boolean })[];
}
