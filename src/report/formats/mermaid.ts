import { ranksInGroups } from '../../support/collections.js';
import { printable } from '../../support/text.js';
import type { Edge } from '../outline.js';

/** Mermaid draws nothing once a graph reaches 500 edges or 50,000 characters. */
const MAX_EDGES = 499;
const MAX_CHARACTERS = 49_000;

/** Mermaid takes any character in a quoted label as `#` with its decimal code and a semicolon. */
function label(text: string): string {
  return `"${printable(text).replace(/[^\p{L}\p{N} .:/()-]/gu, (character) => `#${character.codePointAt(0)};`)}"`;
}

function source(edges: readonly Edge[]): string {
  const ids = new Map(
    [...new Set(edges.flatMap(({ from, to }) => [from, to]))].map((node, index) => [node, `n${index}`]),
  );
  const nodes = [...ids].map(([node, id]) => `  ${id}[${label(node)}]`);
  const arrows = edges.map(
    (edge) => `  ${ids.get(edge.from)} ${edge.isWeak ? '-.->' : '-->'}|${label(edge.label)}| ${ids.get(edge.to)}`,
  );
  return ['graph LR', ...nodes, ...arrows].join('\n');
}

/** The graph with as many edges as Mermaid takes. Each target keeps one before any keeps a second. */
export function mermaidGraph(edges: readonly Edge[]): { readonly text: string; readonly leftOut: number } {
  const ranks = ranksInGroups(edges, ({ to }) => to);
  const byRank = edges.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
  for (let length = Math.min(edges.length, MAX_EDGES); ; length = Math.floor(length * 0.9)) {
    const kept = new Set(byRank.slice(0, length));
    const text = source(edges.filter((edge) => kept.has(edge)));
    if (text.length <= MAX_CHARACTERS) return { text, leftOut: edges.length - length };
  }
}
