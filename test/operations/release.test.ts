// A published release, as the Maven goal describes it.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_LEVELS } from '../../src/project/options/levels.js';
import { described, mavenScope } from '../helpers/build-info.js';
import { exposing } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { expectRefusal, lines, project } from '../helpers/run.js';
import { jar, zip } from '../helpers/zip-builder.mjs';

const ROOT_ARTIFACT = zip([{ name: 'META-INF/kotlin-project-structure-metadata.json', data: '{}' }]);
const RUNTIME = { x: mavenScope('runtime') };

function release(classes, { properties = {}, earlier, earlierName = 'g:core:0' } = {}) {
  const files = {
    'core.jar': jar(classes),
    'old.jar': jar(earlier ?? []),
    'x.jar': jar({ name: 'x/A' }),
    [CONFIG]: '!',
  };
  const classpath = [{ path: 'x.jar', coordinates: 'g:x:0', ...RUNTIME.x }];
  const since = earlier && { name: earlierName, classes: ['old.jar'], classpath, consumers: [{ classpath: [] }] };
  const { plugin, folder } = described(files, RUNTIME, { name: 'g:core:1', release: { properties, since } });
  return { ...plugin('check'), files: readdirSync(folder).sort() };
}

test('it leads with the verdict, has the classes of no dependency last, and touches no stored file', () => {
  const { status, stdout, files } = release([exposing('lib/A', 'x/A', 'm/A', 'm/B', 'n/C')]);
  expect([status, files]).toEqual([1, ['core.jar', CONFIG, 'info.json', 'old.jar', 'x.jar']]);
  expect(lines(stdout).filter((line) => /^(?:g:|error)/.test(line))).toEqual([
    'g:core:1 fails: its API needs x, which consumers do not get.',
    'error[exposed-dependency]: g:x is in the API, but consumers do not get it',
    'error[missing]: the API needs m.*, which no dependency of the pom has',
    'error[missing]: the API needs n.C, which no dependency of the pom has',
  ]);
});

const NOTE = { name: 'lib/A', annotations: [{ type: 'm/Note', value: 1 }] };

test.each([
  ['only annotations need a class of no dependency', [NOTE], {}, 0],
  ['a level is raised', [NOTE], { properties: { levels: 'annotation=fail' } }, 1],
  ['a package is excluded', [{}, exposing('in/A', 'x/A')], { properties: { 'foreign-check.exclude': 'a,in' } }, 0],
  ['every package is excluded', [exposing('lib/A', 'x/A')], { properties: { exclude: 'lib' } }, 1],
  ['the earlier release had the finding', [exposing('lib/A', 'x/A')], { earlier: [exposing('lib/A', 'x/A')] }, 0],
  [
    'another class exposes the runtime dependency',
    [exposing('lib/B', 'x/A')],
    { earlier: [exposing('lib/A', 'x/A')] },
    1,
  ],
  [
    'another member has a class of no dependency',
    [exposing('lib/B', 'm/A')],
    { earlier: [exposing('lib/A', 'm/A')] },
    0,
  ],
  ['such a class becomes a supertype', [{ superclass: 'm/A' }], { earlier: [exposing('lib/A', 'm/A')] }, 1],
  ['more users lack it than before', [{ superclass: 'x/A' }], { earlier: [exposing('lib/A', 'x/A')] }, 1],
  ['the earlier release only warned', [exposing('lib/A', 'm/Note')], { earlier: [NOTE] }, 1],
])('%s', (_, classes, options, status) => expect(release(classes, options).status).toBe(status));

test('what has entered the API since is shown', () =>
  expect(release([exposing('lib/A', 'javax/sql/DataSource')], { earlier: [{}] })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Since g:core:0: 1 class newly exposed\.\s+\+ javax\/sql\/DataSource/),
  }));

test('a run in which nothing could fail is refused', () => {
  const kinds = Object.keys(DEFAULT_LEVELS).filter((kind) => kind !== 'missing');
  const levels = kinds.map((kind) => `${kind}=warn`).join();
  expectRefusal(release([NOTE], { properties: { levels } }), /leave nothing that could fail/);
  expectRefusal(release([NOTE], { earlier: [NOTE], earlierName: 'g:core:1' }), /cannot be judged against itself/);
});

test('a wrong value is refused', () =>
  expectRefusal(
    release([NOTE], { properties: { format: 'xml' } }),
    /-Dformat=xml is invalid. It must be text or json/,
  ));

test('coordinates in place of an input get the line for Maven', () =>
  expectRefusal(project().run('org.jsoup:jsoup:1.21.2'), /run: mvn .*:published -Dartifact=org.jsoup:jsoup:1.21.2\n/));

test('for the root of a multiplatform library, the artifact with the classes is named', () => {
  const { run } = project({ 'io-5.0.jar': ROOT_ARTIFACT, 'io-jvm-5.0.jar': jar({ name: 'x/A' }), 'a.jar': jar({}) });
  expectRefusal(run('io-5.0.jar'), /whose classes are in io-jvm/);
  const warning = (classpath) => run('a.jar', '--no-baseline', '--classpath', classpath).stderr;
  expect([warning('io-5.0.jar'), warning('io-*.jar')]).toEqual([expect.stringContaining('are in io-jvm'), '']);
});
