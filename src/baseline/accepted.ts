// The file of accepted findings. docs/accepting.md has its format.
import type { ConsumerTool } from '../input/classpath.js';
import { PROBLEMS, type ProblemName } from '../problems/all.js';
import type { Problem } from '../problems/problem.js';
import { compareText, groupBy, NONE, sorted } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { printable, unicodeEscape } from '../support/text.js';
import { type EarlierLine, earlierKey, earlierText, readEarlierLine } from './earlier-accepted.js';
import { excerpt, joinLines, type Layout, type Line, readLines } from './lines.js';
import { readWord, writeWord } from './names.js';
import { readStored } from './read.js';

const FORMAT = 4;
const FORMAT_LINE = `format ${FORMAT}`;
const INDENT = '    ';
const WHAT = 'a file of accepted findings';
const PATTERN = /^[^\s()]*\*[^\s()]*$/;

/** A heading, or one of the indented lines below it. */
export interface Entry {
  readonly problem: Problem<ProblemName>;
  readonly subject: string;
  /** Present if only the consumers of one build tool break. */
  readonly tool?: ConsumerTool | undefined;
  /** As it is written in the file. Absent for the heading itself. */
  readonly place?: string | undefined;
}

export interface Accepted extends Layout {
  readonly entries: readonly Entry[];
  readonly earlier: readonly EarlierLine[];
  readonly isOfPresentFormat: boolean;
}

export function isPattern(place: string | undefined): place is string {
  return place !== undefined && PATTERN.test(place);
}

/** A declaration as a line that reads back the same, and never as a pattern. */
export function writePlace(text: string): string {
  const words = text.split(' ').map(writeWord).join(' ');
  const escaped = words.replace(/^ | (?= |$)/g, unicodeEscape);
  return PATTERN.test(escaped) ? escaped.replaceAll('*', unicodeEscape) : escaped;
}

/** What consumers lack goes by several names, which share one heading. */
export function subjectKey({ problem, subject }: Pick<Entry, 'problem' | 'subject'>): string {
  return `${problem.accepted === 'as-lacking' ? '' : problem.name} ${writeWord(subject)}`;
}

export function headingKey(entry: Entry): string {
  return `${subjectKey(entry)} ${entry.tool ?? ''}`;
}

export function entryKey(entry: Entry): string {
  return `${headingKey(entry)} ${entry.place ?? ''}`;
}

function headingText({ problem, subject, tool }: Entry): string {
  return `${problem.name} ${writeWord(subject)}${tool ? ` for ${tool}` : ''}`;
}

/** For a message, where a place has to stand with its heading. */
export function entryText(entry: Entry): string {
  return entry.place === undefined ? headingText(entry) : `${headingText(entry)} ${entry.place}`;
}

function refuse(line: Line, why: string): never {
  throw new FormatError(`not ${WHAT}: line ${line.number} ${why} (${excerpt(line)})`);
}

function readHeading(line: Line, [first, subject, ...rest]: readonly string[]): Entry | undefined {
  const problem = PROBLEMS.find(({ name }) => name === first);
  if (problem === undefined) return undefined;
  if (problem.accepted === 'never') refuse(line, 'names a problem that cannot be accepted');
  const tool = (['Gradle', 'Maven'] as const).find((name) => rest.join(' ') === `for ${name}`);
  if (subject === undefined || (rest.length > 0 && tool === undefined))
    refuse(line, `must have one name after "${first}", and may end with "for Gradle" or "for Maven"`);
  return { problem, subject: readWord(subject), tool };
}

/** Each side of a merge conflict starts below the heading before it. What follows the conflict is below the headings of all sides. */
class Headings {
  current: readonly Entry[] = NONE;
  private before: readonly Entry[] = NONE;
  private ofSides: Entry[] = [];

  passMarker(marker: string): void {
    if (marker.startsWith('<')) [this.before, this.ofSides] = [this.current, []];
    else this.ofSides.push(...this.current);
    this.current = marker.startsWith('>') ? [...new Set(this.ofSides)] : this.before;
  }
}

export function parseAccepted(bytes: Buffer): Accepted {
  const entries: Entry[] = [];
  const earlier: EarlierLine[] = [];
  const formats = [1];
  const headings = new Headings();
  const readEntry = (line: Line): string => {
    const format = Number(/^format\s+(\d+)$/.exec(line.content)?.[1]);
    if (format > FORMAT)
      throw new FormatError(`it is of format ${format}, which this release of foreign-check cannot read. Upgrade it`);
    if (format > 0 && formats.push(format)) return FORMAT_LINE;
    if (line.content.includes('#')) refuse(line, 'has a comment, which belongs on the line above');
    const words = line.content.split(/\s+/);
    const old = readEarlierLine(words.map(readWord), (why) => refuse(line, why));
    if (old !== undefined && earlier.push(...old)) return earlierKey(old[0] as EarlierLine);
    const heading = readHeading(line, words);
    if (heading !== undefined) headings.current = [heading];
    const looksLikePlace = line.indent > 0 || /^(?:\S*[.*]|module-info|package )/.test(line.content);
    if (heading === undefined && (headings.current.length === 0 || !looksLikePlace))
      refuse(line, 'neither starts with the name of a problem, nor is indented below such a line');
    const read = headings.current.map((above) => heading ?? { ...above, place: words.join(' ') });
    entries.push(...read);
    return entryKey(read[0] as Entry);
  };
  const layout = readLines(bytes, WHAT, readEntry, (marker) => headings.passMarker(marker));
  // After a merge, the file may name two formats. The newer one accepts less.
  const ofFile = Math.min(Math.max(...formats), FORMAT - 1);
  return {
    ...layout,
    entries,
    earlier: earlier.map((line) => ({ ...line, format: line.format || Math.max(ofFile, 2) })),
    isOfPresentFormat: formats.includes(FORMAT),
  };
}

export function readAccepted(path: string): Accepted | undefined {
  return readStored(path, WHAT, parseAccepted);
}

/** The sorted lines. Of entries that share a heading, the last one names the problem. */
export function entryLines(entries: readonly Entry[], comments?: Layout['comments']): string[] {
  const withComments = (entry: Entry, indent: string, text: string): string[] =>
    [...(comments?.get(entryKey(entry)) ?? NONE), text].map((line) => indent + line);
  const groups = [...groupBy(entries, headingKey).values()].map((same) => ({
    heading: { ...(same.at(-1) as Entry), place: undefined },
    places: sorted(new Set(same.flatMap(({ place }) => place ?? NONE))),
  }));
  return groups
    .sort((a, b) => compareText(headingText(a.heading), headingText(b.heading)))
    .flatMap(({ heading, places }) => [
      ...withComments(heading, '', headingText(heading)),
      ...places.flatMap((place) => withComments({ ...heading, place }, INDENT, place)),
    ]);
}

/** The layout with `reason` as a further comment on the heading of each of these entries. */
export function withReason(layout: Layout | undefined, entries: readonly Entry[], reason: string = ''): Layout {
  const comments = new Map(layout?.comments);
  const lines = reason.split(/[\r\n]+/).flatMap((line) => (line.trim() ? `# ${printable(line.trim())}` : []));
  for (const key of new Set(entries.map((entry) => entryKey({ ...entry, place: undefined }))))
    comments.set(key, [...(comments.get(key) ?? NONE), ...lines.filter((line) => !comments.get(key)?.includes(line))]);
  return { header: NONE, usesCrlf: false, conflictLine: undefined, text: '', ...layout, comments };
}

/** With the comments and line ends of the `previous` file. An `earlier` line starts with its format. */
export function renderAccepted(entries: readonly Entry[], earlier: readonly EarlierLine[], previous?: Layout): string {
  const commentsOn = (key: string): readonly string[] => previous?.comments.get(key) ?? NONE;
  const carried = [...groupBy(earlier, earlierKey)].flatMap(([key, same]) => [
    ...commentsOn(key),
    ...new Set(same.map((line) => `format-${line.format} ${earlierText(line)}`)),
  ]);
  const lines = [...commentsOn(FORMAT_LINE), FORMAT_LINE, ...entryLines(entries, previous?.comments), ...carried];
  return joinLines(lines, previous, true);
}
