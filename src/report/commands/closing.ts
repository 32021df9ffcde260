import { fails, type Judged, passes } from '../../checks/finding.js';
import type { ProjectCheck } from '../../operations/check/project.js';
import { type Phrase, pasted, phrase } from '../../problems/phrase.js';
import type { Hints } from '../outline.js';

function failures({ findings, ahead }: ProjectCheck['done'][number]): Judged[] {
  return [...findings, ...ahead].filter(fails);
}

/** The next command, for all modules that fail. `hintsFor` takes their names. */
export function nextStep(check: ProjectCheck, hintsFor: (names: readonly string[]) => Hints): Phrase[] {
  const { ok, done, failed, ofProject } = check;
  const failing = done.filter((plan) => failures(plan).length > 0);
  if (failing.length === 0 || failed.length > 0) return [];
  const { command, check: again } = hintsFor(failing.flatMap(({ module }) => module.name ?? []));
  if (failing.flatMap(failures).some(({ problem }) => problem.accepted !== 'never')) {
    const lead = ok ? 'If this is intended' : 'If what remains is intended';
    return [phrase`${[lead]}, run: ${pasted(command('accept'))}`];
  }
  // No command of ours helps with these.
  if (failing.flatMap(failures).some(({ about }) => about !== 'file')) return [];
  const isWritten = failing.every(({ writes }) => writes.length > 0);
  const isOfBaseline = failing.some((plan) =>
    failures(plan).some(({ subject }) => subject !== plan.module.acceptedFile),
  );
  const lead = isOfBaseline ? 'If this is intended' : 'To bring the file up to date';
  if (!isWritten) return [phrase`${[lead]}, run: ${pasted(command('update'))}`];
  return again !== undefined && passes(ofProject) ? [phrase`The next check passes: ${pasted(again)}`] : [];
}
