// Builds dist/: the command and the library as one file each, their types, the config's JSON Schema, and the licences
// of the packages that the bundles contain. The command's file needs no other, and has those licences in it.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import MarkdownIt from 'markdown-it';
import { DEFAULT_GROUP, withGroup } from './lib/group.mjs';

/**
 * What jszip and java-class-tools load for the parts of them that are never called: inflating in JavaScript, streams,
 * and the public reader's buffer. Leaving these out saves their load time in every run.
 */
const UNUSED = /^(?:pako|readable-stream|lie|setimmediate|bytebuffer)$/;

const leaveOutUnused = {
  name: 'leave-out-unused',
  setup(bundler) {
    bundler.onResolve({ filter: UNUSED }, ({ path }) => ({ path, namespace: 'unused' }));
    // commander loads this to run subcommands as programs of their own, which ours are not.
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

const shared = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
  metafile: true,
  plugins: [leaveOutUnused],
};

async function load(source) {
  const { outputFiles } = await build({ ...shared, entryPoints: [source], format: 'esm', write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The library's option types are mapped from the table, so an editor shows the comments on its keys. */
async function documentOptions() {
  const { OPTIONS } = await load('src/project/options/table.ts');
  const file = 'dist/types/project/options/table.d.ts';
  const comment = (line, key) => `    /** ${OPTIONS[key].help.replaceAll('*/', '*\\/')} */\n${line}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^ {4}readonly (\w+): \{$/gm, comment));
}

async function writeSchema() {
  const { configDefinition } = await load('src/project/config/definition.ts');
  const schema = { title: 'foreign-check.json', ...toJsonSchema(configDefinition) };
  writeFileSync('dist/foreign-check.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`);
}

/** See src/report/pages.ts. The build fails for a problem without a page. */
async function problemPages() {
  const { PROBLEMS } = await load('src/problems/all.ts');
  const pages = PROBLEMS.map(({ name }) => {
    const markdown = readFileSync(`docs/problems/${name}.md`, 'utf8').replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
    const body = markdown.replace(/^# .*/, '').replace(/^## /gm, '### ');
    return [name, { markdown, html: new MarkdownIt().render(body).replaceAll('<pre>', '<pre tabindex="0">') }];
  });
  return Object.fromEntries(pages);
}

function licences(bundles) {
  const files = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  return notices.join(`\n${'-'.repeat(80)}\n\n`);
}

/** See src/cli/start.ts. */
function writeCommand(main, start, notices) {
  if (/[\r\n\u0080-\uffff]/.test(main)) throw new Error('the bundle must be one line of ASCII');
  const about = `${readFileSync('LICENSE', 'utf8')}\nThis file also contains these packages.\n\n${notices}`;
  const comment = about
    .replace(/\r/g, '')
    .replace(/[^\n -~]/g, ' ')
    .replace(/^/gm, '// ');
  const bundle = `(function(require,__filename){"use strict";const commandFile=()=>__filename;${main}})`;
  writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\n${start}${comment}\n//${bundle}\n`);
}

rmSync('dist', { recursive: true, force: true });
const bundles = await Promise.all([
  // Node starts a CommonJS file sooner than an ES module. Without templates, the bundle has no line break.
  build({
    ...shared,
    entryPoints: ['src/cli/main.ts'],
    minifyIdentifiers: process.env.FOR_PROFILING === undefined,
    write: false,
    format: 'cjs',
    supported: { 'dynamic-import': false, 'template-literal': false },
    define: { 'import.meta.url': '__filename', PROBLEM_PAGES: JSON.stringify(await problemPages()) },
  }),
  build({ ...shared, entryPoints: ['src/cli/start.ts'], write: false, format: 'cjs' }),
  build({
    ...shared,
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    format: 'esm',
    banner: {
      js: 'import{createRequire as makeRequire}from"node:module";const require=makeRequire(import.meta.url),commandFile=()=>new URL("cli.cjs",import.meta.url);',
    },
  }),
]);
const notices = licences(bundles);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices);
const group = process.env.FOREIGN_CHECK_GROUP || DEFAULT_GROUP;
writeCommand(withGroup(bundles[0].outputFiles[0].text.trim(), group), bundles[1].outputFiles[0].text, notices);
writeFileSync('dist/index.js', withGroup(readFileSync('dist/index.js', 'utf8'), group));
chmodSync('dist/cli.cjs', 0o755);
await writeSchema();
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
await documentOptions();
