// The plugin judges each library before it is published. Then a separate build and the goal `published` must agree.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { REPOSITORY } from '../../scripts/lib/maven.mjs';
import { mavenFiles } from './projects.mjs';
import { ends, gradles, judgeRelease, maven, PLUGIN, repository, settings, workspace } from './tools.js';

const GRADLES = gradles('published');
const [OLD, NEW] = ['org.slf4j:slf4j-api:1.7.32', 'org.slf4j:slf4j-api:2.0.16'];
const SIMPLE = "implementation 'org.slf4j:slf4j-simple:2.0.16'";
const NO_VERSION = "api 'org.slf4j:slf4j-api'";
const BOM = "platform('org.slf4j:slf4j-bom:2.0.16')";
const SHADOW = "id 'com.gradleup.shadow' version '8.3.6'";
/** This class is new in 2.0. */
const source = (name) =>
  `package lib; public class ${name} { public static org.slf4j.spi.LoggingEventBuilder log() { return null; } }`;
const TWO_VERSIONS = /slf4j-api:2\.0\.16 reaches users as 1\.7\.32/;

const SHADED = "shadowJar.archiveClassifier = ''; jar.archiveClassifier = 'thin'";
const MAPPED = 'from components.java; versionMapping { allVariants { fromResolutionResult() } }';
const ADD_TO_POM = `pom.withXml { def node = asNode().appendNode('dependencies').appendNode('dependency'); [groupId: 'org.slf4j', artifactId: 'slf4j-api', version: '2.0.16'].each { k, v -> node.appendNode(k, v) } }`;

/** `only` is the tool whose users alone fail. `base` is a sibling, with the same keys. */
// biome-ignore format: a table
const CASES = [
  { name: 'an api dependency', needs: `api '${NEW}'`, alsoOld: true },
  { name: 'a version that implementation raises', needs: `api '${OLD}'; ${SIMPLE}`, fails: TWO_VERSIONS, alsoOld: true },
  { name: 'a version that the build forces', needs: `api '${OLD}'`, more: `configurations.all { resolutionStrategy.force '${NEW}' }`, fails: TWO_VERSIONS, alsoOld: true },
  { name: 'a version from an implementation platform', needs: `${NO_VERSION}; implementation ${BOM}`, fails: /For Gradle's users, .*slf4j-api is published without a version/, only: 'Gradle' },
  { name: 'a version from an api platform', needs: `${NO_VERSION}; api ${BOM}` },
  { name: 'a version from an api constraint', needs: `api '${OLD}'; constraints { api '${NEW}' }`, fails: /reaches Maven's users as 1\.7\.32/, only: 'Maven' },
  { name: 'a plain file', needs: `api files(configurations.detachedConfiguration(dependencies.create('${NEW}')))`, fails: /slf4j-api.* is not in the published metadata/, alsoOld: true },
  { name: 'an exclusion', needs: `api('org.slf4j:slf4j-simple:2.0.16') { exclude module: 'slf4j-api' }; ${SIMPLE}`, fails: /slf4j-api:2\.0\.16 comes with/, alsoOld: true },
  { name: 'locking', needs: `api '${NEW}'; ${SIMPLE}`, more: 'dependencyLocking { lockAllConfigurations(); lockMode = LockMode.STRICT }', first: ['dependencies', '--write-locks'] },
  { name: 'versionMapping', needs: `api '${OLD}'; ${SIMPLE}`, from: "from components.java; versionMapping { usage('java-api') { fromResolutionOf('runtimeClasspath') } }" },
  { name: "Spring's dependency management", plugins: "id 'io.spring.dependency-management' version '1.1.7'", needs: NO_VERSION,
    more: "dependencyManagement { imports { mavenBom 'org.slf4j:slf4j-bom:2.0.16' } }; generateMetadataFileForLibPublication.enabled = false" },
  { name: 'a bare artifact', needs: `api '${NEW}'`, from: 'artifact jar', fails: /slf4j-api.* is not in the published metadata/, alsoOld: true },
  { name: 'another source set in the jar', needs: `implementation '${NEW}'`, folder: 'extra', fails: /result of lib\.Api\.log/, alsoOld: true,
    more: 'sourceSets { extra { compileClasspath += configurations.compileClasspath } }; jar.from sourceSets.extra.output' },
  { name: 'a shadow jar that has the dependency', plugins: SHADOW, needs: `implementation '${NEW}'`, from: 'from components.shadow', more: SHADED },
  { name: 'a shadow jar that lacks it', plugins: SHADOW, needs: `compileOnly '${NEW}'`, from: 'from components.shadow', more: "shadowJar.archiveClassifier = ''; jar.enabled = false", fails: /slf4j-api: users of some members of Api/ },
  { name: 'the plain java plugin', java: 'java', needs: `implementation '${NEW}'`, fails: /Apply the plugin java-library and declare it with api/ },
  { name: 'an api platform with versionMapping', needs: `api platform('org.junit:junit-bom:5.10.3'); api 'org.junit.jupiter:junit-jupiter-api'; api '${NEW}'`, from: MAPPED },
  { name: 'a configuration that is added to the classpath', needs: '', fails: /slf4j-api:2\.0\.16 is not on the compile classpath of users/,
    more: `configurations { optional }; sourceSets.main.compileClasspath += configurations.optional; dependencies { optional '${NEW}' }` },
  { name: "a dependency of Shadow's component", plugins: SHADOW, needs: `shadow '${NEW}'`, from: 'from components.shadow', more: SHADED, fails: /declared with shadow and does not reach Maven's users/, only: 'Maven' },
  { name: 'a bare artifact with withXml', needs: `api '${NEW}'`, from: "artifact jar; pom.withXml { asNode().appendNode('description', 'x') }", fails: /is not in the published metadata/ },
  { name: 'a bare artifact whose withXml adds the dependency', needs: `implementation '${NEW}'`, from: `artifact jar; ${ADD_TO_POM}` },
  { name: 'a dependency that only withXml adds', needs: `compileOnly '${NEW}'`, from: `from components.java; ${ADD_TO_POM}`, fails: /slf4j-api/, only: 'Gradle' },
  { name: 'a sibling with versionMapping', needs: `api project(':base'); implementation ${BOM}`, base: { needs: `${NO_VERSION}; implementation ${BOM}`, from: MAPPED } },
  { name: 'a sibling that relocates the dependency', plugins: `${SHADOW} apply false`, needs: "api project(':base')", fails: /comes with project\(:base\), and does not reach users/,
    base: { plugins: "id 'com.gradleup.shadow'", needs: `api '${NEW}'`, from: 'from components.shadow', more: `${SHADED}; shadowJar.relocate 'org.slf4j', 'shaded'` } },
  { name: 'a sibling that is not published', needs: "api project(':base')", base: { needs: `api '${NEW}'`, from: null }, fails: /project ':base' is in the pom, but is not published/ },
];

function script({ java = 'java-library', plugins = '', needs, more = '', from = 'from components.java' }, published) {
  return `plugins { id '${java}'; id 'maven-publish'; ${plugins} }
    group = 'ofgradle'; version = '1.0'
    repositories { mavenCentral() }
    dependencies { ${needs} }
    publishing { repositories { ${repository(published)} }; publications { ${from ? `lib(MavenPublication) { ${from} }` : ''} } }
    tasks.matching { it.name.startsWith('generateMetadata') }.all { it.hasProperty('suppressedValidationErrors') && it.suppressedValidationErrors.add('dependencies-without-versions') }
    ${more}`;
}

const USER = 'class User { Object use() { return lib.Api.log().setMessage("a"); } }';

function files({ base, folder = 'main', plugins = '', ...own }, published) {
  return {
    'lib/settings.gradle': settings('lib', base ? "include 'base'" : ''),
    'lib/build.gradle': script({ ...own, plugins: `${PLUGIN}; ${plugins}` }, published),
    [`lib/src/${folder}/java/lib/Api.java`]: source('Api'),
    ...(base && {
      'lib/base/build.gradle': script(base, published),
      'lib/base/src/main/java/base/Base.java': 'package base; public class Base {}',
    }),
    'user/settings.gradle': '',
    'user/build.gradle': `plugins { id 'java' }; repositories { ${repository(published)}; mavenCentral() }; dependencies { implementation 'ofgradle:lib:1.0' }`,
    'user/src/main/java/User.java': USER,
  };
}

function compileWithMaven(published) {
  rmSync(join(REPOSITORY, 'ofgradle'), { recursive: true, force: true });
  const from = `<repositories><repository><id>folder</id><url>${pathToFileURL(published)}</url></repository></repositories>`;
  const poms = mavenFiles({ user: [{ name: 'ofgradle:lib:1.0' }] }, { withPlugin: false, builds: { user: from } });
  const compiled = maven()(workspace({ ...poms, 'user/src/main/java/User.java': USER }).folder, 'compile');
  rmSync(join(REPOSITORY, 'ofgradle'), { recursive: true, force: true });
  return compiled;
}

test.each(CASES)('$name', async (one) => {
  const { path, writeAll } = workspace();
  writeAll(files(one, path('published')));
  for (const version of one.alsoOld ? ['8.11.1', '4.4.1'] : ['8.11.1']) {
    const gradle = (...args) => GRADLES[version](path('lib'), '--parallel', ...args);
    if (one.first) expect(await gradle(...one.first)).toEqual(ends(0, /BUILD SUCCESSFUL/));
    expect(await gradle('updateForeignClassUsage'), version).toEqual(ends(0, /BUILD SUCCESSFUL/));
    const checked = await gradle('check');
    expect(checked, version).toEqual(one.fails ? ends(1, one.fails) : ends(0, /lib\.foreign is up to date/));
    expect(checked.output, version).not.toContain('may get something else');
  }
  // Debian's Gradle cannot publish, and Spring's plugin not with the configuration cache.
  expect(await GRADLES['8.11.1'](path('lib'), 'publish', '--no-configuration-cache')).toEqual(
    ends(0, /BUILD SUCCESSFUL/),
  );
  const failsFor = (tool) => one.fails !== undefined && (one.only ?? tool) === tool;
  const asUser = (tool) =>
    failsFor(tool)
      ? ends(1, /LoggingEventBuilder|Could not find (org\.slf4j:slf4j-api:\.|ofgradle:base)/)
      : ends(0, /BUILD SUCCESS/);
  expect(await GRADLES['8.11.1'](path('user'), 'compileJava')).toEqual(asUser('Gradle'));
  if (one.only) expect(compileWithMaven(path('published'))).toEqual(asUser('Maven'));
  expect(judgeRelease('ofgradle:lib:1.0', path('published'))).toEqual(
    failsFor('Maven') ? ends(1, /LoggingEventBuilder|ofgradle:base/) : ends(0, /lib:1\.0 passes/),
  );
});

async function checked(one, more = {}) {
  const { path, writeAll } = workspace();
  writeAll({ ...files(one, path('published')), ...more });
  return GRADLES['8.11.1'](path('lib'), 'updateForeignClassUsage', 'checkForeignClassUsage');
}

test('a pom that has a parent is said to be beyond the plugin', async () => {
  const from = "from components.java; pom.withXml { asNode().appendNode('parent') }";
  expect(await checked({ needs: `api '${NEW}'`, from })).toEqual(
    ends(0, /warning: The pom .* has a parent.*:published /),
  );
});

test("Gradle supplies its own API to a plugin's users", async () => {
  const plugin = 'package lib; public abstract class Api implements org.gradle.api.Plugin<org.gradle.api.Project> {}';
  const one = { plugins: "id 'java-gradle-plugin'", needs: '', from: null };
  expect(await checked(one, { 'lib/src/main/java/lib/Api.java': plugin })).toEqual(ends(0, /is up to date: 2 foreign/));
});

test('the dependency of a feature is optional, and not said to be unpublished', async () => {
  const more = `java.registerFeature('logs') { usingSourceSet(sourceSets.main) }; dependencies { logsApi '${NEW}' }`;
  const { path, writeAll } = workspace();
  writeAll(files({ needs: '', more }, path('published')));
  // Gradle warns of a feature that shares the main source set.
  const { output } = await GRADLES['8.11.1'](path('lib'), 'check', '--warning-mode=none');
  expect([/1 dependency is optional/.test(output), /published (metadata|pom)/.test(output)], output).toEqual([
    true,
    false,
  ]);
});

test('version mapping keeps the test fixtures of a dependency', async () => {
  const fixtures = workspace();
  const published = fixtures.path('published');
  fixtures.writeAll(
    files({ plugins: "id 'java-test-fixtures'", needs: `testFixturesApi '${NEW}'`, folder: 'testFixtures' }, published),
  );
  expect(await GRADLES['8.11.1'](fixtures.path('lib'), 'publish')).toEqual(ends(0, /BUILD SUCCESSFUL/));
  const more = `group = 'other'; repositories { ${repository(published)} }`;
  expect(await checked({ needs: "api testFixtures('ofgradle:lib:1.+')", from: MAPPED, more })).toEqual(
    ends(1, /slf4j-api.* does not reach Maven's users/),
  );
});

test("the users' version that cannot be had offline is named", async () => {
  const { path, writeAll } = workspace();
  writeAll(
    files(
      { needs: `api 'org.slf4j:slf4j-api:1.7.5'`, more: `configurations.all { resolutionStrategy.force '${NEW}' }` },
      path('published'),
    ),
  );
  const gradle = (...args) => GRADLES['8.11.1'](path('lib'), ...args);
  expect(await gradle('jar')).toEqual(ends(0, /BUILD SUCCESSFUL/));
  expect(await gradle('--offline', 'updateForeignClassUsage')).toEqual(
    ends(0, /warning: What users get cannot be resolved/),
  );
  expect(await gradle('--offline', 'check')).toEqual(ends(1, /slf4j-api:1\.7\.5: .*offline/));
});

test('test fixtures and features have baselines of their own, from the first update on', async () => {
  const { path, writeAll, read } = workspace();
  const more = `sourceSets { fancyLogs }; java.registerFeature('fancyLogs') { usingSourceSet(sourceSets.fancyLogs) }
    dependencies { fancyLogsApi '${NEW}' }`;
  const base = files(
    { plugins: "id 'java-test-fixtures'", needs: `testFixturesImplementation '${NEW}'`, folder: 'testFixtures', more },
    path('published'),
  );
  writeAll({
    ...base,
    'lib/api/lib.foreign': '',
    'lib/src/main/java/lib/Main.java': 'package lib; public class Main {}',
    'lib/src/testFixtures/java/lib/Mains.java': 'package lib; public class Mains { public Main main; }',
    'lib/src/fancyLogs/java/lib/Fancy.java': source('Fancy'),
    'user/build.gradle': base['user/build.gradle'].replace("'ofgradle:lib:1.0'", "testFixtures('ofgradle:lib:1.0')"),
  });
  const gradle = (...args) => GRADLES['8.11.1'](path('lib'), ...args);
  const first = await gradle('check');
  expect(first).toEqual(ends(0, /lib-test-fixtures is skipped: it has no baseline yet/));
  expect(first.output).not.toContain('pom metadata warnings');
  expect((await gradle('updateForeignClassUsage')).status).toBe(0);
  expect([read('lib/api/lib-test-fixtures.foreign'), read('lib/api/lib-fancy-logs.foreign')]).toEqual([
    'lib/Main\norg/slf4j/spi/LoggingEventBuilder',
    'org/slf4j/spi/LoggingEventBuilder',
  ]);
  const { status, output } = await gradle('check');
  expect([status, output.match(/! \S+/g), output]).toEqual([
    1,
    [`! ${NEW}`],
    expect.stringContaining('Declare it with testFixturesApi'),
  ]);
  expect((await gradle('publish')).status).toBe(0);
  expect(await GRADLES['8.11.1'](path('user'), 'compileJava')).toEqual(ends(1, /LoggingEventBuilder/));
});
