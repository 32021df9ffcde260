// What a report says of the file of accepted findings.
import { fails } from '../../checks/finding.js';
import type { Mode, Plan } from '../../operations/check/plans.js';
import type { AcceptedResult } from '../../operations/results.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import { type Phrase, phrase, plainText } from '../../problems/phrase.js';
import { count } from '../../support/text.js';
import { type Account, reachText } from '../account.js';
import { EXAMPLE_LEADS } from '../formats/text-lines.js';
import { type Item, type ProblemSection, type Section, sentence } from '../outline.js';

const MAX_STALE_LINES = 12;
const MAX_PATTERNS = 5;

function itemsOf(lines: readonly string[], mark: Item['mark']): Item[] {
  return lines.map((line) => ({ mark, name: line, title: phrase`${line}`, details: [] }));
}

function staleItems({ stale }: AcceptedResult): { readonly items: Item[]; readonly digest: Item[] } {
  const items = itemsOf(stale, '-');
  const rest: Item = { mark: '-', name: '', title: [`and ${stale.length - MAX_STALE_LINES} more`], details: [] };
  return { items, digest: items.length > MAX_STALE_LINES + 1 ? [...items.slice(0, MAX_STALE_LINES), rest] : items };
}

const WHY_EXACT: Phrase = [
  'Such a line also accepts what breaks later. An update writes a line for each declaration instead, and keeps the comments.',
];

function ofCheck(accepted: AcceptedResult, { findings }: Plan): Section[] {
  const { file, stale, written } = accepted;
  const found = findings.find(({ about, subject }) => about === 'file' && subject === file);
  if (found === undefined) return [];
  const level = fails(found) ? 'error' : 'warning';
  const list = { kind: 'list', problem: changedBaseline.name, level, file } as const;
  if (found.wording === changedBaseline.wording.summedUp) {
    const heading = found.wording.headline({ name: phrase`${file}`, detail: [] });
    return [
      {
        ...list,
        heading,
        items: [{ mark: '!', name: file, title: heading, details: [] }],
        isAboutItem: true,
        advice: [WHY_EXACT],
      },
    ];
  }
  const heading = phrase`${file} has ${[count(stale.length, 'line')]} for findings that have been fixed.`;
  const advice: Phrase[] = written ? [['The file has been updated. Review the change and commit it.']] : [];
  return [{ ...list, heading, ...staleItems(accepted), advice }];
}

function patternSections({ patterns = [] }: AcceptedResult): Section[] {
  const items = patterns.slice(0, MAX_PATTERNS).map(({ heading, pattern, lines }): Item => {
    const title = phrase`${pattern} for ${[count(lines, 'line')]} below ${heading}`;
    return { mark: '', name: pattern, title, details: [] };
  });
  const heading = [
    'If one of these packages exists for that dependency, you can write a pattern in the place of its lines:',
  ];
  return items.length === 0 ? [] : [{ kind: 'list', heading, items }];
}

export function acceptedSections(plan: Plan, mode: Mode): Section[] {
  const { accepted } = plan.result;
  if (accepted === undefined) return [];
  if (mode === 'check') return ofCheck(accepted, plan);
  if (!accepted.written) return [];
  const { file, added, stale, migrated, count: total } = accepted;
  const changes = [
    added.length > 0 && `${count(added.length, 'line')} added`,
    stale.length > 0 && `${count(stale.length, 'line')} removed`,
  ].filter(Boolean);
  const counts = `${count(total, 'finding')} accepted${changes.length > 0 ? `, with ${changes.join(' and ')}` : ''}`;
  const heading = phrase`${file} has been written: ${[counts]}. Review it and commit it.`;
  const ofMigration: Phrase = [
    'These lines take the place of those in an earlier format. Delete any that you did not mean to accept:',
  ];
  return [
    stale.length > 0 ? { kind: 'list', heading, ...staleItems(accepted) } : sentence(heading),
    ...(migrated ? [{ kind: 'list', heading: ofMigration, items: itemsOf(migrated, '+') } as const] : []),
    ...patternSections(accepted),
  ];
}

function takenItem(account: Account): Item {
  const { problem, headline, reach, places, example, below, subject } = account;
  const details = [
    ...places.slice(0, 1).map(({ text }) => plainText(text)),
    ...(example ? [`${EXAMPLE_LEADS[example.language]} ${example.snippet}`] : []),
    ...below.map((other) => `${other.problem}: ${plainText(other.headline)}`),
  ];
  const title = phrase`${problem}: ${headline}`;
  return { mark: '+', name: subject, title, ...(reach && { note: [reachText(reach)] }), details };
}

/** Each finding that this run has accepted. A mistake that one line would mend is told in full. */
export function takenSections(sections: readonly ProblemSection[]): Section[] {
  const accounts = sections.flatMap((section) => section.accounts);
  const isMendable = ({ tier, fixes }: Account): boolean => tier === 'mistake' && fixes.some(({ lines }) => lines);
  const items = accounts.filter((account) => !isMendable(account)).map(takenItem);
  const mendable = sections.flatMap(({ file, accounts: all }) =>
    all.filter(isMendable).map((account): Section => {
      const { problem, headline: heading } = account;
      return { kind: 'problem', problem, level: 'warning', file, heading, accounts: [account] };
    }),
  );
  return [
    ...(mendable.length > 0 ? [sentence(['Accepted, but one line would fix each of these:']), ...mendable] : []),
    ...(items.length > 0 ? [{ kind: 'list', heading: ['These findings are now accepted:'], items } as const] : []),
  ];
}
