import type { Mode } from '../../operations/baseline-check.js';
import { checkProject, type ProjectCheck } from '../../operations/check-project.js';
import { checkSections, findingSections } from '../../report/check-sections.js';
import type { Report } from '../../report/outline.js';
import { passingSection, tallySections } from '../../report/project-sections.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';

function reportOf(check: ProjectCheck, mode: Mode, invocation: Invocation): Report {
  const context = { mode, isAborted: check.failed.length > 0, isOneOfMany: invocation.modules.length > 1 };
  const { sections, errors, data } = modulesReport(
    mode,
    check,
    (plan) => checkSections(plan, { ...context, hints: hintsFor(invocation, plan.module.name) }),
    passingSection,
  );
  const unlisted = findingSections(check.unlisted, { hints: hintsFor(invocation), file: invocation.configPath ?? '' });
  const unlistedModules = check.unlisted.map(({ module: { name, folder, archives } }) => ({
    name,
    folder,
    inputs: archives,
  }));
  return {
    sections: [...sections, ...tallySections(check), ...unlisted],
    errors,
    data: { ...data, ...(unlistedModules.length > 0 && { unlistedModules }) },
  };
}

/** Runs `check` or `update`. */
export async function runCheck(mode: Mode, invocation: Invocation): Promise<ExitCode> {
  const announce = (check: ProjectCheck): Promise<void> =>
    printReport(reportOf(check, mode, invocation), invocation.flags.format);
  return exitCodeOf(await checkProject(invocation, invocation.run, mode, announce));
}
