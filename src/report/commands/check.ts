import type { Finding } from '../../checks/all.js';
import { issuesOf } from '../../operations/check/known-issues.js';
import type { Plan } from '../../operations/check/plans.js';
import type { AcceptedResult, BaselineResult } from '../../operations/results.js';
import type { Module } from '../../project/module.js';
import { shortPath } from '../../support/paths.js';
import { count } from '../../support/text.js';
import { EXPOSED, MISSING } from '../change-items.js';
import { findingSections } from '../findings/sections.js';
import { type Hints, phrase, type Section, type Setting } from '../outline.js';
import { baselineSection, type CheckContext, setAside, unexportedNote } from './baseline.js';

type Checked = Plan & { readonly module: Module };

function settingOf({ result }: Plan, hints: Hints): Setting {
  return { hints, file: result.baseline?.file ?? result.inputs.map(shortPath)[0] ?? '', buildTool: result.buildTool };
}

/** What is reported by dependency is not repeated class by class. */
function issuesSection(issues: BaselineResult, plan: Checked, context: CheckContext): Section {
  const section = baselineSection(issues, MISSING, plan, context);
  const grouped = new Set(issuesOf(plan.findings, plan.module.levels).map((need) => need.class));
  return {
    ...section,
    digest: undefined,
    items: section.items?.filter(({ mark, name }) => mark !== '+' || !grouped.has(name)) ?? [],
  };
}

function acceptedSection({ file, added, stale, count: total }: AcceptedResult): Section {
  const changes = [
    added.length > 0 && `${count(added.length, 'line')} added`,
    stale.length > 0 && `${count(stale.length, 'line')} removed or narrowed`,
  ].filter(Boolean);
  const counts = `${count(total, 'finding')} accepted${changes.length > 0 ? `, with ${changes.join(' and ')}` : ''}`;
  return { heading: phrase`${file} has been written: ${[counts]}. Review it and commit it.`, file };
}

/** One line in the build, in its settings or in module-info.java would do. An optional dependency is meant to be so. */
function hasEasyFix(found: Finding): boolean {
  if (found.level !== 'error') return false;
  if (found.kind === 'unread-module') return found.clause !== undefined;
  if (found.kind !== 'lacking-dependency' || found.entry === undefined) return false;
  return found.intent !== 'optional' || found.clearedBy !== undefined;
}

/** What `accept` has taken although it could as well be put right. */
function takenSections({ taken }: Plan, setting: Setting): Section[] {
  return findingSections(taken.filter(hasEasyFix), setting).map((section) => ({
    ...section,
    heading: ['Accepted, but one line would fix each. ', ...section.heading],
    level: 'warning',
  }));
}

const NO_CONSUMERS = phrase`The consumer check is off, because this project is not published and no other project depends on it. ${'checkApiClasspath = true'} turns it on.`;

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
  const ofFindings = [
    ...(context.mode === 'accept' ? takenSections(plan, setting) : findingSections(findings, setting)),
    ...findingSections(ahead, setting).map((section): Section => ({ ...section, level: 'warning' })),
  ];
  const others = ofFiles.length === 0 && result.ok && ahead.length === 0 ? [passed] : ofFiles;
  return [
    ...others.filter(({ isRoutine }) => isRoutine),
    ...(plan.module.hasNoConsumers ? [{ heading: NO_CONSUMERS, file, isRoutine: true }] : []),
    ...ofFindings,
    ...others.filter(({ isRoutine }) => !isRoutine),
  ];
}
