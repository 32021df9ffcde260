// Which accepted lines a run can judge. It must not take a line for stale because it has not seen all that the line is about.
import { type Entry, writePlace } from '../../../baseline/accepted.js';
import { fails, isOfClasses, type Judged } from '../../../checks/finding.js';
import { foundMissing, looksForMissing } from '../../../checks/missing.js';
import { classesSubjectOf } from '../../../checks/no-dependency.js';
import type { ClassGraph } from '../../../needs/class-graph.js';
import { allNeeds } from '../../../needs/find-needs.js';
import { declarationOf, isSlight } from '../../../needs/need.js';
import { unchecked } from '../../../problems/unchecked.js';
import { levelOf } from '../../../project/options/levels.js';
import { NONE, once } from '../../../support/collections.js';
import { sourceName } from '../../../support/names.js';
import type { Analysis } from '../../analysis.js';
import { canFind } from '../knowledge.js';
import type { Entries } from './entries.js';

/** A jar that is left off the classpath, or one that is stale, may hide any finding. The check fails for that first. */
export function isInDoubt(standing: readonly Judged[]): boolean {
  return standing.some((found) => fails(found) && (isOfClasses(found) || found.problem === unchecked));
}

/** A folder of classes may not be built yet. A plugin has just built its own. */
function seesWholeApi({ module, inputs, gaps }: Analysis): boolean {
  const isBuilt = module.buildTool !== undefined || inputs.containers.every(({ classes }) => classes.length > 0);
  return isBuilt && !gaps.some(({ kind }) => kind === 'api');
}

function withoutRemark(place: string): string {
  return place.replace(/ \([^()]*\)$/, '');
}

/** A pattern of `include` that matches nothing may be a mistyped one for any class that is not included. */
function choiceTest({ surface }: Analysis): (entry: Entry) => boolean {
  const left = once(() => {
    const hidden = [...surface.hiddenClasses].filter(([, { kind }]) => kind === 'not-included');
    return new Set(hidden.map(([{ name }]) => sourceName(name)));
  });
  const isOfLeft = (place: string): boolean =>
    place.includes('*') || [...`${place} `.matchAll(/[.( ]/g)].some(({ index }) => left().has(place.slice(0, index)));
  return ({ place }) => !surface.isChoiceInDoubt || (place !== undefined && !isOfLeft(place));
}

/** The test is asked only of entries that apply to no finding. A heading is asked only if no place stands below it. */
export function judgeableTest(
  analysis: Analysis,
  graph: ClassGraph | undefined,
  entries: Entries,
  standing: readonly Judged[],
): (entry: Entry) => boolean {
  if (!seesWholeApi(analysis)) return () => false;
  const { module, surface } = analysis;
  const isResolved = !module.unresolved?.length;
  const knowsConsumers = module.classpath !== undefined && module.apiClasspath !== undefined && isResolved;
  const unknown = once(() => (graph ? allNeeds(graph, (name) => !graph.classpath.classes.has(name)) : NONE));
  const unexplained = once(() => {
    const accepted = standing.filter((found) => isOfClasses(found) && found.level === 'accepted');
    const names = new Set(accepted.flatMap(({ needs }) => needs.map((need) => need.class)));
    return unknown().filter((need) => !names.has(need.class));
  });
  const atUnknown = once(
    () => new Set(unexplained().map((need) => writePlace(declarationOf(need) ?? sourceName(need.user)))),
  );
  const present = once(() => new Set(graph?.classpath.entries.map(entries.nameOf)));
  // Only the consumer check reports the classes on no classpath that the API does not show.
  const unreported = once(() => {
    const reported = foundMissing(entries.findings);
    return new Set(unknown().flatMap((need) => (reported.has(need.class) ? NONE : classesSubjectOf(need.class))));
  });
  const ofClasses = ({ subject }: Entry): boolean =>
    module.apiClasspath !== undefined ? isResolved : looksForMissing(module) && !unreported().has(subject);
  // Without a plugin, a dependency that is absent may have been left off the classpath. Its classes are then unknown.
  const ofDependency = ({ subject, tool, place }: Entry): boolean => {
    if (!knowsConsumers || module.buildTool !== undefined) return knowsConsumers;
    if (tool !== undefined || present().has(subject)) return tool === undefined;
    if (place !== undefined && !place.includes('*')) return !atUnknown().has(withoutRemark(place));
    return !unexplained().some((need) =>
      place === undefined ? isSlight(need) && !surface.isIgnored(need.class) : true,
    );
  };
  const ofProblem = (entry: Entry): boolean => {
    const { problem, subject } = entry;
    if (problem.accepted === 'as-lacking') return subject.endsWith('.*') ? ofClasses(entry) : ofDependency(entry);
    // A problem that is off by default is looked for only on demand.
    if (problem.level === 'off' && levelOf(module.levels, problem.name) === 'off') return false;
    return canFind(module, problem, subject) && (knowsConsumers || !problem.judgedWith.includes('consumers'));
  };
  const isChosen = choiceTest(analysis);
  return (entry) => ofProblem(entry) && isChosen(entry);
}
