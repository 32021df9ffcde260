// The file of accepted findings. docs/accepting.md has its format.
import { REASONS } from '../needs/reasons.js';
import { groupBy, NONE, sorted } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { excerpt, joinLines, type Layout, type Line, readLines } from './lines.js';
import { readWord, writeWord } from './names.js';
import { readStored } from './read.js';

const FORMAT_LINE = 'format 3';

/** Each kind of line: whether a class follows its subject, and what may end it. */
const LINES = {
  'broken-module': { hasClass: true, endings: ['', 'warning'], needs: 'a fault and a name' },
  denied: { hasClass: true, endings: ['', 'warning'], needs: 'a class and its exposing class' },
  dependency: { hasClass: false, endings: ['', 'by-class', 'optional', 'minor', 'warning'], needs: 'one name' },
  'hidden-type': { hasClass: true, endings: ['', 'warning'], needs: 'a class and its exposing class' },
  missing: { hasClass: false, endings: ['', 'minor', 'warning'], needs: 'one name' },
  module: { hasClass: false, endings: ['', 'minor', 'warning'], needs: 'one name' },
  'needed-by': {
    hasClass: true,
    endings: ['users', 'callers', 'subclasses', 'members', 'minor'],
    needs: 'a name, a class, and users, callers, subclasses, members or minor',
  },
} as const;

/** The lines that mean less in format 3 than they did before. */
const REDEFINED: readonly Word[] = ['dependency', 'missing', 'needed-by'];

type Word = keyof typeof LINES;
export type Extent = (typeof LINES)[Word]['endings'][number];

/** One thing that is accepted. A line holds one for each word that ends it. */
export interface Entry {
  readonly word: Word;
  readonly subject: string;
  readonly user?: string | undefined;
  readonly extent: Extent;
}

/** A line with the meaning of an earlier format. Format 1 accepts a dependency for each `reason`. */
export interface EarlierEntry extends Entry {
  readonly reason?: string;
}

export interface Accepted extends Layout {
  readonly entries: readonly Entry[];
  readonly earlier: readonly EarlierEntry[];
  /** Of the file, or of its oldest line. */
  readonly format: number;
}

/** The line of an entry, without what ends it. */
export function lineKey({ word, subject, user }: Entry): string {
  return [word, subject, ...(user === undefined ? NONE : [user])].map(writeWord).join(' ');
}

function lineOf(entries: readonly EarlierEntry[]): string {
  const endings = sorted(new Set(entries.map(({ reason, extent }) => reason ?? extent)));
  return [lineKey(entries[0] as Entry), ...endings.filter(Boolean)].join(' ');
}

export function entryText(entry: EarlierEntry): string {
  return lineOf([entry]);
}

function formatOf({ reason }: EarlierEntry): number {
  return reason === undefined ? 2 : 1;
}

function refuse(line: Line, why: string): never {
  throw new FormatError(`not a file of accepted findings: line ${line.number} ${why} (${excerpt(line)})`);
}

function entriesIn(line: Line, words: readonly string[]): EarlierEntry[] {
  const [first = '', subject, ...rest] = words;
  if (!Object.hasOwn(LINES, first)) refuse(line, `starts with none of ${Object.keys(LINES).join(', ')}`);
  if (line.content.includes('#')) refuse(line, 'has a comment, which belongs on the line above');
  const word = first as Word;
  const { hasClass, endings, needs } = LINES[word];
  const mayEnd = word === 'needed-by' ? '' : `, and may end with ${endings.filter(Boolean).join(' or ')}`;
  const refuseRest = (): never => refuse(line, `must have ${needs} after "${word}"${mayEnd}`);
  const user = hasClass ? (rest.shift() ?? refuseRest()) : undefined;
  return (rest.length === 0 ? [''] : rest).map((ending): EarlierEntry => {
    const known = { word, subject: subject ?? refuseRest(), user };
    const extent = endings.find((other) => other === ending);
    if (extent !== undefined) return { ...known, extent };
    return word === 'dependency' && Object.hasOwn(REASONS, ending)
      ? { ...known, extent: '', reason: ending }
      : refuseRest();
  });
}

export function parseAccepted(bytes: Buffer): Accepted {
  const read: { readonly entry: EarlierEntry; readonly isCarried: boolean }[] = [];
  const formats: number[] = [];
  const layout = readLines(bytes, 'a file of accepted findings', (line): string => {
    const format = /^format\s+(\d+)$/.exec(line.content)?.[1];
    if (format !== undefined && format !== '2' && format !== '3')
      throw new FormatError(`it is of format ${format}, which this release of foreign-check cannot read. Upgrade it`);
    if (format !== undefined) {
      formats.push(Number(format));
      return FORMAT_LINE;
    }
    const words = line.content.split(/\s+/).map(readWord);
    const isCarried = /^format-[12]$/.test(words[0] ?? '');
    const entries = entriesIn(line, words.slice(Number(isCarried)));
    read.push(...entries.map((entry) => ({ entry, isCarried })));
    return lineKey(entries[0] as Entry);
  });
  // After a merge, the file may name two formats. The newer one accepts less.
  const ofFile = Math.max(1, ...formats);
  const isEarlier = ({ entry, isCarried }: (typeof read)[number]): boolean =>
    entry.reason !== undefined || (REDEFINED.includes(entry.word) && (isCarried || ofFile < 3));
  const earlier = read.filter(isEarlier).map(({ entry }) => entry);
  const entries = read.filter((one) => !isEarlier(one)).map(({ entry }) => entry);
  return { ...layout, entries, earlier, format: Math.min(ofFile, ...new Set(earlier.map(formatOf))) };
}

export function readAccepted(path: string): Accepted | undefined {
  return readStored(path, 'a file of accepted findings', parseAccepted);
}

/** The sorted text, with the comments and line ends of the `previous` file. An `earlier` line starts with its format. */
export function renderAccepted(entries: readonly Entry[], earlier: readonly EarlierEntry[], previous?: Layout): string {
  const [byLine, earlierByLine] = [groupBy(entries, lineKey), groupBy(earlier, lineKey)];
  const commentsOn = (key: string): readonly string[] => previous?.comments.get(key) ?? NONE;
  const lines = sorted(new Set([...byLine.keys(), ...earlierByLine.keys()])).flatMap((key) => {
    const present = byLine.get(key);
    const byFormat = [...groupBy(earlierByLine.get(key) ?? NONE, formatOf)];
    const carried = byFormat.map(([format, same]) => `format-${format} ${lineOf(same)}`);
    return [...commentsOn(key), ...(present ? [lineOf(present)] : NONE), ...carried];
  });
  return joinLines([...commentsOn(FORMAT_LINE), FORMAT_LINE, ...lines], previous, true);
}
