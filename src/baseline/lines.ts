// What baselines and files of accepted findings share: lines with comments, as editors and merges leave them.
import { append, groupBy, NONE } from '../support/collections.js';
import { ForeignCheckError } from '../support/errors.js';
import { decodeText, isGarbled, notUtf8 } from '../support/text-files.js';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  readonly content: string;
  readonly indent: number;
}

/** What a rewrite keeps of a file. */
export interface Layout {
  /** The comments at the top that a blank line sets off, such as a licence. */
  readonly header: readonly string[];
  /** The comment lines above each entry, by its key. */
  readonly comments: ReadonlyMap<string, readonly string[]>;
  readonly usesCrlf: boolean;
  /** The line of the first merge-conflict marker. The entries are then those of both sides. */
  readonly conflictLine: number | undefined;
  readonly text: string;
}

/** The key of the comments that no entry follows. */
export const END_OF_FILE = '';
const CONFLICT_MARKER = /^(?:<{7,}|={7,}|>{7,}|\|{7,})(?: |$)/;

function indentOf(row: string): number {
  return row.slice(0, row.length - row.trimStart().length).replaceAll('\t', '    ').length;
}

/** How many rows the header takes. In a file without entries, that is all of them. */
function headerLength(rows: readonly string[]): number {
  const firstEntry = rows.findIndex((row) => row !== '' && !row.startsWith('#'));
  return firstEntry === -1 ? rows.length : rows.slice(0, firstEntry).lastIndexOf('') + 1;
}

/** `readEntry` takes each line that is no comment, and returns the key under which its comments are kept. */
export function readLines(
  bytes: Buffer,
  what: string,
  readEntry: (line: Line) => string,
  passMarker?: (marker: string) => void,
): Layout {
  const text = decodeText(bytes, what);
  // DOS tools end a file with Ctrl-Z.
  const rows = text
    .split(/\r*\n|\r/)
    .map((row, index, all) => (index === all.length - 1 ? row.replace('\u001a', '') : row));
  const contents = rows.map((row) => row.trim());
  // A row of equals signs alone may be the underline of a heading.
  const hasConflict = /^[<>]{7}/m.test(text);
  const start = headerLength(contents);
  const comments = new Map<string, string[]>();
  let pending: string[] = [];
  let conflictLine: number | undefined;
  const attachComments = (key: string): void => {
    // Both sides of a conflict may bring the same comment.
    const earlier = [...(comments.get(key) ?? NONE)];
    for (const comment of pending) if (!earlier.includes(comment)) append(comments, key, comment);
    pending = [];
  };

  contents.forEach((content, index) => {
    const number = index + 1;
    if (index < start || content === '') return;
    if (content.startsWith('#')) pending.push(content);
    else if (hasConflict && CONFLICT_MARKER.test(content)) {
      conflictLine ??= number;
      passMarker?.(content);
    } else {
      if (isGarbled(content, bytes)) throw notUtf8(number);
      attachComments(readEntry({ number, content, indent: indentOf(rows[index] as string) }));
    }
  });
  attachComments(END_OF_FILE);
  const header = contents.slice(0, start).join('\n').trim();
  return {
    header: header === '' ? NONE : header.split('\n'),
    comments,
    usesCrlf: text.includes('\r\n'),
    conflictLine,
    text,
  };
}

/** The text of `lines`, between the header and the last comments of the `previous` file, and with its line ends. */
export function joinLines(lines: readonly string[], previous: Layout | undefined, endsInNewline: boolean): string {
  const { header = NONE, comments, usesCrlf } = previous ?? {};
  const body = [...lines, ...(comments?.get(END_OF_FILE) ?? NONE)];
  if (endsInNewline || body.length === 0) body.push('');
  return [...header, ...(header.length > 0 ? [''] : NONE), ...body].join(usesCrlf ? '\r\n' : '\n');
}

/** The start of a line, for a message. */
export function excerpt({ content }: Line): string {
  return content.length > 60 ? `${content.slice(0, 60)}...` : content;
}

export function refuseConflict(
  file: string,
  layout: Layout | undefined,
  update: string = 'foreign-check update',
): void {
  if (layout?.conflictLine === undefined) return;
  throw new ForeignCheckError(
    `${file}: line ${layout.conflictLine} is a merge-conflict marker. Resolve the conflict, or let \`${update}\` replace it.`,
  );
}

/** The layout with each comment on the entry that `newKey` names. */
export function withMovedComments<File extends Layout>(file: File, newKey: (key: string) => string): File {
  const comments = new Map<string, string[]>();
  for (const [key, lines] of file.comments)
    for (const line of lines) append(comments, key === END_OF_FILE ? key : newKey(key), line);
  return { ...file, comments };
}

/** The comments of the `previous` file that the new `text` lacks. */
export function lostComments(previous: Layout | undefined, text: string): string[] {
  const rows = groupBy(text.match(/(?<=^\s*)#.*/gm) ?? NONE, (row) => row);
  return [...(previous?.comments.values() ?? NONE)].flat().filter((comment) => !rows.get(comment)?.pop());
}
