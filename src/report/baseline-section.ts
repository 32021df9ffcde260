import type { Mode } from '../operations/baseline-check.js';
import type { BaselineResult, CheckResult, Summary } from '../operations/results.js';
import { count } from '../support/text.js';
import { type ChangeWording, changeCounts, changeItems, EXPOSED } from './change-items.js';
import { type Hints, type Phrase, phrase, type Section } from './outline.js';

export interface CheckContext {
  readonly mode: Mode;
  readonly hints: Hints;
  /** True when files were left alone because another module could not be read. */
  readonly isAborted: boolean;
  readonly isOneOfMany: boolean;
}

export function unexportedNote({ unexportedPackages: packages }: Summary): Phrase[] {
  return packages === 0
    ? []
    : [[`${count(packages, 'package')} not exported by the module ${packages === 1 ? 'is' : 'are'} left out.`]];
}

function omitted({ omittedClasses }: Summary): string {
  return omittedClasses ? ` (${omittedClasses} omitted)` : '';
}

function nextStep(baseline: BaselineResult, result: CheckResult, { mode, hints, isAborted }: CheckContext): Phrase[] {
  if (baseline.written) {
    const step = baseline.status === 'missing' ? 'created. Review it' : 'updated. Review the change';
    return mode === 'update' ? [] : [[`The file has been ${step} and commit it.`]];
  }
  if (result.denied.length > 0) return [['The file has not been written, as the policy is broken.']];
  return [
    isAborted
      ? ['The file has not been written, as another module could not be read.']
      : phrase`If this is intended, run: ${hints.update}`,
  ];
}

function stateOf({ status, written }: BaselineResult, mode: Mode): string {
  if (written && mode === 'update') return status === 'missing' ? 'has been created' : 'has been updated';
  if (status === 'missing') return written ? 'did not exist' : 'does not exist';
  return 'is out of date';
}

const SWITCHED = {
  added: 'this run collects usages and the file had none',
  dropped: 'the file had usages and this run lacks --collect-usages',
} as const;

export function baselineSection(
  baseline: BaselineResult,
  wording: ChangeWording,
  result: CheckResult,
  context: CheckContext,
): Section {
  const { file, status, usages, passesUnder, diff } = baseline;
  const notes = wording === EXPOSED ? unexportedNote(result.summary) : [];
  if (status === 'same') {
    const content =
      wording === EXPOSED ? `: ${count(result.summary.foreignClasses, 'foreign class')}${omitted(result.summary)}` : '';
    return {
      heading: phrase`${file} is up to date${[content]}.${notes.flatMap((note) => [' ', ...note])}`,
      file,
      isRoutine: true,
    };
  }
  const counts = [changeCounts(baseline, wording), usages && SWITCHED[usages]].filter(Boolean).join(', ');
  const omissions = wording === EXPOSED && status === 'missing' ? omitted(result.summary) : '';
  const otherRules =
    passesUnder &&
    phrase`As it was, the file agrees with ${`--rules ${passesUnder}`}: these differences come from the rule set, not from the code.`;
  return {
    heading: phrase`${file} ${[stateOf(baseline, context.mode), counts && `: ${counts}`, omissions]}.`,
    level: context.mode === 'update' ? 'note' : 'error',
    rule: 'stale-baseline',
    isBrief:
      context.isOneOfMany && baseline.written && status === 'missing' && wording === EXPOSED && diff === undefined,
    file,
    items: changeItems(baseline, wording, context.hints),
    block: diff === undefined ? undefined : { language: 'diff', text: diff },
    advice: [...notes, ...(otherRules ? [otherRules] : []), ...nextStep(baseline, result, context)],
  };
}
