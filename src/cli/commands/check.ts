import type { Mode } from '../../operations/baseline-check.js';
import { carryOut, planCheck, refuseEmptyCheck } from '../../operations/check.js';
import type { CheckResult } from '../../operations/results.js';
import { checkSections } from '../../report/check-sections.js';
import { type Phrase, phrase, type Section } from '../../report/outline.js';
import type { Flags } from '../flags.js';
import { type ExitCode, forEachTarget, modulesReport, type Outcomes } from '../modules.js';
import { printReport } from '../output.js';
import { findTargets } from '../targets.js';

function summarySection({ done, failed }: Outcomes<CheckResult>): Section {
  const tally = (names: readonly (string | undefined)[], state: string): Phrase =>
    names.length === 0 ? [] : phrase`, ${[`${names.length} ${state}`]} (${names.join(', ')})`;
  const failing = done.filter(({ result }) => !result.ok).map(({ target }) => target.name);
  const passed = `${done.length + failed.length} modules: ${done.length - failing.length} passed`;
  return {
    heading: phrase`${[passed]}${tally(failing, 'failed')}${tally(
      failed.map(({ name }) => name),
      'could not be read',
    )}.`,
    file: '',
  };
}

/** Runs `check` or `update`. */
export async function runCheck(mode: Mode, inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const targets = await findTargets(inputs, flags);
  refuseEmptyCheck(targets.map(({ settings }) => settings));
  const { done, failed } = await forEachTarget(targets, ({ settings }) => planCheck(settings, mode));
  // A run that ends with exit code 2 writes nothing, not even for the modules that could be read.
  const isAborted = failed.length > 0;
  const results = carryOut(done.map(({ result }) => (isAborted ? { ...result, writes: [] } : result)));
  const outcomes = {
    done: done.map(({ target }, index) => ({ target, result: results[index] as CheckResult })),
    failed,
  };

  const report = modulesReport(mode, outcomes, (result, { hints }) =>
    checkSections(result, { mode, hints, isAborted }),
  );
  const sections = targets.length > 1 ? [...report.sections, summarySection(outcomes)] : report.sections;
  await printReport({ ...report, sections }, flags.format);
  return report.exitCode;
}
