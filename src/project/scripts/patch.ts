// Edits as a patch for `git apply`.
import { relative } from 'node:path';
import { structuredPatch } from 'diff';
import { groupBy } from '../../support/collections.js';
import { withSlashes } from '../../support/paths.js';
import { type Edit, readBytes } from './spot.js';

function patchOfFile(file: string, edits: readonly Edit[], root: string): string[] {
  const before = readBytes(file);
  const fromTheEnd = [...new Map(edits.map((edit) => [edit.length > 0 ? edit.offset : edit.text, edit])).values()].sort(
    (a, b) => b.offset - a.offset,
  );
  let after = before;
  for (const { offset, length, text } of fromTheEnd)
    after = after.slice(0, offset) + text + after.slice(offset + length);
  const name = Buffer.from(withSlashes(relative(root, file))).toString('latin1');
  const hunks = structuredPatch(name, name, before, after).hunks.flatMap(
    ({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ],
  );
  return [`--- a/${name}`, `+++ b/${name}`, ...hunks];
}

/** Its paths start at `root`. Of edits that replace the same text, the last one counts. */
export function patchOf(edits: readonly Edit[], root: string): Buffer {
  const lines = [...groupBy(edits, ({ file }) => file)].flatMap(([file, same]) => patchOfFile(file, same, root));
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}
