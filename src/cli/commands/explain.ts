import { explainClass } from '../../operations/explain/explain.js';
import { forEachModule } from '../../operations/outcomes.js';
import { explainSections, unaffectedSection } from '../../report/commands/explain.js';
import { ForeignCheckError } from '../../support/errors.js';
import type { Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';

export function refuseArchive(query: string, inputs: readonly string[]): void {
  if (query === '' || (/\.(?:jar|aar|war)$/.test(query) && inputs.length === 0)) {
    throw new ForeignCheckError('explain takes a class first, then the inputs: foreign-check explain CLASS INPUT...');
  }
}

export async function runExplain(query: string, invocation: Invocation): Promise<ExitCode> {
  const outcomes = await forEachModule(invocation.modules, async (module) => ({
    result: await explainClass(query, module, invocation.run),
  }));
  // A name that one module knows is not misspelt.
  const isKnown = outcomes.done.some(({ result }) => result.classes.some(({ status }) => status !== 'unmentioned'));
  const report = modulesReport(
    'explain',
    invocation,
    outcomes,
    ({ result }) => explainSections(result),
    (names, results) => ({
      ...unaffectedSection(names, results),
      ...(isKnown && { advice: [] }),
    }),
  );
  await printReport(report, invocation.flags.format);
  return exitCodeOf(outcomes);
}
