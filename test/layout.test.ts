// Holds the source to what docs/contributing/development.md and docs/contributing/api-rules.md say of it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './helpers/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const files = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((file) => /\/.*(?<!\.d)\.ts$/.test(file));
const imports = files.flatMap((file) =>
  [...read(`src/${file}`).matchAll(/(?:from |import\()'([^']+)'/g)].map(([, path]) => ({
    file,
    path: path.startsWith('.') ? join(dirname(file), path) : path,
  })),
);
const layers = read('docs/contributing/development.md').match(/(?<=^\| `)[\w/]+\/(?=` \|)/gm);
const layerOf = (file) =>
  layers.indexOf(`${dirname(file).replace(/(?<=^(?:project|checks|operations|report|cli))\/.*/, '')}/`);

test('a folder imports only from those above it in the layout', () => {
  expect(files.filter((file) => layerOf(file) === -1)).toEqual([]);
  expect(imports.filter(({ file, path }) => layerOf(path) > layerOf(file))).toEqual([]);
});

test('only its own folders and the table of languages know a language', () => {
  const languageOf = (path) => /^(?:surface\/)?(java|kotlin|scala)\//.exec(path)?.[1];
  // Every language builds on what the bytecode shows, which is Java's folder.
  const mayImport = (file, language) =>
    file === 'surface/languages.ts' || languageOf(file) === language || (language === 'java' && languageOf(file));
  expect(imports.filter(({ file, path }) => languageOf(path) && !mayImport(file, languageOf(path)))).toEqual([]);
});

test('nothing that asks questions of the classes knows how they are read', () => {
  const askers = files.filter((file) => /^(?:needs|checks|operations|report|cli)\//.test(file));
  const workings = /sketch|sieve|sift|shortcut|mayMention|contentOf|\.(?:content|memberMentions|consumerNeeds)\b/i;
  expect(askers.length).toBeGreaterThan(50);
  expect(askers.filter((file) => workings.test(read(`src/${file}`)))).toEqual([]);
  const readers = /^(?:classfile\/(?:type-)?sieve|surface\/class-reader|scan\/(?:late-reading|describer))/;
  expect(imports.filter(({ file, path }) => askers.includes(file) && readers.test(path))).toEqual([]);
});

test('two libraries have one importer each', () => {
  const importers = imports.filter(({ path }) => /^(?:jszip|java-class-tools)/.test(path)).map(({ file }) => file);
  expect(new Set(importers)).toEqual(new Set(['classfile/structure-reader.ts', 'input/zip/directory.ts']));
});

test('each function that a rule names in the manual exists', () => {
  const source = files.map((file) => read(`src/${file}`)).join();
  const named = [...read('docs/contributing/api-rules.md').matchAll(/<!-- (.*?) -->/g)].flatMap(([, list]) =>
    list.split(', '),
  );
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !source.includes(`function ${name}(`))).toEqual([]);
});

test('each file that the worked path names exists', () => {
  const paths = read('docs/contributing/development.md').match(/(?<=`)[\w/-]+\/[\w-]+\.ts(?=`)/g);
  expect(paths.filter((path) => !existsSync(join(ROOT, 'src', path)) && !existsSync(join(ROOT, path)))).toEqual([]);
});
