// A release goes through the check, and the check gets along with Gradle's caches and safeguards.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { CURRENT_GRADLE } from '../../scripts/lib/gradle.mjs';
import { dependencyXml } from '../../scripts/lib/maven.mjs';
import { classFile } from '../helpers/class-builder.mjs';
import { ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { needs, release } from './generated/third-party.mjs';
import { mockRepository } from './mock-repository.js';
import { PUBLISHED, THIRD } from './projects.mjs';
import { ends, PLUGIN, repository, settings, startGradle, withoutNode, workspace } from './tools.js';

const run = startGradle(afterAll);
const SUCCESS = ends(0, /BUILD SUCCESSFUL/);
const API = 'package lib; public class Api { public org.opentest4j.ValueWrapper value; }';
const PUBLICATION = "publishing.publications.create('lib', MavenPublication) { from components.java }";
const SOUND = `dependencies { api '${THIRD}' }\n${PUBLICATION}`;
const LEAKING = SOUND.replace('api', 'implementation');

/** A subproject for each of `scripts`, which can publish to the folder `repository`. */
function build(scripts, files = {}, gradle = run) {
  const common = `plugins { id 'java-library'; id 'maven-publish' }
    group = 'acme'; version = '1'
    repositories { mavenCentral() }
    publishing.repositories.maven { url = file('../repository') }`;
  const names = Object.keys(scripts);
  const place = workspace({
    'settings.gradle': settings('root', names.map((name) => `include '${name}'`).join('\n'), `plugins { ${PLUGIN} }`),
    'build.gradle': 'foreignCheck.baseline = false',
    ...Object.fromEntries(names.map((name) => [`${name}/build.gradle`, `${common}\n${scripts[name]}`])),
    ...Object.fromEntries(names.map((name) => [`${name}/src/main/java/lib/Api.java`, API])),
    ...files,
  });
  const released = () => (existsSync(place.path('repository')) ? readdirSync(place.path('repository/acme')) : []);
  return { ...place, released, gradle: (...args) => gradle(place.folder, ...args) };
}

describe('a release', () => {
  test('publishes no module while one fails, even if it is told to go on', () => {
    const { gradle, released, path } = build({
      a: SOUND,
      b: `if (hasProperty('release')) { ${LEAKING} }\ndependencies { compileOnly '${THIRD}' }`,
    });
    for (const flags of [[], ['--continue', '--parallel'], ['--no-configuration-cache', '--continue']])
      expect([gradle('publish', '-Prelease', ...flags), released()]).toEqual([ends(1, /b fails: its API needs/), []]);
    const local = gradle('publishToMavenLocal', '-Prelease', `-Dmaven.repo.local=${path('local')}`);
    expect([local, local.output.includes('checkForeign')]).toEqual([SUCCESS, false]);
    expect([gradle(':a:publish', '-Prelease'), released()]).toEqual([SUCCESS, ['a']]);
  });

  const EDIT = "pom.text = pom.text.replace('>compile<', '>runtime<')";
  const POM = "def pom = file('build/publications/lib/pom-default.xml')";

  test.each([
    [
      'a task of its own',
      `def edit = tasks.register('edit') { dependsOn 'generatePomFileForLibPublication'; doLast { ${EDIT} } }
      tasks.withType(PublishToMavenRepository).configureEach { dependsOn edit, 'check' }`,
      /build with Maven do not get/,
    ],
    [
      'the upload itself',
      `tasks.withType(PublishToMavenRepository).configureEach { doFirst { ${EDIT} } }`,
      /has changed since foreign-check read it/,
    ],
    [
      'an action on the module metadata',
      `tasks.withType(GenerateModuleMetadata).configureEach { doLast {
      def file = it.outputFile.get().asFile; file.text = file.text.replace('"dependencies"', '"none"') } }`,
      /\[unchecked].*module metadata/s,
    ],
  ])('is stopped if %s breaks its files', (_, script, cause) => {
    const { gradle, released } = build({ a: `${SOUND}\n${POM}\n${script}` });
    expect([gradle('publish'), released()]).toEqual([ends(1, cause), []]);
  });
});

describe('the configuration cache', () => {
  test("is reused after clean, and the build's own closures run only in tasks", () => {
    const script = `${SOUND}; java.withJavadocJar()
      publishing.publications.lib.pom.withXml { 'git --version'.execute().waitFor(); println 'withXml has run' }
      tasks.withType(AbstractPublishToMaven).configureEach { onlyIf { println 'onlyIf has run'; 'git --version'.execute().waitFor() == 0 } }`;
    const { gradle } = build({ a: script });
    const [first, second] = [gradle('clean', 'check'), gradle('clean', 'check')];
    expect([first, second]).toEqual([
      ends(0, /generatePomFile.*\nwithXml has run/),
      ends(0, /Reusing configuration cache/),
    ]);
    expect(first.output).not.toMatch(/onlyIf has run|javadoc|withXml has run.*withXml has run/s);
  });

  test('gives way to a closure that needs the project, which can then add any dependency', () => {
    const script = `dependencies { compileOnly '${THIRD}' }
      publishing.publications.create('lib', MavenPublication) { artifact jar; pom.withXml {
        def node = asNode().appendNode('dependencies').appendNode('dependency')
        [groupId: 'org.junit.jupiter', artifactId: 'junit-jupiter-api', version: project.junit].each { k, v -> node.appendNode(k, v) } } }`;
    expect(build({ a: script }).gradle('check', '-Pjunit=5.10.3')).toEqual(ends(0, /passes.*entry discarded/s));
  });

  test('does not keep an outage', async () => {
    const group = `outage${Date.now()}`;
    const mock = await mockRepository(release(`${group}:dep:2`, ''), { whenAbsent: 503 });
    const script = `${SOUND}; repositories { exclusiveContent { forRepository { maven { url = '${mock.url}' } }; filter { includeGroup '${group}' } } }
      dependencies { api '${group}:dep:1' }; configurations.configureEach { resolutionStrategy.force '${group}:dep:2' }`;
    const { gradle } = build({ a: script });
    const check = () => gradle('checkForeignClassUsage', '-Dorg.gradle.internal.repository.max.tentatives=1');
    expect(gradle('jar')).toEqual(SUCCESS);
    expect(check()).toEqual(ends(1, /\[unchecked].*No repository has answered.*503/s));
    mock.writeAll(release(`${group}:dep:1`, ''));
    expect([check(), check()]).toEqual([SUCCESS, ends(0, /Reusing configuration cache/)]);
  });
});

test('a repository that serves only some configurations is named as the cause', () => {
  const filter = "repositories.configureEach { content { onlyForConfigurations 'compileClasspath' } }";
  expect(build({ a: `${SOUND}\n${filter}` }).gradle('checkForeignClassUsage')).toEqual(
    ends(1, /\[unchecked].*onlyForConfigurations/s),
  );
});

test('dependency verification neither warns nor asks for Node', () => {
  const script = `${SOUND}; repositories { ${repository(PUBLISHED)} }`;
  const { gradle, folder, path } = build({ a: script });
  expect(gradle('--write-verification-metadata', 'sha256', 'help', '--no-configuration-cache').status).toBe(0);
  const result = startGradle(onTestFinished, CURRENT_GRADLE, withoutNode(path('bin')))(folder, 'check');
  expect([result, result.output.includes('verification')]).toEqual([ends(0, /a-1\.jar passes/), false]);
});

test('what is left behind is named until it is gone, and an error leaves no old page', () => {
  const files = { 'build.gradle': '', 'a/api/old.foreign': 'x/Gone', 'a/api/a.foreign': 'org/opentest4j/ValueWrapper' };
  const { gradle, path, write } = build({ a: `${SOUND}; apply plugin: 'java-test-fixtures'` }, files);
  for (const _ of [1, 2]) expect(gradle('check')).toEqual(ends(0, /old\.foreign may be left behind/));
  rmSync(path('a/api/old.foreign'));
  expect(gradle('check').output).not.toMatch(/left behind|skipped/);
  const hasPage = () => existsSync(path('a/build/reports/foreign-check/checkForeignClassUsage/check.html'));
  write('a/api/a.foreign', '');
  expect([gradle('check').status, hasPage()]).toEqual([1, true]);
  write('a/api/a.foreign', '<html>');
  expect([gradle('check'), hasPage()]).toEqual([ends(1, /not a baseline/), false]);
});

test('who has consumers, and who is the cause of what they lack', () => {
  const base = jar({
    name: 'b/Base',
    methods: [
      { name: '<init>', descriptor: '()V' },
      { name: 'get', descriptor: '()Le/E;' },
    ],
  });
  const third = {
    ...release('cause:e:1', '', { jar: jar({ name: 'e/E' }) }),
    ...release('cause:base:1', needs(dependencyXml('cause:e:1')), { jar: base }),
    ...release('cause:loose:1', needs(dependencyXml('cause:e:1', '<optional>true</optional>')), { jar: base }),
  };
  const on = (dependency) => `repositories { maven { url = file('../third') } }; dependencies { ${dependency} }`;
  const excluding = on("api('cause:base:1') { exclude module: 'e' }");
  const scripts = {
    excluding: `${excluding}\n${PUBLICATION}`,
    unpublished: `${excluding}\nforeignCheck.checkApiClasspath = true`,
    loose: `${on("api 'cause:loose:1'; implementation 'cause:e:1'")}\n${PUBLICATION}`,
    demo: `${on("api 'cause:base:1'")}\njar.from '../bundled'`,
  };
  const { gradle, write } = build(scripts, {
    ...Object.fromEntries(Object.entries(third).map(([file, content]) => [`third/${file}`, content])),
    ...Object.fromEntries(
      Object.keys(scripts).map((name) => [
        `${name}/src/main/java/lib/Api.java`,
        'package lib; public class Api extends b.Base {}',
      ]),
    ),
    'bundled/big/Bundled.class': classFile({
      name: 'big/Bundled',
      superclass: 'gone/Base',
      annotations: ['gone/Note'],
    }),
  });
  write(
    'settings.gradle',
    settings('root', "include 'excluding', 'unpublished', 'loose', 'demo', 'android'", `plugins { ${PLUGIN} }`),
  );
  write('android.jar', jar({ name: 'android/view/View' }));
  write('android/src/main/java/Screen.java', 'public class Screen {}');
  write(
    'android/build.gradle',
    `apply from: '${join(ROOT, 'test/builds/android-stand-in.gradle')}'; apply plugin: 'maven-publish'
    dependencies { implementation project(':unpublished') }
    repositories { maven { url = file('../third') } }
    interface Factories { @Inject SoftwareComponentFactory getComponents() }
    def release = objects.newInstance(Factories).components.adhoc('release')
    configurations.create('releaseRuntimeElements') { canBeResolved = false; extendsFrom configurations.implementation
      attributes.attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage, Usage.JAVA_RUNTIME)); outgoing.artifact file('a.aar')
      release.addVariantsFromConfiguration(it) {} }
    publishing.publications.create('lib', MavenPublication) { from release }`,
  );
  const { output } = gradle('checkForeignClassUsage', '--continue');
  expect(output.match(/(?<=^> Task :)\w+(?=:\w+ FAILED)/gm).sort(), output).toEqual([
    'android',
    'excluding',
    'unpublished',
  ]);
  expect(output).toMatch(/the library excludes it/);
});
