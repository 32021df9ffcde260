import { FormatError } from '../support/errors.js';
import type { NameTest } from '../support/patterns.js';
import { excerpt, type Layout, type Line, readLines } from './lines.js';
import { groupName, readName } from './names.js';

export interface Baseline extends Layout {
  /** Each class with its exposing classes. */
  readonly entries: ReadonlyMap<string, ReadonlySet<string>>;
  /** The line of each class, counted from 1. */
  readonly lines: ReadonlyMap<string, number>;
}

/** What is known of the module. It tells a stray indent from an exposing class's. */
export interface KnownNames {
  readonly isForeign: NameTest;
  readonly isOwn: NameTest;
  readonly expectsUsages: boolean;
}

export function commentKey(name: string, user?: string): string {
  return JSON.stringify([name, user]);
}

/** Whether a line that is indented `depth` more than the class above it names an exposing class of that class. */
function isExposingClass(name: string, depth: number, known: KnownNames | undefined): boolean {
  // An exposing class may have moved to a dependency since, so a full indent counts even for a class that is foreign now.
  if (known?.isForeign(name)) return known.expectsUsages && depth >= 4;
  return depth > (known?.isOwn(name) ? 0 : 1);
}

function notABaseline(line: Line): FormatError {
  const hint = /^[\w$]+(?:\.[\w$]+){2,}$/.test(line.content) ? '; class names are written with slashes' : '';
  return new FormatError(`not a baseline: line ${line.number} is not a class name (${excerpt(line)})${hint}`);
}

export function parseBaseline(bytes: Buffer, known?: KnownNames): Baseline {
  const entries = new Map<string, Set<string>>();
  const lines = new Map<string, number>();
  let current: { name: string; indent: number; users: Set<string> } | undefined;
  const layout = readLines(bytes, 'a baseline', (line): string => {
    const { indent } = line;
    const name = readName(line.content);
    if (name === undefined) throw notABaseline(line);
    if (
      current !== undefined &&
      groupName(name) === undefined &&
      isExposingClass(name, indent - current.indent, known)
    ) {
      current.users.add(name);
      return commentKey(current.name, name);
    }
    current = { name, indent: Math.min(indent, current?.indent ?? indent), users: entries.get(name) ?? new Set() };
    entries.set(name, current.users);
    if (!lines.has(name)) lines.set(name, line.number);
    return commentKey(name);
  });
  return { ...layout, entries, lines };
}
