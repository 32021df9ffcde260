// The file of accepted findings. docs/accepting.md has its format.
import { groupBy, NONE, sorted } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { unicodeEscape } from '../support/text.js';
import { excerpt, joinLines, type Layout, type Line, readLines } from './lines.js';
import { readStored } from './read.js';

/** What follows the subject in each kind of line. */
const DETAILS = {
  denied: 'user',
  dependency: 'reasons',
  'hidden-type': 'user',
  missing: 'none',
  module: 'none',
} as const;

/** One thing that is accepted. The line of a dependency holds one for each reason. */
export interface Entry {
  readonly word: keyof typeof DETAILS;
  readonly subject: string;
  readonly detail?: string | undefined;
}

export interface Accepted extends Layout {
  readonly entries: readonly Entry[];
}

function writeWord(word: string): string {
  return word.replace(/[\s#\\\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu, unicodeEscape);
}

function readWord(word: string): string {
  return word.replace(/\\u([\da-f]{4})/gi, (_, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16)));
}

export function entryText({ word, subject, detail }: Entry): string {
  return [word, subject, ...(detail === undefined ? NONE : [detail])].map(writeWord).join(' ');
}

/** The line of an entry, without the reasons of a dependency. */
export function lineKey(entry: Entry): string {
  return entryText(DETAILS[entry.word] === 'reasons' ? { ...entry, detail: undefined } : entry);
}

function entriesIn(line: Line): Entry[] {
  const refuse = (why: string): never => {
    throw new FormatError(`not a file of accepted findings: line ${line.number} ${why} (${excerpt(line)})`);
  };
  const [first = '', subject = '', ...details] = line.content.split(/\s+/).map(readWord);
  if (!Object.hasOwn(DETAILS, first)) refuse(`starts with none of ${Object.keys(DETAILS).join(', ')}`);
  if (line.content.includes('#')) refuse('has a comment, which belongs on the line above');
  const word = first as Entry['word'];
  const expected = DETAILS[word];
  if (expected === 'none' && (subject === '' || details.length > 0)) refuse(`must have one name after "${word}"`);
  if (expected === 'user' && details.length !== 1) refuse(`must have a class and its user after "${word}"`);
  if (expected === 'reasons' && details.length === 0) refuse(`must have a name and its reasons after "${word}"`);
  return expected === 'none' ? [{ word, subject }] : details.map((detail) => ({ word, subject, detail }));
}

export function parseAccepted(bytes: Buffer): Accepted {
  const entries: Entry[] = [];
  const layout = readLines(bytes, (line): string => {
    entries.push(...entriesIn(line));
    return lineKey(entries.at(-1) as Entry);
  });
  return { ...layout, entries };
}

export function readAccepted(path: string): Accepted | undefined {
  return readStored(path, 'a file of accepted findings', parseAccepted);
}

/** The sorted text, with the comments and line ends of the `previous` file. */
export function renderAccepted(entries: readonly Entry[], previous?: Accepted): string {
  const byLine = groupBy(entries, lineKey);
  const lines = sorted(byLine.keys()).flatMap((key) => {
    const reasons = byLine.get(key)?.flatMap(({ word, detail = '' }) => (DETAILS[word] === 'reasons' ? detail : NONE));
    return [...(previous?.comments.get(key) ?? NONE), [key, ...sorted(new Set(reasons)).map(writeWord)].join(' ')];
  });
  return joinLines(lines, previous, true);
}
