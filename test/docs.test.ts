// Runs the examples in the documentation.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { withTables } from '../scripts/lib/doc-tables.mjs';
import { REASONS } from '../src/needs/reasons.js';
import { PROBLEMS } from '../src/problems/all.js';
import { OPTIONS } from '../src/project/options/table.js';
import { commandsIn } from './helpers/examples.js';
import { CLI, ENV, fixture, project, ROOT } from './helpers/run.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const blocks = (path, language) =>
  [...read(path).matchAll(new RegExp(`^\`\`\`${language}\n([^\`]*)^\`\`\``, 'gm'))].map(([, text]) => text);

function withFixtures() {
  const repository = project();
  cpSync(dirname(fixture('java')), repository.folder, { recursive: true });
  return repository;
}

/** test/builds runs the page that needs Gradle. */
const WITH_EXAMPLES = PAGES.filter((page) => blocks(page, 'console').length > 0 && !page.includes('getting-started'));

test.each(WITH_EXAMPLES)('the examples in %s', (page) => {
  const { paste, write } = withFixtures();
  for (const config of blocks(page, 'jsonc')) write('foreign-check.json', config);
  for (const { command, output } of commandsIn(blocks(page, 'console').join(''))) {
    const { stdout, stderr } = paste(command);
    expect(stdout + stderr, command).toMatch(output);
  }
});

test('the example of the library', () => {
  const { folder, path, write } = withFixtures();
  const [code] = blocks('docs/json.md', 'js');
  write('example.mjs', code);
  mkdirSync(path('node_modules'));
  symlinkSync(ROOT, path('node_modules/foreign-check'));
  const { stdout } = spawnSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8' });
  expect(stdout).toBe(code.match(/(?<=^\/\/ ).*\n/gm).join(''));
});

test("the README's first command", () => {
  const command = blocks('README.md', 'sh')[0].replace('npm ci && node', `"${process.execPath}"`).trim();
  expect(spawnSync(`${command} --no-write`, { cwd: ROOT, shell: true, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('api/java.foreign is up to date'),
  });
});

test('the commands of the GitHub workflow annotate, fail, and write a summary', () => {
  const { folder, read: readHere, write } = withFixtures();
  write('foreign-check.json', '{ "inputs": ["module.jar"] }');
  const [check, summary] = read('integrations/github/foreign-check.yml')
    .match(/(?<=run: node_modules\/\.bin\/foreign-check).*/g)
    .map((rest) =>
      spawnSync('sh', ['-ec', `"${process.execPath}" "${CLI}"${rest}`], {
        cwd: folder,
        encoding: 'utf8',
        env: { ...ENV, CI: 'true', GITHUB_STEP_SUMMARY: 'summary.md' },
      }),
    );
  expect([check.status, check.stdout, summary.status]).toEqual([1, expect.stringMatching(/^::error /), 0]);
  expect(readHere('summary.md')).toContain('- `+ ext/InExportedPackage`');
});

test.each(PAGES)('the tables in %s are what `npm run docs` writes', (page) =>
  expect(read(page)).toBe(withTables(read(page), { OPTIONS, PROBLEMS, REASONS })),
);

test('each reason is explained, and no other', () => {
  const explained = read('docs/contributing/compiler-rules.md').match(/(?<=^\| `)[\w-]+(?=` \|)/gm);
  expect(explained.sort()).toEqual(Object.keys(REASONS).sort());
});

test('each version of a plugin in the docs is that of package.json', () => {
  const plugin =
    /(?:'foreign-check' version '|maven-plugin<\/artifactId>\s*<version>|maven-plugin:|"sbt-foreign-check" % ")([\d.]+)/g;
  const versions = ['README.md', ...PAGES].flatMap((page) =>
    [...read(page).matchAll(plugin)].map(([, version]) => version),
  );
  expect([...new Set(versions)]).toEqual([JSON.parse(read('package.json')).version]);
});

test.each(['README.md', 'CHANGELOG.md', ...PAGES])('the links in %s lead somewhere', (page) => {
  const broken = [...read(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file === '' ? page : join(dirname(page), file);
    const anchors = () =>
      read(target)
        .match(/(?<=^#+ ).*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchors().includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
