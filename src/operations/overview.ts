// A module at a glance: which kinds of consumers can use it, and which of its packages expose which dependencies.
import { dependencyKey, dependencyName, isKotlinLibrary } from '../checks/dependency-name.js';
import { type Finding, fails, isOfClasses, type Judged } from '../checks/finding.js';
import type { Classpath } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import { impactOf, isSlight, type TracedNeed } from '../needs/need.js';
import { REASONS } from '../needs/reasons.js';
import { brokenModule } from '../problems/broken-module.js';
import { CONSUMER_KINDS, type ConsumerKind } from '../problems/problem.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, memoize, NONE } from '../support/collections.js';
import { libraryPackageOf, packageOf, sourceName } from '../support/names.js';
import { languageOf } from '../surface/languages.js';
import { usagesOf } from '../surface/listing.js';
import type { Analysis } from './analysis.js';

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
function kindsOfNeed(need: TracedNeed): readonly ConsumerKind[] {
  if (isSlight(need)) return NONE;
  if (impactOf(need) === 'modules') return ['module-path'];
  const { compiler } = REASONS[need.reason];
  if (compiler === undefined) return CONSUMER_KINDS;
  if (compiler.startsWith('javac')) return ['java', 'module-path'];
  return compiler.startsWith('kotlinc') ? ['kotlin'] : ['scala'];
}

export function affectedKinds({ problem, needs, lacked, excuse }: Finding): readonly ConsumerKind[] {
  if (excuse === 'internal') return NONE;
  const broken = new Set(needs.length === 0 ? CONSUMER_KINDS : needs.flatMap(kindsOfNeed));
  if (lacked && isKotlinLibrary(lacked.facts)) broken.delete('kotlin');
  return problem.affects.filter((kind) => broken.has(kind));
}

function stopsEveryConsumer({ needs, excuse }: Finding, kind: ConsumerKind): boolean {
  return (
    needs.length === 0 ||
    (kind === 'module-path' && !excuse && needs.some(({ reason }) => reason === 'requires-transitive'))
  );
}

function isBreaking(found: Judged): boolean {
  return fails(found) && found.lacked?.intent !== 'optional';
}

/** What scalac loads is modelled only for Scala libraries, and what kotlinc loads only for the others. */
function checkedKinds({ module, surface }: Analysis, findings: readonly Judged[]): ConsumerKind[] {
  if (module.apiClasspath === undefined && !module.unresolved?.length) return [];
  const isScala = surface.summaries.some((summary) => languageOf(summary) === 'scala');
  const isModule = surface.descriptors.own.length > 0 || findings.some(({ problem }) => problem === brokenModule);
  return ['java', isScala ? 'scala' : 'kotlin', ...(isModule ? (['module-path'] as const) : NONE)];
}

function outlookFor(kind: ConsumerKind, findings: readonly Judged[]): Outlook {
  const affecting = findings.filter((found) => affectedKinds(found).includes(kind));
  if (affecting.length === 0) return 'works';
  if (affecting.some((found) => stopsEveryConsumer(found, kind))) return 'unusable';
  return affecting.some(isBreaking) ? 'breaks' : 'extras';
}

function linksOf(surface: Surface, { classes }: Classpath, findings: readonly Judged[]): Link[] {
  const nameOf = memoize((entry: Classpath['entries'][number]) => dependencyKey(dependencyName(entry)));
  const targetOf = (name: string): string => {
    const entry = classes.get(name)?.entry;
    return entry ? nameOf(entry) : `${sourceName(libraryPackageOf(name))}.*`;
  };
  const usages = usagesOf(surface.contributions, (name) => surface.foreign.has(name) && !isJdkClass(name), true);
  const exposed = [...usages].flatMap(([name, users]) => [...users].map((user) => ({ class: name, user })));
  const lacked = findings.flatMap((found) => (found.lacked || isOfClasses(found) ? found.needs : NONE));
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

/** Undefined unless the run will write a page, so that a check without findings does not pay for it. */
export function overviewOf(
  analysis: Analysis,
  classpath: Classpath,
  findings: readonly Judged[],
): Overview | undefined {
  const { page } = analysis.run;
  if (page === undefined || (page === 'with-problems' && findings.every(({ level }) => level === 'accepted')))
    return undefined;
  const outlooks = checkedKinds(analysis, findings).map((kind) => [kind, outlookFor(kind, findings)]);
  return { consumers: Object.fromEntries(outlooks), links: linksOf(analysis.surface, classpath, findings) };
}
