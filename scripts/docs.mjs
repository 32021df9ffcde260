// Writes the tables of the manual that follow from the source. A test fails if one is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { withTables } from './lib/doc-tables.mjs';
import { filesBelow } from './lib/downloads.mjs';

const contents = ['project/options/table', 'problems/all', 'needs/reasons']
  .map((file) => `export * from './src/${file}.ts';`)
  .join('');
const { outputFiles } = await build({
  stdin: { contents, resolveDir: '.' },
  bundle: true,
  format: 'esm',
  write: false,
});
const source = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
for (const page of filesBelow('docs', /\.md$/)) writeFileSync(page, withTables(readFileSync(page, 'utf8'), source));
