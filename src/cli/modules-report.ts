import type { ModuleResult } from '../operations/results.js';
import type { Module } from '../project/project.js';
import { phrase, type Report, type Section } from '../report/outline.js';
import { groupBy } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { sample } from '../support/text.js';
import type { CommandName } from './flags.js';
import { printError, warn } from './terminal.js';

export const EXIT = { ok: 0, changed: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Outcomes<Result> {
  readonly done: readonly { readonly module: Module; readonly result: Result }[];
  readonly failed: readonly { readonly name: string | undefined; readonly error: string }[];
}

/** Runs an operation on each module in turn. One that cannot be read does not stop the others. */
export async function forEachModule<Result>(
  modules: readonly Module[],
  operation: (module: Module) => Promise<Result>,
): Promise<Outcomes<Result>> {
  const done: Outcomes<Result>['done'][number][] = [];
  const failed: Outcomes<Result>['failed'][number][] = [];
  for (const module of modules) {
    try {
      done.push({ module, result: await operation(module) });
    } catch (error) {
      if (modules.length === 1 || !(error instanceof ForeignCheckError)) throw error;
      failed.push({ name: module.name, error: error.message });
    }
  }
  return { done, failed };
}

export function exitCodeOf({ done, failed }: Outcomes<ModuleResult & { readonly ok?: boolean }>): ExitCode {
  if (failed.length > 0) return EXIT.error;
  return done.some(({ result }) => result.ok === false) ? EXIT.changed : EXIT.ok;
}

/** Prints the warnings and errors of all modules, and makes the report of their results. */
export function modulesReport<Result extends ModuleResult & { readonly ok?: boolean }>(
  command: CommandName,
  { done, failed }: Outcomes<Result>,
  sectionsOf: (result: Result, module: Module) => readonly Section[],
  /** The one section for the modules that have only routine ones. */
  together?: (names: readonly string[], results: readonly Result[]) => Section,
): Report & { readonly exitCode: ExitCode } {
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

  const reports = done.map(({ module, result }) => ({
    name: module.name ?? '',
    result,
    own: sectionsOf(result, module),
  }));
  const isShort = isOneOfMany && together !== undefined;
  const routine = reports.filter(({ own }) => isShort && own.every(({ isRoutine }) => isRoutine));
  const sections = reports.flatMap(({ name, own }) =>
    own
      .filter(({ isRoutine }) => !(isShort && isRoutine))
      .map((section) => (isOneOfMany ? { ...section, heading: phrase`${name}: ${section.heading}` } : section)),
  );
  if (together && routine.length > 0)
    sections.push(
      together(
        routine.map(({ name }) => name),
        routine.map(({ result }) => result),
      ),
    );
  const exitCode = exitCodeOf({ done, failed });
  const modules = [...done.map(({ module, result }) => ({ name: module.name, ...result })), ...failed];
  return { sections, errors, exitCode, data: { command, ok: exitCode === EXIT.ok, modules } };
}
