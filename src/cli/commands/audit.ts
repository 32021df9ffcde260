// `check` of the releases that the Maven goal `audit` describes.
import { gradeRelease } from '../../operations/audit.js';
import type { Audit, BuildInfo } from '../../project/builds/info.js';
import { place } from '../../project/options/values.js';
import { type Audited, auditedOf, auditReport } from '../../report/commands/audit.js';
import { flagsInProperties } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { EXIT, type ExitCode, printReport } from '../output.js';
import { withPage, writeReport } from '../report-files.js';
import { printError, tellStep } from '../terminal.js';
import { hintsForReleases } from './release.js';

/** An audit that has judged nothing must not look like a pass. */
function exitCodeFor(modules: readonly Audited[]): ExitCode {
  if (modules.every(({ grade }) => grade === 'not-judged')) return EXIT.error;
  return modules.some(({ grade }) => grade === 'mistake') ? EXIT.changed : EXIT.ok;
}

export async function runAudit(audit: Audit, build: BuildInfo, invocation: Invocation): Promise<ExitCode> {
  const given = flagsInProperties(build.release?.properties ?? {});
  const hints = hintsForReleases(invocation);
  const modules: Audited[] = [];
  for (const release of audit.modules) {
    tellStep(`Checking ${modules.length + 1} of ${audit.modules.length}: ${release.name}`);
    const grading = await gradeRelease(release, build.folder, place(given), { ...invocation.run, page: 'always' });
    modules.push(auditedOf(release, grading, hints));
  }
  const exitCode = exitCodeFor(modules);
  const report = auditReport(audit, modules, exitCode === EXIT.ok);
  await printReport(withPage(report, await writeReport(report, 'html', audit.page)), given.format);
  if (exitCode === EXIT.error) printError('no module could be judged');
  return exitCode;
}
