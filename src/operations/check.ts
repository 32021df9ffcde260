import type { PendingWrite } from '../baseline/write.js';
import { type Finding, ofKind, runChecks } from '../checks/all.js';
import { passes } from '../checks/finding.js';
import { policyWarnings } from '../checks/policy.js';
import { ClassGraph } from '../needs/class-graph.js';
import type { Module } from '../project/module.js';
import { omitTest } from '../project/omit.js';
import { NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { sample } from '../support/text.js';
import { analyze, type Run } from './analysis.js';
import { checkBaseline, type Mode } from './baseline-check.js';
import { builtWith, FOR_NEEDS, graphForNeeds, openClasspaths } from './dependency-analysis.js';
import { checkKnownIssues } from './known-issues.js';
import { withOtherRules } from './other-rules.js';
import type { BaselineResult, CheckResult } from './results.js';
import { viewsOf } from './views.js';

/** The outcome of one module's check, before anything is written. */
export interface Plan {
  readonly findings: readonly Finding[];
  readonly result: CheckResult;
  readonly writes: readonly PendingWrite[];
}

/** A module's list replaces the shared one, where many expect it to add to it. */
function replacedListWarnings(baseline: BaselineResult | undefined, { replaced = {} }: Module): string[] {
  return Object.entries(replaced).flatMap(([key, shared = []]) => {
    const lost = baseline?.added.map(({ name }) => name).filter(omitTest(shared)) ?? [];
    const warning = `the module's "${key}" replaces the shared one, which would cover ${sample(lost)}. Repeat the shared entries in it to keep them`;
    return lost.length === 0 ? [] : [warning];
  });
}

export async function planCheck(module: Module, run: Run, mode: Mode): Promise<Plan> {
  const issuesFile = module.missingClasspathEntriesOutputFile;
  if (issuesFile !== undefined && module.classpath === undefined && module.apiClasspath === undefined) {
    throw new ForeignCheckError(
      `${issuesFile} is to hold the classes missing from the classpath, but no --classpath is given`,
    );
  }
  const depth = module.apiClasspath ? FOR_NEEDS : { withEveryClass: module.failOnHiddenTypes };
  const analysis = await analyze(module, run, depth);
  const { surface, common } = analysis;
  const { whole, api } = (await openClasspaths(analysis)) ?? {};
  const graph = whole && (api ? await graphForNeeds(analysis, whole) : new ClassGraph(surface, whole));
  const found = runChecks({ module, surface, graph, api });

  const issues = issuesFile === undefined ? undefined : await checkKnownIssues(issuesFile, found, analysis, mode);
  const main = module.baseline ? await checkBaseline(module.outputFile, analysis.listed, analysis, mode) : undefined;
  const writes = [main?.write, issues?.write].filter((write) => write !== undefined);
  const stale = writes.map(
    ({ path }): Finding => ({ kind: 'stale-baseline', level: 'error', subject: path, reasons: [] }),
  );
  const denied = ofKind(found, 'denied-class');
  const findings = mode === 'check' ? [...stale, ...(issues?.left ?? found)] : denied;

  const result: CheckResult = {
    ok: passes(findings),
    ...common,
    warnings: [
      ...common.warnings,
      ...(whole?.warnings ?? NONE),
      ...policyWarnings(analysis),
      ...replacedListWarnings(main?.result, module),
    ],
    ...(main && { baseline: mode === 'check' ? await withOtherRules(main, analysis) : main.result }),
    ...(issues && { classpathIssues: issues.result }),
    ...viewsOf(findings, api && (mode === 'check' || issues) && builtWith(analysis)),
  };
  const mayWrite = passes(denied) && (mode === 'update' || module.write);
  return { findings, result, writes: mayWrite ? writes : [] };
}
