// What each plugin adds to a build of twenty small modules. Needs a JDK, Maven, micromamba and GNU time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gradleCommand } from '../scripts/lib/gradle.mjs';
import { mavenDistribution, REPOSITORY } from '../scripts/lib/maven.mjs';
import { fromReadme, gradleFiles, mavenFiles, PUBLISHED } from '../test/builds/projects.mjs';
import { startSbt } from '../test/builds/sbt.mjs';
import { measure, median, PATH, row, SCRATCH, table } from './measure.mjs';

const LOCAL = `-Dmaven.repo.local=${REPOSITORY}`;
const names = Array.from({ length: 20 }, (_, index) => `m${index}`);
const modules = Object.fromEntries(names.map((name, index) => [name, index === 0 ? [] : [{ name: `m${index >> 1}` }]]));
const source = (name, index, number) =>
  `package ${name}; public class C${number} { public m${index >> 1}.C0 other; public java.util.List<String> all(int n) { return null; } }`;
const sources = names.flatMap((name, index) =>
  Array.from({ length: 10 }, (_, number) => [
    `${name}/src/main/java/${name}/C${number}.java`,
    source(name, index, number),
  ]),
);

/** Writes the project with the plugin and without, and returns their folders. */
function projects(tool, filesOf) {
  return [true, false].map((withPlugin) => {
    const folder = join(SCRATCH, `${tool}-${withPlugin}`);
    for (const [name, text] of [...Object.entries(filesOf(modules, { withPlugin })), ...sources]) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return folder;
  });
}

function compare(title, [on, off]) {
  row(title, `${off.toFixed(2)} s`, `${(on - off).toFixed(2)} s`, `${Math.round((100 * (on - off)) / off)}%`);
}

const report = (title, commands, rounds) =>
  compare(
    title,
    measure(commands, rounds).map(({ seconds }) => seconds),
  );

const run = ([command, ...args]) => execFileSync(command, args, { stdio: 'pipe', env: { ...process.env, PATH } });
if (!process.env.KEEP_PLUGINS)
  run([process.execPath, 'scripts/plugins.mjs', '--publish', PUBLISHED, '-Dmaven.install.skip=false', LOCAL]);
table('Build', 'Without the plugin', 'It adds', 'Share');

const maven = (...goals) =>
  projects('maven', mavenFiles).map((folder) => [
    mavenDistribution('3.9.16'),
    '--batch-mode',
    '--quiet',
    '--offline',
    LOCAL,
    '--file',
    folder,
    ...goals,
  ]);
run([
  'mvn',
  ...maven('clean', 'verify', '-Dforeign-check.skip', 'foreign-check:help')[0]
    .slice(1)
    .filter((word) => word !== '--offline'),
]);
run(maven('foreign-check:update')[0]);
report('Maven, `clean verify`', maven('clean', 'verify'), 9);

const folders = projects('gradle', gradleFiles);
// Each project has a daemon of its own, as it has for its developers. One daemon that ran the two in turn would load
// the plugin's classes anew for every build.
const gradle = (...tasks) =>
  folders.map((folder) => [gradleCommand(), '--gradle-user-home', `${folder}-home`, '--project-dir', folder, ...tasks]);
try {
  run(gradle('updateForeignClassUsage')[0]);
  // A daemon takes many builds to warm up.
  measure(gradle('clean', 'build'), 12);
  report('Gradle, `clean build`', gradle('clean', 'build'), 9);
  report('Gradle, `build` with no change', gradle('build'), 9);
  report('Gradle, `clean build` with the configuration cache', gradle('--configuration-cache', 'clean', 'build'), 9);
} finally {
  for (const stop of gradle('--stop')) run(stop);
}

const sbtFiles = () => ({
  'project/build.properties': 'sbt.version=1.12.6',
  'project/plugins.sbt': fromReadme('scala'),
  'build.sbt': [
    'ThisBuild / autoScalaLibrary := false',
    ...Object.entries(modules).map(
      ([name, needs]) => `lazy val ${name} = project.dependsOn(${needs.map((other) => other.name)})`,
    ),
  ].join('\n'),
});
const shell = startSbt(projects('sbt', sbtFiles)[0], PUBLISHED, { ...process.env, PATH });
async function secondsOf(command) {
  const start = performance.now();
  const { status, output } = await shell.run(command);
  if (status !== 0) throw new Error(output);
  return (performance.now() - start) / 1000;
}
try {
  await secondsOf('foreignCheckUpdate');
  const rounds = [];
  for (let round = 0; round < 7; round++) {
    // Each check is to start its own processes, so those of the last have to end first.
    await setTimeout(4000);
    const off = await secondsOf('clean; package');
    await setTimeout(2000);
    rounds.push([await secondsOf('clean; package; foreignCheck'), off]);
  }
  compare(
    'sbt shell, `clean; package`',
    [0, 1].map((side) => median(rounds.slice(2).map((round) => round[side]))),
  );
} finally {
  await shell.stop();
}
