// GitHub Flavored Markdown. Every name stands in a code span or block, where no markup, HTML or mention applies.

import { writeName } from '../../baseline/names.js';
import { count, printable } from '../../support/text.js';
import {
  type Account,
  cutDetails,
  type Edge,
  type Item,
  moreDetails,
  type Phrase,
  type Place,
  pageOf,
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
  return words.map((word) => (typeof word === 'string' ? word : code(word.code))).join('');
}

function block(language: string, text: string): string {
  const fence = fenceFor(text, 3);
  return [fence + language, ...text.trimEnd().split('\n').map(printable), fence].join('\n');
}

function itemLines(item: Item, section: Section): string[] {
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

function accountParts(account: Account, limit: number): string[] {
  const { explanation, places, morePlaces, example, parts = [], fixes } = account;
  const placeLine = ({ text, source }: Place): string =>
    `- ${inline(text)}${source ? ` (${code(locationText(source))})` : ''}`;
  return [
    explanation.map(inline).join(' '),
    [...places.map(placeLine), ...(morePlaces > 0 ? [`- and ${count(morePlaces, 'more declaration')}`] : [])].join(
      '\n',
    ),
    ...parts.slice(0, limit).flatMap((part) => [inline(part.headline), ...exampleParts(part)]),
    parts.length > limit ? `And ${parts.length - limit} more.` : '',
    ...(example ? [EXAMPLE_LEADS[example.language], ...exampleParts(account)] : []),
    ...fixes.flatMap(({ text, lines }) => [inline(text), lines ? block('diff', lines.join('\n')) : '']),
  ];
}

/** The section with no more than `limit` classes, details of a class, and lines of its block. */
function sectionParts(section: Section, limit: number): string[] {
  const { items = [], block: verbatim, heading, advice = [], account, problem, level } = section;
  const isProblem = problem !== undefined && level !== 'note';
  const label = isProblem ? `${code(`${level}[${problem}]`)} ` : '';
  const cut = (lines: readonly string[], rest: (more: number) => string): readonly string[] =>
    lines.length > limit ? [...lines.slice(0, limit), rest(lines.length - limit)] : lines;
  const entries = items.map((item) => cut(itemLines(item, section), (more) => `  - and ${more} more lines`).join('\n'));
  const blockLines = cut(verbatim?.text.split('\n') ?? [], (more) => `... and ${more} more lines`);
  return [
    items.length > 0 || account ? `### ${label}${inline(heading).replace(/\.$/, '')}` : inline(heading),
    ...(account ? accountParts(account, limit) : []),
    cut(entries, (more) => `- and ${count(more, 'more class')}`).join('\n'),
    verbatim ? block(verbatim.language, blockLines.join('\n')) : '',
    ...advice.map(inline),
    isProblem ? `More: ${code(pageOf(problem))}` : '',
  ];
}

function joined(parts: readonly string[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

/** Lists are cut evenly until the report fits, so that every heading stays. Failing that, its end is cut. */
export function renderMarkdown({ sections, graph, errors, closing = [] }: Report): string {
  const drawn = graph?.length ? graphParts(graph) : [];
  const partsWith = (limit: number): string[] => [
    ...errors.map((error) => `**Error:** ${code(error)}`),
    ...sections.flatMap((section) => sectionParts(section, limit)),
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
