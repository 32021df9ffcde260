// HTML in which every value is escaped, unless it is markup itself.

import type { Phrase } from '../../problems/phrase.js';
import { printable } from '../../support/text.js';

export interface Markup {
  readonly html: string;
}

type Value = string | number | Markup | readonly Value[] | undefined | false;

/** The result is ASCII, so that no tool between here and the browser can get its encoding wrong. */
function escaped(text: string): string {
  return printable(text).replace(/[^ -~]|[<>&"']/gu, (character) => `&#${character.codePointAt(0)};`);
}

function textOf(value: Value): string {
  if (value === undefined || value === false) return '';
  if (typeof value !== 'object') return escaped(String(value));
  return 'html' in value ? value.html : value.map(textOf).join('');
}

/** A line break in the template, with the indentation after it, is left out. */
export function html(parts: TemplateStringsArray, ...values: readonly Value[]): Markup {
  return { html: parts.map((part, index) => part.replace(/\n\s*/g, '') + textOf(values[index])).join('') };
}

export function inline(words: Phrase): Markup {
  return html`${words.map((word) => {
    if (typeof word === 'string') return word;
    return word.kind === 'prose' ? word.code : html`<code>${word.code}</code>`;
  })}`;
}

export function preformatted(lines: readonly (string | Markup)[], kind: string): Markup {
  return html`<pre class="${kind}" tabindex="0">${{ html: lines.map(textOf).join('\n') }}</pre>`;
}

/** Lines that open on demand. They are one piece of text, so that thousands of them cost the browser little. */
export function foldedLines(summary: string, lines: readonly string[]): Markup {
  return html`<details class="fold"><summary>${summary}</summary>${preformatted(lines, 'lines')}</details>`;
}
