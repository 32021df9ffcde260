// The file of accepted findings. docs/accepting.md has its format.
import { groupBy, NONE, sorted } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { excerpt, joinLines, type Layout, type Line, readLines } from './lines.js';
import { readWord, writeWord } from './names.js';
import { readStored } from './read.js';

const FORMAT_LINE = 'format 2';

/** Each kind of line: whether a class follows its subject, and what may end it. */
const LINES = {
  denied: { hasUser: true, endings: ['', 'warning'], needs: 'a class and its user' },
  dependency: { hasUser: false, endings: ['', 'optional', 'warning'], needs: 'one name' },
  'hidden-type': { hasUser: true, endings: ['', 'warning'], needs: 'a class and its user' },
  missing: { hasUser: false, endings: ['', 'warning'], needs: 'one name' },
  module: { hasUser: false, endings: ['', 'warning'], needs: 'one name' },
  'needed-by': {
    hasUser: true,
    endings: ['users', 'callers', 'subclasses'],
    needs: 'a dependency, a class, and users, callers or subclasses',
  },
} as const;

type Word = keyof typeof LINES;
export type Extent = (typeof LINES)[Word]['endings'][number];

/** One thing that is accepted. A line holds one for each word that ends it. */
export interface Entry {
  readonly word: Word;
  readonly subject: string;
  readonly user?: string | undefined;
  readonly extent: Extent;
  /** Only in format 1, which accepts a dependency for each reason. */
  readonly reason?: string | undefined;
}

export interface Accepted extends Layout {
  readonly entries: readonly Entry[];
  readonly isFirstFormat: boolean;
}

/** The line of an entry, without what ends it. */
export function lineKey({ word, subject, user }: Entry): string {
  return [word, subject, ...(user === undefined ? NONE : [user])].map(writeWord).join(' ');
}

function lineOf(entries: readonly Entry[]): string {
  const endings = sorted(new Set(entries.map(({ reason, extent }) => writeWord(reason ?? extent))));
  return [lineKey(entries[0] as Entry), ...endings.filter(Boolean)].join(' ');
}

export function entryText(entry: Entry): string {
  return lineOf([entry]);
}

function refuse(line: Line, why: string): never {
  throw new FormatError(`not a file of accepted findings: line ${line.number} ${why} (${excerpt(line)})`);
}

function entriesIn(line: Line): Entry[] {
  const [first = '', subject, ...rest] = line.content.split(/\s+/).map(readWord);
  if (!Object.hasOwn(LINES, first)) refuse(line, `starts with none of ${Object.keys(LINES).join(', ')}`);
  if (line.content.includes('#')) refuse(line, 'has a comment, which belongs on the line above');
  const word = first as Word;
  const { hasUser, endings, needs } = LINES[word];
  const refuseRest = (): never => refuse(line, `must have ${needs} after "${word}"`);
  const user = hasUser ? (rest.shift() ?? refuseRest()) : undefined;
  return (rest.length === 0 ? [''] : rest).map((ending): Entry => {
    const known = { word, subject: subject ?? refuseRest(), user };
    const extent = endings.find((other) => other === ending);
    if (extent !== undefined) return { ...known, extent };
    if (word !== 'dependency') refuseRest();
    return { ...known, extent: '', reason: ending };
  });
}

export function parseAccepted(bytes: Buffer): Accepted {
  const entries: Entry[] = [];
  let hasFormat = false;
  const layout = readLines(bytes, (line): string => {
    const format = /^format\s+(\d+)$/.exec(line.content)?.[1];
    if (format !== undefined && format !== '2')
      throw new FormatError(`it is of format ${format}, which this release of foreign-check cannot read. Upgrade it`);
    hasFormat ||= format !== undefined;
    if (format !== undefined) return FORMAT_LINE;
    entries.push(...entriesIn(line));
    return lineKey(entries.at(-1) as Entry);
  });
  const isFirstFormat = entries.some(({ reason }) => !hasFormat || reason !== undefined);
  return { ...layout, entries, isFirstFormat };
}

export function readAccepted(path: string): Accepted | undefined {
  return readStored(path, 'a file of accepted findings', parseAccepted);
}

/** The sorted text, with the comments and line ends of the `previous` file. */
export function renderAccepted(entries: readonly Entry[], previous?: Layout): string {
  const byLine = groupBy(entries, lineKey);
  const commented = (key: string, ...lines: string[]): string[] => [...(previous?.comments.get(key) ?? NONE), ...lines];
  const lines = sorted(byLine.keys()).flatMap((key) => {
    const formats = groupBy(byLine.get(key) ?? NONE, ({ reason }) => reason === undefined);
    return commented(key, ...[...formats.values()].map(lineOf));
  });
  return joinLines([...commented(FORMAT_LINE, FORMAT_LINE), ...lines], previous, true);
}
