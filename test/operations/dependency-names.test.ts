// The names of dependencies in stored files.
import { describe, expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { lines, project, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.accepted';
const EXT = [{ name: 'x/A' }, { name: 'x/B' }];
const MEMBER = exposing('lib/A', 'x/A');
const args = (classpath, api = '') => ['core.jar', '--no-baseline', '--classpath', classpath, '--api-classpath', api];
const at = (place, name) =>
  place.endsWith('.jar') ? { [place]: jar({ name }) } : { [`${place}/${name}.class`]: classFile({ name }) };

describe('the name of a dependency', () => {
  const COURSIER = 'coursier/v1/https/mirror.example/repository/maven-public/com/acme/ext/1.0/ext-1.0';
  const MAVEN = 'repository/com/acme/ext/1.0/ext-1.0';
  const POM = '<project><parent><groupId>org.other</groupId></parent><groupId>com.acme</groupId></project>';
  const properties = 'groupId=org.other\nartifactId=inner\nversion=2\n';
  const shaded = { name: 'META-INF/maven/org.other/inner/pom.properties', data: properties };
  const classes = (folder) => ({ [`${folder}/x/A.class`]: classFile(EXT[0]) });
  const library = () =>
    project({
      '.git/HEAD': '',
      'core.jar': jar(MEMBER),
      [`${COURSIER}.jar`]: jar(...EXT),
      [`${COURSIER}.pom`]: POM,
      [`${MAVEN}.jar`]: jar(...EXT),
      [`${MAVEN}-tests.jar`]: jar(...EXT),
      'libs/fat-1.0.jar': jar(...EXT, shaded),
      'a/api/build/libs/api-1.0.jar': jar(...EXT),
      ...classes('a/api/build/classes/java/main'),
      ...classes('b/api/build/classes/java/main'),
    });

  test.each([
    [`${COURSIER}.jar`, 'com.acme:ext', `${MAVEN}.jar`, `${MAVEN}-tests.jar`],
    [`${MAVEN}-tests.jar`, 'com.acme:ext+tests', `${MAVEN}-tests.jar`, `${MAVEN}.jar`],
    ['libs/fat-1.0.jar', 'fat', 'libs/fat-1.0.jar', `${MAVEN}.jar`],
    [
      'a/api/build/classes/java/main',
      'project(a/api)',
      'a/api/build/libs/api-1.0.jar',
      'b/api/build/classes/java/main',
    ],
  ])('%s is %s', (place, name, same, other) => {
    const { run, read } = library();
    run('accept', ...args(place));
    expect(lines(read(FILE))[1]).toBe(`exposed-dependency ${name}`);
    expect([run(...args(same)).status, run(...args(other)).status]).toEqual([0, 1]);
  });
});

describe('two dependencies', () => {
  test.each([
    ['out/a/jar.dest/out.jar', 'out/b/jar.dest/out.jar', 'project(a)'],
    ['out/a/2.13.12/compile.dest/classes', 'out/b/2.13.12/compile.dest/classes', 'project(a)'],
    ['target/out/jvm/scala-3.3.1/a/classes', 'target/out/jvm/scala-3.3.1/b/classes', 'project(a)'],
    ['out/production/a', 'out/production/b', 'project(a)'],
    ['a/classes', 'b/classes', 'project(a)'],
    ['bazel-bin/a/libapi.jar', 'bazel-bin/b/libapi.jar', 'project(a/libapi)'],
    ['a/libapi.jar', 'b/libapi.jar', 'libapi@x'],
    ['libs/core-1.0.jar', 'libs/core-2.3.jar', 'core@x'],
  ])('%s and %s do not share a line', (first, second, name) => {
    const files = { '.git/HEAD': '', 'core.jar': jar(exposing('lib/A', 'x/A', 'y/A')) };
    const { run, read } = project({ ...files, ...at(first, 'x/A'), ...at(second, 'y/A') });
    const both = `${first},${second}`;
    run('accept', ...args(both, second));
    expect(lines(read(FILE))[1]).toBe(`exposed-dependency ${name}`);
    expect([run(...args(both, second)).status, run(...args(both)).status]).toEqual([0, 1]);
  });

  test('that shared a line in format 2 get one each from an update', () => {
    const { run, read } = project({
      'core.jar': jar(exposing('lib/A', 'x/A', 'y/A')),
      ...at('libs/ext-1.jar', 'x/A'),
      ...at('libs/ext-2.jar', 'y/A'),
      [FILE]: 'format 2\ndependency ext\n',
    });
    expect([run('update', ...args('libs/*')).status, run(...args('libs/*')).status]).toEqual([0, 0]);
    expect(read(FILE).match(/ext@./g)).toEqual(['ext@x', 'ext@y']);
  });

  test('keep their lines when one of them goes', () => {
    const files = { 'core.jar': jar(MEMBER), ...at('a/ext.jar', 'x/A'), [FILE]: 'optional ext@x\n  lib.A.field0' };
    const { run, write } = project(files);
    expect(run(...args('a/ext.jar'))).toMatchObject({ status: 0, stderr: '' });
    write(FILE, 'optional ext@y\n  lib.A.field0');
    expect(run(...args('a/ext.jar')).status).toBe(1);
  });
});

test.each([
  ['libs/ext-1.0-b02.jar', 'ext'],
  ['libs/ext_3.26.0.v20220813-0916.jar', 'ext'],
  ['libs/ext-1.0-redhat-00001.jar', 'ext'],
  ['libs/ext_2.13-1.0.jar', 'ext_2.13'],
  ['libs/ext-1.0-SNAPSHOT-tests.jar', 'ext+tests'],
  ['libs/ext-1.0/jars/classes.jar', 'ext'],
  ['ext/bin', 'bin'],
  ['ext/classes', 'project(ext)'],
])('%s is named %s, wherever the checkout lies', (place, name) => {
  const files = { '.git/HEAD': '', 'core.jar': jar(MEMBER), ...at(place, 'x/A') };
  const { path, read } = project(
    Object.fromEntries(Object.entries(files).map(([file, data]) => [`ci/build/${file}`, data])),
  );
  runIn(path('ci/build'), ['accept', ...args(place)]);
  expect(lines(read(`ci/build/${FILE}`))[1]).toBe(`exposed-dependency ${name}`);
});

test('a baseline by dependency keeps a name that had a version in it', () => {
  const files = { 'core.jar': jar(MEMBER), ...at('ext-1.0-b02.jar', 'x/A'), 'api/core.foreign': 'dependency ext+b02' };
  expect(project(files).run('core.jar', '--by-dependency', '--classpath', 'ext-1.0-b02.jar').status).toBe(0);
});
