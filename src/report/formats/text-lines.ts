// Phrases and accounts as lines of plain text.

import { GLUE, type Phrase } from '../../problems/phrase.js';
import { count, printable } from '../../support/text.js';
import type { Account, Fix, Place } from '../account.js';
import { briefOf, leadOf } from '../account.js';
import type { ProblemSection } from '../outline.js';

/** Gradle indents a report by two, and the result should stay within 120. */
export const WIDTH = 118;
const MAX_PARTS = 40;
/** They keep the spaces of a name from becoming line breaks, and a command in its line. No printable text has them. */
const KEPT_SPACE = '\0';
const COMMAND = '\u0001';
const MAX_GLUED = 90;

function glued(words: Phrase): string {
  const parts = words.map((word) => {
    if (typeof word === 'string') return word.replaceAll(GLUE, KEPT_SPACE);
    const text = printable(word.code);
    if (word.kind === 'command') return COMMAND + text.replaceAll(' ', KEPT_SPACE);
    return word.kind === undefined && text.length <= MAX_GLUED ? text.replaceAll(' ', KEPT_SPACE) : text;
  });
  return parts.join('');
}

/** Breaks a phrase between words. A command or a long name stays whole, even if it is wider. */
export function wrapped(words: Phrase, first: string = '', rest: string = first, width: number = WIDTH): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of glued(words).split(' ')) {
    const isFull = line !== undefined && line.length + 1 + word.length > width && !word.includes(COMMAND);
    if (isFull) lines.push(line as string);
    line = line === undefined ? first + word : isFull ? rest + word : `${line} ${word}`;
  }
  return [...lines, line ?? first].map((text) => text.replaceAll(KEPT_SPACE, ' ').replaceAll(COMMAND, ''));
}

/** In one line if it fits, or else with the last block on a line of its own. */
export function snippetLines(snippet: string, width: number): string[] {
  const cut = Math.max(
    snippet.lastIndexOf(') { ') + 4,
    snippet.lastIndexOf('Throwable { ') + 12,
    snippet.indexOf(') = ') + 4,
  );
  const isWhole = snippet.length <= width || cut < 12;
  return (isWhole ? [snippet] : [snippet.slice(0, cut - 1), `    ${snippet.slice(cut)}`]).map(printable);
}

/** As in `Catalog.java:8`. */
export function locationText({ file, line }: NonNullable<Place['source']>): string {
  return line === undefined ? file : `${file}:${line}`;
}

function placeLines({ text, source }: Place, width: number): string[] {
  if (source === undefined) return wrapped(text, '  ', '    ', width);
  return [`  ${printable(locationText(source))}`, ...wrapped(text, '    ', '      ', width)];
}

function fixLines({ text, lines = [] }: Fix, width: number): string[] {
  return [...wrapped(text, '  ', '  ', width), ...lines.map((line) => `    ${printable(line)}`)];
}

function codeLines({ example }: Account, width: number): string[] {
  return example ? snippetLines(example.snippet, width - 4).map((line) => `    ${line}`) : [];
}

export const EXAMPLE_LEADS = {
  java: 'This code of a consumer does not compile:',
  kotlin: 'This Kotlin code of a consumer does not compile:',
} as const;

/** What looks intended gets no example. */
function partLines(parts: readonly Account[], width: number): string[] {
  const codeOf = (part: Account): string[] => (part.tier === 'intended' ? [] : codeLines(part, width));
  const lead = parts.some((part) => codeOf(part).length > 0)
    ? ['  Below each case stands code of a consumer that does not compile.', '']
    : [];
  const shown = parts.slice(0, MAX_PARTS);
  const lines = shown.flatMap((part) => [...wrapped(briefOf(part), '  ', '      ', width), ...codeOf(part)]);
  return [...lead, ...lines, ...(parts.length > shown.length ? [`  ... and ${parts.length - shown.length} more`] : [])];
}

/** Indented, with an empty line between paragraphs. */
function framed(
  { explanation, fixes }: Pick<Account, 'explanation' | 'fixes'>,
  middle: readonly string[][],
  width: number,
): string[] {
  const paragraphs = [...middle, fixes.flatMap((fix) => fixLines(fix, width))];
  const lead = explanation.flatMap((words) => wrapped(words, '  ', '  ', width));
  return [...lead, ...paragraphs.filter((lines) => lines.length > 0).flatMap((lines) => ['', ...lines])];
}

/** All below the headline. */
export function accountLines(account: Account, width: number = WIDTH): string[] {
  const { places, morePlaces, example } = account;
  const more = morePlaces > 0 ? [`  ... and ${count(morePlaces, 'more declaration')}`] : [];
  const code = example ? [`  ${EXAMPLE_LEADS[example.language]}`, ...codeLines(account, width)] : [];
  return framed(
    { ...account, explanation: leadOf(account) },
    [[...places.flatMap((place) => placeLines(place, width)), ...more], code],
    width,
  );
}

export function problemLines({ accounts, together }: ProblemSection): string[] {
  return together
    ? framed(together, [partLines(accounts, WIDTH)], WIDTH)
    : accounts.flatMap((one) => accountLines(one));
}
