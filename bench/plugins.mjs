// What each plugin adds to a build of small published modules. Needs a JDK, Maven, micromamba and GNU time.
// The arguments choose among maven, gradle, peer and sbt. `MODULES` is their number.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gradleCommand } from '../scripts/lib/gradle.mjs';
import { mavenDistribution } from '../scripts/lib/maven.mjs';
import { fromReadme, gradleFiles, LOCAL, mavenFiles, PUBLISHED } from '../test/builds/projects.mjs';
import { startSbt } from '../test/builds/sbt.mjs';
import { measure, median, PATH, row, SCRATCH, table } from './measure.mjs';

const COUNT = Number(process.env.MODULES ?? 20);
const ROUNDS = COUNT > 50 ? 3 : 9;
const PEER = "id 'com.autonomousapps.build-health' version '3.5.1'";
const names = Array.from({ length: COUNT }, (_, index) => `m${index}`);
const modules = Object.fromEntries(names.map((name, index) => [name, index === 0 ? [] : [{ name: `m${index >> 1}` }]]));
const source = (name, index, number) =>
  `package ${name}; public class C${number} { public m${index >> 1}.C0 other; public java.util.List<String> all(int n) { return null; } }`;
const sources = names.flatMap((name, index) =>
  Array.from({ length: 10 }, (_, number) => [
    `${name}/src/main/java/${name}/C${number}.java`,
    source(name, index, number),
  ]),
);

function project(name, files) {
  const folder = join(SCRATCH, name);
  for (const [file, text] of [...Object.entries(files), ...sources]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  return folder;
}

/** The folders of a project with the plugin and without. */
const projects = (tool, filesOf) =>
  [true, false].map((withPlugin) => project(`${tool}-${withPlugin}`, filesOf({ withPlugin })));

function compare(title, [on, off]) {
  const each = `${((1000 * (on - off)) / COUNT).toFixed(0)} ms`;
  row(title, `${off.toFixed(2)} s`, `${(on - off).toFixed(2)} s`, each, `${Math.round((100 * (on - off)) / off)}%`);
}

const report = (title, commands) =>
  compare(
    title,
    measure(commands, ROUNDS).map(({ seconds }) => seconds),
  );
const run = ([command, ...args]) => execFileSync(command, args, { stdio: 'pipe', env: { ...process.env, PATH } });

function timeMaven() {
  const folders = projects('maven', (options) => mavenFiles(modules, options));
  const flags = ['--batch-mode', '--quiet', LOCAL, '--file'];
  const maven = (...goals) =>
    folders.map((folder) => [mavenDistribution('3.9.16'), '--offline', ...flags, folder, ...goals]);
  run(['mvn', ...flags, folders[0], 'clean', 'verify', '-Dforeign-check.skip', 'foreign-check:help']);
  run(maven('foreign-check:update')[0]);
  report('Maven, `clean verify`', maven('clean', 'verify'));
}

const PUBLISHING = `apply plugin: 'maven-publish'; group = 'acme'; version = '1.0'
  publishing.publications.create('lib', MavenPublication) { from components.java }
  publishing.repositories.maven { url = file('../repository') }`;

function publishedByGradle(options) {
  const builds = Object.fromEntries(names.map((name) => [name, PUBLISHING]));
  return { ...gradleFiles(modules, { ...options, builds }), 'gradle.properties': 'org.gradle.jvmargs=-Xmx3g' };
}

// Each project has a daemon of its own, as it has for its developers. One daemon that ran the two in turn would load
// the plugin's classes anew for every build.
const gradleIn = (folder, ...tasks) => [
  gradleCommand(),
  '--gradle-user-home',
  `${folder}-home`,
  '--project-dir',
  folder,
  ...tasks,
];

/** A daemon takes many builds to warm up. */
function withDaemons(folders, time) {
  try {
    time((title, commands) => {
      measure(commands, COUNT > 50 ? 3 : 12);
      report(title, commands);
    });
  } finally {
    for (const folder of folders) run(gradleIn(folder, '--stop'));
  }
}

function timeGradle() {
  const folders = projects('gradle', publishedByGradle);
  const gradle = (...tasks) => folders.map((folder) => gradleIn(folder, ...tasks));
  withDaemons(folders, (warmReport) => {
    run(gradle('updateForeignClassUsage')[0]);
    warmReport('Gradle, `clean build`', gradle('clean', 'build'));
    report('Gradle, `build` with no change', gradle('build'));
    warmReport('Gradle, `clean build` with the configuration cache', gradle('--configuration-cache', 'clean', 'build'));
  });
}

function timePeer() {
  const plain = publishedByGradle({ withPlugin: false });
  const settings = `pluginManagement { repositories { mavenCentral() } }; plugins { ${PEER} }\n${names.map((name) => `include '${name}'`).join('\n')}`;
  const withCentral = `${plain['build.gradle']}\nallprojects { repositories { mavenCentral() } }`;
  const folders = [
    project('peer', { ...plain, 'settings.gradle': settings, 'build.gradle': withCentral }),
    project('no-peer', plain),
  ];
  const both = (...flags) => [
    gradleIn(folders[0], ...flags, 'clean', 'build', 'buildHealth'),
    gradleIn(folders[1], ...flags, 'clean', 'build'),
  ];
  withDaemons(folders, (warmReport) => {
    warmReport("The peer's `buildHealth`, in `clean build`", both());
    warmReport('The same with the configuration cache', both('--configuration-cache'));
  });
}

async function timeSbt() {
  const projectOf = ([name, needs]) => `lazy val ${name} = project.dependsOn(${needs.map((other) => other.name)})`;
  const folder = project('sbt', {
    'project/build.properties': 'sbt.version=1.12.6',
    'project/plugins.sbt': fromReadme('scala'),
    'build.sbt': ['ThisBuild / autoScalaLibrary := false', ...Object.entries(modules).map(projectOf)].join('\n'),
  });
  const shell = startSbt(folder, PUBLISHED, { ...process.env, PATH });
  async function secondsOf(command) {
    const start = performance.now();
    const { status, output } = await shell.run(command);
    if (status !== 0) throw new Error(output);
    return (performance.now() - start) / 1000;
  }
  try {
    await secondsOf('foreignCheckUpdate');
    const commands = ['clean; package', 'clean; package; foreignCheck', 'clean; all package foreignCheck'];
    const times = commands.map(() => []);
    for (let round = 0; round < ROUNDS + 2; round++)
      for (const [index, command] of commands.entries()) {
        // Each check is to start its own processes, so those of the last have to end first.
        await setTimeout(4000);
        times[index].push(await secondsOf(command));
      }
    const [off, ...others] = times.map((seconds) => median(seconds.slice(2)));
    for (const [index, on] of others.entries()) compare(`sbt shell, \`${commands[index + 1]}\``, [on, off]);
  } finally {
    await shell.stop();
  }
}

if (!process.env.KEEP_PLUGINS)
  run([process.execPath, 'scripts/plugins.mjs', '--publish', PUBLISHED, '-Dmaven.install.skip=false', LOCAL]);
table(`Build of ${COUNT} modules`, 'Without the plugin', 'It adds', 'For each module', 'Share');
const PARTS = { maven: timeMaven, gradle: timeGradle, peer: timePeer, sbt: timeSbt };
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[part]();
