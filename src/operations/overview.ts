// A module at a glance: which kinds of consumers can use it, and which of its packages expose which dependencies.
import type { Finding } from '../checks/all.js';
import { dependencyKey, dependencyName } from '../checks/dependency-name.js';
import { passes } from '../checks/finding.js';
import { isKotlinLibrary } from '../checks/lacking.js';
import type { Classpath } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import { ownDescriptors } from '../needs/module-path.js';
import { impactOf, isNeed, isSlight, type Need } from '../needs/need.js';
import { REASONS } from '../needs/reasons.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, memoize, NONE } from '../support/collections.js';
import { libraryPackageOf, packageOf, sourceName } from '../support/names.js';
import { languageOf } from '../surface/languages.js';
import { usagesOf } from '../surface/listing.js';
import type { Exposure } from '../surface/model/exposure.js';
import type { Analysis } from './analysis.js';

export const CONSUMER_KINDS = ['java', 'kotlin', 'scala', 'module-path'] as const;
export type ConsumerKind = (typeof CONSUMER_KINDS)[number];

/**
 * `extras`: some consumers have to add a dependency or a `requires`, and that is intended, accepted or only a warning.
 * `breaks`: the same, but it fails the check. `unusable`: every such consumer fails.
 */
export type Outlook = 'works' | 'extras' | 'breaks' | 'unusable';

export interface Link {
  readonly ownPackage: string;
  /** A dependency, or the package of classes that no dependency has. */
  readonly target: string;
  readonly classCount: number;
  readonly isLacking: boolean;
}

export interface Overview {
  /** Only the kinds that were checked. */
  readonly consumers: Readonly<Partial<Record<ConsumerKind, Outlook>>>;
  readonly links: readonly Link[];
}

/** A consumer on the module path is taken to write Java. */
function kindsOfNeed(why: Exposure | Need): readonly ConsumerKind[] {
  if (impactOf(why) === 'nobody' || (isNeed(why) && isSlight(why))) return NONE;
  if (impactOf(why) === 'modules') return ['module-path'];
  const compiler = isNeed(why) ? REASONS[why.reason].compiler : undefined;
  if (compiler === undefined) return CONSUMER_KINDS;
  if (compiler.startsWith('javac')) return ['java', 'module-path'];
  return compiler.startsWith('kotlinc') ? ['kotlin'] : ['scala'];
}

export function affectedKinds(found: Finding): readonly ConsumerKind[] {
  if (found.excuse === 'internal') return NONE;
  switch (found.kind) {
    case 'unresolved-dependency':
      return CONSUMER_KINDS;
    case 'broken-module':
      return ['module-path'];
    case 'unread-module':
      return found.reasons.every(isSlight) ? NONE : ['module-path'];
    case 'lacking-dependency':
    case 'missing-class':
    case 'missing-supertype': {
      const kinds = [...new Set(found.reasons.flatMap(kindsOfNeed))];
      const isKotlinsOwn = found.kind === 'lacking-dependency' && isKotlinLibrary(found.dependency);
      return isKotlinsOwn ? kinds.filter((kind) => kind !== 'kotlin') : kinds;
    }
    default:
      return NONE;
  }
}

function stopsEveryConsumer(found: Finding, kind: ConsumerKind): boolean {
  if (found.kind !== 'lacking-dependency')
    return found.kind === 'broken-module' || found.kind === 'unresolved-dependency';
  return kind === 'module-path' && !found.excuse && found.reasons.some((need) => impactOf(need) === 'modules');
}

function isBreaking(found: Finding): boolean {
  return found.level === 'error' && !(found.kind === 'lacking-dependency' && found.intent === 'optional');
}

/** What scalac loads is modelled only for Scala libraries, and what kotlinc loads only for the others. */
function checkedKinds({ module, surface }: Analysis, findings: readonly Finding[]): ConsumerKind[] {
  if (module.apiClasspath === undefined && !module.unresolved?.length) return [];
  const isScala = surface.summaries.some((summary) => languageOf(summary) === 'scala');
  const isModule = ownDescriptors(surface).length > 0 || findings.some(({ kind }) => kind === 'broken-module');
  return ['java', isScala ? 'scala' : 'kotlin', ...(isModule ? (['module-path'] as const) : NONE)];
}

function outlookFor(kind: ConsumerKind, findings: readonly Finding[]): Outlook {
  const affecting = findings.filter((found) => affectedKinds(found).includes(kind));
  if (affecting.length === 0) return 'works';
  if (affecting.some((found) => stopsEveryConsumer(found, kind))) return 'unusable';
  return affecting.some(isBreaking) ? 'breaks' : 'extras';
}

function linksOf(surface: Surface, { classes }: Classpath, findings: readonly Finding[]): Link[] {
  const nameOf = memoize((entry: Classpath['entries'][number]) => dependencyKey(dependencyName(entry)));
  const targetOf = (name: string): string => {
    const entry = classes.get(name)?.entry;
    return entry ? nameOf(entry) : `${sourceName(libraryPackageOf(name))}.*`;
  };
  const usages = usagesOf(surface.contributions, (name) => surface.foreign.has(name) && !isJdkClass(name), true);
  const exposed = [...usages].flatMap(([name, users]) => [...users].map((user) => ({ class: name, user })));
  const lacked = findings
    .filter(({ kind }) => kind === 'lacking-dependency' || kind === 'missing-class' || kind === 'missing-supertype')
    .flatMap(({ reasons }): readonly Pick<Need, 'class' | 'user'>[] => reasons);
  const lackingTargets = new Set(lacked.map((need) => targetOf(need.class)));
  const byTarget = groupBy([...exposed, ...lacked], (need) => targetOf(need.class));
  return [...byTarget].flatMap(([target, needs]) =>
    [...groupBy(needs, ({ user }) => packageOf(user))].map(([ownPackage, ofPackage]) => ({
      ownPackage: sourceName(ownPackage),
      target,
      classCount: new Set(ofPackage.map(({ user }) => user)).size,
      isLacking: lackingTargets.has(target),
    })),
  );
}

/** Undefined unless the run will write a page, so that a check that passes does not pay for it. */
export function overviewOf(
  analysis: Analysis,
  classpath: Classpath,
  findings: readonly Finding[],
): Overview | undefined {
  const { page } = analysis.run;
  if (page === undefined || (page === 'on-failure' && passes(findings))) return undefined;
  const outlooks = checkedKinds(analysis, findings).map((kind) => [kind, outlookFor(kind, findings)]);
  return { consumers: Object.fromEntries(outlooks), links: linksOf(analysis.surface, classpath, findings) };
}
