import { groupName } from '../baseline/names.js';
import type { Run } from '../operations/analysis.js';
import { listing, type Phrase, pasted, phrase } from '../problems/phrase.js';
import type { BuildTool, Given } from '../project/options/types.js';
import { type Selection, selectModules } from '../project/selection.js';
import type { Hints } from '../report/outline.js';
import { sourceName } from '../support/names.js';
import { commandLine, flagWords } from './flags.js';
import { classOperand, shellWord } from './shell-words.js';
import { showProgress, warn } from './terminal.js';
import { tuneForClasses } from './v8-flags.js';

/** What a command was given on the command line, and the modules that this comes to. */
export interface Invocation extends Selection {
  readonly inputs: readonly string[];
  readonly flags: Given;
  readonly run: Run;
}

export function pageTime(format: Given['format'], build: Selection['build']): Run['page'] {
  if (format === 'html') return 'always';
  return build?.reportPath === undefined ? undefined : 'with-problems';
}

export async function invocationOf(inputs: readonly string[], flags: Given): Promise<Invocation> {
  const { jobs, only, reason } = flags;
  const selection = await selectModules({ ...flags, ...(inputs.length > 0 && { inputs }) });
  for (const warning of selection.warnings) warn(warning);
  const page = pageTime(flags.format, selection.build);
  const run = {
    jobs,
    only,
    reason,
    locates: true,
    page,
    updateCommand: selection.build?.commands?.update,
    onStart: tuneForClasses,
    onProgress: showProgress,
  };
  return { ...selection, inputs, flags, run };
}

const IN_BUILD_FILE: Readonly<Record<BuildTool, Hints['setting']>> = {
  gradle(key, values): Phrase {
    const calls = values.map((value) => `${key}.add("${value}")`);
    return phrase`add this to the build script: ${`foreignCheck { ${calls.join('; ')} }`}`;
  },
  maven: (key, values) => phrase`add this to the plugin's configuration: ${`<${key}>${values.join(',')}</${key}>`}`,
  sbt(key, values): Phrase {
    const items = values.map((value) => `"${value}"`);
    return phrase`add this to ${'foreignCheckSettings'}: ${`"${key}" -> Seq(${items.join(', ')})`}`;
  },
};

const WITH_ONLY: Readonly<Record<BuildTool, (accept: string, name: string) => string>> = {
  gradle: (accept, name) => `${accept} --only ${shellWord(name)}`,
  maven: (accept, name) => `${accept} ${shellWord(`-Donly=${name}`)}`,
  sbt: (accept, name) => accept.replace(/\S+$/, (task) => `"${task} --only ${name}"`),
};

/** The commands that a report may suggest, for some modules of the config file if they are named. */
export function hintsFor(
  { inputs, flags: given, build, configPath }: Pick<Invocation, 'inputs' | 'flags' | 'build' | 'configPath'>,
  ...names: readonly (string | undefined)[]
): Hints {
  const module = names.filter((name) => name !== undefined);
  const flags = module.length === 0 ? given : { ...given, module };
  const explain = build?.commands?.explain;
  return {
    moduleName: build?.name,
    configurations: build?.configurations,
    command: (name) => build?.commands?.[name] ?? commandLine(name, inputs, flags),
    check:
      build === undefined ? commandLine('check', inputs, flags) : build.checksMore ? undefined : build.commands?.check,
    folders: build && { folder: build.folder, root: build.root ?? build.folder },
    acceptOnly(name): string {
      const accept = build?.commands?.accept;
      if (build === undefined || accept === undefined) return commandLine('accept', inputs, { ...flags, only: [name] });
      return WITH_ONLY[build.tool](accept, name);
    },
    setting(key, values): Phrase {
      const isFlag = build === undefined && (configPath === undefined || key in flags);
      if (isFlag) return phrase`add: ${pasted(flagWords(key, values.join(',')))}`;
      if (build !== undefined && configPath === undefined) return IN_BUILD_FILE[build.tool](key, values);
      return phrase`add ${listing(values)} to ${key} in ${configPath ?? ''}.`;
    },
    explain(name): string {
      const group = groupName(name);
      if (explain) return explain + shellWord(group ?? sourceName(name));
      return commandLine('explain', [group ?? classOperand(name), ...inputs], flags);
    },
  };
}
