// Phrases and accounts as lines of plain text.
import { count, printable } from '../../support/text.js';
import type { Account, Fix, Phrase, Place } from '../outline.js';

/** Gradle indents a report by two, and the result should stay within 120. */
export const WIDTH = 118;
const MAX_PARTS = 40;
/** Keeps the spaces of a name or a command from becoming line breaks. No printable text has it. */
const GLUE = '\0';
const MAX_GLUED = 90;

export function plainText(words: Phrase): string {
  return words.map((word) => (typeof word === 'string' ? word : printable(word.code))).join('');
}

function glued(words: Phrase): string {
  const isCommand = (index: number): boolean => /(?:run|passes|more|add): $/.test(String(words[index - 1]));
  const parts = words.map((word, index) => {
    if (typeof word === 'string') return word;
    const text = printable(word.code);
    return isCommand(index) || (!word.isProse && text.length <= MAX_GLUED) ? text.replaceAll(' ', GLUE) : text;
  });
  return parts
    .join('')
    .replace(/(?<=\d) (?=more\b)/g, GLUE)
    .replace(/(?<=(?:run|passes|more|add):) /g, GLUE);
}

/** Breaks a phrase between words. A command or a long name stays whole, even if it is wider. */
export function wrapped(words: Phrase, first: string = '', rest: string = first, width: number = WIDTH): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of glued(words).split(' ')) {
    const isFull = line !== undefined && line.length + 1 + word.length > width && !word.includes(`:${GLUE}`);
    if (isFull) lines.push(line as string);
    line = line === undefined ? first + word : isFull ? rest + word : `${line} ${word}`;
  }
  return [...lines, line ?? first].map((text) => text.replaceAll(GLUE, ' '));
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

function partLines(parts: readonly Account[], width: number): string[] {
  const lead = parts.some(({ example }) => example)
    ? ['  Below each case stands code of a consumer that does not compile.', '']
    : [];
  const shown = parts.slice(0, MAX_PARTS);
  const lines = shown.flatMap((part) => [...wrapped(part.headline, '  ', '      ', width), ...codeLines(part, width)]);
  return [...lead, ...lines, ...(parts.length > shown.length ? [`  ... and ${parts.length - shown.length} more`] : [])];
}

/** All below the headline, indented, with an empty line between paragraphs. */
export function accountLines(account: Account, width: number = WIDTH): string[] {
  const { explanation, places, morePlaces, example, parts = [], fixes } = account;
  const more = morePlaces > 0 ? [`  ... and ${count(morePlaces, 'more declaration')}`] : [];
  const paragraphs = [
    [...places.flatMap((place) => placeLines(place, width)), ...more],
    partLines(parts, width),
    example ? [`  ${EXAMPLE_LEADS[example.language]}`, ...codeLines(account, width)] : [],
    fixes.flatMap((fix) => fixLines(fix, width)),
  ];
  const lead = explanation.flatMap((sentence) => wrapped(sentence, '  ', '  ', width));
  return [...lead, ...paragraphs.filter((lines) => lines.length > 0).flatMap((lines) => ['', ...lines])];
}
