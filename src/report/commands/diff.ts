import type { DiffResult } from '../../operations/results.js';
import { changeCounts, changeItems, EXPOSED } from '../change-items.js';
import { type Hints, phrase, type Section } from '../outline.js';

export function diffSections(result: DiffResult, oldHints: Hints, newHints: Hints): Section[] {
  if (result.ok)
    return [{ heading: phrase`${result.old} and ${result.new} expose the same foreign classes.`, file: result.new }];
  return [
    {
      heading: phrase`From ${result.old} to ${result.new}: ${[changeCounts(result, EXPOSED)]}.`,
      level: 'error',
      file: result.new,
      // The lines of removed classes are those of the old side, and findings point at the new one.
      items: changeItems(result, EXPOSED, newHints, oldHints).map((item) => ({ ...item, line: undefined })),
      block: result.diff === undefined ? undefined : { language: 'diff', text: result.diff },
    },
  ];
}
