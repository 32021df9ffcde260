// Whole builds of a three-module project with the plugins.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { availableGradles } from '../../scripts/lib/gradle.mjs';
import { REPOSITORY } from '../../scripts/lib/maven.mjs';
import { NODE_VERSION } from '../../scripts/lib/node.mjs';
import { project, runIn } from '../helpers/run.js';
import { checkBatch, gradleBatch } from './generated/gradle-batch.js';
import { failsFor } from './generated/judges.js';
import { gradleFiles, mavenFiles, PUBLISHED, THIRD } from './projects.mjs';
import { CURRENT_MAVEN, ends, MAVEN_4, maven, startGradle, withoutNode } from './tools.js';

const modules = (isHidden) => ({
  base: [],
  core: [{ name: 'base' }, { name: THIRD, hidden: isHidden }],
  app: [{ name: 'core', hidden: true }],
});
const JAVA = {
  path: 'core/src/main/java/core/Core.java',
  source: (leaks) =>
    `package core; public class Core { public base.Base base; ${leaks ? 'public org.opentest4j.ValueWrapper leak() { return null; }' : ''} }`,
};
const KOTLIN = {
  path: 'core/src/main/kotlin/Core.kt',
  source: (leaks) =>
    `package core\nclass Core(val base: base.Base) { ${leaks ? '' : 'internal'} fun leak(): org.opentest4j.ValueWrapper? = null }`,
};
const SOURCES = {
  'base/src/main/java/base/Base.java': 'package base; public class Base {}',
  'app/src/main/java/app/App.java': 'package app; public class App { core.Core core; }',
};

/** A project in a folder of this name. */
function open(name) {
  const { path, write, read } = project();
  return {
    path,
    folder: path(name),
    read: (file) => read(join(name, file)),
    write: (files) => {
      for (const [file, text] of Object.entries(files)) write(join(name, file), text);
    },
  };
}

/** The arguments of the command with which a report ends. */
const nextCommand = ({ output }) =>
  /is intended, run: \w+ (.*)/
    .exec(output)[1]
    .replace(/ -> \[Help.*|"/g, '')
    .split(' ');

function tellStory({ write, read, folder }, { filesFor, language, run, check, update, wrongScope }) {
  write({ ...filesFor(true), ...SOURCES, [language.path]: language.source(false) });
  expect(check()).toEqual(ends(1, /api\/base\.foreign did not exist/));
  expect([update(), read('core/api/core.foreign')]).toEqual([ends(0, /BUILD SUCCESS/), 'base/Base']);
  expect(existsSync(join(folder, 'api'))).toBe(false);
  write({ [language.path]: language.source(true) });
  const leak = check();
  expect(leak).toEqual(ends(1, /\+ org\/opentest4j\/ValueWrapper\n.*return type of core\.Core\.leak\(\)/));
  expect(leak).toEqual(ends(1, wrongScope));
  expect(run(...nextCommand(leak)).status).toBe(0);
  expect(read('core/api/core.accepted')).toMatch(
    /^format 4\n(optional|exposed-dependency) org.opentest4j:opentest4j\n {4}core\.Core\.leak\(\)\n$/,
  );
  expect(check()).toEqual(ends(0, /core\.foreign is up to date: 2 foreign classes, 1 finding accepted/));
  write(filesFor(false));
  expect(check()).toEqual(ends(1, /has 2 lines for findings that have been fixed/));
}

/** With a config whose module has keys of its own, the command accepts what the plugin wrote, and the reverse. */
function expectAgreement({ folder, read, write }, { check, update }) {
  expect(runIn(folder, ['init']).status).toBe(0);
  const config = JSON.parse(read('foreign-check.json'));
  Object.assign(
    config.modules.find(({ name }) => name === 'core'),
    { omit: ['@siblings'], collectUsages: true, outputFile: 'own.foreign' },
  );
  write({ 'foreign-check.json': JSON.stringify(config) });
  expect([update(), read('own.foreign')]).toEqual([
    ends(0, /BUILD SUCCESS/),
    'org/opentest4j/ValueWrapper\n    core/Core\n',
  ]);
  expect([runIn(folder, ['--no-write']).status, check().status]).toEqual([0, 0]);
}

const OPTIONAL = /opentest4j is optional.*declaration at core\/pom.xml:\d+:\n.* - .*<scope>provided/s;
const mavenCommands = (run) => ({ run, check: () => run('verify'), update: () => run('foreign-check:update') });

test('Maven 3.9, in parallel, in a folder with a space and a comma', () => {
  const place = open('my project, 2');
  const run = (...args) => maven()(place.folder, '--threads', '2', ...args);
  const filesFor = (hidden) => mavenFiles(modules(hidden));
  tellStory(place, { ...mavenCommands(run), filesFor, language: JAVA, wrongScope: OPTIONAL });
  expect(run('-pl', ':core', '-am', 'foreign-check:explain', '-Dclass=ValueWrapper', 'foreign-check:deps')).toEqual(
    ends(0, /ValueWrapper is listed.*acme:base:1\.0 .* is exposed/s),
  );
  expect(run('verify', '-Dforeign-check.node=false')).toEqual(ends(1, /false, which is no Node\.js 20/));
  expect(run('verify', '-Dforeign-check.node=false', '-Dforeign-check.skip').output).not.toMatch(/thread-safe|ERROR/);
  expectAgreement(place, mavenCommands(run));
});

test('Maven 3.9, with Kotlin sources and no Node on the PATH', () => {
  const place = open('project');
  const kotlin = `<build><sourceDirectory>src/main/kotlin</sourceDirectory><plugins><plugin><groupId>org.jetbrains.kotlin</groupId>
    <artifactId>kotlin-maven-plugin</artifactId><version>2.1.21</version><configuration><jvmTarget>17</jvmTarget></configuration>
    <executions><execution><goals><goal>compile</goal></goals></execution></executions></plugin></plugins></build>`;
  const filesFor = (hidden) => {
    const all = modules(hidden);
    const core = [...all.core, { name: 'org.jetbrains.kotlin:kotlin-stdlib:2.1.21' }];
    return mavenFiles({ ...all, core }, { builds: { core: kotlin } });
  };
  const mvn = maven(CURRENT_MAVEN, withoutNode(place.path('bin')));
  const run = (...args) => mvn(place.folder, ...args);
  tellStory(place, { ...mavenCommands(run), filesFor, language: KOTLIN, wrongScope: OPTIONAL });
  const [unpacked] = readdirSync(join(REPOSITORY, '.cache/foreign-check')).filter((name) => name.startsWith('node-'));
  expect(readdirSync(join(REPOSITORY, '.cache/foreign-check', unpacked)).sort()).toEqual(['LICENSE', 'node']);
});

test.each(['3.8.7', MAVEN_4])('Maven %s', (version) => {
  const place = open('project');
  const mvn = maven(version);
  const run = (...args) => mvn(place.folder, ...args);
  const filesFor = (hidden) => mavenFiles(modules(hidden));
  tellStory(place, { ...mavenCommands(run), filesFor, language: JAVA, wrongScope: OPTIONAL });
});

const WRONG_SCOPE =
  /error\[exposed-dependency].*core\/build\.gradle:3:\s+- implementation 'org.opentest4j:opentest4j:1.3.0'\s+\+ api '/s;
const gradleCommands = (run) => ({
  run,
  check: () => run('check', '--parallel', '--continue'),
  update: () => run('updateForeignClassUsage', '--parallel'),
});

/** With whether the consumers of Gradle and of Maven fail. The tests on the current Gradle confirm these by consumers. */
// biome-ignore format: a table
const PUBLISHED_LIBRARIES = [
  { name: 'plain', needs: "api 'third:vianew:1.0'", fails: [false, false] },
  { name: 'above', needs: "api project(':plain')", fails: [false, false] },
  { name: 'raised', needs: "api 'third:dep:1.0'; implementation 'third:vianew:1.0'", fails: [true, true] },
  { name: 'nearest', needs: "api 'third:viaold:1.0'; api 'third:far:1.0'", fails: [false, true] },
  { name: 'mapped', needs: "api 'third:dep:1.0'; implementation 'third:vianew:1.0'", fails: [false, false],
    from: 'from components.java; versionMapping { allVariants { fromResolutionResult() } }' },
];

test.each(availableGradles('7.4.2', '8.11.1'))('Gradle %s, with no Node on the PATH', (version) => {
  const place = open('project');
  const gradle = startGradle(onTestFinished, version, withoutNode(place.path('bin')));
  const filesFor = (hidden) => gradleFiles(modules(hidden), { plugins: PUBLISHED, inSettings: true });
  const commands = gradleCommands((...args) => gradle(place.folder, ...args));
  tellStory(place, { ...commands, filesFor, language: JAVA, wrongScope: WRONG_SCOPE });

  const reports = checkBatch(gradle, gradleBatch('old', PUBLISHED_LIBRARIES, { siblings: [] }), '-Pformat=json');
  const verdicts = [...reports.values()].map(([{ report, warnings }]) => ({
    fails: ['Gradle', 'Maven'].map((tool) => failsFor(tool, JSON.parse(report))),
    warnings,
  }));
  expect(verdicts).toEqual(PUBLISHED_LIBRARIES.map(({ fails }) => ({ fails, warnings: [] })));
});

test('Gradle 9, in parallel, with no Node on the PATH, in a folder with a space and a comma', () => {
  const place = open('my project, 2');
  const gradle = startGradle(onTestFinished, undefined, withoutNode(place.path('bin')));
  const run = (...args) => gradle(place.folder, ...args);
  const commands = gradleCommands(run);
  const filesFor = (hidden, core) => gradleFiles(modules(hidden), { plugins: PUBLISHED, builds: { core } });
  tellStory(place, { ...commands, filesFor, language: JAVA, wrongScope: WRONG_SCOPE });

  expect([run('check').status, run('check')]).toEqual([0, ends(0, /:core:checkForeignClassUsage UP-TO-DATE/)]);
  place.write({ 'core/api/core.foreign': 'base/Base' });
  for (const _ of [1, 2])
    expect(run('check', '-PforeignCheck.write=false')).toEqual(ends(1, /run: gradle :core:updateForeignClassUsage/));
  // The two tasks may run in either order.
  const views = run(':core:explainForeignClass', '-PforeignClass=ValueWrapper', ':core:foreignClassDeps');
  expect(views).toEqual(ends(0, /ValueWrapper is listed/));
  expect(views).toEqual(ends(0, /project\(:base\) .* is exposed/));
  expectAgreement(place, commands);
  expect(run('check')).toEqual(ends(0, /:core:checkForeignClassUsage UP-TO-DATE/));
  place.write({ 'own.foreign': '' });
  expect(run('check')).toEqual(ends(1, /own\.foreign is out of date/));

  const second = `task second(type: foreigncheck.gradle.CheckForeignClassUsageTask) {
    outputFile = file('second.foreign')
    ignoredPackages.add('org')
    nonPublicMarkers = ["java.lang.\${'Deprecated'}"]
    rules = 'jetbrains'
  }`;
  place.write(filesFor(false, second));
  expect(run('check', '-PforeignCheck.write=false')).toEqual(ends(1, /run: gradle :core:updateSecond/));
  expect([run('updateSecond', 'check').status, place.read('core/second.foreign')]).toEqual([0, '']);
  expect(existsSync(join(PUBLISHED, `foreign-check/foreign-check-node/${NODE_VERSION}`))).toBe(true);
});
