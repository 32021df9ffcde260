import { ofKind } from '../../checks/all.js';
import { issuesOf } from '../../operations/check/known-issues.js';
import type { Plan } from '../../operations/check/plans.js';
import type { AcceptedResult, BaselineResult } from '../../operations/results.js';
import type { Module } from '../../project/module.js';
import { count } from '../../support/text.js';
import { EXPOSED, MISSING } from '../change-items.js';
import { findingSections } from '../findings/sections.js';
import { type Hints, phrase, type Section, type Setting } from '../outline.js';
import { baselineSection, type CheckContext, setAside, unexportedNote } from './baseline.js';

type Checked = Plan & { readonly module: Module };

export function settingOf({ result }: Plan, hints: Hints): Setting {
  return { hints, file: result.baseline?.file ?? result.inputs[0] ?? '', buildTool: result.buildTool };
}

/** What is reported by dependency is not repeated class by class. */
function issuesSection(issues: BaselineResult, plan: Checked, context: CheckContext): Section {
  const section = baselineSection(issues, MISSING, plan, context);
  const grouped = new Set(issuesOf(plan.findings, plan.module.levels).map((need) => need.class));
  return { ...section, items: section.items?.filter(({ mark, name }) => mark !== '+' || !grouped.has(name)) ?? [] };
}

function acceptedSection({ file, added, stale, count: total }: AcceptedResult): Section {
  const changes = [added.length > 0 && `${added.length} added`, stale.length > 0 && `${stale.length} removed`].filter(
    Boolean,
  );
  const counts = `${count(total, 'line')}${changes.length > 0 ? `; of its findings, ${changes.join(' and ')}` : ''}`;
  return { heading: phrase`${file} has been written: ${[counts]}. Review it and commit it.`, file };
}

/** What `accept` has taken although nobody is likely to have meant it. */
function takenMistakes({ taken }: Plan, setting: Setting): Section[] {
  const mistakes = ofKind(taken, 'lacking-dependency').filter(({ intent }) => intent === 'mistake');
  const heading = [`Accepted, but likely a mistake: ${count(mistakes.length, 'dependency', 'dependencies')}.`];
  return findingSections(mistakes, setting).map((section) => ({
    ...section,
    heading,
    level: 'warning',
    isUrgent: false,
  }));
}

export function checkSections(plan: Checked, context: CheckContext): Section[] {
  const { result, findings, ahead } = plan;
  const { baseline, classpathIssues, accepted, summary } = result;
  const setting = settingOf(plan, context.hints);
  const { file } = setting;
  const ofFiles = [
    ...(baseline ? [baselineSection(baseline, EXPOSED, plan, context)] : []),
    ...(classpathIssues ? [issuesSection(classpathIssues, plan, context)] : []),
    ...(accepted?.written ? [acceptedSection(accepted)] : []),
  ];
  const heading = phrase`${file} passes: ${[count(summary.foreignClasses, 'foreign class')]} checked${[setAside([result])]}.`;
  const passed: Section = { heading, file, isRoutine: true, advice: unexportedNote(summary) };
  const sections = [
    ...(ofFiles.length === 0 && result.ok && ahead.length === 0 ? [passed] : ofFiles),
    ...(context.mode === 'accept' ? takenMistakes(plan, setting) : findingSections(findings, setting)),
    ...findingSections(ahead, setting).map((section): Section => ({ ...section, level: 'warning' })),
  ];
  return [...sections.filter(({ isUrgent }) => isUrgent), ...sections.filter(({ isUrgent }) => !isUrgent)];
}
