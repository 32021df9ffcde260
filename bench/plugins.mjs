// What each plugin adds to a build of twenty small modules. Needs a JDK, Maven, Gradle and GNU time.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gradleCommand } from '../scripts/lib/gradle.mjs';
import { REPOSITORY } from '../scripts/lib/maven.mjs';
import { gradleFiles, mavenFiles } from '../test/builds/projects.mjs';
import { measure, row, SCRATCH, table } from './measure.mjs';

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

function report(title, commands, rounds) {
  const [on, off] = measure(commands, rounds).map(({ seconds }) => seconds);
  row(title, `${off.toFixed(2)} s`, `${(on - off).toFixed(2)} s`, `${Math.round((100 * (on - off)) / off)}%`);
}

const run = ([command, ...args]) => execFileSync(command, args, { stdio: 'pipe' });
run([process.execPath, 'scripts/plugins.mjs', LOCAL]);
table('Build', 'Without the plugin', 'It adds', 'Share');

const maven = (...goals) =>
  projects('maven', mavenFiles).map((folder) => ['mvn', '--batch-mode', '--quiet', LOCAL, '--file', folder, ...goals]);
run(maven('foreign-check:update')[0]);
report('Maven, `clean verify`', maven('clean', 'verify'), 3);

const folders = projects('gradle', gradleFiles);
const gradle = (...tasks) =>
  folders.map((folder) => [
    gradleCommand(),
    '--gradle-user-home',
    join(SCRATCH, 'home'),
    '--project-dir',
    folder,
    ...tasks,
  ]);
try {
  run(gradle('updateForeignClassUsage')[0]);
  report('Gradle, `clean build`', gradle('clean', 'build'), 5);
  // The daemon takes many builds to warm up.
  measure(gradle('build'), 10);
  report('Gradle, `build` with no change', gradle('build'), 15);
} finally {
  run(gradle('--stop')[0]);
}
