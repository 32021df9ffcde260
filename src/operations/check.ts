import type { PendingWrite } from '../baseline/write.js';
import { type Finding, ofKind, runChecks } from '../checks/all.js';
import { passes } from '../checks/finding.js';
import { policyWarnings } from '../checks/policy.js';
import { withLevels } from '../checks/terms.js';
import { ClassGraph } from '../needs/class-graph.js';
import type { LevelSetting } from '../project/levels.js';
import type { Module } from '../project/module.js';
import { omitTest } from '../project/omit.js';
import { NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { sample } from '../support/text.js';
import { applyAccepted, linesFor } from './acceptance.js';
import { type Analysis, analyze, type Run } from './analysis.js';
import { type BaselineCheck, checkBaseline, type Mode } from './baseline-check.js';
import { withClearings } from './clearing.js';
import { builtWith, graphForNeeds, openClasspaths } from './dependency-analysis.js';
import { checkKnownIssues } from './known-issues.js';
import { withOtherRules } from './other-rules.js';
import type { BaselineResult, CheckResult } from './results.js';
import { viewsOf } from './views.js';

/** The outcome of one module's check, before anything is written. */
export interface Plan {
  readonly findings: readonly Finding[];
  /** What a check will still fail for after this update. */
  readonly ahead: readonly Finding[];
  /** What this run has accepted. */
  readonly taken: readonly Finding[];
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

interface Examination {
  readonly analysis: Analysis;
  readonly warnings: readonly string[];
  /** Before levels apply. */
  readonly found: readonly Finding[];
}

async function examine(module: Module, run: Run): Promise<Examination> {
  const analysis = await analyze(module, run, module.apiClasspath !== undefined);
  const { surface } = analysis;
  const { whole, api } = (await openClasspaths(analysis)) ?? {};
  // Whoever adds a dependency that they lack gets what it declares, so a check looks no further.
  const isEnd = (name: string): boolean => !api?.classes.has(name);
  const graph = whole && (api ? await graphForNeeds(analysis, whole, isEnd) : new ClassGraph(surface, whole));
  return { analysis, warnings: whole?.warnings ?? NONE, found: runChecks({ module, surface, graph, api }) };
}

function staleFile({ write }: BaselineCheck, setting: LevelSetting = 'fail'): Finding[] {
  if (write === undefined || setting === 'off') return [];
  return [
    { kind: 'stale-baseline', level: setting === 'fail' ? 'error' : 'warning', subject: write.path, reasons: [] },
  ];
}

export async function planCheck(module: Module, run: Run, mode: Mode): Promise<Plan> {
  const { levels, missingClasspathEntriesOutputFile: issuesFile } = module;
  if (issuesFile !== undefined && module.classpath === undefined && module.apiClasspath === undefined) {
    throw new ForeignCheckError(
      `${issuesFile} is to hold the classes missing from the classpath, but no --classpath is given`,
    );
  }
  const { analysis, found, warnings } = await examine(module, run);
  const main = module.baseline ? await checkBaseline(module.outputFile, analysis.listed, analysis, mode) : undefined;
  const levelled = withLevels(found, levels);
  const issues = issuesFile === undefined ? undefined : await checkKnownIssues(issuesFile, levelled, analysis, mode);
  const acceptance = applyAccepted(issues?.left ?? levelled, found, module, mode);
  const quiet = { jobs: run.jobs, locates: false };
  const tryOut = async (other: Module): Promise<Finding[]> => withLevels((await examine(other, quiet)).found, levels);
  const standing = await withClearings(acceptance.findings, analysis, tryOut);

  const stale = [
    ...(main ? staleFile(main, main.hasOnlyLost ? levels.gone : 'fail') : NONE),
    ...(issues ? staleFile(issues) : NONE),
  ];
  const denied = ofKind(standing, 'denied-class');
  // An update is there to put the baselines right. Only the policy stops it.
  const findings = mode === 'check' ? [...stale, ...standing] : mode === 'accept' ? standing : denied;
  const ahead =
    mode === 'update' ? standing.filter(({ kind, level }) => level === 'error' && kind !== 'denied-class') : NONE;
  const isDue = ({ path }: PendingWrite): boolean =>
    mode !== 'check' || (module.write && stale.some(({ subject, level }) => subject === path && level === 'error'));
  const writes = [main?.write, issues?.write, acceptance.write].filter((write) => write !== undefined).filter(isDue);

  const result: CheckResult = {
    ok: passes(findings),
    ...analysis.common,
    warnings: [
      ...analysis.common.warnings,
      ...warnings,
      ...policyWarnings(analysis),
      ...replacedListWarnings(main?.result, module),
      ...acceptance.warnings,
    ],
    ...(main && { baseline: mode === 'check' ? await withOtherRules(main, analysis) : main.result }),
    ...(issues && { classpathIssues: issues.result }),
    ...viewsOf(findings, module.apiClasspath && builtWith(analysis)),
    ...(acceptance.result && { accepted: acceptance.result }),
    ...(mode === 'update' && { stillFailing: linesFor(ahead, module) }),
  };
  return { findings, ahead, taken: acceptance.taken, result, writes: passes(denied) ? writes : NONE };
}
