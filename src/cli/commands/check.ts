import type { Mode } from '../../operations/check/plans.js';
import { checkProject, type ProjectCheck } from '../../operations/check/project.js';
import type { Module } from '../../project/module.js';
import { checkSections } from '../../report/commands/check.js';
import { nextStep } from '../../report/commands/closing.js';
import { passingSection, tallySections } from '../../report/commands/project.js';
import { type Hints, listing, type Phrase, phrase, type Report, type Section } from '../../report/outline.js';
import { findingSections, verdictOn } from '../../report/problems/sections.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';
import { keepReport, withWayToMore } from '../report-files.js';

function closingOf(check: ProjectCheck, invocation: Invocation): Phrase[] {
  const hints = hintsFor(invocation);
  // Without names, a command runs all modules.
  const hintsOf = (names: readonly string[]): Hints =>
    names.length === invocation.modules.length ? hints : hintsFor(invocation, ...names);
  return [
    ...nextStep(check, hintsOf),
    ...(check.unlisted.length > 0
      ? [phrase`To list the modules that are built, run: ${'foreign-check init --add'}`]
      : []),
  ];
}

/** A plugin knows why its consumer check is off, and says so itself. */
function withoutConsumerCheck({ ok, done }: ProjectCheck, mode: Mode, { build, configPath }: Invocation): Section[] {
  const unchecked = done.filter(({ module }) => module.apiClasspath === undefined);
  if (!ok || mode !== 'check' || build !== undefined || unchecked.length === 0) return [];
  const which =
    unchecked.length === done.length ? [] : phrase` for ${listing(unchecked.map(({ module }) => module.name ?? ''))}`;
  const option = configPath === undefined ? '--api-classpath' : '"apiClasspath"';
  return [{ heading: phrase`The consumer check did not run${which}, because no ${option} is given.`, file: '' }];
}

function reportOf(check: ProjectCheck, mode: Mode, invocation: Invocation): Report {
  const context = { mode, isAborted: check.failed.length > 0, isOneOfMany: invocation.modules.length > 1 };
  const hintsOf = ({ name }: Module): Hints => hintsFor(invocation, name);
  const {
    sections,
    modules = [],
    errors,
    data,
  } = modulesReport(
    mode,
    check,
    (plan) => checkSections(plan, { ...context, hints: hintsOf(plan.module) }),
    passingSection,
  );
  const setting = { hints: hintsFor(invocation), file: invocation.configPath ?? '' };
  const why = verdictOn(check.unlisted, setting);
  const verdict = why ? [{ heading: phrase`The check fails: ${why}`, file: setting.file }] : [];
  const ofProject = [...verdict, ...findingSections(check.unlisted, setting)];
  const unlistedModules = check.unlisted.map(({ module: { name, folder, archives } }) => ({
    name,
    folder,
    inputs: archives,
  }));
  return {
    sections: [...ofProject, ...sections, ...tallySections(check), ...withoutConsumerCheck(check, mode, invocation)],
    closing: closingOf(check, invocation),
    modules,
    errors,
    data: { ...data, ...(unlistedModules.length > 0 && { unlistedModules }) },
  };
}

/** Runs `check`, `update` or `accept`. */
export async function runCheck(mode: Mode, invocation: Invocation): Promise<ExitCode> {
  const announce = async (check: ProjectCheck): Promise<void> => {
    const report = reportOf(check, mode, invocation);
    const link = mode === 'check' ? await keepReport(report, check.ok, invocation.build?.reportPath) : undefined;
    const toDeps = phrase`For the declarations that are not shown, run: ${hintsFor(invocation).command('deps')}`;
    await printReport(withWayToMore(report, link, toDeps), invocation.flags.format);
  };
  return exitCodeOf(await checkProject(invocation, invocation.run, mode, announce));
}
