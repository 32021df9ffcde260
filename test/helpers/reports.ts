import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from './run.js';

/** Compares with the file of this name in test/report/texts/. `WRITE_REPORTS=1` writes it, for someone to read. */
export function expectReport(name, text) {
  const file = join(ROOT, 'test/report/texts', `${name}.txt`);
  if (process.env.WRITE_REPORTS) writeFileSync(file, text);
  expect(text).toBe(readFileSync(file, 'utf8'));
  const isTooWide = (line) => line.length > 120 && !/run: |\S{70}/.test(line);
  expect(text.split('\n').filter(isTooWide)).toEqual([]);
}
