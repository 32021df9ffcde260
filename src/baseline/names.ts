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

export function writeName(name: string): string {
  if (ASCII_NAME.test(name) || (!name.includes('\\') && isWrittenName(name))) return name;
  const escaped = name.replace(new RegExp(`(?!${SAFE}|/)[^]`, 'gu'), unicodeEscape);
  return isWrittenName(escaped) ? escaped : escaped.replaceAll('/', unicodeEscape);
}

/** The name that a line's text stands for; undefined if it is none. */
export function readName(text: string): string | undefined {
  if (ASCII_NAME.test(text)) return text;
  if (!isWrittenName(text)) return undefined;
  return text.replace(/\\u(.{4})/g, (_, hex: string): string => String.fromCharCode(Number.parseInt(hex, 16)));
}
