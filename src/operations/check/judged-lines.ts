// Which accepted lines a run can judge. A run that lacks a check cannot tell whether that check's lines still apply.
import type { Entry } from '../../baseline/accepted.js';
import { readsWholeJars } from '../../checks/broken-modules.js';
import type { Finding } from '../../checks/finding.js';
import { foundMissing } from '../../checks/missing.js';
import type { ClassGraph } from '../../needs/class-graph.js';
import { allNeeds } from '../../needs/find-needs.js';
import { denied } from '../../problems/denied.js';
import type { Module } from '../../project/module.js';
import { levelOf } from '../../project/options/levels.js';
import { canFind } from './knowledge.js';

/** The classes on no classpath that a compiler loads, and that only the consumer check would report. */
function neededUnseen(names: ReadonlySet<string>, findings: readonly Finding[], graph: ClassGraph): Set<string> {
  const reported = foundMissing(findings);
  const unseen = new Set([...names].filter((name) => !reported.has(name) && !graph.classpath.classes.has(name)));
  return new Set(unseen.size === 0 ? [] : allNeeds(graph, (name) => unseen.has(name)).map((need) => need.class));
}

export function judgeableTest(
  stored: readonly Entry[],
  module: Module,
  findings: readonly Finding[],
  graph: ClassGraph | undefined,
): (entry: Entry) => boolean {
  const hasClasspath = module.classpath !== undefined;
  const knowsConsumers = hasClasspath && module.apiClasspath !== undefined && !module.unresolved?.length;
  const missing = new Set(stored.filter(({ word }) => word === 'missing').map(({ subject }) => subject));
  const unseen = graph && hasClasspath && !knowsConsumers ? neededUnseen(missing, findings, graph) : undefined;
  const ofMissing = ({ subject }: Entry): boolean => hasClasspath && !unseen?.has(subject);
  const tests: Record<Entry['word'], (entry: Entry) => boolean> = {
    dependency: () => knowsConsumers,
    'needed-by': (entry) => (missing.has(entry.subject) ? ofMissing(entry) : knowsConsumers),
    missing: ofMissing,
    module: () => knowsConsumers && !module.ignoreModuleInfo,
    'broken-module': ({ subject }) =>
      !module.ignoreModuleInfo &&
      (subject === 'requires' ? knowsConsumers && module.buildTool !== undefined : readsWholeJars(module)),
    denied: () => canFind(module, denied),
    'hidden-type': () => levelOf(module.levels, 'hidden-type') !== 'off',
  };
  return (entry) => tests[entry.word](entry);
}
