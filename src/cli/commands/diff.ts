import { diffSides } from '../../operations/diff.js';
import { diffSections } from '../../report/diff-sections.js';
import type { Flags } from '../flags.js';
import { EXIT, type ExitCode } from '../modules.js';
import { printReport } from '../output.js';
import { findTargets, hintsFor, type Target } from '../targets.js';
import { warn } from '../terminal.js';

export async function runDiff(before: string, after: string, flags: Flags): Promise<ExitCode> {
  const [{ settings }] = (await findTargets([after], flags)) as [Target];
  const result = await diffSides(before, after, settings);
  for (const warning of result.warnings) warn(warning);
  const sections = diffSections(result, hintsFor([before], flags), hintsFor([after], flags));
  await printReport({ sections, errors: [], data: { command: 'diff', ...result } }, flags.format);
  return result.ok ? EXIT.ok : EXIT.changed;
}
