import { fails, passes } from '../../checks/finding.js';
import type { Mode, Plan } from '../../operations/check/plans.js';
import { isAgainstPolicy } from '../../operations/check/plans.js';
import type { HiddenByIgnoring } from '../../operations/hidden-by-ignoring.js';
import type { BaselineResult, CheckResult, Summary } from '../../operations/results.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import { type Phrase, phrase } from '../../problems/phrase.js';
import { omitTest } from '../../project/options/omit.js';
import { count } from '../../support/text.js';
import { type ChangeWording, changeCounts, changeItems, EXPOSED, withGoneFolded } from '../change-items.js';
import { cutDetails, type Hints, type Section, sentence } from '../outline.js';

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

/** `40 foreign classes of 3 dependencies`. */
export function listedIn(results: readonly CheckResult[]): string {
  const total = (key: keyof Summary): number => results.reduce((sum, { summary }) => sum + (summary[key] ?? 0), 0);
  const dependencies = total('dependencies');
  const of = dependencies > 0 ? ` of ${count(dependencies, 'dependency', 'dependencies')}` : '';
  return count(total('foreignClasses'), 'foreign class') + of;
}

/** ` (2 omitted), 3 findings accepted`. */
export function setAside(results: readonly CheckResult[]): string {
  const omitted = results.reduce((sum, { summary }) => sum + (summary.omittedClasses ?? 0), 0);
  const accepted = results.reduce((sum, result) => sum + (result.accepted?.count ?? 0), 0);
  return (
    (omitted > 0 ? ` (${omitted} omitted)` : '') + (accepted > 0 ? `, ${count(accepted, 'finding')} accepted` : '')
  );
}

/** The sentence that follows a pass, with the space before it. Empty without the consumer check. */
export function speaksFor(results: readonly CheckResult[]): string {
  const [only, ...others] = new Set(results.flatMap(({ compilers }) => compilers?.join(' or ') ?? []));
  const compilers = others.length === 0 ? only : 'javac, scalac for the Scala modules, or kotlinc for the others';
  return only === undefined ? '' : ` Checked for consumers with ${compilers}.`;
}

function whatWasDone(
  { written, status }: BaselineResult,
  { findings }: Plan,
  { mode, isAborted }: CheckContext,
): Phrase[] {
  if (written) {
    const step = status === 'missing' ? 'created. Review it' : 'updated. Review the change';
    return mode === 'check' ? [[`The file has been ${step} and commit it.`]] : [];
  }
  if (!passes(findings.filter(isAgainstPolicy))) return [['The file has not been written, as the policy is broken.']];
  return isAborted ? [['The file has not been written, as another module could not be read.']] : [];
}

/** The classes of a new baseline are all new, and better read in the file. */
const MAX_FIRST_LINES = 12;

function stateOf({ status, written }: BaselineResult, mode: Mode): string {
  if (written && mode !== 'check') return status === 'missing' ? 'has been created' : 'has been updated';
  if (status === 'missing') return written ? 'did not exist' : 'does not exist';
  return 'is out of date';
}

const SWITCHED = {
  added: 'this run collects usages and the file had none',
  dropped: 'the file had usages and this run lacks --collect-usages',
} as const;

const REGROUPED = {
  added: 'this run lists dependencies and the file had classes',
  dropped: 'the file had dependencies and this run lacks --by-dependency',
} as const;

function whatChanged(baseline: BaselineResult, wording: ChangeWording, { omittedClasses }: Summary): string {
  const { status, added, usages, byDependency } = baseline;
  if (status === 'missing' && added.length === 0 && wording === EXPOSED)
    return `the API exposes no foreign class${omittedClasses ? ' that is not omitted' : ''}, so it has no line`;
  const parts = [changeCounts(baseline, wording), usages && SWITCHED[usages], byDependency && REGROUPED[byDependency]];
  return parts.filter(Boolean).join(', ');
}

/** Most teams do not care to review which classes of their platform the API has. */
function omitAdvice(
  { added, removed, status }: BaselineResult,
  wording: ChangeWording,
  { hints }: CheckContext,
): Phrase[] {
  const names = [...added, ...removed].map(({ name }) => name);
  if (status !== 'changed' || wording !== EXPOSED || names.length === 0) return [];
  const platforms = [
    [['@jdk'], 'the JDK'],
    [['@scala'], "Scala's library"],
    [['@jdk', '@scala'], "the JDK and Scala's library"],
  ] as const;
  const [groups, words] = platforms.find(([omit]) => names.every(omitTest(omit))) ?? [];
  return groups
    ? [
        phrase`Only classes of ${[words ?? '']} have changed. To keep those out of the baseline, ${hints.setting('omit', groups)}`,
      ]
    : [];
}

export function ignoredNote({ dependency, ignored }: HiddenByIgnoring): Phrase {
  return phrase`The API exposes ${dependency}, but a baseline does not show that, because the package ${ignored} is ignored by default. Set ${'ignoredPackages'} to change that.`;
}

export function baselineSection(
  baseline: BaselineResult,
  wording: ChangeWording,
  plan: Plan,
  context: CheckContext,
): Section {
  const { file, status, passesUnder, diff } = baseline;
  const { result, findings } = plan;
  const notes = wording === EXPOSED ? unexportedNote(result.summary) : [];
  const aside = wording === EXPOSED ? setAside([result]) : '';
  const found = findings.find(({ about, subject }) => about === 'file' && subject === file);
  const level = context.mode === 'check' ? found && (fails(found) ? 'error' : 'warning') : 'note';
  if (status === 'same' || level === undefined) {
    const state = status === 'same' ? 'is up to date' : 'has nothing new';
    const content = wording === EXPOSED ? `: ${listedIn([result])}${aside}` : '';
    const forWhom = wording === EXPOSED && context.mode === 'check' ? speaksFor([result]) : '';
    return sentence(phrase`${file} ${[state, content]}.${[forWhom]}${notes.flatMap((note) => [' ', ...note])}`, {
      isRoutine: true,
    });
  }
  const counts = whatChanged(baseline, wording, result.summary);
  const heading = phrase`${file} ${[stateOf(baseline, context.mode), counts && `: ${counts}`, status === 'missing' ? aside : '']}.`;
  const items = changeItems(baseline, wording, context.hints);
  const done = whatWasDone(baseline, plan, context);
  const lineCount = items.reduce((sum, item) => sum + 1 + cutDetails(item, {}).shown.length, 0);
  const list = { kind: 'list', problem: changedBaseline.name, level, file, items } as const;
  const isFirst = status === 'missing' && wording === EXPOSED && diff === undefined;
  if (isFirst && (lineCount > MAX_FIRST_LINES || (context.isOneOfMany && baseline.written))) {
    const said = [...(context.isOneOfMany ? [] : notes), ...done].flatMap((words) => [' ', ...words]);
    return { ...list, heading: [...heading, ...said], digest: [] };
  }
  const otherRules = phrase`As it was, the file agrees with ${`--rules ${passesUnder}`}: these differences come from the rule set, not from the code.`;
  return {
    ...list,
    heading,
    digest: withGoneFolded(items),
    diff,
    advice: [...notes, ...(passesUnder ? [otherRules] : []), ...omitAdvice(baseline, wording, context), ...done],
  };
}
