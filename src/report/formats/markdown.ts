// GitHub Flavored Markdown. Every name stands in a code span or block, where no markup, HTML or mention applies.

import { writeName } from '../../baseline/names.js';
import { type Phrase, plainWords } from '../../problems/phrase.js';
import { count, printable } from '../../support/text.js';
import { type Account, briefOf, type Fix, leadOf, type Place } from '../account.js';
import {
  cutDetails,
  type Edge,
  type Item,
  type ListSection,
  labelOf,
  moreDetails,
  type ProblemSection,
  pointersOf,
  type Report,
  type Section,
} from '../outline.js';
import { mermaidGraph } from './mermaid.js';
import { EXAMPLE_LEADS, locationText, snippetLines } from './text-lines.js';

/** GitHub drops a job summary of more than 1 MiB. This leaves room for what else the step writes. */
const MAX_BYTES = 1_000_000;

/** A run of backticks longer than any in the text, so that none can close it. */
function fenceFor(text: string, shortest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

function code(raw: string): string {
  const text = printable(raw);
  const fence = fenceFor(text, 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}

function inline(words: Phrase): string {
  return words.map((word) => (typeof word === 'string' ? plainWords(word) : code(word.code))).join('');
}

function block(language: string, text: string): string {
  const fence = fenceFor(text, 3);
  return [fence + language, ...text.trimEnd().split('\n').map(printable), fence].join('\n');
}

function itemLines(item: Item, section: ListSection): string[] {
  const { shown, more } = cutDetails(item, section);
  const indent = section.isAboutItem ? '' : '  ';
  const subject = item.title ? inline(item.title) : code(`${item.mark} ${writeName(item.name)}`.trimStart());
  const title = `- ${subject}${item.note ? ` (${inline(item.note)})` : ''}`;
  const rest = more > 0 ? [`${indent}- ${inline(moreDetails(more, item))}`] : [];
  return [...(section.isAboutItem ? [] : [title]), ...shown.map((line) => `${indent}- ${code(line)}`), ...rest];
}

function graphParts(edges: readonly Edge[]): string[] {
  const { text, leftOut } = mermaidGraph(edges);
  const note = `The graph leaves out ${leftOut} of ${edges.length} arrows, as Mermaid draws no more.`;
  return [block('mermaid', text), ...(leftOut > 0 ? [note] : [])];
}

function exampleParts({ example }: Account): string[] {
  return example ? [block(example.language, snippetLines(example.snippet, 100).join('\n'))] : [];
}

function fixParts({ text, lines }: Fix): string[] {
  return [inline(text), lines ? block('diff', lines.join('\n')) : ''];
}

function accountParts(account: Account): string[] {
  const { places, morePlaces, example, fixes } = account;
  const placeLine = ({ text, source }: Place): string =>
    `- ${inline(text)}${source ? ` (${code(locationText(source))})` : ''}`;
  const more = morePlaces > 0 ? [`- and ${count(morePlaces, 'more declaration')}`] : [];
  return [
    leadOf(account).map(inline).join(' '),
    [...places.map(placeLine), ...more].join('\n'),
    ...(example ? [EXAMPLE_LEADS[example.language], ...exampleParts(account)] : []),
    ...fixes.flatMap(fixParts),
  ];
}

function problemParts({ accounts, together }: ProblemSection, limit: number): string[] {
  if (together === undefined) return accounts.flatMap(accountParts);
  return [
    together.explanation.map(inline).join(' '),
    ...accounts.slice(0, limit).flatMap((account) => [inline(briefOf(account)), ...exampleParts(account)]),
    accounts.length > limit ? `And ${accounts.length - limit} more.` : '',
    ...together.fixes.flatMap(fixParts),
  ];
}

/** The section with no more than `limit` classes, details of a class, and lines of its diff. */
function sectionParts(section: Section, limit: number): string[] {
  const label = labelOf(section);
  const heading = inline(section.heading);
  const title = `### ${label ? `${code(`${label.level}[${label.problem}]`)} ` : ''}${heading.replace(/\.$/, '')}`;
  if (section.kind === 'problem') return [title, ...problemParts(section, limit)];
  const advice = section.advice?.map(inline) ?? [];
  if (section.kind === 'sentence') return [heading, ...advice];
  const cut = (lines: readonly string[], rest: (more: number) => string): readonly string[] =>
    lines.length > limit ? [...lines.slice(0, limit), rest(lines.length - limit)] : lines;
  const { digest, items, diff } = section;
  const entries = (digest ?? items).map((item) =>
    cut(itemLines(item, section), (more) => `  - and ${more} more lines`).join('\n'),
  );
  return [
    entries.length > 0 || label ? title : heading,
    cut(entries, (more) => `- and ${count(more, 'more class')}`).join('\n'),
    diff ? block('diff', cut(diff.split('\n'), (more) => `... and ${more} more lines`).join('\n')) : '',
    ...advice,
  ];
}

function joined(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** Lists are cut evenly until the report fits, so that every heading stays. Failing that, its end is cut. */
export function renderMarkdown(report: Report): string {
  const { sections, graph, errors, closing = [] } = report;
  const pointers = pointersOf(report);
  const drawn = graph?.length ? graphParts(graph) : [];
  const partsWith = (limit: number): string[] => [
    ...errors.map((error) => `**Error:** ${code(error)}`),
    ...sections.flatMap((section) => [...sectionParts(section, limit), inline(pointers.get(section) ?? [])]),
    ...drawn,
    ...closing.map(inline),
  ];
  const whole = joined(partsWith(Number.POSITIVE_INFINITY));
  if (Buffer.byteLength(whole) <= MAX_BYTES) return whole;
  let limit = 2048;
  while (limit > 1 && Buffer.byteLength(joined(partsWith(limit))) > MAX_BYTES) limit /= 2;
  let bytes = 0;
  const fitting = partsWith(limit).filter((part) => {
    bytes += part === '' ? 0 : Buffer.byteLength(part) + 2;
    return bytes <= MAX_BYTES + 1;
  });
  return joined([...fitting, 'This report is cut to fit a job summary. The text and JSON formats have all of it.']);
}
