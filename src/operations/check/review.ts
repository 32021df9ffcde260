// The steps that check, update and accept share.
import type { Entry } from '../../baseline/accepted.js';
import type { Entries } from '../../baseline/compare.js';
import { withLevels } from '../../checks/acceptance-rules.js';
import { type Finding, ofKind, runChecks } from '../../checks/all.js';
import { passes } from '../../checks/finding.js';
import { absentClasses } from '../../checks/missing.js';
import { policyWarnings } from '../../checks/policy.js';
import type { Classpath } from '../../input/classpath.js';
import { NO_CLASSPATH } from '../../input/classpaths.js';
import { ClassGraph } from '../../needs/class-graph.js';
import type { Module } from '../../project/module.js';
import { omitTest } from '../../project/options/omit.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';
import { sample } from '../../support/text.js';
import { type Analysis, analyze, type Run } from '../analysis.js';
import { builtWith, graphForNeeds, lackedBy } from '../dependency-analysis.js';
import type { CheckResult } from '../results.js';
import { viewsOf } from '../views.js';
import { markAccepted } from './acceptance.js';
import { type AcceptedFile, readAcceptedFile } from './accepted-file.js';
import { type BaselineCheck, checkBaseline } from './baseline.js';
import { withClearings } from './clearing.js';
import { withExcuses } from './excuses.js';
import { checkKnownIssues, withoutKnown } from './known-issues.js';

interface Examination {
  readonly analysis: Analysis;
  readonly graph: ClassGraph | undefined;
  readonly classpath: Classpath;
  readonly findings: readonly Finding[];
}

/** A module with its findings at their levels, and its three files as they stand. */
export interface Review extends Examination {
  readonly baseline: BaselineCheck | undefined;
  readonly issues: BaselineCheck | undefined;
  readonly accepted: AcceptedFile;
}

async function examine(module: Module, run: Run): Promise<Examination> {
  const analysis = await analyze(module, run, module.apiClasspath !== undefined);
  const { surface } = analysis;
  const { whole, api } = (await analysis.classpaths()) ?? {};
  // Under the JetBrains rules, needs take a second scan.
  const asksForNeeds = (classpath: Classpath): boolean =>
    api !== undefined || statOf(module.acceptedFile) !== undefined || absentClasses(surface, classpath).size > 0;
  const graph =
    whole &&
    (asksForNeeds(whole) ? await graphForNeeds(analysis, whole, api && lackedBy(api)) : new ClassGraph(surface, whole));
  return {
    analysis,
    graph,
    classpath: whole ?? NO_CLASSPATH,
    findings: runChecks({ module, surface, containers: analysis.inputs.containers, graph, api }),
  };
}

/** Checks the module again with other settings. */
function trialOf({ jobs }: Run): (other: Module) => Promise<Finding[]> {
  return async (other) => withLevels((await examine(other, { jobs, locates: false })).findings, other.levels);
}

export async function reviewModule(module: Module, run: Run): Promise<Review> {
  const { missingClasspathEntriesOutputFile: issuesFile } = module;
  if (issuesFile !== undefined && module.classpath === undefined && module.apiClasspath === undefined) {
    throw new ForeignCheckError(
      `${issuesFile} is to hold the classes missing from the classpath, but no --classpath is given`,
    );
  }
  const { analysis, graph, classpath, findings: all } = await examine(module, run);
  const findings = withLevels(await withExcuses(all, analysis, trialOf(run)), module.levels);
  return {
    analysis,
    graph,
    classpath,
    findings,
    baseline: module.baseline
      ? await checkBaseline(module.outputFile, analysis.listed, analysis, analysis.grouping)
      : undefined,
    issues: issuesFile === undefined ? undefined : await checkKnownIssues(issuesFile, findings, analysis),
    accepted: readAcceptedFile(module, all, graph),
  };
}

/** The findings, given these known classpath issues and these accepted entries. */
export function judged(review: Review, known: Entries | undefined, entries: readonly Entry[]): Finding[] {
  const { levels } = review.analysis.module;
  const open = review.issues ? withoutKnown(review.findings, known, levels) : review.findings;
  return markAccepted(open, entries, review.accepted);
}

/** Adds to what fails the setting that would clear it. */
export function explained({ analysis }: Review, findings: readonly Finding[]): Promise<readonly Finding[]> {
  return withClearings(findings, analysis, trialOf(analysis.run));
}

/** A module's list replaces the shared one, where many expect it to add to it. */
function replacedListWarnings({ baseline, analysis }: Review): string[] {
  return Object.entries(analysis.module.replaced ?? {}).flatMap(([key, shared = []]) => {
    const lost = baseline?.result.added.map(({ name }) => name).filter(omitTest(shared)) ?? [];
    const warning = `the module's "${key}" replaces the shared one, which would cover ${sample(lost)}. Repeat the shared entries in it to keep them`;
    return lost.length === 0 ? [] : [warning];
  });
}

export function resultOf(review: Review, findings: readonly Finding[], more: readonly string[] = NONE): CheckResult {
  const { analysis, baseline, issues, classpath } = review;
  const { common, module } = analysis;
  const warnings = [
    ...common.warnings,
    ...classpath.warnings,
    ...policyWarnings(analysis),
    ...replacedListWarnings(review),
    ...more,
  ];
  const unresolved = ofKind(review.findings, 'unresolved-dependency').map(({ fault }) => fault);
  return {
    ok: passes(findings),
    ...common,
    warnings: [...new Set(warnings)],
    ...(baseline && { baseline: baseline.result }),
    ...(issues && { classpathIssues: issues.result }),
    ...viewsOf(findings, module.apiClasspath && builtWith(analysis)),
    ...(unresolved.length > 0 && { unresolved }),
  };
}
