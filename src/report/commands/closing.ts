import { canBeAccepted } from '../../checks/acceptance-rules.js';
import type { Finding } from '../../checks/all.js';
import { passes } from '../../checks/finding.js';
import type { ProjectCheck } from '../../operations/check/project.js';
import { type Hints, type Phrase, phrase } from '../outline.js';

function failures({ findings, ahead }: ProjectCheck['done'][number]): Finding[] {
  return [...findings, ...ahead].filter(({ level }) => level === 'error');
}

/** The next command, for all modules that fail. `hintsFor` takes their names. */
export function nextStep(check: ProjectCheck, hintsFor: (names: readonly string[]) => Hints): Phrase[] {
  const { ok, done, failed, unlisted } = check;
  const failing = done.filter((plan) => failures(plan).length > 0);
  if (failing.length === 0 || failed.length > 0) return [];
  const { command, check: again, acceptAll } = hintsFor(failing.flatMap(({ module }) => module.name ?? []));
  if (acceptAll !== undefined && failing.some(({ result }) => result.baseline?.status === 'missing'))
    return [
      phrase`This module had no baseline. To set up all modules at once, and accept what they have today, run: ${acceptAll}`,
    ];
  if (failing.flatMap(failures).some(canBeAccepted)) {
    const lead = ok ? 'If this is intended' : 'If what remains is intended';
    return [phrase`${[lead]}, run: ${command('accept')}`];
  }
  // No command of ours helps with these.
  if (failing.flatMap(failures).some(({ kind }) => kind === 'unresolved-dependency')) return [];
  const isWritten = failing.every(({ writes }) => writes.length > 0);
  if (!isWritten) return [phrase`If this is intended, run: ${command('update')}`];
  return again !== undefined && passes(unlisted) ? [phrase`The next check passes: ${again}`] : [];
}
