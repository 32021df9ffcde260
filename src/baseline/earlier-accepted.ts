// The lines of accepted files in the formats 1 to 3. operations/check/accepted/migration.ts knows what they mean.
import { REASONS } from '../needs/reasons.js';
import { writeWord } from './names.js';

const OF_NEEDS = ['', 'minor', 'warning'];

/** Each kind of line: whether a class follows its subject, and what may end it. */
const LINES = {
  'broken-module': { hasClass: true, endings: ['', 'warning'] },
  denied: { hasClass: true, endings: ['', 'warning'] },
  dependency: { hasClass: false, endings: [...OF_NEEDS, 'by-class', 'optional', ...Object.keys(REASONS)] },
  'hidden-type': { hasClass: true, endings: ['', 'warning'] },
  missing: { hasClass: false, endings: OF_NEEDS },
  module: { hasClass: false, endings: OF_NEEDS },
  'needed-by': { hasClass: true, endings: ['users', 'callers', 'subclasses', 'members', 'minor'] },
};

/** A line has one of these for each word that ends it. */
export interface EarlierLine {
  /** 0 until the format of the file is known. A dependency's line of format 1 ends with a reason. */
  readonly format: number;
  readonly word: keyof typeof LINES;
  readonly subject: string;
  readonly user?: string | undefined;
  readonly ending: string;
}

export function earlierKey({ word, subject, user }: Omit<EarlierLine, 'format' | 'ending'>): string {
  return [word, subject, ...(user === undefined ? [] : [user])].map(writeWord).join(' ');
}

export function earlierText(line: EarlierLine): string {
  return `${earlierKey(line)} ${line.ending}`.trim();
}

/** Undefined for a line of the present format, in which four of the same words are followed by other things. */
export function readEarlierLine(words: readonly string[], refuse: (why: string) => never): EarlierLine[] | undefined {
  const carriedFrom = Number(/^format-([123])$/.exec(words[0] ?? '')?.[1] ?? 0);
  const [first = '', subject, ...rest] = words.slice(carriedFrom && 1);
  if (!Object.hasOwn(LINES, first)) return undefined;
  const word = first as EarlierLine['word'];
  const { hasClass, endings } = LINES[word];
  const isPresent =
    word === 'missing' ? subject?.endsWith('.*') : hasClass && word !== 'needed-by' && rest.length === 0;
  if (isPresent) return undefined;
  const user = hasClass ? rest.shift() : undefined;
  return (rest.length === 0 ? [''] : rest).map((ending) => {
    if (subject === undefined || !endings.includes(ending))
      refuse(`is not a whole "${word}" line of the formats 1 to 3`);
    return { format: Object.hasOwn(REASONS, ending) ? 1 : carriedFrom, word, subject, user, ending };
  });
}
