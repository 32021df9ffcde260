import { append } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import type { NameTest } from '../support/patterns.js';
import { decodeText } from '../support/text.js';
import { readName } from './names.js';

export interface Baseline {
  /** Each class with its users. */
  readonly entries: ReadonlyMap<string, ReadonlySet<string>>;
  /** The line of each class, counted from 1. */
  readonly lines: ReadonlyMap<string, number>;
  /** The comment lines above each entry, by `commentKey`. */
  readonly comments: ReadonlyMap<string, readonly string[]>;
  readonly usesCrlf: boolean;
  /** The line of the first merge-conflict marker. The entries are then those of both sides. */
  readonly conflictLine: number | undefined;
  readonly text: string;
}

/** What is known of the module. It tells a stray indent from a user's. */
export interface KnownNames {
  readonly isForeign: NameTest;
  readonly isOwn: NameTest;
  readonly expectsUsers: boolean;
}

/** The key of the comments that no entry follows. */
export const END_OF_FILE = '';
const CONFLICT_MARKER = /^(?:<{7,}|={7,}|>{7,}|\|{7,})(?: |$)/;

export function commentKey(name: string, user?: string): string {
  return JSON.stringify([name, user]);
}

function indentOf(line: string): number {
  return line.slice(0, line.length - line.trimStart().length).replaceAll('\t', '    ').length;
}

/** Whether a line that is indented `depth` more than the class above it names a user of that class. */
function isUser(name: string, depth: number, known: KnownNames | undefined): boolean {
  // A user may have moved to a dependency since, so a full indent counts even for a class that is foreign now.
  if (known?.isForeign(name)) return known.expectsUsers && depth >= 4;
  return depth > (known?.isOwn(name) ? 0 : 1);
}

function notABaseline(index: number, content: string): FormatError {
  const shown = content.length > 60 ? `${content.slice(0, 60)}...` : content;
  const hint = /^[\w$]+(?:\.[\w$]+){2,}$/.test(content) ? '; class names are written with slashes' : '';
  return new FormatError(`not a baseline: line ${index + 1} is not a class name (${shown})${hint}`);
}

export function parseBaseline(bytes: Buffer, known?: KnownNames): Baseline {
  const { text, isUnicode } = decodeText(bytes);
  const rows = text.split(/\r*\n|\r/);
  // A row of equals signs alone may be the underline of a heading.
  const hasConflict = /^[<>]{7}/m.test(text);
  const entries = new Map<string, Set<string>>();
  const lines = new Map<string, number>();
  const comments = new Map<string, string[]>();
  let pending: string[] = [];
  let current: { name: string; indent: number; users: Set<string> } | undefined;
  let conflictLine: number | undefined;
  const attachComments = (key: string): void => {
    // Both sides of a conflict may bring the same comment.
    const earlier = [...(comments.get(key) ?? [])];
    for (const comment of pending) if (!earlier.includes(comment)) append(comments, key, comment);
    pending = [];
  };

  rows.forEach((row, index) => {
    // DOS tools end a file with Ctrl-Z.
    const content = (index === rows.length - 1 ? row.replace('\u001a', '') : row).trim();
    if (content === '') return;
    if (content.startsWith('#')) {
      pending.push(content);
      return;
    }
    if (hasConflict && CONFLICT_MARKER.test(content)) {
      conflictLine ??= index + 1;
      return;
    }
    const name = readName(content);
    if (name === undefined) throw notABaseline(index, content);
    if (!isUnicode && /[^ -~]/.test(content))
      throw new FormatError(`line ${index + 1} is not UTF-8; save the file as UTF-8`);
    const indent = indentOf(row);
    if (current !== undefined && isUser(name, indent - current.indent, known)) {
      current.users.add(name);
      if (pending.length > 0) attachComments(commentKey(current.name, name));
      return;
    }
    current = { name, indent: Math.min(indent, current?.indent ?? indent), users: entries.get(name) ?? new Set() };
    entries.set(name, current.users);
    if (!lines.has(name)) lines.set(name, index + 1);
    if (pending.length > 0) attachComments(commentKey(name));
  });
  attachComments(END_OF_FILE);
  return { entries, lines, comments, usesCrlf: text.includes('\r\n'), conflictLine, text };
}
