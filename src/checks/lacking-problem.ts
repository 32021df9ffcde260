// Which problem a dependency is that consumers need and do not get.
import { decisive, hasOnly, impactOf, isSlight, type Need, type TracedNeed } from '../needs/need.js';
import { brokenShading } from '../problems/broken-shading.js';
import { exposedDependency } from '../problems/exposed-dependency.js';
import { hiddenDependency } from '../problems/hidden-dependency.js';
import { missingAnnotation } from '../problems/missing-annotation.js';
import { olderVersion } from '../problems/older-version.js';
import { optional } from '../problems/optional.js';
import { unpublishedDependency } from '../problems/unpublished-dependency.js';
import type { BuildTool } from '../project/options/types.js';
import { dependencyKey, isKotlinLibrary } from './dependency-name.js';
import { type Lacked, type Named, named } from './finding.js';

/**
 * No consumer can avoid a module that is required transitively, unless it is an API that the host provides and that the
 * library is written against. No dependency mends stale metadata.
 */
export function isOptional({ intent, isProvided }: Lacked, needs: readonly Need[]): boolean {
  const isOfHost = isProvided && needs.some(({ reason }) => reason === 'signature');
  const canBeAvoided = ({ reason }: Need): boolean =>
    (reason !== 'requires-transitive' || isOfHost) && reason !== 'stale-metadata';
  return intent === 'optional' && needs.every(canBeAvoided);
}

/** The needs that break code which never names the dependency. A class with one of its types in its header does name it. */
export function spilling(needs: readonly TracedNeed[]): TracedNeed[] {
  const adapters = new Set(
    needs
      .filter((need) => need.position === 'supertype' || (need.position === 'bound' && impactOf(need) === 'class'))
      .map(({ user }) => user),
  );
  return needs.filter((need) => ['callers', 'class'].includes(impactOf(need)) && !adapters.has(need.user));
}

function ofOneTool({ facts }: Lacked, buildTool: BuildTool | undefined): Named {
  if (facts.lackedBy === 'Gradle')
    return named(unpublishedDependency, buildTool === 'maven' ? 'inProfile' : 'notForGradle');
  const isJvmArtifact = facts.scope === 'api' && dependencyKey(facts).endsWith('-jvm');
  return named(unpublishedDependency, isJvmArtifact ? 'emptyRoot' : 'notForMaven');
}

export function problemOf(lacked: Lacked, all: readonly Need[], buildTool: BuildTool | undefined): Named {
  const { usersVersion, lackedBy, scope } = lacked.facts;
  const needs = decisive(all);
  if (usersVersion !== undefined) return named(olderVersion, 'plain');
  if (lackedBy !== undefined) return ofOneTool(lacked, buildTool);
  if (scope === 'api') return named(unpublishedDependency, 'plain');
  if (hasOnly(needs, 'stale-metadata')) return named(brokenShading, 'staleMetadata');
  if (hasOnly(needs, 'annotation', 'enum-constant')) return named(missingAnnotation, 'plain');
  if (hasOnly(needs, 'inferred-annotation')) return named(missingAnnotation, 'inferred');
  if (needs.every(isSlight) && needs.some(({ reason }) => reason === 'null-overload'))
    return named(hiddenDependency, 'nullOverload');
  if (needs.every(isSlight)) return named(hiddenDependency, 'inherited');
  if (isKotlinLibrary(lacked.facts)) return named(exposedDependency, 'kotlinLibrary');
  if (hasOnly(needs, 'requires-transitive')) return named(hiddenDependency, 'requiredModule');
  if (hasOnly(needs, 'requires')) return named(optional, 'requiredModule');
  if (isOptional(lacked, needs)) return named(optional, spilling(needs).length > 0 ? 'spills' : 'plain');
  if (hasOnly(needs, 'withheld-member')) return named(hiddenDependency, 'inherited');
  if (needs.some(({ reason }) => reason === 'signature')) return named(exposedDependency, 'plain');
  if (needs.some(({ reason }) => reason.startsWith('supertype'))) return named(exposedDependency, 'supertype');
  return named(hiddenDependency, hasOnly(needs, 'overload') ? 'overload' : 'loaded');
}
