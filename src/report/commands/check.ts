import { basename } from 'node:path';
import type { Finding } from '../../checks/all.js';
import { issuesOf } from '../../operations/check/known-issues.js';
import type { Plan } from '../../operations/check/plans.js';
import type { AcceptedResult, BaselineResult } from '../../operations/results.js';
import type { Module } from '../../project/module.js';
import { shortPath } from '../../support/paths.js';
import { count } from '../../support/text.js';
import { EXPOSED, MISSING } from '../change-items.js';
import { type Hints, phrase, type Section, type Setting } from '../outline.js';
import { findingSections, verdictOn } from '../problems/sections.js';
import { baselineSection, type CheckContext, ignoredNote, setAside, unexportedNote } from './baseline.js';

type Checked = Plan & { readonly module: Module };

function settingOf({ result, module }: Checked, hints: Hints): Setting {
  return {
    hints,
    file: result.baseline?.file ?? result.inputs.map(shortPath)[0] ?? '',
    buildTool: result.buildTool,
    levels: module.levels,
  };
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

/** Findings that do not fail this run, after a sentence that says why they are shown. */
function asWarnings(lead: string, findings: readonly Finding[], setting: Setting): Section[] {
  const sections = findingSections(findings, setting).map((section): Section => ({ ...section, level: 'warning' }));
  return sections.length === 0 ? [] : [{ heading: [lead], file: setting.file }, ...sections];
}

const NO_CONSUMERS = phrase`The consumer check is off, because this project is not published and no other project depends on it. ${'checkApiClasspath = true'} turns it on.`;
const STALE = { changed: 'its baseline is out of date.', missing: 'it had no baseline.' } as const;

function verdictSection({ module, result, findings }: Checked, setting: Setting): Section {
  const name = module.name ?? setting.hints.moduleName ?? basename(result.inputs[0] ?? '.');
  const why = verdictOn(findings, setting) ?? [STALE[result.baseline?.status === 'missing' ? 'missing' : 'changed']];
  return { heading: phrase`${name} fails: ${why}`, file: setting.file, namesModule: true };
}

export function checkSections(plan: Checked, context: CheckContext): Section[] {
  const { result, findings, ahead, taken, module } = plan;
  const { baseline, classpathIssues, accepted, summary } = result;
  const setting = settingOf(plan, context.hints);
  const { file } = setting;
  const ofFiles = [
    ...(baseline ? [baselineSection(baseline, EXPOSED, plan, context)] : []),
    ...(classpathIssues ? [issuesSection(classpathIssues, plan, context)] : []),
    ...(accepted?.written ? [acceptedSection(accepted)] : []),
  ];
  const notes = [...(module.hasNoConsumers ? [NO_CONSUMERS] : []), ...plan.hiddenByIgnoring.map(ignoredNote)];
  const noteSections = notes.map((heading) => ({ heading, file, isRoutine: heading === NO_CONSUMERS }));
  if (!result.ok) {
    const problems = [...findingSections(findings, setting), ...ofFiles.filter(({ isRoutine }) => !isRoutine)];
    const isError = ({ level }: Section): boolean => level === 'error';
    return [
      verdictSection(plan, setting),
      ...problems.filter(isError),
      ...problems.filter((one) => !isError(one)),
      ...noteSections,
    ];
  }
  const heading = phrase`${file} passes: ${[count(summary.foreignClasses, 'foreign class')]} checked${[setAside([result])]}.`;
  const passed: Section = { heading, file, isRoutine: true, advice: unexportedNote(summary) };
  return [
    ...(ofFiles.length === 0 && ahead.length === 0 ? [passed] : ofFiles),
    ...noteSections,
    ...(context.mode === 'accept'
      ? asWarnings('Accepted, but one line would fix each of these:', taken.filter(hasEasyFix), setting)
      : findingSections(findings, setting)),
    ...asWarnings('A check will still fail for these problems:', ahead, setting),
  ];
}
