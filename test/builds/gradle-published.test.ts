// Publications that the generator does not cross, and the words of their reports.
import { afterAll, expect, test } from 'vitest';
import { checkBatch, gradleBatch, judgeBatch } from './generated/gradle-batch.js';
import { SHADED, SHADOW, SIBLINGS } from './generated/gradle-cases.mjs';
import { ends, startGradle } from './tools.js';

const gradle = startGradle(afterAll);
const [OLD, NEW, VIA] = ["'third:dep:1.0'", "'third:dep:2.0'", "'third:vianew:1.0'"];
const [NO_VERSION, BOM] = ["api 'third:dep'", "platform('third:bom:1.0')"];
const COMPONENT = 'from components.java';
const MAPPED = `${COMPONENT}; versionMapping { allVariants { fromResolutionResult() } }`;
const ADD_TO_POM = `pom.withXml { def node = asNode().appendNode('dependencies').appendNode('dependency'); [groupId: 'third', artifactId: 'dep', version: '2.0'].each { k, v -> node.appendNode(k, v) } }`;
const PLUGINS = `${SHADOW}; id 'io.spring.dependency-management' version '1.1.7' apply false`;
const PASSES = /passes: \d foreign class/;

// biome-ignore format: a table
const MORE_SIBLINGS = [
  { name: 'mapped', needs: `${NO_VERSION}; implementation ${BOM}`, from: MAPPED },
  { name: 'relocating', needs: `api ${NEW}`, from: 'from components.shadow', script: `${SHADED}; shadowJar.relocate 'dep', 'shaded'` },
  { name: 'platform', java: 'java-platform', needs: `constraints { api ${NEW} }`, from: 'from components.javaPlatform' },
];

/** Real consumers judge each. `says` is in the report, or in a warning. */
// biome-ignore format: a table
const JUDGED = [
  { title: 'a version that implementation raises', needs: `api ${OLD}; implementation ${VIA}`, says: /consumers get version 1\.0 of \w+:dep.*compiled against \w+:dep:2\.0/s },
  { title: 'a version from an implementation platform', needs: `${NO_VERSION}; implementation ${BOM}`, says: /dep is published without a version\s+Consumers who build with Gradle fail/ },
  { title: 'a version from a constraint', needs: `api ${OLD}; constraints { api ${NEW} }`, says: /get version 1\.0.*Only consumers who build with Maven/s },
  { title: 'a version with a plus', needs: "api 'third:dep:2.+'", says: /dep:2\.\+ cannot be resolved.*Consumers who build with Maven fail.*Maven does not know versions/s },
  { title: "a version from a sibling's platform", needs: `${NO_VERSION}; api platform(project(':platform'))`, says: PASSES },
  { title: 'a plain file', needs: "api files('../new.jar')", says: /the published metadata does not name it/ },
  { title: 'locking', needs: `api ${OLD}`, script: 'dependencyLocking { lockAllConfigurations(); lockFile = file("../locks") }', says: /consumers get version 1\.0/ },
  { title: 'a mapping of one variant', needs: `api ${OLD}; implementation ${VIA}`, from: `${COMPONENT}; versionMapping { usage('java-api') { fromResolutionOf('runtimeClasspath') } }`, says: PASSES },
  { title: "Spring's dependency management", needs: NO_VERSION, says: PASSES,
    script: "apply plugin: 'io.spring.dependency-management'; dependencyManagement { imports { mavenBom 'third:bom:1.0' } }; tasks.withType(GenerateModuleMetadata).all { enabled = false }" },
  { title: 'a metadata rule', needs: "api 'third:bare:1.0'", script: `dependencies.components.withModule('third:bare') { allVariants { withDependencies { add ${NEW} } } }`,
    says: /which consumers do not get.*comes with \w+:bare/s },
  { title: 'a multi-release jar', folder: 'java21', needs: `java21Implementation ${NEW}`, says: /declared with java21Implementation.*Add this declaration:\s+\+ api\(.*dep:2\.0/s,
    script: 'sourceSets { java21 }; jar.from sourceSets.java21.output' },
  { title: 'the plain java plugin', java: 'java', needs: `implementation ${NEW}`, says: /Apply the plugin java-library, and add this declaration:\s+\+ api/ },
  { title: 'a configuration that is added to the classpath', needs: `extras ${NEW}`, says: /consumers do not get it\n[^\n]*API class\.\s+src.*\+ api/s,
    script: 'configurations { extras }; sourceSets.main.compileClasspath += configurations.extras' },
  { title: 'a shadow jar in the place of the jar', needs: `compileOnly ${NEW}`, from: 'from components.shadow', script: `${SHADED}; jar.enabled = false`, says: /Consumers who use Api must add/ },
  { title: "a dependency of Shadow's component", needs: `shadow ${NEW}`, from: 'from components.shadow', script: SHADED, says: /consumers who build with Maven do not get.*declared with shadow/s },
  { title: 'a bare artifact whose withXml adds the dependency', needs: `implementation ${NEW}`, from: `artifact jar; ${ADD_TO_POM}`, says: PASSES },
  { title: 'a dependency that only withXml adds', needs: `compileOnly ${NEW}`, from: `${COMPONENT}; ${ADD_TO_POM}`, says: /withXml\s+does\s+not\s+change/ },
  { title: 'a pom with a parent', needs: `api ${NEW}`, says: PASSES,
    from: `${COMPONENT}; pom.withXml { def node = asNode().appendNode('parent'); [groupId: 'third', artifactId: 'bom', version: '1.0'].each { k, v -> node.appendNode(k, v) } }` },
  { title: 'a sibling with versionMapping', needs: `api project(':mapped'); implementation ${BOM}`, says: PASSES },
  { title: 'a sibling that relocates the dependency', needs: "api project(':relocating')", says: /consumers do not get it\n.*\n.*comes with project\(:relocating\)/ },
  { title: 'a sibling that is not published', needs: "api project(':unpublished')", says: /cannot resolve.*unpublished:1\.0 is in the pom, but is not published itself\n.*has no publication/s },
  { title: "a sibling's test fixtures", needs: "api testFixtures(project(':fixtures'))", says: /consumers who build with Maven do not get/ },
].map((one, index) => ({ ...one, name: `lib${index}` }));

function expectReports(batch, ...flags) {
  const reports = checkBatch(gradle, batch, ...flags);
  for (const { name, title = name, says } of batch.libraries) {
    const [{ report, warnings, errors }] = reports.get(name);
    expect.soft([report, ...warnings, ...errors].join('\n'), title).toMatch(says);
    if (says === PASSES) expect.soft(warnings, title).toEqual([]);
  }
}

test('the plugin agrees with consumers, and says why', () => {
  const siblings = [...SIBLINGS, ...MORE_SIBLINGS];
  const files = { locks: 'third:dep:2.0=compileClasspath,runtimeClasspath' };
  const batch = gradleBatch('listed', JUDGED, { siblings, plugins: PLUGINS, files });
  for (const { title, plugin, real } of judgeBatch(gradle, batch)) expect.soft(real, title).toMatchObject(plugin);
  expectReports(batch);
});

// biome-ignore format: a table
const UNJUDGED = [
  { name: 'sample', needs: `implementation ${NEW}`, from: null, says: /passes.*The consumer check is off, because this project publishes no jar/s },
  { name: 'asked', needs: `implementation ${NEW}`, from: null, script: 'foreignCheck.checkApiClasspath = true', says: /declared with implementation/ },
  { name: 'used', needs: `implementation ${NEW}`, from: null, says: /declared with implementation/ },
  { name: 'user', needs: `api ${NEW}; testImplementation project(':used')`, says: PASSES },
  { name: 'app', java: 'application', needs: `implementation ${NEW}`, from: null, says: /^(?!.*consumer check).*passes/s },
  { name: 'war', java: 'war', needs: `implementation ${NEW}`, from: 'from components.web', says: /^(?!.*consumer check).*passes/s },
  { name: 'quiet', java: 'application', needs: `implementation ${NEW}`, script: 'foreignCheck.checkApiClasspath = false', says: /^(?!.*is published, but).*passes: \d foreign class.*No baseline is kept and the consumer check is off/s },
  { name: 'all', needs: `implementation ${NEW}`, from: 'from components.shadow', script: "apply plugin: 'com.gradleup.shadow'; shadowJar.relocate 'dep', 'shaded'", says: PASSES },
  { name: 'edited', needs: `api ${NEW}`, script: 'tasks.withType(GenerateMavenPom).configureEach { doLast { } }', says: PASSES },
  { name: 'sometimes', needs: `api ${NEW}`, script: 'tasks.withType(AbstractPublishToMaven).configureEach { onlyIf { false } }', says: PASSES },
  { name: 'abovesometimes', needs: "api project(':sometimes')", says: /\[unchecked].*An onlyIf condition may keep project ':sometimes' from being published/s },
  { name: 'feature', needs: `logsApi ${NEW}`, script: "java.registerFeature('logs') { usingSourceSet(sourceSets.main) }", says: /^(?!.*published (metadata|pom)).*dep is optional/s },
];

test('it says where it has not looked at consumers, or cannot know what they get', () => {
  expectReports(gradleBatch('unjudged', UNJUDGED, { plugins: SHADOW }), '--no-configuration-cache');
});

test('an included build does not stand in for the release that the pom names, nor for a sibling', () => {
  const included = (name, version) =>
    `plugins { id 'java-library' }; group = 'third'; version = '${version}'; assert name == '${name}'`;
  const libraries = [
    { name: 'unreleased', needs: `api ${OLD}`, says: /get version 1\.0.*compiled against \w+:dep:9/s },
    {
      name: 'together',
      needs: "api 'third:dep:9'",
      says: /\[unchecked].*cannot see what an included build will publish as \w*third:dep/s,
    },
    {
      name: 'dep',
      needs: "api 'third:dep:9'",
      from: null,
      script: 'foreignCheck.checkApiClasspath = true',
      says: PASSES,
    },
  ];
  const files = {
    'next/settings.gradle': "include 'dep'",
    'next/dep/build.gradle': included('dep', '9'),
    'next/dep/src/main/java/dep/New.java': 'package dep; public class New {}',
  };
  expectReports(gradleBatch('included', libraries, { siblings: [], files, settings: "includeBuild 'next'" }));
});

test("Gradle supplies its own API to a plugin's consumers", () => {
  const batch = gradleBatch('plugin', [{ name: 'lib', java: 'java-gradle-plugin', from: null, says: PASSES }], {
    siblings: [],
  });
  batch.write(
    'lib/src/main/java/lib/Api.java',
    'package lib; public abstract class Api implements org.gradle.api.Plugin<org.gradle.api.Project> {}',
  );
  expectReports(batch);
});

test("the consumers' version that cannot be had offline is named", () => {
  const script =
    "repositories { mavenCentral() }; configurations.all { resolutionStrategy.force 'org.slf4j:slf4j-api:2.0.16' }";
  const libraries = [{ name: 'lib', needs: `api ${NEW}; api 'org.slf4j:slf4j-api:1.7.5'`, script }];
  const { folder } = gradleBatch('offline', libraries, { siblings: [] });
  expect(gradle(folder, 'jar')).toEqual(ends(0, /BUILD SUCCESSFUL/));
  expect(gradle(folder, '--offline', 'updateForeignClassUsage')).toEqual(ends(0, /will still fail.*\[unchecked]/s));
  expect(gradle(folder, '--offline', 'check')).toEqual(ends(1, /\[unchecked].*slf4j-api:1\.7\.5.*offline/s));
});

test('test fixtures and features have baselines of their own, and are checked from the first day', () => {
  const script = `apply plugin: 'java-test-fixtures'; foreignCheck.baseline = true
    sourceSets { fancyLogs }; java.registerFeature('fancyLogs') { usingSourceSet(sourceSets.fancyLogs) }`;
  const lib = {
    name: 'lib',
    script,
    needs: `testFixturesImplementation ${NEW}; fancyLogsApi ${NEW}`,
    folder: 'testFixtures',
  };
  const files = {
    'lib/api/lib.foreign': '',
    'lib/src/main/java/lib/Main.java': 'package lib; public class Main {}',
    'lib/src/testFixtures/java/lib/Mains.java': 'package lib; public class Mains { public Main main; }',
    'lib/src/fancyLogs/java/lib/Fancy.java': 'package lib; public class Fancy { public dep.New value; }',
  };
  const { folder, read } = gradleBatch('variants', [lib], { siblings: [], files });
  const first = gradle(folder, 'check');
  expect(first).toEqual(ends(1, /\+ dependencies \{ testFixturesApi .*lib-test-fixtures\.foreign did not exist/s));
  expect(first.output).not.toContain('pom metadata warnings');
  expect(gradle(folder, 'updateForeignClassUsage').status).toBe(0);
  expect([read('lib/api/lib-test-fixtures.foreign'), read('lib/api/lib-fancy-logs.foreign')]).toEqual([
    'dep/New\nlib/Main',
    'dep/New',
  ]);
  const { status, output } = gradle(folder, 'check');
  expect([status, output.match(/(?<=error\[(?!changed).*]: )\S+/g), output]).toEqual([
    1,
    ['variantsthird:dep'],
    expect.stringContaining('+ dependencies { testFixturesApi '),
  ]);
});
