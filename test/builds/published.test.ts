// The goal that judges a release. The tests of each plugin hold it to a real consumer.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dependencyXml, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { exposing } from '../helpers/class-builder.mjs';
import { expectReport } from '../helpers/reports.js';
import { jar, zip } from '../helpers/zip-builder.mjs';
import { forgetAfterwards, repositoryXml } from './generated/judges.js';
import { needs, release as releaseOf } from './generated/third-party.mjs';
import { THIRD, VERSION } from './projects.mjs';
import { CURRENT_MAVEN, ends, judgeRelease, MAVEN_4, maven, workspace } from './tools.js';

const MAVENS = ['3.8.7', CURRENT_MAVEN, MAVEN_4];
const API = exposing('lib/Api', 'org/opentest4j/ValueWrapper');

const release = (name, version, archives, dependencies = '', more = '') =>
  releaseOf(`released:${name}:${version}`, needs(dependencies) + more, archives);
const GOAL = `foreign-check:foreign-check-maven-plugin:${VERSION}:published`;

const scoped = (scope) => dependencyXml(THIRD, `<scope>${scope}</scope>`);

test.each(MAVENS)('a release from Maven Central on Maven %s leaves no file', (version) => {
  const { folder } = workspace();
  expect([maven(version)(folder, GOAL, '-Dartifact=com.squareup.okhttp3:okhttp:4.12.0'), readdirSync(folder)]).toEqual([
    ends(0, /okhttp:4\.12\.0 passes.*warning\[missing-annotation].*okio-jvm:3\.6\.0, through/s),
    [],
  ]);
});

test('a release that is published again to a folder is read again', () => {
  const { folder, writeAll } = workspace(release('lib', '1', { jar: jar(API) }, scoped('compile')));
  expect(judgeRelease('released:lib:1', folder)).toEqual(ends(0, /opentest4j:1\.3\.0, with the scope compile/));
  writeAll(release('lib', '1', { jar: jar(API) }, scoped('runtime')));
  expect(judgeRelease('released:lib:1', folder)).toEqual(ends(1, /is declared with the scope runtime/));
});

test.each(MAVENS)('on Maven %s, the named repository counts, and not what is installed', (version) => {
  forgetAfterwards('released');
  const parent = '<parent><groupId>released</groupId><artifactId>parent</artifactId><version>1</version></parent>';
  const all = (scope) => ({
    ...release('parent', '1', {}, scoped(scope), '<packaging>pom</packaging>'),
    ...release('lib', '1', { jar: jar(API) }, '', parent),
    ...release('lib', '2-SNAPSHOT', { jar: jar(API) }, scoped(scope)),
    ...release('above', '1', { jar: jar(API) }, dependencyXml('released:absent:1')),
  });
  const installed = workspace({ ...all('compile'), ...release('absent', '1', { jar: jar() }, scoped('compile')) });
  cpSync(installed.folder, REPOSITORY, { recursive: true });
  const { folder } = workspace(all('runtime'));
  const judge = (artifact) => {
    const flags = [`-Dartifact=released:${artifact}`, `-Drepository=${folder}`, '-Dformat=json'];
    const { output } = maven(version)(workspace().folder, GOAL, ...flags);
    expect(output).toMatch(/^\{$/m);
    return JSON.parse(/^\{$.*^\}$/ms.exec(output)[0]).modules[0];
  };
  const lacksIt = { lacking: [{ coordinates: THIRD, scope: 'runtime' }] };
  expect(['lib:1', 'lib:2-SNAPSHOT', 'above:1'].map(judge)).toMatchObject([
    lacksIt,
    lacksIt,
    { unresolved: [{ dependency: 'released:absent:1' }] },
  ]);
  expect(readFileSync(join(REPOSITORY, 'released/parent/1/parent-1.pom'), 'utf8')).toContain('compile');
});

test('an invalid pom at run time is a warning, and a pom may name repositories of its own', () => {
  forgetAfterwards('released');
  const elsewhere = workspace(release('far', '1', { jar: jar({ name: 'far/Far' }) }));
  const dependencies = dependencyXml('released:far:1') + dependencyXml('released:invalid:1', '<scope>runtime</scope>');
  const { folder } = workspace({
    ...release('invalid', '1', { jar: jar() }, dependencyXml('released:far:')),
    ...release('lib', '1', { jar: jar(exposing('lib/Api', 'far/Far')) }, dependencies, repositoryXml(elsewhere.folder)),
  });
  expect(judgeRelease('released:lib:1', folder)).toEqual(
    ends(0, /The pom of released:invalid:1 is invalid.*lib:1 passes.*released:far:1, with the scope compile: Far/s),
  );
});

test.each([
  ['provided', true],
  ['runtime', false],
])('a %s dependency that was lacking in the earlier release, and is in more of the API now', (scope, accepted) => {
  const more = jar(
    exposing('lib/Api', 'org/opentest4j/ValueWrapper', 'org/opentest4j/AssertionFailedError', 'javax/sql/DataSource'),
  );
  const { folder, path, read } = workspace({
    ...release('lib', '1', { jar: jar(API) }, scoped(scope)),
    ...release('lib', '2', { jar: more }, scoped(scope)),
  });
  const flags = ['-Dsince=1', '-Domit=@jdk', '-Dformat=json', `-Doutput=${path('report.json')}`];
  expect(judgeRelease('released:lib:2', folder, ...flags).status).toBe(accepted ? 0 : 1);
  expect(JSON.parse(read('report.json')).modules[0]).toMatchObject({
    since: { name: 'released:lib:1', added: [{ name: 'org/opentest4j/AssertionFailedError' }] },
    lacking: expect.arrayContaining([expect.objectContaining({ coordinates: THIRD, accepted: true })]),
  });
});

test('an aar is found, also as a dependency, and its users have the framework', () => {
  const aar = (spec) => ({ aar: zip([{ name: 'classes.jar', data: jar(spec) }]) });
  const { folder } = workspace({
    ...release('base', '1', aar({ name: 'base/Base' })),
    ...release(
      'lib',
      '1',
      aar(exposing('lib/Api', 'base/Base', 'android/view/View')),
      dependencyXml('released:base:1'),
    ),
  });
  expect(judgeRelease('released:lib:1', folder)).toEqual(ends(0, /released:base:1, with the scope compile: Base/));
});

test.each([
  ['released:root:1', /root of a multiplatform library, whose classes are in root-jvm/],
  ['released:absent:1', /released:absent:pom:1/],
  ['released:root', /-Dartifact=GROUP:ARTIFACT:VERSION/],
])('%s is refused', (artifact, cause) => {
  const { folder } = workspace({ ...release('root', '1', {}), ...release('root-jvm', '1', { jar: jar(API) }) });
  expect(judgeRelease(artifact, folder)).toEqual(ends(1, cause));
});

test.each([
  'org.jsoup:jsoup:1.21.2',
  'org.postgresql:postgresql:42.7.15',
  'com.auth0:auth0:2.23.0',
  'com.graphql-java:graphql-java:19.7',
  'io.arrow-kt:arrow-core-jvm:2.2.3',
  'com.zaxxer:HikariCP:3.4.5',
])('the report on %s', (artifact) => {
  const { path, read } = workspace();
  expect(judgeRelease(artifact, undefined, `-Doutput=${path('report.txt')}`).status).toBe(1);
  expectReport(artifact.split(':')[1], read('report.txt').replace(/file:.*(?=\/reports\/)/g, 'file:///...'));
});
