import type { Run } from '../operations/analysis.js';
import type { Given } from '../project/options.js';
import { type Selection, selectModules } from '../project/selection.js';
import type { Hints } from '../report/outline.js';
import { sourceName } from '../support/names.js';
import { commandLine } from './flags.js';
import { classOperand, shellWord } from './shell-words.js';
import { showProgress, warn } from './terminal.js';
import { tuneForClasses } from './v8-flags.js';

/** What a command was given on the command line, and the modules that this comes to. */
export interface Invocation extends Selection {
  readonly inputs: readonly string[];
  readonly flags: Given;
  readonly run: Run;
}

export async function invocationOf(inputs: readonly string[], flags: Given): Promise<Invocation> {
  const { format = 'text', jobs } = flags;
  const selection = await selectModules({ ...flags, ...(inputs.length > 0 && { inputs }) });
  for (const warning of selection.warnings) warn(warning);
  const locates = format !== 'text' && format !== 'markdown';
  return { ...selection, inputs, flags, run: { jobs, locates, onStart: tuneForClasses, onProgress: showProgress } };
}

/** The commands that a report may suggest, for one module of the config file if it is named. */
export function hintsFor(
  { inputs, flags: given, build }: Pick<Invocation, 'inputs' | 'flags' | 'build'>,
  moduleName?: string,
): Hints {
  const flags = moduleName === undefined ? given : { ...given, module: [moduleName] };
  const { update, deps, explain } = build?.commands ?? {};
  return {
    get update(): string {
      return update ?? commandLine('update', inputs, flags);
    },
    get deps(): string {
      return deps ?? commandLine('deps', inputs, flags);
    },
    issuesOption: build ? 'missingClasspathEntriesOutputFile' : '--classpath-issues',
    explain: (className: string): string =>
      explain
        ? `${explain}${shellWord(sourceName(className))}`
        : commandLine('explain', [classOperand(className), ...inputs], flags),
  };
}
