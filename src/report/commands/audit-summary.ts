// A whole audit. A terminal gets each cause once, and the verdict last.

import type { Grade } from '../../operations/audit.js';
import { listing, type Phrase, phrase, plainText, prose } from '../../problems/phrase.js';
import type { Audit } from '../../project/builds/info.js';
import { groupBy, ranksInGroups } from '../../support/collections.js';
import { capitalize, count } from '../../support/text.js';
import { compactSection, shortList } from '../compact.js';
import { accountsIn, type Item, type ListSection, labelOf, type Report, type Section, sentence } from '../outline.js';
import { type Audited, GRADES, OBSTACLES } from './audit.js';
import { toolsText } from './release.js';

const ORDER = Object.keys(GRADES) as Grade[];
const IN_FULL = 5;
const MAX_LINES = 12;

function tallyOf(modules: readonly Audited[]): string {
  const parts = ORDER.flatMap((grade) => {
    const { length } = modules.filter((module) => module.grade === grade);
    return length === 0 ? [] : [`${length} ${GRADES[grade][length === 1 ? 'one' : 'many']}`];
  });
  if (parts.length === 1) return `${parts[0]?.replace(/^\d+/, count(modules.length, 'module'))}.`;
  return `of ${count(modules.length, 'module')}, ${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}.`;
}

function namesOf(modules: readonly Audited[], shown: number = 2): Phrase {
  // All modules of a BOM have much the same coordinates.
  return listing(
    modules.map(({ name }, index) => (index === 0 ? name : (name.split(':')[1] ?? name))),
    shown,
  );
}

/** A root and its JVM artifact are one library, also where neither can be had. */
function eachOnce(modules: readonly Audited[]): Audited[] {
  const unjudged = new Set(modules.filter(({ isAbsent }) => isAbsent).map(({ name }) => name));
  return modules.filter(
    ({ name }) => !(name.includes('-jvm:') && unjudged.has(name) && unjudged.has(name.replace('-jvm:', ':'))),
  );
}

/** The modules that have the same mistake share it. The first mistake of each module comes before any second one. */
function mistakeSections(modules: readonly Audited[]): Section[] {
  const all = modules.flatMap((module) =>
    accountsIn(module.sections)
      .filter(({ level }) => level === 'error')
      .map((account) => ({ module, account })),
  );
  const causeOf = ({ module, account }: (typeof all)[number]): string =>
    plainText(account.headline).replace(module.name, '');
  const causes = [...groupBy(all, causeOf).values()].map((same) => ({
    ...(same[0] as (typeof all)[number]),
    modules: [...new Set(same.map(({ module }) => module))],
  }));
  const ranks = ranksInGroups(causes, ({ module }) => module);
  const ordered = causes.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  const inFull = ordered.slice(0, IN_FULL).map(({ module, account, modules: same }) => {
    const pronoun = same.length > 1 ? 'each' : 'it';
    const headline = account.headline.map((word) => (plainText([word]) === module.name ? pronoun : word));
    return compactSection(namesOf(same, 1), { ...account, headline });
  });
  const rest = count(ordered.length - IN_FULL, 'more cause');
  return ordered.length > IN_FULL ? [...inFull, sentence([`The page has ${rest}.`])] : inFull;
}

function obstacleSections(modules: readonly Audited[]): Section[] {
  const causeOf = ({ obstacle }: Audited): string => `${obstacle?.cause} ${obstacle?.isOwn || obstacle?.subject}`;
  const groups = [...groupBy(modules, causeOf).values()].sort((a, b) => b.length - a.length);
  const items = groups.map(
    (same): Item => ({
      mark: '',
      name: '',
      title: namesOf(same),
      note: same[0]?.note ?? [],
      details: same[0]?.obstacle?.message?.split('\n', 1) ?? [],
    }),
  );
  const advice = [
    ...new Set(modules.flatMap(({ obstacle }) => (obstacle ? [OBSTACLES[obstacle.cause].advice ?? []] : []))),
  ];
  return listOf('not-judged', items).map((list) => ({ ...list, advice: advice.filter(({ length }) => length > 0) }));
}

function listOf(grade: Grade, items: readonly Item[]): ListSection[] {
  return shortList(GRADES[grade].label, items, grade === 'mistake' ? Number.POSITIVE_INFINITY : MAX_LINES);
}

/** The modules of which the same is to be said share a line. */
function gradeSections(grade: Grade, modules: readonly Audited[]): Section[] {
  const keyOf = ({ note, name }: Audited): string => plainText(note).replace(name, '');
  const items = [...groupBy(modules, keyOf).values()].map((same): Item => {
    const note = same[0]?.note ?? [];
    return { mark: '', name: '', title: namesOf(same, 3), ...(note.length > 0 && { note }), details: [] };
  });
  return listOf(grade, items);
}

function toolsOf(modules: readonly Audited[]): string {
  const judged = modules.filter(({ overview }) => overview !== undefined);
  const without = judged.filter(({ withoutGradle }) => withoutGradle !== undefined);
  const [first] = without;
  if (first === undefined || judged.every(({ overview }) => !overview?.tools.Gradle))
    return judged.length === 0 ? '' : toolsText(first ?? {});
  return ` For ${count(without.length, 'module')}, it speaks only for consumers who build with Maven. For ${first.name}, that is because ${first.withoutGradle}.`;
}

export function auditReport({ asked, withoutClasses, page }: Audit, all: readonly Audited[], ok: boolean): Report {
  const modules = eachOnce(all).sort((a, b) => ORDER.indexOf(a.grade) - ORDER.indexOf(b.grade));
  const graded = (grade: Grade): Audited[] => modules.filter((module) => module.grade === grade);
  const tally = tallyOf(modules);
  const title = asked.length > 1 ? [capitalize(tally)] : phrase`${asked[0] ?? ''}: ${[tally]}`;
  const roots = modules.flatMap(({ emptyRoot }) => emptyRoot?.split(':')[1] ?? []);
  const notes = [
    ...(withoutClasses.length > 0
      ? [phrase`Left out for having no classes for the JVM: ${listing(withoutClasses, 1)}.`]
      : []),
    ...(roots.length > 0
      ? [phrase`Consumers who build with Maven have to add ${'-jvm'} to the name of ${listing(roots)}.`]
      : []),
  ].map((words) => sentence(words));
  const tools = prose(toolsOf(modules).trim());
  const ofMistakes = graded('mistake').flatMap(({ sections }) =>
    sections.filter((section, index) => index === 0 || labelOf(section)?.level === 'error'),
  );
  const lines = ORDER.flatMap((grade) =>
    grade === 'not-judged' ? obstacleSections(graded(grade)) : gradeSections(grade, graded(grade)),
  );
  return {
    title,
    modules,
    summary: [sentence(tools)],
    sections: [...[...lines, ...ofMistakes].map((section) => ({ ...section, isOfModule: true })), ...notes],
    terminal: [...mistakeSections(graded('mistake')), ...lines, ...notes],
    verdict: [tools, title].filter((words) => plainText(words) !== ''),
    errors: [],
    data: { command: 'audit', ok, page, modules: modules.map(({ data }) => data), withoutClasses },
  };
}
