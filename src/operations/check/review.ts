// The steps that check, update and accept share.
import { runChecks } from '../../checks/all.js';
import { type Finding, type Judged, passes } from '../../checks/finding.js';
import { listsOf, summaryOf } from '../../checks/listing.js';
import { absentClasses } from '../../checks/missing.js';
import { policyGaps, policyWarnings } from '../../checks/policy.js';
import { uncheckedFindings } from '../../checks/unchecked.js';
import type { Classpath } from '../../input/classpath.js';
import { openClasspath } from '../../input/classpath.js';
import { NO_CLASSPATH } from '../../input/classpaths.js';
import { dependencyOpener } from '../../input/dependency.js';
import { ClassGraph } from '../../needs/class-graph.js';
import type { Module } from '../../project/module.js';
import { omitTest } from '../../project/options/omit.js';
import { NONE } from '../../support/collections.js';
import { ForeignCheckError } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';
import { sample } from '../../support/text.js';
import { languageOf } from '../../surface/languages.js';
import { type Analysis, analyze, type Run } from '../analysis.js';
import { versionsUnder } from '../classpaths.js';
import { builtWith, graphForNeeds, lackedBy } from '../dependency-analysis.js';
import type { CheckResult } from '../results.js';
import { AcceptedFile } from './accepted/file.js';
import { type BaselineCheck, checkBaseline } from './baseline.js';
import { withClearings } from './clearing.js';
import { withExcuses } from './excuses.js';
import { type Acceptance, type Allowances, judge } from './judge.js';
import { idleGaps } from './knowledge.js';
import { checkKnownIssues } from './known-issues.js';
import { withLevels } from './levels.js';

interface Examination {
  readonly analysis: Analysis;
  readonly graph: ClassGraph | undefined;
  readonly classpath: Classpath;
  readonly findings: readonly Finding[];
}

/** A module with its findings, and its three files as they stand. */
export interface Review extends Examination {
  readonly baseline: BaselineCheck | undefined;
  readonly issues: BaselineCheck | undefined;
  readonly accepted: AcceptedFile;
}

async function examine(module: Module, run: Run): Promise<Examination> {
  const analysis = await analyze(module, run, module.apiClasspath !== undefined);
  const { surface } = analysis;
  const { whole, api } = (await analysis.classpaths()) ?? {};
  const previous = module.previous && (await openClasspath(module.previous, dependencyOpener(versionsUnder(module))));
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
    findings: [
      ...uncheckedFindings([...analysis.gaps, ...policyGaps(analysis), ...idleGaps(module)]),
      ...runChecks({ module, surface, containers: analysis.inputs.containers, graph, api, previous }),
    ],
  };
}

/** Checks the module again with other settings. */
async function trial(other: Module, { jobs }: Run): Promise<readonly Finding[]> {
  return (await examine(other, { jobs, locates: false })).findings;
}

export async function reviewModule(module: Module, run: Run): Promise<Review> {
  const { missingClasspathEntriesOutputFile: issuesFile } = module;
  if (issuesFile !== undefined && module.classpath === undefined && module.apiClasspath === undefined) {
    throw new ForeignCheckError(
      `${issuesFile} is to hold the classes missing from the classpath, but no --classpath is given`,
    );
  }
  const { analysis, graph, classpath, findings: all } = await examine(module, run);
  const findings = await withExcuses(all, analysis, (other) => trial(other, run));
  return {
    analysis,
    graph,
    classpath,
    findings,
    baseline: module.baseline
      ? await checkBaseline(module.outputFile, analysis.listed, analysis, analysis.grouping)
      : undefined,
    issues:
      issuesFile === undefined
        ? undefined
        : await checkKnownIssues(issuesFile, withLevels(findings, module.levels), analysis),
    accepted: new AcceptedFile(analysis, graph, all),
  };
}

/** For a verdict once the file of classpath issues is up to date. */
export function allowancesOf({ analysis, issues }: Review, accepted: Acceptance): Allowances {
  return { levels: analysis.module.levels, known: issues?.listing, accepted };
}

/** The verdict with the files as they stand. */
export function judgedAsStored(review: Review): Judged[] {
  const { findings, issues, accepted } = review;
  const known = issues && (issues.previous?.entries ?? new Map());
  return judge(findings, { ...allowancesOf(review, accepted.inForce()), known });
}

/** Adds to what fails the setting that would clear it. */
export function explained({ analysis }: Review, findings: readonly Judged[]): Promise<readonly Judged[]> {
  return withClearings(findings, analysis, async (other) => withLevels(await trial(other, analysis.run), other.levels));
}

/** A module's list replaces the shared one, where many expect it to add to it. */
function replacedListWarnings({ baseline, analysis }: Review): string[] {
  return Object.entries(analysis.module.replaced ?? {}).flatMap(([key, shared = []]) => {
    const lost = baseline?.result.added.map(({ name }) => name).filter(omitTest(shared)) ?? [];
    const warning = `the module's "${key}" replaces the shared one, which would cover ${sample(lost)}. Repeat the shared entries in it to keep them`;
    return lost.length === 0 ? [] : [warning];
  });
}

/** What scalac loads is known only for a library in Scala, and what kotlinc loads only for the others. */
function compilersOf({ surface }: Analysis): NonNullable<CheckResult['compilers']> {
  return ['javac', surface.summaries.some((summary) => languageOf(summary) === 'scala') ? 'scalac' : 'kotlinc'];
}

/** `ahead` are the findings that only the next check will fail for. */
export function resultOf(
  review: Review,
  findings: readonly Judged[],
  ahead: readonly Judged[],
  more: readonly string[] = NONE,
): CheckResult {
  const { analysis, baseline, issues, classpath } = review;
  const { common, module, gaps } = analysis;
  const warnings = [
    ...common.warnings.filter((warning) => !gaps.some(({ why }) => why === warning)),
    ...classpath.warnings,
    ...policyWarnings(analysis),
    ...replacedListWarnings(review),
    ...more,
  ];
  return {
    ok: passes(findings),
    ...common,
    warnings: [...new Set(warnings)],
    ...(baseline && { baseline: baseline.result }),
    ...(issues && { classpathIssues: issues.result }),
    findings: [...findings, ...ahead].map(summaryOf),
    ...listsOf([...findings, ...ahead.filter(({ problem }) => problem.accepted === 'never')]),
    ...(module.apiClasspath && { ...builtWith(analysis), compilers: compilersOf(analysis) }),
  };
}
