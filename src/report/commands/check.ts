import { basename } from 'node:path';
import { fails, type Judged } from '../../checks/finding.js';
import { issuesOf } from '../../operations/check/known-issues.js';
import type { Plan } from '../../operations/check/plans.js';
import type { BaselineResult } from '../../operations/results.js';
import { phrase } from '../../problems/phrase.js';
import type { Module } from '../../project/module.js';
import { shortPath } from '../../support/paths.js';
import { count } from '../../support/text.js';
import { EXPOSED, MISSING } from '../change-items.js';
import { type Hints, labelOf, type Section, type Setting, sentence } from '../outline.js';
import { findingSections, verdictOn } from '../problems/sections.js';
import { acceptedSections, takenSections } from './accepted.js';
import { baselineSection, type CheckContext, ignoredNote, setAside, speaksFor, unexportedNote } from './baseline.js';

type Checked = Plan & { readonly module: Module };

export function settingOf({ result, module }: Pick<Checked, 'result' | 'module'>, hints: Hints): Setting {
  return {
    hints,
    apiClasses: result.summary.apiClasses,
    sourceRoots: module.sourceRoots,
    file: result.baseline?.file ?? result.inputs.map(shortPath)[0] ?? '',
    buildTool: result.buildTool,
  };
}

/** What is reported by dependency is not repeated class by class. */
function issuesSection(issues: BaselineResult, plan: Checked, context: CheckContext): Section {
  const section = baselineSection(issues, MISSING, plan, context);
  if (section.kind !== 'list') return section;
  const grouped = new Set(issuesOf(plan.findings, plan.module.levels).map((need) => need.class));
  return {
    ...section,
    digest: undefined,
    items: section.items.filter(({ mark, name }) => mark !== '+' || !grouped.has(name)),
  };
}

/** Findings that do not fail this run, after a sentence that says why they are shown. */
function asWarnings(lead: string, findings: readonly Judged[], setting: Setting): Section[] {
  const sections = findingSections(findings, setting).map((section): Section => ({ ...section, level: 'warning' }));
  return sections.length === 0 ? [] : [sentence([lead]), ...sections];
}

const NO_CONSUMERS = phrase`The consumer check is off, because this project publishes no jar and no other project depends on it. ${'checkApiClasspath = true'} turns it on.`;

function verdictSection({ module, result, findings }: Checked, setting: Setting): Section {
  const name = module.name ?? setting.hints.moduleName ?? basename(result.inputs[0] ?? '.');
  return sentence(phrase`${name} fails: ${verdictOn(findings) ?? []}`, { namesModule: true });
}

export function checkSections(plan: Checked, context: CheckContext): Section[] {
  const { result, findings, ahead, taken, module } = plan;
  const { baseline, classpathIssues, summary } = result;
  const setting = settingOf(plan, context.hints);
  const { file } = setting;
  const ofFiles = [
    ...(baseline ? [baselineSection(baseline, EXPOSED, plan, context)] : []),
    ...(classpathIssues ? [issuesSection(classpathIssues, plan, context)] : []),
    ...acceptedSections(plan, context.mode),
  ];
  const notes = [
    ...(module.uncheckedBecause === 'no-consumers' ? [NO_CONSUMERS] : []),
    ...plan.hiddenByIgnoring.map(ignoredNote),
  ];
  const noteSections = notes.map((heading) => sentence(heading, { isRoutine: heading === NO_CONSUMERS }));
  if (!result.ok) {
    const problems = [...findingSections(findings, setting), ...ofFiles.filter(({ isRoutine }) => !isRoutine)];
    const isError = (section: Section): boolean => labelOf(section)?.level === 'error';
    return [
      verdictSection(plan, setting),
      ...problems.filter(isError),
      ...problems.filter((one) => !isError(one)),
      ...noteSections,
    ];
  }
  const heading = phrase`${file} passes: ${[count(summary.foreignClasses, 'foreign class')]} checked${[setAside([result]), '.', speaksFor([result])]}`;
  const passed = sentence(heading, { isRoutine: true, advice: unexportedNote(summary) });
  const stillFailing = ahead.filter(fails);
  return [
    ...(ofFiles.length === 0 && stillFailing.length === 0 ? [passed] : ofFiles),
    ...noteSections,
    ...(context.mode === 'accept'
      ? takenSections(findingSections(taken, setting))
      : findingSections(findings, setting)),
    ...asWarnings('A check will still fail for these problems:', stillFailing, setting),
    ...(context.mode === 'accept'
      ? asWarnings(
          'A check will pass, and warn of these problems:',
          ahead.filter((found) => !fails(found)),
          setting,
        )
      : []),
  ];
}
