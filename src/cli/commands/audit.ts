// `check` of the releases that the Maven goal `audit` describes.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gradeRelease } from '../../operations/audit.js';
import type { Audit, BuildInfo } from '../../project/builds/info.js';
import { place } from '../../project/options/values.js';
import { type Audited, auditedOf } from '../../report/commands/audit.js';
import { auditReport } from '../../report/commands/audit-summary.js';
import { at } from '../../support/errors.js';
import { statOf } from '../../support/paths.js';
import { readText } from '../../support/text-files.js';
import { flagsInProperties } from '../flags.js';
import type { Invocation } from '../invocation.js';
import { EXIT, type ExitCode, printReport } from '../output.js';
import { withPage, writeReport } from '../report-files.js';
import { askForPrevious, printError, tellStep } from '../terminal.js';
import { hintsForReleases } from './release.js';

/** An audit that has judged nothing must not look like a pass. */
function exitCodeFor(modules: readonly Audited[]): ExitCode {
  if (modules.every(({ grade }) => grade === 'not-judged')) return EXIT.error;
  return modules.some(({ grade }) => grade === 'mistake') ? EXIT.changed : EXIT.ok;
}

export async function runAudit(audit: Audit, build: BuildInfo, invocation: Invocation): Promise<ExitCode> {
  const given = flagsInProperties(build.release?.properties ?? {});
  const hints = hintsForReleases(invocation);
  // The plugin may be asked for more and come back. The grades that are final wait for that in its folder.
  const keptFile = join(build.folder, 'graded.json');
  const graded = new Map<string, Audited>(statOf(keptFile) ? JSON.parse(readText(keptFile)) : []);
  const open = new Map<string, Audited>();
  for (const [index, release] of audit.modules.entries()) {
    if (graded.has(release.name)) continue;
    tellStep(`Checking ${index + 1} of ${audit.modules.length}: ${release.name}`);
    const grading = await gradeRelease(release, build.folder, place(given), { ...invocation.run, page: 'always' });
    const isOpen = grading.grade !== 'not-judged' && grading.verdict.wantsPrevious;
    (isOpen ? open : graded).set(release.name, auditedOf(release, grading, hints));
  }
  if (askForPrevious([...open.keys()])) {
    at(`cannot write ${keptFile}`, () => writeFileSync(keptFile, JSON.stringify([...graded])));
    return EXIT.ok;
  }
  const modules = audit.modules.flatMap(({ name }) => graded.get(name) ?? open.get(name) ?? []);
  const exitCode = exitCodeFor(modules);
  const report = auditReport(audit, modules, exitCode === EXIT.ok);
  await printReport(withPage(report, await writeReport(report, 'html', audit.page)), given.format);
  if (exitCode === EXIT.error) printError('no module could be judged');
  return exitCode;
}
