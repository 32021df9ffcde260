// The Gradle script and the pom that run the command without a plugin. The pom needs Debian's packages in .ci/run.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { availableGradles, CURRENT_GRADLE, OLDEST_GRADLE } from '../../scripts/lib/gradle.mjs';
import { CLI, ENV, project, ROOT } from '../helpers/run.js';
import { startGradle } from './tools.js';

const SOURCE = 'src/main/java/com/acme/Catalog.java';
const CATALOG = readFileSync(join(ROOT, 'integrations/maven', SOURCE), 'utf8');
const withMember = (member) => CATALOG.replace(/}\n$/, `    ${member}\n}\n`);
const APPLY = `apply from: '${join(ROOT, 'integrations/gradle/foreign-check.gradle')}'`;

function tool(folder, command, ...fixed) {
  return (...args) => {
    const { status, stdout, stderr } = spawnSync(command, [...fixed, ...args], {
      cwd: folder,
      encoding: 'utf8',
      env: ENV,
    });
    return { status, output: stdout + stderr };
  };
}

const gradle9 = startGradle(afterAll);
const gradleIn =
  ({ folder }) =>
  (...args) =>
    gradle9(folder, '--no-configuration-cache', ...args);
const passes = { status: 0, output: expect.stringContaining('up to date') };
const fails = (text) => ({ status: 1, output: expect.stringContaining(text) });

function tellStory({ read, write }, build) {
  expect(build()).toEqual(fails('has been created'));
  expect(read('api/catalog.foreign')).toBe('javax/sql/DataSource');
  expect(build()).toEqual(passes);
  write(SOURCE, withMember('public javax.naming.Context leak() { return null; }'));
  expect(build()).toEqual(fails('return type of com.acme.Catalog.leak()'));
  expect(read('api/catalog.foreign')).toBe('javax/naming/Context\njavax/sql/DataSource');
}

test.each(availableGradles(OLDEST_GRADLE, CURRENT_GRADLE))('Gradle %s', (version) => {
  const repository = project({
    'settings.gradle': "rootProject.name = 'catalog'",
    'build.gradle': `apply plugin: 'java'\n${APPLY}`,
    [SOURCE]: CATALOG,
  });
  const old = startGradle(onTestFinished, OLDEST_GRADLE);
  tellStory(repository, () =>
    version === OLDEST_GRADLE ? old(repository.folder, 'check') : gradleIn(repository)('check'),
  );
});

test("Gradle, with the plugin's properties, in several projects", () => {
  const repository = project({
    'settings.gradle': "include 'core', 'empty'",
    'empty/build.gradle': '',
    'build.gradle': `subprojects {\n${APPLY}\napply plugin: 'java'\n}`,
    'core/build.gradle': `checkForeignClassUsage {
      outputFile = file('core api.foreign')
      nonPublicMarkers.add('java.lang.Deprecated')
      ignoredPackages = []
      collectUsages = true
      rules = 'jetbrains'
      write = false
      classpath.from(configurations.compileClasspath)
      missingClasspathEntriesOutputFile = 'missing.foreign'
    }`,
    [`core/${SOURCE}`]: withMember('@Deprecated public javax.naming.Context marked;'),
  });
  const gradle = gradleIn(repository);
  expect(gradle('check')).toEqual(fails('updateForeignClassUsage'));
  expect(existsSync(repository.path('core/core api.foreign'))).toBe(false);
  expect(gradle('updateForeignClassUsage').status).toBe(0);
  expect(repository.read('core/core api.foreign')).toBe(
    'java/lang/Object\n    com/acme/Catalog\n\njavax/sql/DataSource\n    com/acme/Catalog\n',
  );
  expect([repository.read('core/missing.foreign'), existsSync(repository.path('empty/api'))]).toEqual(['', false]);
  const built = gradle('build');
  expect([built, built.output]).toEqual([passes, expect.stringContaining('empty is skipped')]);

  expect([repository.run('init').status, repository.list('--omit', '')]).toEqual([
    0,
    ['javax/naming/Context', 'javax/sql/DataSource'],
  ]);
});

test.each([
  ['without the java plugin', "apply plugin: 'base'", 'no java plugin'],
  [
    'with mistyped classes',
    "apply plugin: 'java'",
    'build/clases',
    "checkForeignClassUsage.classes.setFrom('build/clases')",
  ],
])('Gradle fails for sources %s', (_, plugin, cause, setting = '') => {
  const repository = project({
    'settings.gradle': '',
    'build.gradle': `${plugin}\n${APPLY}\n${setting}`,
    [SOURCE]: CATALOG,
  });
  const result = gradleIn(repository)('check');
  expect([result, result]).toEqual([fails(cause), fails('Catalog.java, but no classes')]);
});

test("Gradle takes its module's keys, and agrees with the command", () => {
  const module = { name: 'catalog', inputs: ['build/libs/*.jar'], collectUsages: true, outputFile: 'own.foreign' };
  const repository = project({
    'settings.gradle': "rootProject.name = 'catalog'",
    'build.gradle': `apply plugin: 'java'\n${APPLY}`,
    'foreign-check.json': JSON.stringify({ modules: [module] }),
    [SOURCE]: CATALOG,
  });
  expect(gradleIn(repository)('updateForeignClassUsage').output).not.toContain('warning:');
  expect([repository.read('own.foreign'), repository.run().status]).toEqual([
    'javax/sql/DataSource\n    com/acme/Catalog\n',
    0,
  ]);
});

test('Maven', () => {
  const repository = project();
  cpSync(join(ROOT, 'integrations/maven'), repository.folder, { recursive: true });
  // Debian's repository is made of relative links, some of which lead nowhere.
  const { folder, path } = project();
  execFileSync('cp', ['-a', '/usr/share/maven-repo', folder]);
  execFileSync('ln', ['-s', '/usr/share/java', '/usr/share/maven', folder]);
  const maven = tool(
    repository.folder,
    'mvn',
    '-o',
    '--batch-mode',
    `-Dmaven.repo.local=${path('maven-repo')}`,
    `-Dforeign-check.cli=${CLI}`,
  );
  tellStory(repository, () => maven('verify'));
});
