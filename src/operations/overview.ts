// A module at a glance: which kinds of consumers can use it, and which of its packages expose which dependencies.
import { dependencyKey, dependencyName, isKotlinLibrary } from '../checks/dependency-name.js';
import { type Finding, fails, isOfClasses, type Judged } from '../checks/finding.js';
import { summaryOf } from '../checks/listing.js';
import type { Classpath, ConsumerTool } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import { impactOf, isSlight, type TracedNeed } from '../needs/need.js';
import { REASONS } from '../needs/reasons.js';
import { brokenModule } from '../problems/broken-module.js';
import { CONSUMER_KINDS, type ConsumerKind } from '../problems/problem.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, memoize, NONE, sorted } from '../support/collections.js';
import { libraryPackageOf, packageOf, sourceName } from '../support/names.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { languageOf } from '../surface/languages.js';
import type { Analysis } from './analysis.js';

/**
 * `extras`: some consumers have to add a dependency or a `requires`, and that is intended, accepted or only a warning.
 * `breaks`: the same, but it fails the check. `unusable`: every such consumer fails. `no-api`: there is nothing to use.
 */
export type Outlook = 'works' | 'extras' | 'breaks' | 'unusable' | 'no-api';

/** A dependency that the API needs, or the package of classes that no dependency has. */
export interface Target {
  readonly name: string;
  /** `mistake` and `lacking`: consumers do not get all that they need of it. */
  readonly kind: 'mistake' | 'lacking' | 'other';
  /** The own packages that need it, each with the number of its classes that do. */
  readonly packages: readonly (readonly [name: string, classes: number])[];
  /** Where the API exposes it. An open finding has its own list. */
  readonly declarations: readonly string[];
}

export interface Overview {
  /** Only the kinds that were checked. */
  readonly consumers: Readonly<Partial<Record<ConsumerKind, Outlook>>>;
  /** Of a release: the same for the build tools that were asked. */
  readonly tools: Readonly<Partial<Record<ConsumerTool, Outlook>>>;
  readonly targets: readonly Target[];
  /** A line for each accepted finding. */
  readonly accepted: readonly string[];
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

function stopsEveryConsumer({ needs, excuse, onlyFor }: Finding, kind: ConsumerKind): boolean {
  return (
    (needs.length === 0 && onlyFor === undefined) ||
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

function outlookFor(kinds: readonly ConsumerKind[], findings: readonly Judged[], hasApi: boolean): Outlook {
  const affecting = findings.filter((found) => affectedKinds(found).some((kind) => kinds.includes(kind)));
  if (affecting.length === 0) return hasApi ? 'works' : 'no-api';
  if (affecting.some((found) => kinds.some((kind) => stopsEveryConsumer(found, kind)))) return 'unusable';
  return affecting.some(isBreaking) ? 'breaks' : 'extras';
}

/** The one build tool whose consumers a finding concerns. */
export function toolOf({ lacked, onlyFor }: Finding): ConsumerTool | undefined {
  return lacked?.facts.lackedBy ?? onlyFor;
}

function toolOutlooks({ module, common }: Analysis, findings: readonly Judged[]): Overview['tools'] {
  const tools = !module.isRelease ? [] : module.withoutGradle ? ['Maven'] : ['Maven', 'Gradle'];
  const concerning = (tool: string): Judged[] =>
    findings.filter((found) => (toolOf(found) ?? tool) === tool).map((found) => ({ ...found, onlyFor: undefined }));
  return Object.fromEntries(
    tools.map((tool) => [
      tool,
      outlookFor(['java', 'kotlin', 'scala'], concerning(tool), common.summary.apiClasses > 0),
    ]),
  );
}

function targetsOf(surface: Surface, { classes }: Classpath, findings: readonly Judged[]): Target[] {
  const nameOf = memoize((entry: Classpath['entries'][number]) => dependencyKey(dependencyName(entry)));
  const targetOf = (name: string): string => {
    const entry = classes.get(name)?.entry;
    return entry ? nameOf(entry) : `${sourceName(libraryPackageOf(name))}.*`;
  };
  const exposed = exposuresIn(surface, (name) => surface.foreign.has(name) && !isJdkClass(name));
  const lacked = findings.filter((found) => found.lacked || isOfClasses(found));
  const targetsIn = (some: readonly Judged[]): Set<string> =>
    new Set(some.flatMap(({ needs }) => needs.map((need) => targetOf(need.class))));
  const [mistakes, lacking] = [targetsIn(lacked.filter(isBreaking)), targetsIn(lacked)];
  const told = targetsIn(lacked.filter(({ level }) => level !== 'accepted'));
  const byTarget = groupBy([...exposed, ...lacked.flatMap(({ needs }) => needs)], (need) => targetOf(need.class));
  return [...byTarget].map(([name, needs]): Target => {
    const byPackage = groupBy(new Set(needs.map(({ user }) => user)), packageOf);
    const lines = told.has(name) ? [] : needs.map((need) => `${need.description}: ${sourceName(need.class)}`);
    return {
      name,
      kind: mistakes.has(name) ? 'mistake' : lacking.has(name) ? 'lacking' : 'other',
      packages: [...byPackage].map(([own, users]) => [sourceName(own) || '(default package)', users.length]),
      declarations: sorted(new Set(lines)),
    };
  });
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
  const outlooks = checkedKinds(analysis, findings).map((kind) => [
    kind,
    outlookFor([kind], findings, analysis.common.summary.apiClasses > 0),
  ]);
  const accepted = findings
    .filter(({ level }) => level === 'accepted')
    .map((found) => `${found.problem.name}: ${summaryOf(found).message}`);
  return {
    consumers: Object.fromEntries(outlooks),
    tools: toolOutlooks(analysis, findings),
    targets: targetsOf(analysis.surface, classpath, findings),
    accepted,
  };
}
