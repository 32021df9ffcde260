// What GitHub requires of a report, and how much of one it takes.
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { lines, project, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const leaking = (length) => jar(exposing('lib/A', ...many(length, (index) => `x/C${index}`)));

test.each([
  ['a git repository', { '.git/HEAD': '' }, undefined, 'repo/core/api/a.foreign'],
  ['a worktree', { 'repo/.git': '' }, undefined, 'core/api/a.foreign'],
  ['the workspace', {}, '.', 'repo/core/api/a.foreign'],
  ['a checkout in a folder of the workspace', { 'repo/.git/HEAD': '' }, '.', 'core/api/a.foreign'],
  ['the workspace, from a submodule', { '.git/HEAD': '', 'repo/.git': '' }, '.', 'repo/core/api/a.foreign'],
])('paths start at the root of %s', (_, files, workspace, expected) => {
  const { path } = project({ ...files, 'repo/core/a.jar': leaking(1) });
  const report = (format) =>
    runIn(path('repo/core'), ['a.jar', '--no-write', '--format', format], {
      GITHUB_WORKSPACE: workspace && path(workspace),
    }).stdout;
  expect(JSON.parse(report('sarif')).runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: expected },
    region: { startLine: 1 },
  });
  expect(report('github')).toContain(`file=${expected},`);
});

test('each SARIF rule has its help, and each alert a fingerprint that outlives a move', () => {
  const { run, write } = project({ 'a.jar': leaking(2), 'api/a.foreign': 'x/Old' });
  const report = () => JSON.parse(run('a.jar', '--no-write', '--format', 'sarif').stdout).runs[0];
  const hashes = () => report().results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
  const sentence = { text: expect.stringMatching(/^[A-Z].{20,}\.$/) };
  const rule = {
    shortDescription: sentence,
    fullDescription: sentence,
    help: { markdown: expect.stringContaining('## How to fix it') },
  };
  expect(report().tool.driver.rules).toMatchObject([{ ...rule, id: 'changed-baseline' }]);
  const before = hashes();
  write('api/a.foreign', '# moved down\nx/Old');
  expect([new Set(before).size, hashes()]).toEqual([3, before]);
});

test.each([
  [10, 10, /^::error file=/],
  [11, 12, /^::error title=foreign-check::11 errors in all/],
])('%i errors are %i annotations', (errors, annotations, first) => {
  const printed = lines(project({ 'a.jar': leaking(errors) }).run('a.jar', '--format', 'github').stdout);
  expect([printed.length, printed[0]]).toEqual([annotations, expect.stringMatching(first)]);
});

test.each([1, 200])('Mermaid gets a graph that it can draw, with package names of %i letters', (length) => {
  const { run } = project({
    'a.jar': jar(...many(600, (index) => exposing(`${'p'.repeat(length)}${index}/A`, index === 599 ? 'y/B' : 'x/B'))),
    'x.jar': jar({ name: 'x/B' }),
    'y.jar': jar({ name: 'y/B' }),
  });
  const { stdout } = run('deps', 'a.jar', '--classpath', 'x.jar,y.jar', '--format', 'markdown');
  const [, graph, after] = /```mermaid\n([^`]*)```(.*)/s.exec(stdout);
  const edges = graph.match(/-->/g).length;
  expect([edges < 500, graph.length < 50_000, graph.includes('y.jar')]).toEqual([true, true, true]);
  expect(after).toContain(`leaves out ${600 - edges} of 600`);
});

test('Markdown fits a job summary, and keeps each heading and its advice', () => {
  const archive = jar(exposing('lib/A', ...many(3000, (index) => `x/${'é'.repeat(150)}${index}`)));
  const { stdout } = project({ 'a.jar': archive }).run('a.jar', '--deny', 'x', '--diff', '--format', 'markdown');
  expect(Buffer.byteLength(stdout)).toBeLessThan(1024 * 1024);
  expect(stdout).toMatch(/against the policy.*And \d+ more.*Take these.*3000 classes newly exposed.*is cut/s);
  expect(stdout.match(/^```/gm)).toHaveLength(2);
});
