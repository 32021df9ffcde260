import type { ModuleResult } from '../operations/results.js';
import { phrase, type Report, type Section } from '../report/outline.js';
import { ForeignCheckError } from '../support/errors.js';
import type { CommandName } from './flags.js';
import type { Target } from './targets.js';
import { printError, warn } from './terminal.js';

export const EXIT = { ok: 0, changed: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export interface Outcomes<Result> {
  readonly done: readonly { readonly target: Target; readonly result: Result }[];
  readonly failed: readonly { readonly name: string | undefined; readonly error: string }[];
}

/** Runs an operation on each module in turn. One that cannot be read does not stop the others. */
export async function forEachTarget<Result>(
  targets: readonly Target[],
  operation: (target: Target) => Promise<Result>,
): Promise<Outcomes<Result>> {
  const done: Outcomes<Result>['done'][number][] = [];
  const failed: Outcomes<Result>['failed'][number][] = [];
  for (const target of targets) {
    try {
      done.push({ target, result: await operation(target) });
    } catch (error) {
      if (targets.length === 1 || !(error instanceof ForeignCheckError)) throw error;
      failed.push({ name: target.name, error: error.message });
    }
  }
  return { done, failed };
}

/** Prints the warnings and errors of all modules, and makes the report of their results. */
export function modulesReport<Result extends ModuleResult & { readonly ok?: boolean }>(
  command: CommandName,
  { done, failed }: Outcomes<Result>,
  sectionsOf: (result: Result, target: Target) => readonly Section[],
): Report & { readonly exitCode: ExitCode } {
  const isOneOfMany = done.length + failed.length > 1;
  for (const { target, result } of done)
    for (const warning of result.warnings) warn(isOneOfMany ? `module ${target.name}: ${warning}` : warning);
  const errors = failed.map(({ name, error }) => `module ${name}: ${error}`);
  for (const error of errors) printError(error);

  const sections = done.flatMap(({ target, result }) =>
    sectionsOf(result, target).map((section) =>
      isOneOfMany ? { ...section, heading: phrase`${target.name ?? ''}: ${section.heading}` } : section,
    ),
  );
  const exitCode =
    failed.length > 0 ? EXIT.error : done.some(({ result }) => result.ok === false) ? EXIT.changed : EXIT.ok;
  const modules = [...done.map(({ target, result }) => ({ name: target.name, ...result })), ...failed];
  return { sections, errors, exitCode, data: { command, ok: exitCode === EXIT.ok, modules } };
}
