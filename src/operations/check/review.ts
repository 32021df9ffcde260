// The steps that check, update and accept share.
import type { Entry } from '../../baseline/accepted.js';
import type { Entries } from '../../baseline/compare.js';
import { type Finding, runChecks } from '../../checks/all.js';
import { passes } from '../../checks/finding.js';
import { policyWarnings } from '../../checks/policy.js';
import { withLevels } from '../../checks/terms.js';
import { ClassGraph } from '../../needs/class-graph.js';
import type { Module } from '../../project/module.js';
import { omitTest } from '../../project/options/omit.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { sample } from '../../support/text.js';
import { type Analysis, analyze, type Run } from '../analysis.js';
import { builtWith, graphForNeeds, openClasspaths } from '../dependency-analysis.js';
import type { CheckResult } from '../results.js';
import { viewsOf } from '../views.js';
import { type AcceptedFile, markAccepted, readAcceptedFile } from './acceptance.js';
import { type BaselineCheck, checkBaseline } from './baseline.js';
import { withClearings } from './clearing.js';
import { checkKnownIssues, withoutKnown } from './known-issues.js';

interface Examination {
  readonly analysis: Analysis;
  readonly warnings: readonly string[];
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
  const { whole, api } = (await openClasspaths(analysis)) ?? {};
  // Whoever adds a dependency that they lack gets what it declares, so a check looks no further.
  const isEnd = (name: string): boolean => !api?.classes.has(name);
  const graph = whole && (api ? await graphForNeeds(analysis, whole, isEnd) : new ClassGraph(surface, whole));
  return { analysis, warnings: whole?.warnings ?? NONE, findings: runChecks({ module, surface, graph, api }) };
}

export async function reviewModule(module: Module, run: Run): Promise<Review> {
  const { missingClasspathEntriesOutputFile: issuesFile } = module;
  if (issuesFile !== undefined && module.classpath === undefined && module.apiClasspath === undefined) {
    throw new ForeignCheckError(
      `${issuesFile} is to hold the classes missing from the classpath, but no --classpath is given`,
    );
  }
  const { analysis, warnings, findings: all } = await examine(module, run);
  const findings = withLevels(all, module.levels);
  return {
    analysis,
    warnings,
    findings,
    baseline: module.baseline ? await checkBaseline(module.outputFile, analysis.listed, analysis) : undefined,
    issues: issuesFile === undefined ? undefined : await checkKnownIssues(issuesFile, findings, analysis),
    accepted: readAcceptedFile(module, all),
  };
}

/** The findings, given these known classpath issues and these accepted entries. */
export function judged(review: Review, known: Entries | undefined, entries: readonly Entry[]): Finding[] {
  const { levels } = review.analysis.module;
  const open = review.issues ? withoutKnown(review.findings, known, levels) : review.findings;
  return markAccepted(open, entries, levels);
}

/** Adds to what fails the setting that would clear it. */
export function explained({ analysis }: Review, findings: readonly Finding[]): Promise<readonly Finding[]> {
  const quiet = { jobs: analysis.run.jobs, locates: false };
  return withClearings(findings, analysis, async (other) =>
    withLevels((await examine(other, quiet)).findings, other.levels),
  );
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
  const { analysis, baseline, issues, warnings } = review;
  const { common, module } = analysis;
  return {
    ok: passes(findings),
    ...common,
    warnings: [...common.warnings, ...warnings, ...policyWarnings(analysis), ...replacedListWarnings(review), ...more],
    ...(baseline && { baseline: baseline.result }),
    ...(issues && { classpathIssues: issues.result }),
    ...viewsOf(findings, module.apiClasspath && builtWith(analysis)),
  };
}
