// The report of a whole build: the mistakes, what is optional, and a count of the rest.

import { joined, listing, type Phrase, phrase, prose } from '../../problems/phrase.js';
import { TIERS, type Tier } from '../../problems/problem.js';
import { groupBy } from '../../support/collections.js';
import { count } from '../../support/text.js';
import { anchorOf, isOptionalPart, reachText, reachWithOwner } from '../account.js';
import { compactSection, countOfWarnings, shortList } from '../compact.js';
import { renderText } from '../formats/text.js';
import { type Item, type Report, type Section, sentence } from '../outline.js';
import type { Merged } from './merge.js';
import type { Part } from './parts.js';

/** For a terminal, with its closing lines. */
const MAX_LINES = 60;

/** How many findings are told in full, and how long a list of mistakes, and any other list, may be. */
type Room = readonly [inFull: number, mistakes: number, others: number];

// biome-ignore format: a table
const ROOMS: readonly Room[] = [
  [6, 40, 15], [4, 40, 10], [3, 30, 6], [2, 30, 6], [2, 24, 3], [1, 24, 3], [1, 12, 2], [0, 12, 1],
];
const WHOLE: Room = [0, Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];

interface Group {
  readonly one: string;
  readonly many: string;
  /** Follows the amount, above the list. */
  readonly lead: string;
}

// biome-ignore format: a table
const GROUPS: Readonly<Partial<Record<Tier, Group>>> = {
  mistake: { one: 'mistake', many: 'mistakes', lead: 'Mistakes' },
  spills: { one: 'optional dependency that breaks other code', many: 'optional dependencies that break other code', lead: 'Optional, but needed by code that never names it' },
  intended: { one: 'optional part', many: 'optional parts', lead: 'Optional or internal, and likely intended' },
  rest: { one: 'warning', many: 'warnings', lead: 'Warnings' },
  surplus: { one: 'unneeded api dependency', many: 'unneeded api dependencies', lead: 'Declared with api, and not needed by the API (unneeded-api)' },
};

function modulesOf({ modules }: Merged): Phrase {
  return listing(modules, 1);
}

function itemOf(merged: Merged): Item {
  const { account, modules } = merged;
  const { tier, name, subject, problem, headline, reach, edits, at } = account;
  const notes = [
    ...(isOptionalPart(account) ? [reachWithOwner(account)] : reach ? [problem, reachText(reach)] : []),
    ...(tier === 'mistake' && edits.length === 0 ? ['by hand'] : []),
    ...(at && modules.length > 1 && tier !== 'surplus' ? [at] : []),
  ];
  const title = phrase`${modulesOf(merged)}: ${reach || tier === 'surplus' ? name : headline}`;
  const link = anchorOf(modules[0] ?? '', account);
  return {
    mark: '',
    name: subject,
    title,
    link,
    ...(notes.length > 0 && { note: prose(notes.join('; ')) }),
    details: [],
  };
}

function sectionsIn(room: Room, findings: readonly Merged[]): Section[] {
  const [inFull, ofMistakes, ofOthers] = room;
  const urgent = findings.filter(({ account: { tier } }) => tier === 'mistake' || tier === 'spills');
  const full = urgent.slice(0, inFull);
  return TIERS.flatMap((tier): Section[] => {
    const all = findings.filter(({ account }) => account.tier === tier);
    const [told, listed] = [all.filter((one) => full.includes(one)), all.filter((one) => !full.includes(one))];
    const { lead = '' } = GROUPS[tier] ?? {};
    if (tier === 'rest' && room !== WHOLE && all.length > 0) return [countOfWarnings(all.length)];
    const heading = told.length > 0 ? `${lead}, continued` : lead;
    return [
      ...told.map((one) => compactSection(modulesOf(one), one.account)),
      ...shortList(heading, listed.map(itemOf), tier === 'mistake' ? ofMistakes : ofOthers),
    ];
  });
}

function titleOf(parts: readonly Part[], findings: readonly Merged[]): Phrase {
  const amounts = Object.entries(GROUPS).flatMap(([tier, { one, many }]) => {
    const { length } = findings.filter(({ account }) => account.tier === tier);
    return length > 0 ? [[count(length, one, many)]] : tier === 'mistake' ? [['no mistake']] : [];
  });
  const judged = parts.filter(({ gap }) => gap === undefined).length;
  if (judged === 0 && findings.length === 0) return ['No module has been judged for its consumers.'];
  return phrase`${[count(judged, 'module')]} judged: ${joined(amounts, ', ')}.`;
}

function gapSections(parts: readonly Part[]): Section[] {
  const byGap = groupBy(
    parts.filter(({ gap }) => gap !== undefined),
    ({ gap = '' }) => gap,
  );
  return [...byGap].map(([gap, same]) =>
    sentence(
      phrase`Not judged for consumers: ${listing(same.map(({ name }) => name))}: ${prose(gap.replace(/\.?$/, '.'))}`,
    ),
  );
}

export function buildReport(parts: readonly Part[], findings: readonly Merged[], closing: readonly Phrase[]): Report {
  const title = titleOf(parts, findings);
  const sectionsWith = (room: Room): Section[] => [
    sentence(title),
    ...sectionsIn(room, findings),
    ...gapSections(parts),
  ];
  // The link to the page is a further line.
  const fits = (sections: readonly Section[]): boolean =>
    renderText({ sections, closing, errors: [], data: {} }).split('\n').length <= MAX_LINES - 1;
  const choices = ROOMS.map(sectionsWith);
  const tone = ({ verdict }: Part): number => ['bad', 'unknown', 'middling', 'good'].indexOf(verdict?.tone ?? 'good');
  return {
    title,
    modules: parts.toSorted((a, b) => tone(a) - tone(b)),
    summary: sectionsWith(WHOLE),
    sections: parts.flatMap(({ name, sections }) =>
      sections.map((section) => ({ ...section, heading: phrase`${name}: ${section.heading}`, isOfModule: true })),
    ),
    terminal: choices.find(fits) ?? choices.at(-1),
    closing,
    errors: [],
    data: { command: 'report', ok: parts.every(({ fails }) => !fails), modules: parts.map(({ data }) => data) },
  };
}
