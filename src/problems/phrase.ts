// Sentences before they have a format.
import { printable } from '../support/text.js';

/** Our own words, and between them the names, paths and commands that a format has to escape. */
export type Phrase = readonly (string | Code)[];

interface Code {
  readonly code: string;
  /** `prose` is a sentence with names in it, which may be broken into lines. A `command` is never broken. */
  readonly kind?: 'prose' | 'command';
}

/** A space at which no line may break. Each format turns it into its own. */
export const GLUE = '\u00a0';

/** A template whose values are code, unless they are phrases themselves. */
export function phrase(words: TemplateStringsArray, ...values: readonly (string | Phrase)[]): Phrase {
  return words.flatMap((word, index): Phrase => {
    const value = values[index] ?? [];
    return [word, ...(typeof value === 'string' ? [{ code: value }] : value)];
  });
}

export function prose(text: string): Phrase {
  return [{ code: text, kind: 'prose' }];
}

/** Something to paste into a shell. */
export function pasted(text: string): Phrase {
  return [{ code: text, kind: 'command' }];
}

/** A message of a build tool, line by line. */
export function quoted(message: string | undefined): Phrase[] {
  return message?.split('\n').map(prose) ?? [];
}

export function joined(parts: readonly Phrase[], separator: string): Phrase {
  return parts.flatMap((part, index) => (index === 0 ? part : [separator, ...part]));
}

/** `a, b and 3 more`. */
export function listing(names: readonly string[], shown: number = 3): Phrase {
  const isCut = names.length > shown + 1;
  const parts: Phrase[] = (isCut ? names.slice(0, shown) : names).map((code) => [{ code }]);
  const all = isCut ? [...parts, [`${names.length - shown}${GLUE}more`]] : parts;
  return all.flatMap((part, index) => [index === 0 ? '' : index === all.length - 1 ? ' and ' : ', ', ...part]);
}

export function plainWords(words: string): string {
  return words.replaceAll(GLUE, ' ');
}

export function plainText(words: Phrase): string {
  return words.map((word) => (typeof word === 'string' ? plainWords(word) : printable(word.code))).join('');
}
