import type { DiffResult } from '../../operations/results.js';
import { changedBaseline } from '../../problems/changed-baseline.js';
import { phrase } from '../../problems/phrase.js';
import { changeCounts, changeItems, EXPOSED } from '../change-items.js';
import { type Hints, type Section, sentence } from '../outline.js';

export function diffSections(result: DiffResult, oldHints: Hints, newHints: Hints): Section[] {
  if (result.ok) return [sentence(phrase`${result.old} and ${result.new} expose the same foreign classes.`)];
  return [
    {
      kind: 'list',
      heading: phrase`From ${result.old} to ${result.new}: ${[changeCounts(result, EXPOSED)]}.`,
      level: 'error',
      file: result.new,
      // The lines of removed classes are those of the old side, and findings point at the new one.
      items: changeItems(result, EXPOSED, newHints, oldHints).map((item) => ({
        ...item,
        problem: changedBaseline.name,
        line: undefined,
      })),
      diff: result.diff,
    },
  ];
}
