import { findDeps } from '../../operations/deps.js';
import { dependencyGraph, depsSections } from '../../report/deps-sections.js';
import type { Flags } from '../flags.js';
import { type ExitCode, forEachTarget, modulesReport } from '../modules.js';
import { printReport } from '../output.js';
import { findTargets } from '../targets.js';

export async function runDeps(inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  const outcomes = await forEachTarget(await findTargets(inputs, flags), ({ settings }) => findDeps(settings));
  const report = modulesReport('deps', outcomes, (result, { hints }) => depsSections(result, hints));
  const graph = flags.format === 'markdown' ? outcomes.done.flatMap(({ result }) => dependencyGraph(result)) : [];
  await printReport({ ...report, graph }, flags.format);
  return report.exitCode;
}
