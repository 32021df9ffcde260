// GitHub Flavored Markdown. Every name stands in a code span or block, where no markup, HTML or mention applies.
import { writeName } from '../baseline/names.js';
import { printable } from '../support/text.js';
import { cutDetails, type Edge, type Item, type Phrase, type Report, type Section } from './outline.js';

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
  const title = `- ${code(`${item.mark} ${writeName(item.name)}`.trimStart())}${item.note ? ` (${inline(item.note)})` : ''}`;
  const rest = more > 0 ? [`${indent}- and ${more} more: ${code(item.rest ?? '')}`] : [];
  return [...(section.isAboutItem ? [] : [title]), ...shown.map((line) => `${indent}- ${code(line)}`), ...rest];
}

/** Mermaid takes any character in a quoted label as `#` with its decimal code and a semicolon. */
function label(text: string): string {
  return `"${printable(text).replace(/[^\p{L}\p{N} .:/()-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

function mermaid(edges: readonly Edge[]): string {
  const ids = new Map(
    [...new Set(edges.flatMap(({ from, to }) => [from, to]))].map((node, index) => [node, `n${index}`]),
  );
  const nodes = [...ids].map(([node, id]) => `  ${id}[${label(node)}]`);
  const arrows = edges.map(
    (edge) => `  ${ids.get(edge.from)} ${edge.isWeak ? '-.->' : '-->'}|${label(edge.label)}| ${ids.get(edge.to)}`,
  );
  return block('mermaid', ['graph LR', ...nodes, ...arrows].join('\n'));
}

export function renderMarkdown({ sections, graph, errors }: Report): string {
  const paragraphs = sections.flatMap((section) => [
    section.items?.length ? `### ${inline(section.heading).replace(/\.$/, '')}` : inline(section.heading),
    section.items?.flatMap((item) => itemLines(item, section)).join('\n'),
    section.block && block(section.block.language, section.block.text),
    ...(section.advice?.map(inline) ?? []),
  ]);
  const all = [...errors.map((error) => `**Error:** ${code(error)}`), ...paragraphs, graph?.length && mermaid(graph)];
  return `${all.filter(Boolean).join('\n\n')}\n`;
}
