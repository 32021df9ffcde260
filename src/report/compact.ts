// Sections for a terminal that has to show many modules.

import { joined, type Phrase, phrase } from '../problems/phrase.js';
import { count } from '../support/text.js';
import type { Account } from './account.js';
import type { Item, ListSection, ProblemSection } from './outline.js';
import { type Sentence, sentence } from './outline.js';

/** A finding in a few lines: one place, the example, and the lines to write or else the first two ways out. */
export function compactSection(modules: Phrase, account: Account): ProblemSection {
  const { problem, level, places, headline, fixes, tier } = account;
  const withLines = fixes.filter(({ lines }) => lines);
  const few = tier === 'mistake' && withLines[0] === fixes[0] ? withLines : fixes.slice(0, 2);
  const explanation = account.explanation.length === 0 ? [] : [joined(account.explanation, ' ')];
  const brief = { ...account, explanation, places: places.slice(0, 1), morePlaces: 0, fixes: few };
  const heading = phrase`${modules}: ${headline}`;
  return { kind: 'problem', problem, level, file: '', heading, accounts: [brief], isCompact: true };
}

export function shortList(heading: string, items: readonly Item[], limit: number): ListSection[] {
  const more: Item = { mark: '', name: '', title: [`... and ${items.length - limit} more`], details: [] };
  const shown = items.length > limit + 1 ? [...items.slice(0, limit), more] : items;
  return items.length === 0 ? [] : [{ kind: 'list', heading: [`${heading}:`], items: shown, isCompact: true }];
}

/** In the place of warnings that only the page has. */
export function countOfWarnings(amount: number): Sentence {
  return sentence([`The whole report also has ${count(amount, 'warning')}.`]);
}
