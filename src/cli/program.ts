import { Command, CommanderError, Option } from 'commander';
import type { CommandName } from '../project/options/table.js';
import type { Given } from '../project/options/types.js';
import type { Report } from '../report/outline.js';
import { sentence } from '../report/outline.js';
import { ForeignCheckError } from '../support/errors.js';
import { nearest } from '../support/nearest.js';
import { statOf } from '../support/paths.js';
import { printable } from '../support/text.js';
import { VERSION } from '../support/version.js';
import { givenFlags, optionsOf } from './flags.js';
import { type Invocation, invocationOf } from './invocation.js';
import { EXIT, type ExitCode, printReport } from './output.js';
import { print, printUsageError, warn } from './terminal.js';

interface CommandSpec {
  readonly operands: string;
  readonly summary: string;
  readonly examples: readonly string[];
  run(operands: readonly string[], flags: Given): Promise<ExitCode>;
}

function skipReport(command: CommandName, skipped: string): Report {
  const sections = skipped === '' ? [] : [sentence([printable(skipped)])];
  return { sections, errors: [], data: { command, ok: true, modules: [], skipped } };
}

async function onModules(
  command: CommandName,
  inputs: readonly string[],
  flags: Given,
  run: (invocation: Invocation) => Promise<ExitCode>,
): Promise<ExitCode> {
  const invocation = await invocationOf(inputs, flags);
  if (!['check', 'update', 'accept'].includes(command)) for (const { why } of invocation.gaps ?? []) warn(why);
  if (invocation.build?.listsReads) await (await import('../operations/check/reads-file.js')).listReads(invocation);
  else if (invocation.skipped === undefined) return run(invocation);
  else await printReport(skipReport(command, invocation.skipped), flags.format);
  return EXIT.ok;
}

async function runAnyCheck(invocation: Invocation): Promise<ExitCode> {
  const { build } = invocation;
  if (build?.release === undefined) return (await import('./commands/check.js')).runCheck('check', invocation);
  const { audit } = build.release;
  if (audit !== undefined) return (await import('./commands/audit.js')).runAudit(audit, build, invocation);
  return (await import('./commands/release.js')).runRelease(build, invocation);
}

const COMMANDS: Readonly<Record<CommandName, CommandSpec>> = {
  check: {
    operands: '[inputs...]',
    summary: 'compare with the baseline, and with --api-classpath run the consumer check (the default)',
    examples: [
      'build/libs/core-1.2.0.jar',
      'check core.jar --no-write --non-public-markers com.acme.Internal',
      "check core.jar --classpath 'libs/*' --api-classpath libs/guava.jar",
    ],
    run: (inputs, flags) => onModules('check', inputs, flags, runAnyCheck),
  },
  report: {
    operands: '[inputs...]',
    summary: 'show the findings of all modules, the mistakes first; it fails for none and writes no file',
    examples: ["report core.jar --classpath 'libs/*' --api-classpath libs/guava.jar"],
    run: async (inputs, flags) => (await import('./commands/report.js')).runReport(await invocationOf(inputs, flags)),
  },
  update: {
    operands: '[inputs...]',
    summary: 'write the baseline',
    examples: ['update core.jar -o api/core.foreign'],
    run: async (inputs, flags) =>
      onModules('update', inputs, flags, async (it) => (await import('./commands/check.js')).runCheck('update', it)),
  },
  accept: {
    operands: '[inputs...]',
    summary: 'write the baseline, and accept what a check would still fail for',
    examples: ["accept core.jar --classpath 'libs/*' --api-classpath ''"],
    run: async (inputs, flags) =>
      onModules('accept', inputs, flags, async (it) => (await import('./commands/check.js')).runCheck('accept', it)),
  },
  list: {
    operands: '[inputs...]',
    summary: "print the baseline's text",
    examples: ['list build/classes/java/main --collect-usages'],
    run: async (inputs, flags) => onModules('list', inputs, flags, (await import('./commands/list.js')).runList),
  },
  explain: {
    operands: '<class> [inputs...]',
    summary: 'say which declarations expose a class, or why it is not listed',
    examples: ['explain com.google.common.collect.ImmutableList core.jar'],
    run: async ([query = '', ...inputs], flags) => {
      const { refuseArchive, runExplain } = await import('./commands/explain.js');
      refuseArchive(query, inputs);
      return onModules('explain', inputs, flags, (it) => runExplain(query, it));
    },
  },
  diff: {
    operands: '<old> <new>',
    summary: 'compare two jars, two baselines, or one of each',
    examples: ['diff core-1.1.0.jar core-1.2.0.jar'],
    run: async ([before = '', after = ''], flags) => (await import('./commands/diff.js')).runDiff(before, after, flags),
  },
  deps: {
    operands: '[inputs...]',
    summary: 'say which dependencies on the --classpath the API exposes',
    examples: ["deps core.jar --classpath 'libs/*'"],
    run: async (inputs, flags) => onModules('deps', inputs, flags, (await import('./commands/deps.js')).runDeps),
  },
  init: {
    operands: '',
    summary: 'write foreign-check.json for the project in this folder',
    examples: ['init', 'init --add'],
    run: async (_, flags) => (await import('./commands/init.js')).runInit(flags),
  },
};
const NAMES = Object.keys(COMMANDS) as CommandName[];

const EPILOGUE = `
Inputs are jars and other archives, class folders, class files or globs. Without any, foreign-check.json
is used, or else the one main jar in build/libs or target. List options repeat and take commas.

\`foreign-check help PROBLEM\` explains a problem that a report has named, such as exposed-dependency.

Exit codes: 0 no change, 1 a change or a failed check, 2 the tool could not do its job.`;

function examplesText(names: readonly CommandName[]): string {
  return `\nExamples:\n${names.flatMap((name) => COMMANDS[name].examples.map((example) => `  foreign-check ${example}`)).join('\n')}`;
}

function isCommand(word: string): boolean {
  return [...NAMES, 'jar', 'help'].includes(word);
}

/** Moves the command's name to the front, as options may stand before it. Without one, it is `check`. */
function withCommandFirst(args: readonly string[]): string[] {
  if (isCommand(args[0] ?? '') || ['-h', '--help'].includes(args[0] ?? '')) return [...args];
  const takesValue = optionsOf('check').flatMap(({ required, long, short }) => (required ? [long, short] : []));
  const index = args.findIndex(
    (word, at) => word === '--' || (!word.startsWith('-') && !(at > 0 && takesValue.includes(args[at - 1]))),
  );
  const word = args[index] ?? '--';
  if (isCommand(word)) return [word, ...args.toSpliced(index, 1)];
  const [likely] = /^[a-z]{3,}$/.test(word) && statOf(word) === undefined ? nearest(word, NAMES) : [];
  if (likely) throw new ForeignCheckError(`${word}: no such command, file or folder; did you mean ${likely}?`);
  return ['check', ...args];
}

export async function runProgram(args: readonly string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.ok;
  const words = withCommandFirst(args);
  const [first, topic] = words;
  if (first === 'help' && topic !== undefined && !isCommand(topic) && !topic.startsWith('-'))
    return (await import('./commands/help.js')).runHelp(topic, NAMES);
  const program = new Command('foreign-check')
    .description(
      'Checks the API of a JVM library. The consumer check fails if consumers need a dependency to compile, and do not get it. The baseline check fails if the API exposes other foreign classes than before.',
    )
    .usage('[command] [inputs...] [options]')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printUsageError })
    .addHelpText('after', () => {
      const check = program.commands[0] as Command;
      const help = check.createHelp();
      help.prepareContext({ helpWidth: 110 });
      const options = /^Everyday:\n[\s\S]*?(?=\n {2}-h, --help)/m.exec(help.formatHelp(check, help))?.[0] ?? '';
      return `\nThese are the options of check. \`foreign-check help COMMAND\` shows those of another.\n\n${options}\n${examplesText(NAMES)}\n${EPILOGUE}`;
    });
  const isAboutAll = words.some((word) => ['help', '-h', '--help'].includes(word));
  for (const name of NAMES) {
    const { operands, summary, run } = COMMANDS[name];
    const command = program
      .command(`${name} ${operands}`.trim())
      .description(summary)
      .addHelpText('after', () => examplesText([name]))
      .addHelpOption(new Option('-h, --help', 'display help for command').helpGroup('Other:'));
    if (name === 'check') command.alias('jar');
    // Making options takes a millisecond for each command.
    if (isAboutAll || name === words[0] || words[0] === 'jar')
      for (const option of optionsOf(name)) command.addOption(option);
    command.action(async (): Promise<void> => {
      exitCode = await run(command.args, givenFlags(name, command.opts()));
    });
  }
  try {
    await program.parseAsync(words, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.error;
    throw error;
  }
}
