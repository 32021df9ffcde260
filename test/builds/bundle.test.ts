// The bundles for Maven Central, unpacked into a folder that real builds take the plugins from.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { filesBelow } from '../../scripts/lib/downloads.mjs';
import { CURRENT_GRADLE } from '../../scripts/lib/gradle.mjs';
import { REPOSITORY } from '../../scripts/lib/maven.mjs';
import { NODE_VERSION, THIS_PLATFORM } from '../../scripts/lib/node.mjs';
import { ENV, ROOT } from '../helpers/run.js';
import { gradleFiles, LOCAL, mavenFiles, THIRD, VERSION } from './projects.mjs';
import { startSbt } from './sbt.mjs';
import { CURRENT_MAVEN, ends, maven, runTool, startGradle, withoutNode, workspace } from './tools.js';

const GROUP = 'test.example.owner';
const OWNER = ['--group', GROUP, '--url', 'https://example.test/a?b&c', '--developer', 'Test <test@example.test>'];
const LEAK = {
  'core/src/main/java/core/Core.java': 'package core; public class Core { public org.opentest4j.ValueWrapper value; }',
};
const MODULES = { core: [{ name: THIRD, hidden: true }] };

const work = mkdtempSync(join(tmpdir(), 'foreign-check-bundle-'));
const repository = join(work, 'repository');
const env = { ...ENV, GNUPGHOME: join(work, 'keys') };
const plugins = (...args) => runTool(ROOT, process.execPath, ['scripts/plugins.mjs', ...args], env);
const namesIn = (archive) => execFileSync('jar', ['tf', archive], { encoding: 'utf8' }).trim().split('\n');

/** Maven would take a release of the same version from an earlier run. */
function forgetDownloads() {
  rmSync(join(REPOSITORY, ...GROUP.split('.')), { recursive: true, force: true });
}

beforeAll(() => {
  forgetDownloads();
  mkdirSync(env.GNUPGHOME, { mode: 0o700 });
  mkdirSync(repository);
  execFileSync('gpg', ['--batch', '--passphrase', '', '--quick-generate-key', 'test@example.test', 'ed25519'], {
    env,
    stdio: 'pipe',
  });
  const flags = ['--key', 'test@example.test', '--platforms', THIS_PLATFORM, '--bundles', work, LOCAL];
  expect(plugins(...OWNER, ...flags)).toEqual(ends(0, /bundles have been written/));
  for (const bundle of filesBelow(work, /\.zip$/)) execFileSync('jar', ['xf', bundle], { cwd: repository });
});

afterAll(() => {
  spawnSync('gpgconf', ['--kill', 'all'], { env });
  rmSync(work, { recursive: true, force: true });
  forgetDownloads();
});

test('Node has a bundle of its own, with its own version and licence', () => {
  const stem = `test/example/owner/foreign-check-node/${NODE_VERSION}/foreign-check-node-${NODE_VERSION}`;
  const archives = namesIn(join(work, `foreign-check-node-${NODE_VERSION}.zip`)).filter((name) =>
    /(?:jar|pom)$/.test(name),
  );
  expect(archives).toEqual([`${stem}-${THIS_PLATFORM}.jar`, `${stem}.pom`]);
  expect(namesIn(join(work, `foreign-check-${VERSION}.zip`)).join()).not.toMatch(/check-node|maven-metadata/);
  const pom = readFileSync(join(repository, `${stem}.pom`), 'utf8');
  expect([pom.includes('Node.js license'), pom.includes(VERSION), pom.includes('<name>MIT')]).toEqual([
    true,
    false,
    false,
  ]);
});

test('each pom is complete, and each jar of ours has its sources and its javadoc', () => {
  const poms = filesBelow(repository, /\.pom$/);
  expect(poms).toHaveLength(8);
  for (const file of poms) {
    const pom = readFileSync(file, 'utf8');
    for (const part of [/<name>/, /<description>/, /<license>/, /<email>test@example\.test</, /<scm>.*scm:git:https:/s])
      expect.soft(pom, file).toMatch(part);
    expect.soft(pom, file).toMatch(/<url>https:\/\/example\.test\/a\?b&(?:#38|amp);c<\/url>/);
    expect.soft(pom, file).not.toMatch(/<groupId>foreign-check<|SNAPSHOT/);
    if (pom.includes('<packaging>pom')) continue;
    expect.soft(namesIn(file.replace(/\.pom$/, '-sources.jar')).join(), file).toMatch(/\.(?:java|scala)\b/);
    expect.soft(namesIn(file.replace(/\.pom$/, '-javadoc.jar')), file).toContain('index.html');
  }
});

test('each file lies in the namespace, and has its checksums and a signature', () => {
  for (const file of filesBelow(repository, /\.(?:jar|pom)$/)) {
    expect(relative(repository, file)).toMatch(/^test\/example\/owner\//);
    for (const kind of ['md5', 'sha1'])
      expect(readFileSync(`${file}.${kind}`, 'utf8')).toBe(createHash(kind).update(readFileSync(file)).digest('hex'));
    expect(runTool(work, 'gpg', ['--verify', `${file}.asc`, file], env)).toEqual(ends(0, /Good signature/));
  }
});

test('Gradle finds the plugin by its id, and Node under the group', () => {
  const files = gradleFiles(MODULES, { inSettings: true, plugins: repository });
  const settings = files['settings.gradle'].replace("id 'foreign-check'", `id '${GROUP}.foreign-check'`);
  const { folder, path, read } = workspace({ ...files, ...LEAK, 'settings.gradle': settings });
  const gradle = startGradle(onTestFinished, CURRENT_GRADLE, withoutNode(path('bin')));
  expect(gradle(folder, 'check')).toEqual(ends(1, /needs opentest4j.*file:.*checkForeignClassUsage\/check\.html/s));
  expect(read('core/build/reports/foreign-check/checkForeignClassUsage/check.sarif')).toContain('exposed-dependency');
});

test('Maven runs the plugin, and the command that its report prints', () => {
  const files = mavenFiles(MODULES);
  const from = `<pluginRepositories><pluginRepository><id>bundle</id><url>${pathToFileURL(repository)}</url></pluginRepository></pluginRepositories>`;
  const pom = files['pom.xml']
    .replace('<groupId>foreign-check<', `<groupId>${GROUP}<`)
    .replace('<build>', `${from}<build>`);
  const { folder, read } = workspace({ ...files, ...LEAK, 'pom.xml': pom });
  const mvn = (...args) => maven(CURRENT_MAVEN)(folder, ...args);
  const goal = `${GROUP}:foreign-check-maven-plugin:${VERSION}`;
  expect(mvn('verify')).toEqual(ends(1, `run: mvn .* ${goal}:accept`));
  expect(read('core/target/reports/foreign-check/check.html')).toContain('opentest4j');
  expect(mvn(`${goal}:accept`).status).toBe(0);
  const [script] = filesBelow(join(repository, 'test/example/owner/foreign-check-launcher'), /\d\.jar$/);
  execFileSync('jar', ['xf', script, 'foreigncheck/launcher/cli.cjs'], { cwd: folder });
  expect(runTool(folder, process.execPath, ['foreigncheck/launcher/cli.cjs', 'org.acme:core:1'])).toEqual(
    ends(2, `run: mvn ${goal}:published`),
  );
});

test('sbt finds the plugin', async () => {
  const { folder, read } = workspace({
    ...LEAK,
    'project/build.properties': 'sbt.version=1.12.6',
    'project/plugins.sbt': `addSbtPlugin("${GROUP}" % "sbt-foreign-check" % "${VERSION}")`,
    'build.sbt': `ThisBuild / autoScalaLibrary := false
      lazy val core = project.settings(crossPaths := false, libraryDependencies += "${THIRD.replaceAll(':', '" % "')}" % Provided)`,
  });
  const sbt = startSbt(folder, repository, ENV);
  onTestFinished(() => sbt.stop());
  expect(await sbt.run('core/foreignCheck')).toEqual(ends(1, /needs opentest4j.*file:.*check\.html/s));
  expect(read('core/target/reports/foreign-check/check.html')).toContain('opentest4j');
});

test.each([
  [['--group', 'a b'], /no legal group/],
  [['--group', GROUP, '--url', 'https://example.test'], /needs both --url and --developer/],
  [OWNER.slice(2), /needs --group/],
  [[...OWNER, '--key', 'nobody'], /has no secret key nobody/],
])('%j is refused', (args, cause) => expect(plugins(...args)).toEqual(ends(1, cause)));
