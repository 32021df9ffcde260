import { listsOf, summaryOf } from '../../checks/listing.js';
import type { Mode } from '../../operations/check/plans.js';
import { checkProject, type ProjectCheck } from '../../operations/check/project.js';
import { listing, type Phrase, pasted, phrase } from '../../problems/phrase.js';
import { unlistedModule } from '../../problems/unlisted-module.js';
import type { BuildInfo } from '../../project/builds/info.js';
import type { Module } from '../../project/module.js';
import { checkSections } from '../../report/commands/check.js';
import { nextStep } from '../../report/commands/closing.js';
import { passingSection, tallySections } from '../../report/commands/project.js';
import { type Hints, type Report, type Section, sentence } from '../../report/outline.js';
import { findingSections, verdictOn } from '../../report/problems/sections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';
import { keepReport, withWayToMore } from '../report-files.js';
import { warn } from '../terminal.js';

function closingOf(check: ProjectCheck, invocation: Invocation): Phrase[] {
  const hints = hintsFor(invocation);
  // Without names, a command runs all modules.
  const hintsOf = (names: readonly string[]): Hints =>
    names.length === invocation.modules.length ? hints : hintsFor(invocation, ...names);
  return [
    ...nextStep(check, hintsOf),
    ...(check.ofProject.some(({ problem }) => problem === unlistedModule)
      ? [phrase`To list the modules that are built, run: ${'foreign-check init --add'}`]
      : []),
  ];
}

const BOTH_OFF = phrase`No baseline is kept and the consumer check is off, so a new dependency in the API fails neither. ${'checkApiClasspath = true'} turns the consumer check on.`;

/** A plugin's consumer check is off on purpose, or for a cause that the module's report has named. */
function withoutMainChecks(modules: readonly Module[], { consumers = [], uncheckedBecause }: BuildInfo): Section[] {
  const isTurnedOff = consumers.length === 0 && uncheckedBecause === undefined;
  return isTurnedOff && modules.some(({ baseline }) => !baseline) ? [sentence(BOTH_OFF)] : [];
}

function withoutConsumerCheck({ ok, done }: ProjectCheck, mode: Mode, { build, configPath }: Invocation): Section[] {
  const unchecked = done.map(({ module }) => module).filter(({ apiClasspath }) => apiClasspath === undefined);
  if (!ok || mode !== 'check' || unchecked.length === 0) return [];
  if (build !== undefined) return withoutMainChecks(unchecked, build);
  const which = unchecked.length === done.length ? [] : phrase` for ${listing(unchecked.map(({ name = '' }) => name))}`;
  const option = configPath === undefined ? '--api-classpath' : '"apiClasspath"';
  return [sentence(phrase`The consumer check did not run${which}, because no ${option} is given.`)];
}

function reportOf(check: ProjectCheck, mode: Mode, invocation: Invocation): Report {
  const context = { mode, isAborted: check.failed.length > 0, isOneOfMany: invocation.modules.length > 1 };
  const hintsOf = ({ name }: Module): Hints => hintsFor(invocation, name);
  const report = modulesReport(
    mode,
    invocation,
    check,
    (plan) => checkSections(plan, { ...context, hints: hintsOf(plan.module) }),
    passingSection,
  );
  const setting = { hints: hintsFor(invocation), file: invocation.configPath ?? '' };
  const why = mode === 'check' ? verdictOn(check.ofProject) : undefined;
  const ofProject = [
    ...(why ? [sentence(phrase`The check fails: ${why}`)] : []),
    ...findingSections(check.ofProject, setting).map(
      (section): Section => (why ? section : { ...section, level: 'warning' }),
    ),
  ];
  return {
    ...report,
    ...(why && { title: ofProject[0]?.heading, summary: ofProject }),
    sections: [
      ...ofProject,
      ...report.sections,
      ...tallySections(check),
      ...withoutConsumerCheck(check, mode, invocation),
    ],
    closing: closingOf(check, invocation),
    data: {
      ...report.data,
      ...(check.ofProject.length > 0 && { findings: check.ofProject.map(summaryOf) }),
      unlistedModules: listsOf(check.ofProject).unlistedModules,
    },
  };
}

/** A plugin asks for one module at a time, and another one may have the finding. */
function refuseIdleOnly({ done, failed }: ProjectCheck, { flags: { only }, build }: Invocation): void {
  if (only === undefined || failed.length > 0 || done.some(({ taken }) => taken.length > 0)) return;
  const message = `no open finding${build ? ` of ${build.name}` : ''} is about ${only.join(' or ')}`;
  if (build === undefined)
    throw new ForeignCheckError(`${message}. --only takes a dependency or a problem, as a report names it`);
  warn(message);
}

/** Runs `check`, `update` or `accept`. */
export async function runCheck(mode: Mode, invocation: Invocation): Promise<ExitCode> {
  const announce = async (check: ProjectCheck): Promise<void> => {
    refuseIdleOnly(check, invocation);
    const toDeps = phrase`For the declarations that are not shown, run: ${pasted(hintsFor(invocation).command('deps'))}`;
    const report = withWayToMore(reportOf(check, mode, invocation), toDeps);
    await printReport(await keepReport(report, invocation.build?.reportPath), invocation.flags.format);
  };
  return exitCodeOf(await checkProject(invocation, invocation.run, mode, announce));
}
