// `check` of a release that the Maven goal `published` describes.
import { judgeRelease } from '../../operations/release.js';
import type { BuildInfo } from '../../project/builds/info.js';
import { draftOfRelease } from '../../project/builds/release.js';
import { type Module, resolveModule } from '../../project/module.js';
import { layered, place } from '../../project/options/values.js';
import { releaseSections } from '../../report/commands/release.js';
import { type Hints, phrase } from '../../report/outline.js';
import { flagsInProperties } from '../flags.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { exitCodeOf, modulesReport } from '../modules-report.js';
import { type ExitCode, printReport } from '../output.js';
import { shellWord } from '../shell-words.js';

export async function runRelease(build: BuildInfo, invocation: Invocation): Promise<ExitCode> {
  const { since, properties = {} } = build.release ?? {};
  const given = flagsInProperties(properties);
  const moduleOf = (release: Parameters<typeof draftOfRelease>[0]): Promise<Module> => {
    const draft = draftOfRelease(release, build.folder);
    return resolveModule({ ...draft, options: layered(draft.options, place(given)) });
  };
  const module = await moduleOf(build);
  const verdict = await judgeRelease(module, since && (await moduleOf(since)), invocation.run);
  const hints: Hints = {
    ...hintsFor(invocation),
    setting: (key, value) => phrase`add: ${shellWord(`-D${key}=${value}`)}`,
    explain: () => '',
  };
  const outcomes = { ok: verdict.result.ok, done: [{ module, result: verdict.result }], failed: [] };
  const report = modulesReport('check', outcomes, () => releaseSections(build.name, verdict, hints));
  const isCut = report.sections.some((section) => section.isCut);
  const closing = isCut ? [phrase`For the declarations that are not shown, add: ${'-Dformat=json'}`] : [];
  await printReport({ ...report, closing }, given.format);
  return exitCodeOf(outcomes);
}
