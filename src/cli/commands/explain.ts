import { explainClass } from '../../operations/explain.js';
import { explainSections } from '../../report/explain-sections.js';
import { ForeignCheckError } from '../../support/errors.js';
import type { Flags } from '../flags.js';
import { type ExitCode, forEachTarget, modulesReport } from '../modules.js';
import { printReport } from '../output.js';
import { findTargets } from '../targets.js';

export async function runExplain(query: string, inputs: readonly string[], flags: Flags): Promise<ExitCode> {
  if (query === '' || (/\.(?:jar|aar|war)$/.test(query) && inputs.length === 0)) {
    throw new ForeignCheckError('explain takes a class first, then the inputs: foreign-check explain CLASS INPUT...');
  }
  const outcomes = await forEachTarget(await findTargets(inputs, flags), ({ settings }) =>
    explainClass(query, settings),
  );
  const report = modulesReport('explain', outcomes, explainSections);
  await printReport(report, flags.format);
  return report.exitCode;
}
