// Writes the tables of the manual that follow from the source. A test fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { withTables } from './lib/doc-tables.mjs';
import { filesBelow } from './lib/downloads.mjs';
import { importSource } from './lib/source.mjs';

const source = await importSource('project/options/table', 'problems/all', 'needs/reasons');
for (const page of filesBelow('docs', /\.md$/)) writeFileSync(page, withTables(readFileSync(page, 'utf8'), source));
