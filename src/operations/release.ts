// Judges a published release. It reads no stored file, and writes none.
import { compareEntries } from '../baseline/compare.js';
import { dependencyName } from '../checks/dependency-name.js';
import { folded } from '../checks/exposed-classes.js';
import type { Judged } from '../checks/finding.js';
import { type Finding, isOfClasses } from '../checks/finding.js';
import { asksForPrevious, exportsNothing } from '../checks/lost.js';
import type { DependencyName } from '../checks/results.js';
import { isWide } from '../needs/need.js';
import type { Module } from '../project/module.js';
import { groupBy, NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import type { Run } from './analysis.js';
import { describeChanges, type Side } from './changes.js';
import { type Acceptance, entriesFor, judge } from './check/judge.js';
import { refuseEmptyCheck } from './check/knowledge.js';
import { allowancesOf, explained, type Review, resultOf, reviewModule } from './check/review.js';
import { type HiddenByIgnoring, hiddenByIgnoring } from './hidden-by-ignoring.js';
import { type Overview, overviewOf } from './overview.js';
import type { CheckResult, ClassChanges } from './results.js';

export interface ExposedDependency extends DependencyName {
  readonly classes: readonly string[];
  /** As the pom has it. */
  readonly mavenScope?: string | undefined;
}

export interface ReleaseResult extends CheckResult {
  readonly exposed: readonly ExposedDependency[];
  /** Why the verdict speaks only for consumers who build with Maven. Absent if it speaks for those of Gradle too. */
  readonly withoutGradle?: string | undefined;
  /** What has entered and left the API since the earlier release. */
  readonly since?: ClassChanges & { readonly name: string };
}

export interface Verdict {
  readonly findings: readonly Judged[];
  readonly result: ReleaseResult;
  readonly hiddenByIgnoring: readonly HiddenByIgnoring[];
  readonly overview: Overview | undefined;
  readonly exportsNothing: boolean;
  /** True if the verdict is not final until the release before is known. */
  readonly wantsPrevious: boolean;
}

function exposedDependencies({ analysis, classpath }: Review): ExposedDependency[] {
  const byEntry = groupBy(analysis.listed.keys(), (name) => classpath.classes.get(name)?.entry);
  return classpath.entries.flatMap((entry) => {
    const names = byEntry.get(entry);
    return names === undefined
      ? []
      : [
          {
            ...dependencyName(entry),
            mavenScope: entry.resolved?.declaration?.mavenScope,
            classes: folded(new Set(names)),
          },
        ];
  });
}

function sideOf({ analysis: { listing, surface, listed, grouping } }: Review): Side {
  return { entries: listing, classes: { surface, usages: listed, lineOf: grouping() } };
}

function changesSince(earlier: Review, review: Review): NonNullable<ReleaseResult['since']> {
  const [before, after] = [sideOf(earlier), sideOf(review)];
  const changes = describeChanges(compareEntries(before.entries, after.entries), before, after);
  return { name: earlier.analysis.module.name ?? '', ...changes };
}

/**
 * All findings of the earlier release count as accepted. A release has no file for a pattern, so an optional dependency
 * that was there may be in further members too.
 */
function acceptedSince(earlier: Review, review: Review): Acceptance {
  const nothing = allowancesOf(earlier, earlier.accepted.inForce());
  const stored = review.accepted.inForce(entriesFor(judge(earlier.findings, nothing), nothing));
  const mayGrow = (found: Finding): boolean =>
    (isOfClasses(found) || found.lacked?.intent === 'optional') && stored.changeIn(found) === 'places';
  return {
    isEmpty: stored.isEmpty,
    changeIn: (found) => stored.changeIn(found),
    lacking: (found, need, fails) =>
      need && !isWide(need) && mayGrow(found) ? [] : stored.lacking(found, need, fails),
  };
}

export async function judgeRelease(module: Module, since: Module | undefined, run: Run): Promise<Verdict> {
  refuseEmptyCheck([module]);
  if (since !== undefined && since.name === module.name)
    throw new ForeignCheckError(`${module.name} cannot be judged against itself: -Dsince takes an earlier version`);
  const review = await reviewModule(module, run);
  const earlier = since && (await reviewModule(since, run));
  const accepted = earlier ? acceptedSince(earlier, review) : review.accepted.inForce();
  const findings = await explained(review, judge(review.findings, allowancesOf(review, accepted)));
  const ofEarlier = since?.unresolved?.length
    ? [`consumers cannot resolve ${since.name}, so what they lacked in that release is unknown, and is not accepted`]
    : NONE;
  const result = {
    ...resultOf(review, findings, NONE, ofEarlier),
    exposed: exposedDependencies(review),
    withoutGradle: module.withoutGradle,
    ...(earlier && { since: changesSince(earlier, review) }),
  };
  return {
    findings,
    result,
    exportsNothing: exportsNothing(review.analysis.surface),
    wantsPrevious: module.previous === undefined && asksForPrevious(review.analysis.surface, review.findings),
    hiddenByIgnoring: hiddenByIgnoring(review.analysis, review.classpath),
    overview: overviewOf(review.analysis, review.classpath, findings),
  };
}
