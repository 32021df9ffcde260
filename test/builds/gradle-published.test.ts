// Each library is published, and a separate build compiles against it. The plugin fails exactly when that does.
import { expect, test } from 'vitest';
import { ends, gradles, PLUGIN, repository, settings, workspace } from './tools.js';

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

// biome-ignore format: a table
const CASES = [
  { name: 'an api dependency', needs: `api '${NEW}'`, alsoOld: true },
  { name: 'a version that implementation raises', needs: `api '${OLD}'; ${SIMPLE}`, fails: TWO_VERSIONS, alsoOld: true },
  { name: 'a version that the build forces', needs: `api '${OLD}'`, more: `configurations.all { resolutionStrategy.force '${NEW}' }`, fails: TWO_VERSIONS, alsoOld: true },
  { name: 'a version from an implementation platform', needs: `${NO_VERSION}; implementation ${BOM}`, fails: /slf4j-api is published without a version/ },
  { name: 'a version from an api platform', needs: `${NO_VERSION}; api ${BOM}` },
  { name: 'a version from an api constraint', needs: `api '${OLD}'; constraints { api '${NEW}' }` },
  { name: 'a plain file', needs: `api files(configurations.detachedConfiguration(dependencies.create('${NEW}')))`, fails: /slf4j-api.* is not in the published metadata/, alsoOld: true },
  { name: 'an exclusion', needs: `api('org.slf4j:slf4j-simple:2.0.16') { exclude module: 'slf4j-api' }; ${SIMPLE}`, fails: /slf4j-api:2\.0\.16 comes with/, alsoOld: true },
  { name: 'locking', needs: `api '${NEW}'; ${SIMPLE}`, more: 'dependencyLocking { lockAllConfigurations(); lockMode = LockMode.STRICT }', first: ['dependencies', '--write-locks'] },
  { name: 'versionMapping', needs: `api '${OLD}'; ${SIMPLE}`, from: "from components.java; versionMapping { usage('java-api') { fromResolutionOf('runtimeClasspath') } }" },
  { name: "Spring's dependency management", plugins: "id 'io.spring.dependency-management' version '1.1.7'", needs: NO_VERSION,
    more: "dependencyManagement { imports { mavenBom 'org.slf4j:slf4j-bom:2.0.16' } }; generateMetadataFileForLibPublication.enabled = false" },
  { name: 'a bare artifact', needs: `api '${NEW}'`, from: 'artifact jar', fails: /slf4j-api.* is not in the published metadata/, alsoOld: true },
  { name: 'another source set in the jar', needs: `implementation '${NEW}'`, folder: 'extra', fails: /result of lib\.Api\.log/, alsoOld: true,
    more: 'sourceSets { extra { compileClasspath += configurations.compileClasspath } }; jar.from sourceSets.extra.output' },
  { name: 'a shadow jar that has the dependency', plugins: SHADOW, needs: `implementation '${NEW}'`, from: 'from components.shadow', more: "shadowJar.archiveClassifier = ''; jar.archiveClassifier = 'thin'" },
  { name: 'a shadow jar that lacks it', plugins: SHADOW, needs: `compileOnly '${NEW}'`, from: 'from components.shadow', more: "shadowJar.archiveClassifier = ''; jar.enabled = false", fails: /slf4j-api: users of some members of Api/ },
  { name: 'the plain java plugin', java: 'java', needs: `implementation '${NEW}'`, fails: /Apply the plugin java-library and declare it with api/ },
];

function files(
  { java = 'java-library', plugins = '', needs, more = '', from = 'from components.java', folder = 'main' },
  published,
) {
  return {
    'lib/settings.gradle': settings('lib'),
    'lib/build.gradle': `plugins { id '${java}'; id 'maven-publish'; ${PLUGIN}; ${plugins} }
      group = 'acme'; version = '1.0'
      repositories { mavenCentral() }
      dependencies { ${needs} }
      publishing { repositories { ${repository(published)} }; publications { lib(MavenPublication) { ${from} } } }
      tasks.matching { it.name.startsWith('generateMetadata') }.all { it.hasProperty('suppressedValidationErrors') && it.suppressedValidationErrors.add('dependencies-without-versions') }
      ${more}`,
    [`lib/src/${folder}/java/lib/Api.java`]: source('Api'),
    'user/settings.gradle': '',
    'user/build.gradle': `plugins { id 'java' }; repositories { ${repository(published)}; mavenCentral() }; dependencies { implementation 'acme:lib:1.0' }`,
    'user/src/main/java/User.java': 'class User { Object use() { return lib.Api.log().setMessage("a"); } }',
  };
}

const RUNS = CASES.flatMap((one) =>
  (one.alsoOld ? ['8.11.1', '4.4.1'] : ['8.11.1']).map((version) => ({ ...one, version })),
);

test.each(RUNS)('$name, on $version', async (one) => {
  const { path, writeAll } = workspace();
  writeAll(files(one, path('published')));
  const gradle = (...args) => GRADLES[one.version](path('lib'), ...args);
  if (one.first) expect(await gradle(...one.first)).toEqual(ends(0, /BUILD SUCCESSFUL/));
  // Debian's Gradle cannot publish, and Spring's plugin not with the configuration cache.
  expect(await GRADLES['8.11.1'](path('lib'), 'publish', '--no-configuration-cache')).toEqual(
    ends(0, /BUILD SUCCESSFUL/),
  );
  expect(await gradle('updateForeignClassUsage')).toEqual(ends(0, /BUILD SUCCESSFUL/));
  const user = await GRADLES['8.11.1'](path('user'), 'compileJava');
  expect(user).toEqual(
    one.fails ? ends(1, /LoggingEventBuilder|Could not find org\.slf4j:slf4j-api:\./) : ends(0, /BUILD SUCCESSFUL/),
  );
  expect(await gradle('check')).toEqual(one.fails ? ends(1, one.fails) : ends(0, /lib\.foreign is up to date/));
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
  expect((await gradle('jar')).status).toBe(0);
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
    'user/build.gradle': base['user/build.gradle'].replace("'acme:lib:1.0'", "testFixtures('acme:lib:1.0')"),
  });
  const gradle = (...args) => GRADLES['8.11.1'](path('lib'), ...args);
  expect(await gradle('check', 'publish')).toEqual(ends(0, /lib-test-fixtures is skipped: it has no baseline yet/));
  expect(await GRADLES['8.11.1'](path('user'), 'compileJava')).toEqual(ends(1, /LoggingEventBuilder/));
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
});
