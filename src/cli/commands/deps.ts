import { findDeps } from '../../operations/deps.js';
import { forEachModule } from '../../operations/outcomes.js';
import { dependencyGraph } from '../../report/commands/dependency-graph.js';
import { depsSections } from '../../report/commands/deps.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';

export async function runDeps(invocation: Invocation): Promise<ExitCode> {
  const outcomes = await forEachModule(invocation.modules, (module) => findDeps(module, invocation.run));
  const report = modulesReport('deps', invocation, outcomes, (deps) =>
    depsSections(deps, hintsFor(invocation, deps.module.name)),
  );
  const graph =
    invocation.flags.format === 'markdown' ? outcomes.done.flatMap(({ result }) => dependencyGraph(result)) : [];
  await printReport({ ...report, graph }, invocation.flags.format);
  return exitCodeOf(outcomes);
}
