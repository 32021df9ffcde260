import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { uncheckedFindings } from '../../checks/unchecked.js';
import { withLevels } from '../../operations/check/levels.js';
import { lookAt } from '../../operations/check/look.js';
import { listing, type Phrase, pasted, phrase } from '../../problems/phrase.js';
import { resolveModule } from '../../project/module.js';
import { gitRootAbove } from '../../project/repository.js';
import { patchOf } from '../../project/scripts/patch.js';
import { type Merged, mergedFindings } from '../../report/build/merge.js';
import { type Part, partOfModule, partOfProject, unreadPart } from '../../report/build/parts.js';
import { buildReport } from '../../report/build/summary.js';
import type { Hints } from '../../report/outline.js';
import { compareText } from '../../support/collections.js';
import { at, ForeignCheckError } from '../../support/errors.js';
import { withSlashes } from '../../support/paths.js';
import { count } from '../../support/text.js';
import { hintsFor, type Invocation } from '../invocation.js';
import { EXIT, type ExitCode, printReport } from '../output.js';
import { withPage, writeReport } from '../report-files.js';
import { shellWord } from '../shell-words.js';
import { print } from '../terminal.js';

async function partsOf(invocation: Invocation): Promise<Part[]> {
  const { modules, run, build, gaps = [], levels = {}, configPath } = invocation;
  const parts: Part[] = [];
  for (const draft of modules) {
    const name = draft.name ?? (build?.isFurtherVariant ? build.baseName : build?.name);
    try {
      const module = await resolveModule(draft);
      const look = { ...(await lookAt(module, run)), module };
      parts.push(partOfModule(name ?? basename(module.inputs[0] ?? '.'), look, hintsFor(invocation, draft.name)));
    } catch (error) {
      if (!(error instanceof ForeignCheckError) || name === undefined) throw error;
      parts.push(unreadPart(name, error.message));
    }
  }
  const setting = { hints: hintsFor(invocation), file: configPath ?? '' };
  return [
    ...parts,
    ...partOfProject(build?.name ?? configPath ?? '', withLevels(uncheckedFindings(gaps), levels), setting),
  ];
}

/** Writes the patch, and says what it mends. Its paths start at the root of the repository. */
function writePatch(findings: readonly Merged[], folder: string, buildRoot: string): Phrase[] {
  const mistakes = findings.filter(({ account }) => account.tier === 'mistake');
  const byHand = mistakes.filter(({ account }) => account.edits.length === 0);
  const [path, root] = [join(folder, 'fixes.patch'), gitRootAbove(buildRoot) ?? buildRoot];
  const patch = patchOf(
    mistakes.flatMap(({ account }) => account.edits),
    root,
  );
  at(`cannot write ${path}`, () => {
    mkdirSync(folder, { recursive: true });
    // git refuses an empty patch.
    if (patch.length > 0) writeFileSync(path, patch);
    else rmSync(path, { force: true });
  });
  const command = pasted(`git apply ${shellWord(withSlashes(relative(root, path)))}`);
  const amount = count(mistakes.length - byHand.length, 'mistake');
  const names = byHand.map(({ account, modules }) => `${account.name} in ${modules[0]}`);
  return [
    ...(patch.length > 0 ? [phrase`To mend ${[amount]}, run this at the root of the repository: ${command}`] : []),
    ...(names.length > 0 ? [phrase`To be mended by hand: ${listing(names, 2)}.`] : []),
  ];
}

function nextSteps(parts: readonly Part[], { command }: Hints): Phrase[] {
  const lead = parts.some(({ fails }) => fails)
    ? 'To accept what remains, and write the baselines'
    : 'To write the baselines';
  return [phrase`${[lead]}, run: ${pasted(command('accept'))}`];
}

/** A plugin has each module described first, and then hands all descriptions back. */
export async function runReport(invocation: Invocation): Promise<ExitCode> {
  const { build, flags } = invocation;
  if (build !== undefined && build.report === undefined) {
    print(JSON.stringify(await partsOf(invocation)));
    return EXIT.ok;
  }
  const kept = build?.report;
  const parts = kept ? kept.parts.flatMap((text): Part[] => JSON.parse(text)) : await partsOf(invocation);
  const findings = mergedFindings(parts.sort((a, b) => compareText(a.name, b.name)));
  const ofPatch = kept ? writePatch(findings, kept.folder, build.root ?? build.folder) : [];
  const report = buildReport(parts, findings, [...ofPatch, ...nextSteps(parts, hintsFor(invocation))]);
  const page = kept && (await writeReport(report, 'html', join(kept.folder, 'index.html')));
  const wayToMore = phrase`For the whole report, add: ${pasted('--format html > report.html')}`;
  await printReport(page ? { ...withPage(report, page), help: undefined } : { ...report, wayToMore }, flags.format);
  return parts.some(({ data }) => 'error' in data) ? EXIT.error : EXIT.ok;
}
