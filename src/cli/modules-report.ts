import { dependencyKey } from '../checks/dependency-name.js';
import { artifactName } from '../input/artifact-names.js';
import type { Outcomes } from '../operations/outcomes.js';
import type { Overview } from '../operations/overview.js';
import type { ModuleResult } from '../operations/results.js';
import { phrase } from '../problems/phrase.js';
import type { Module } from '../project/module.js';
import type { CommandName } from '../project/options/table.js';
import { type ModulePart, type Report, type Section, sentence } from '../report/outline.js';
import { groupBy } from '../support/collections.js';
import { sample } from '../support/text.js';
import type { Invocation } from './invocation.js';
import { EXIT, type ExitCode } from './output.js';
import { printError, warn } from './terminal.js';

export function exitCodeOf({
  failed,
  ok = true,
}: Pick<Outcomes<unknown>, 'failed'> & { readonly ok?: boolean }): ExitCode {
  if (failed.length > 0) return EXIT.error;
  return ok ? EXIT.ok : EXIT.changed;
}

interface Reported {
  readonly result: ModuleResult & { readonly ok?: boolean };
  readonly overview?: Overview | undefined;
}

const PASSES = { tone: 'good', label: 'Passes' } as const;
const FAILS = { tone: 'bad', label: 'Fails' } as const;

function partOf(name: string, { result, overview }: Reported, sections: readonly Section[]): ModulePart {
  const { ok, inputs, warnings } = result;
  const verdict = ok === undefined ? undefined : ok ? PASSES : FAILS;
  return { name: name || artifactName(inputs[0] ?? '').name, verdict, overview, sections, warnings };
}

function unreadPart({ name = '', error }: Outcomes<unknown>['failed'][number]): ModulePart {
  const sections = [sentence([error])];
  return { name, verdict: { tone: 'unknown', label: 'Not read' }, sections, warnings: [] };
}

/** A path that only this run has, and that stays the same from one commit to the next. */
function categoryOf(modules: readonly Module[], { build, configPath, flags }: Invocation): string | undefined {
  if (build?.release) return dependencyKey({ coordinates: build.name });
  return modules.length > 1 ? [configPath, ...(flags.module ?? [])].join('+') : modules[0]?.outputFile;
}

/** Prints the warnings and errors of all modules, and makes the report of their results. */
export function modulesReport<Done extends Reported>(
  command: CommandName,
  invocation: Invocation,
  outcomes: Outcomes<Done>,
  sectionsOf: (done: Outcomes<Done>['done'][number]) => readonly Section[],
  /** The one section for the modules that have only routine ones. */
  together?: (names: readonly string[], results: readonly Done['result'][]) => Section,
): Report {
  const { done, failed } = outcomes;
  const isOneOfMany = done.length + failed.length > 1;
  const warnings = done.flatMap(({ module, result }) =>
    result.warnings.map((text) => ({ text, name: module.name ?? '' })),
  );
  for (const [text, group] of groupBy(warnings, (warning) => warning.text)) {
    const names = [...new Set(group.map(({ name }) => name))];
    warn(isOneOfMany ? `${names.length === 1 ? 'module' : 'modules'} ${sample(names)}: ${text}` : text);
  }
  const errors = failed.map(({ name, error }) => `module ${name}: ${error}`);
  for (const error of errors) printError(error);

  const reports = done.map((one) => ({ name: one.module.name ?? '', result: one.result, one, own: sectionsOf(one) }));
  const isShort = isOneOfMany && together !== undefined;
  const routine = reports.filter(({ own }) => isShort && own.every(({ isRoutine }) => isRoutine));
  const hasVerdict = ({ own }: (typeof reports)[number]): boolean => own[0]?.namesModule === true;
  // A failure opens the report.
  const sections = [...reports.filter(hasVerdict), ...reports.filter((one) => !hasVerdict(one))].flatMap((one) => {
    const shown = one.own.filter(({ isRoutine }) => !(isShort && isRoutine));
    if (!isOneOfMany || hasVerdict(one)) return shown;
    return shown.map((section) => ({ ...section, heading: phrase`${one.name}: ${section.heading}` }));
  });
  if (together && routine.length > 0)
    sections.push(
      together(
        routine.map(({ name }) => name),
        routine.map(({ result }) => result),
      ),
    );
  const modules = [...done.map(({ module, result }) => ({ name: module.name, ...result })), ...failed];
  return {
    sections: sections.map((section) => ({ ...section, isOfModule: true })),
    modules: [...reports.map(({ name, one, own }) => partOf(name, one, own)), ...failed.map(unreadPart)],
    warnings: invocation.warnings,
    errors,
    help: invocation.build?.reportPath ? undefined : 'command',
    category: categoryOf(
      done.map(({ module }) => module),
      invocation,
    ),
    data: { command, ok: exitCodeOf(outcomes) === EXIT.ok, modules },
  };
}
