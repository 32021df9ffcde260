import { distance } from 'fastest-levenshtein';
import { compareText } from './collections.js';

/** The candidates that `word` may be a misspelling of, the nearest first. Each may have several `spellings`. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  spellings: (candidate: string) => readonly string[] = (candidate: string): string[] => [candidate],
): string[] {
  const wanted = word.toLowerCase();
  const tolerance = Math.min(4, Math.max(2, Math.floor(wanted.length / 3)));
  return [...candidates]
    .map((name) => ({ name, edits: Math.min(...spellings(name).map((text) => distance(wanted, text.toLowerCase()))) }))
    .filter(({ edits }) => edits <= tolerance)
    .sort((a, b) => a.edits - b.edits || compareText(a.name, b.name))
    .map(({ name }) => name);
}
