import type { Finding } from '../checks/all.js';
import type { Plan } from '../operations/check.js';
import { issuesOf } from '../operations/known-issues.js';
import type { BaselineResult } from '../operations/results.js';
import { groupBy } from '../support/collections.js';
import { count } from '../support/text.js';
import { baselineSection, type CheckContext, unexportedNote } from './baseline-section.js';
import { EXPOSED, MISSING } from './change-items.js';
import { KINDS, type Worded, type Wording } from './kinds.js';
import { phrase, type Section, type Setting } from './outline.js';

/** A section for each level and kind, errors first. */
export function findingSections(findings: readonly Finding[], setting: Setting): Section[] {
  return (['error', 'warning'] as const).flatMap((level) => {
    const worded = findings.filter((found) => found.level === level && found.kind !== 'stale-baseline');
    return [...groupBy(worded, ({ kind }) => kind as Worded)].map(([kind, group]): Section => {
      const { heading, item, advice } = KINDS[kind] as Wording<Finding>;
      const items = group.map((found) => item(found, setting));
      return { heading: heading(group, setting), level, file: setting.file, items, advice: advice(group, setting) };
    });
  });
}

/** What is reported by dependency is not repeated class by class. */
function issuesSection(issues: BaselineResult, { result, findings }: Plan, context: CheckContext): Section {
  const section = baselineSection(issues, MISSING, result, context);
  const grouped = new Set(issuesOf(findings).map((need) => need.class));
  return { ...section, items: section.items?.filter(({ mark, name }) => mark !== '+' || !grouped.has(name)) ?? [] };
}

export function checkSections(plan: Plan, context: CheckContext): Section[] {
  const { result, findings } = plan;
  const { baseline, classpathIssues, summary, buildTool } = result;
  const file = baseline?.file ?? result.inputs[0] ?? '';
  const ofFiles = [
    ...(baseline ? [baselineSection(baseline, EXPOSED, result, context)] : []),
    ...(classpathIssues ? [issuesSection(classpathIssues, plan, context)] : []),
  ];
  const heading = phrase`${file} passes: ${[count(summary.foreignClasses, 'foreign class')]} checked.`;
  const passed: Section = { heading, file, isRoutine: true, advice: unexportedNote(summary) };
  return [
    ...(ofFiles.length === 0 && result.ok ? [passed] : ofFiles),
    ...findingSections(findings, { hints: context.hints, file, buildTool }),
  ];
}
