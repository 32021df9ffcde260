import { diffSides } from '../../operations/diff.js';
import type { Draft } from '../../project/module.js';
import type { Given } from '../../project/options/types.js';
import { diffSections } from '../../report/commands/diff.js';
import { hintsFor, invocationOf } from '../invocation.js';
import { EXIT, type ExitCode, printReport } from '../output.js';
import { warn } from '../terminal.js';

export async function runDiff(before: string, after: string, flags: Given): Promise<ExitCode> {
  const { modules, run } = await invocationOf([after], flags);
  const result = await diffSides(before, after, modules[0] as Draft, run);
  for (const warning of result.warnings) warn(warning);
  const sections = diffSections(result, hintsFor({ inputs: [before], flags }), hintsFor({ inputs: [after], flags }));
  await printReport(
    { sections, warnings: result.warnings, errors: [], data: { command: 'diff', ...result } },
    flags.format,
  );
  return result.ok ? EXIT.ok : EXIT.changed;
}
