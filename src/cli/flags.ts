import { InvalidArgumentError, Option } from 'commander';
import { levelFault } from '../project/options/levels.js';
import { type CommandName, GROUPS, OPTIONS, type OptionSpec } from '../project/options/table.js';
import { type Given, MAX_JOBS, optionsIn } from '../project/options/types.js';
import { ForeignCheckError } from '../support/errors.js';
import { capitalize } from '../support/text.js';
import { splitOutside } from '../surface/model/marker-syntax.js';
import { shellWord } from './shell-words.js';

type Flag = OptionSpec & { readonly key: keyof Given; readonly flag: string };

function list(value: string, earlier: string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim());
  return [...earlier, ...items.filter(Boolean)];
}

function file(value: string): string {
  if (value === '') throw new InvalidArgumentError('It must name a file.');
  return value;
}

function threads(value: string): number {
  if (!/^[1-9]\d*$/.test(value) || Number(value) > MAX_JOBS)
    throw new InvalidArgumentError(`It must be a whole number from 1 to ${MAX_JOBS}.`);
  return Number(value);
}

function levels(value: string, earlier: object = {}): object {
  const pairs = list(value).map((pair) => pair.split(/\s*=\s*(.*)/, 2));
  const fault = pairs.map(([kind = '', setting]) => levelFault(kind, setting)).find(Boolean);
  if (fault !== undefined) throw new InvalidArgumentError(capitalize(fault).replace(/\w$/, '$&.'));
  return { ...earlier, ...Object.fromEntries(pairs) };
}

/** The arguments that give a flag its value again. */
function argumentsFor(type: OptionSpec['type'], value: unknown): readonly string[] {
  if (type === 'levels') return Object.entries(value as object).map((pair) => pair.join('='));
  return type === 'classpath' ? (value as string[]) : [String(value)];
}

type Parse = (value: string, earlier: never) => unknown;

const PARSERS: Readonly<Record<Exclude<OptionSpec['type'], 'switch' | object>, Parse>> = {
  text: (value) => value,
  list,
  paths: list,
  markers: (value, earlier: string[] = []) => [...earlier, ...splitOutside(value, ',').filter(Boolean)],
  classpath: (value, earlier: string[] = []) => [...earlier, value],
  file,
  levels,
  threads,
};

function flagsOf(command: CommandName): Flag[] {
  return optionsIn().flatMap(([key, spec]) =>
    spec.flag !== undefined && spec.commands.includes(command) ? [{ ...spec, key, flag: spec.flag }] : [],
  );
}

export function optionsOf(command: CommandName): Option[] {
  const byGroup = flagsOf(command).sort((a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group));
  return byGroup.flatMap(({ flag, help, type, group, opposite }) => {
    const option = new Option(flag, help).helpGroup(`${group}:`);
    if (typeof type !== 'string') return option.choices(type);
    if (opposite) return [new Option(opposite.flag, opposite.help).helpGroup(`${group}:`), option];
    return type === 'switch' ? option : option.argParser(PARSERS[type] as (value: string) => unknown);
  });
}

/** Takes from commander's values those that were given. It reports a lone `--no-` switch that was not given as true. */
export function givenFlags(command: CommandName, values: Readonly<Record<string, unknown>>): Given {
  const given = flagsOf(command).flatMap(({ key, flag, opposite }) => {
    const option = new Option(flag);
    const value = values[option.attributeName()];
    return value === undefined || (option.negate && !opposite && value === true) ? [] : [[key, value]];
  });
  return Object.fromEntries(given) as Given;
}

function parseProperty(type: OptionSpec['type'], text: string): unknown {
  if (typeof type === 'string' && type !== 'switch') return (PARSERS[type] as (value: string) => unknown)(text);
  const choices = type === 'switch' ? ['true', 'false'] : type;
  if (!choices.includes(text)) throw new InvalidArgumentError(`It must be ${choices.join(' or ')}.`);
  return type === 'switch' ? text === 'true' : text;
}

/** The format and the settings that name no file, from Maven's `-Dkey=value` or `-Dforeign-check.key=value`. */
export function flagsInProperties(properties: Readonly<Record<string, string>>): Given {
  const isProperty = ({ key, scope, type }: Flag): boolean =>
    key === 'format' ||
    (scope === 'module' && key !== 'baseline' && type !== 'file' && type !== 'paths' && type !== 'classpath');
  const given = flagsOf('check')
    .filter(isProperty)
    .flatMap(({ key, type }) => {
      const text = properties[`foreign-check.${key}`] ?? properties[key];
      try {
        return text === undefined ? [] : [[key, parseProperty(type, text)]];
      } catch (error) {
        if (!(error instanceof InvalidArgumentError)) throw error;
        throw new ForeignCheckError(`-D${key}=${text} is invalid. ${error.message}`);
      }
    });
  return Object.fromEntries(given) as Given;
}

/** A command to paste into a shell, with those of the given flags that bear on its result. */
export function commandLine(command: CommandName, operands: readonly string[], flags: Given): string {
  const options = flagsOf(command).flatMap(({ key, flag, type, opposite, isIncidental }): string[] => {
    const value = flags[key];
    const { long = '' } = new Option(flag);
    if (value === undefined || isIncidental) return [];
    if (type === 'switch') return [opposite && value ? opposite.flag : long];
    // PowerShell 5 drops an empty argument.
    return argumentsFor(type, value).flatMap((item) => (item === '' ? [`${long}=`] : [long, item]));
  });
  const words = operands.some((operand) => operand.startsWith('-'))
    ? [...options, '--', ...operands]
    : [...operands, ...options];
  return ['foreign-check', command, ...words.map(shellWord)].join(' ');
}

export function flagWords(key: 'nonPublicMarkers' | 'exclude' | 'omit', value: string): string {
  return `${new Option(OPTIONS[key].flag).long} ${shellWord(value)}`;
}
