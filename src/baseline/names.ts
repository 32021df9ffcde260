// A class name may hold almost any character. In a baseline, those that could start a line or a comment, or be taken
// for white space, are written as `\uXXXX`.
import { unicodeEscape } from '../support/text.js';

const ASCII_NAME = /^[\w$-]+(?:\/[\w$-]+)*$/;
const SAFE = String.raw`[\w$+-]|[^\0-\x7f\p{Cc}\p{Cf}\p{Cs}\p{Z}]`;
const SEGMENT = String.raw`(?:${SAFE}|\\u[\da-fA-F]{4})+`;

/** Kotlin allows spaces inside a class's name. They stay only after a package, so that no sentence reads as a name. */
function isWrittenName(text: string): boolean {
  return new RegExp(`^(?:${SEGMENT}|(?:${SEGMENT}/)+${SEGMENT}(?: ${SEGMENT})*)$`, 'u').test(text);
}

/** One word of a line. */
export function writeWord(word: string): string {
  return word.replace(/[\s#\\\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu, unicodeEscape);
}

export function readWord(word: string): string {
  return word.replace(/\\u([\da-f]{4})/gi, (_, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The name in a line that stands for many classes: `dependency a:b`, or `module java.sql` for those of the JDK. */
export function groupName(line: string): string | undefined {
  return /^(?:dependency |module (?=(?:java|jdk)\.))(.+)$/s.exec(line)?.[1];
}

export function writeName(name: string): string {
  const group = groupName(name);
  if (group !== undefined) return name.slice(0, -group.length) + writeWord(group);
  if (ASCII_NAME.test(name) || (!name.includes('\\') && isWrittenName(name))) return name;
  const escaped = name.replace(new RegExp(`(?!${SAFE}|/)[^]`, 'gu'), unicodeEscape);
  return isWrittenName(escaped) ? escaped : escaped.replaceAll('/', unicodeEscape);
}

/** The name that a line's text stands for; undefined if it is none. */
export function readName(text: string): string | undefined {
  if (ASCII_NAME.test(text)) return text;
  const words = text.split(/\s+/);
  const isGroup = words.length === 2 && !text.includes('#') && groupName(words.join(' ')) !== undefined;
  if (isGroup) return readWord(words.join(' '));
  return isWrittenName(text) ? readWord(text) : undefined;
}
