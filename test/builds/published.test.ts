// The goal that judges a release. The tests of each plugin hold it to a real consumer.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dependencyXml } from '../../scripts/lib/maven.mjs';
import { exposing } from '../helpers/class-builder.mjs';
import { ROOT } from '../helpers/run.js';
import { jar, zip } from '../helpers/zip-builder.mjs';
import { THIRD } from './projects.mjs';
import { ends, judgeRelease, maven, workspace } from './tools.js';

const API = exposing('lib/Api', 'org/opentest4j/ValueWrapper');

function release(name, version, archives, dependencies = '') {
  const stem = `released/${name}/${version}/${name}-${version}`;
  const id = `<groupId>released</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
  return {
    [`${stem}.pom`]: `<project><modelVersion>4.0.0</modelVersion>${id}<dependencies>${dependencies}</dependencies></project>`,
    ...Object.fromEntries(Object.entries(archives).map(([extension, content]) => [`${stem}.${extension}`, content])),
  };
}

const scoped = (scope) => dependencyXml(THIRD, `<scope>${scope}</scope>`);

test.each([undefined, '3.9.16', '4.0.0-rc-5'])("the README's command on Maven %s leaves no file", (version) => {
  const [command] = /(?<=^mvn ).*:published .*/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const { folder } = workspace();
  expect([maven(version)(folder, ...command.split(' ')), readdirSync(folder)]).toEqual([
    ends(0, /okio-jvm:3\.6\.0, through .*in no dependency of the pom\. This fails no check.*okhttp:4\.12\.0 passes/s),
    [],
  ]);
});

test('a release that is published again to a folder is read again', () => {
  const { folder, writeAll } = workspace(release('lib', '1', { jar: jar(API) }, scoped('compile')));
  expect(judgeRelease('released:lib:1', folder)).toEqual(ends(0, /opentest4j:1\.3\.0, with the scope compile/));
  writeAll(release('lib', '1', { jar: jar(API) }, scoped('runtime')));
  expect(judgeRelease('released:lib:1', folder)).toEqual(ends(1, /is declared with the scope runtime/));
});

test('the earlier release, a setting, the format and a file for the report', () => {
  const more = jar(API, exposing('lib/More', 'org/opentest4j/AssertionFailedError', 'javax/sql/DataSource'));
  const { folder, path, read } = workspace({
    ...release('lib', '1', { jar: jar(API) }, scoped('runtime')),
    ...release('lib', '2', { jar: more }, scoped('runtime')),
  });
  const flags = ['-Dsince=1', '-Domit=@jdk', '-Dformat=json', `-Doutput=${path('report.json')}`];
  expect(judgeRelease('released:lib:2', folder, ...flags).status).toBe(0);
  expect(JSON.parse(read('report.json')).modules[0]).toMatchObject({
    since: { name: 'released:lib:1', added: [{ name: 'org/opentest4j/AssertionFailedError' }] },
    lacking: [{ coordinates: THIRD, accepted: true }],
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
