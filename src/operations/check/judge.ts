import type { Entry } from '../../baseline/accepted.js';
import type { Entries } from '../../baseline/compare.js';
import { type Finding, fails, type Judged } from '../../checks/finding.js';
import type { TracedNeed } from '../../needs/need.js';
import type { Levels } from '../../project/options/levels.js';
import type { StoredEntries } from './accepted/stored.js';
import { withoutKnown } from './known-issues.js';
import { narrowed, partsOf, settingOf, withLevels } from './levels.js';

/** What answers for accepted findings. */
export type Acceptance = Pick<StoredEntries, 'isEmpty' | 'lacking' | 'changeIn'>;

/** All that decides whether a finding fails. */
export interface Allowances {
  readonly levels: Levels;
  /** The file of classpath issues, if the module keeps one. */
  readonly known: Entries | undefined;
  readonly accepted: Acceptance;
}

const CHANGES = {
  intent: 'It was accepted while it was optional, and it is no longer optional.',
  tool: 'It was accepted while only the consumers of one build tool lacked it.',
  places: 'It was accepted for other declarations. Only the new ones are shown.',
} as const;

function lackingFor(found: Finding, need: TracedNeed | undefined, { levels, accepted }: Allowances): Entry[] {
  return accepted.lacking(found, need, settingOf(found, need, levels) === 'fail');
}

/** The entries that would accept the findings, and that are not there yet. A failure names a heading before a warning does. */
export function entriesFor(findings: readonly Judged[], allowances: Allowances): Entry[] {
  return [...findings.filter((found) => !fails(found)), ...findings.filter(fails)]
    .filter(({ problem }) => problem.accepted !== 'never')
    .flatMap((found) => partsOf(found).flatMap((need) => lackingFor(found, need, allowances)));
}

/** Splits off what is accepted, and marks it. */
function markAccepted(found: Judged, allowances: Allowances): Judged[] {
  const { levels, accepted } = allowances;
  if (accepted.isEmpty || found.problem.accepted === 'never') return [found];
  const taken = new Set(partsOf(found).filter((need) => lackingFor(found, need, allowances).length === 0));
  const withChange = (part: Judged): Judged => {
    const change = fails(part) ? accepted.changeIn(part) : undefined;
    return change ? { ...part, acceptedBefore: [CHANGES[change]] } : part;
  };
  return [
    ...narrowed(found, levels, (need) => !taken.has(need)).map(withChange),
    ...narrowed(found, levels, (need) => taken.has(need)).map((part): Judged => ({ ...part, level: 'accepted' })),
  ];
}

/** Every command and goal gets its verdict from this. */
export function judge(findings: readonly Finding[], allowances: Allowances): Judged[] {
  const { levels, known } = allowances;
  const atLevels = withLevels(findings, levels);
  return (known ? withoutKnown(atLevels, known, levels) : atLevels).flatMap((found) => markAccepted(found, allowances));
}
