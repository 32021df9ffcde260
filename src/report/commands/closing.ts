import type { Finding } from '../../checks/all.js';
import { canBeAccepted } from '../../checks/terms.js';
import type { ProjectCheck } from '../../operations/check/project.js';
import { type Hints, type Phrase, phrase } from '../outline.js';

function failures({ findings, ahead }: ProjectCheck['done'][number]): Finding[] {
  return [...findings, ...ahead].filter(({ level }) => level === 'error');
}

/** The next command, for all modules that fail. `hintsFor` takes their names. */
export function nextStep({ ok, done, failed }: ProjectCheck, hintsFor: (names: readonly string[]) => Hints): Phrase[] {
  const failing = done.filter((plan) => failures(plan).length > 0);
  if (failing.length === 0 || failed.length > 0) return [];
  const { command } = hintsFor(failing.flatMap(({ module }) => module.name ?? []));
  if (failing.flatMap(failures).some(canBeAccepted)) {
    const lead = ok ? 'A check will still fail for this. If it is intended' : 'If what remains is intended';
    return [phrase`${[lead]}, run: ${command('accept')}`];
  }
  const isWritten = failing.every(({ writes }) => writes.length > 0);
  return [
    isWritten
      ? phrase`The next check passes: ${command('check')}`
      : phrase`If this is intended, run: ${command('update')}`,
  ];
}
