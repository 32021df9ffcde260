// `check` of a release that the Maven goal `published` describes.
import { judgeRelease } from '../../operations/release.js';
import { pasted, phrase } from '../../problems/phrase.js';
import type { BuildInfo } from '../../project/builds/info.js';
import { moduleOfRelease } from '../../project/builds/release.js';
import { place } from '../../project/options/values.js';
import { releaseSections } from '../../report/commands/release.js';
import type { Hints } from '../../report/outline.js';
import { flagsInProperties } from '../flags.js';
import { hintsFor, type Invocation, pageTime } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { EXIT, type ExitCode, printReport } from '../output.js';
import { keepReport, withWayToMore } from '../report-files.js';
import { shellWord } from '../shell-words.js';
import { askForPrevious } from '../terminal.js';

export function hintsForReleases(invocation: Invocation): Hints {
  return {
    ...hintsFor(invocation),
    setting: (key, values) => phrase`add: ${pasted(shellWord(`-D${key}=${values.join(',')}`))}`,
    explain: () => '',
  };
}

export async function runRelease(build: BuildInfo, invocation: Invocation): Promise<ExitCode> {
  const { since, properties = {} } = build.release ?? {};
  const given = flagsInProperties(properties);
  const module = await moduleOfRelease(build, build.folder, place(given));
  const earlier = since && (await moduleOfRelease(since, build.folder, place(given)));
  const verdict = await judgeRelease(module, earlier, { ...invocation.run, page: pageTime(given.format, build) });
  if (verdict.wantsPrevious && askForPrevious([build.name])) return EXIT.ok;
  const { result, overview } = verdict;
  const outcomes = { ok: result.ok, done: [{ module, result, overview }], failed: [] };
  const report = modulesReport('check', invocation, outcomes, () =>
    releaseSections(build.name, verdict, hintsForReleases(invocation)),
  );
  const toPage = phrase`For the declarations that are not shown, add: ${pasted('-Dformat=html -Doutput=report.html')}`;
  await printReport(await keepReport(withWayToMore(report, toPage), build.reportPath), given.format);
  return exitCodeOf(outcomes);
}
