// The build tools, each as a function from a folder and arguments to a status and the output.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { CACHE, filesBelow } from '../../scripts/lib/downloads.mjs';
import { CURRENT_GRADLE, gradleCommand } from '../../scripts/lib/gradle.mjs';
import { mavenDistribution } from '../../scripts/lib/maven.mjs';
import { once } from '../../src/support/collections.js';
import { ENV, project } from '../helpers/run.js';
import { LOCAL, PUBLISHED, VERSION } from './projects.mjs';

export const ends = (status, pattern) => ({ status, output: expect.stringMatching(pattern) });

export function runTool(cwd, command, args, env = ENV) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', env, maxBuffer: 1 << 28 });
  return { status, output: stdout + stderr };
}

export function withoutNode(folder) {
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync('/usr/bin').filter((tool) => !tool.startsWith('node')))
    symlinkSync(`/usr/bin/${file}`, join(folder, file));
  return { ...ENV, PATH: folder };
}

export const CURRENT_MAVEN = '3.9.16';
export const MAVEN_4 = '4.0.0-rc-5';

// The installed Maven's settings say how this machine reaches Maven Central.
const installedHome = once(() => /Maven home: (.*)/.exec(execFileSync('mvn', ['--version'], { encoding: 'utf8' }))[1]);

export function maven(version = CURRENT_MAVEN, env = ENV) {
  const settings = ['--global-settings', join(installedHome(), 'conf/settings.xml')];
  const flags = ['--batch-mode', '--no-transfer-progress', LOCAL, ...settings];
  // Otherwise the goals for releases would start whichever Gradle this machine has.
  const gradleFlags = (args) => (args.some((word) => word.startsWith('-Dgradle=')) ? [] : ['-Dgradle=false']);
  return (folder, ...args) =>
    runTool(folder, mavenDistribution(version), [...flags, ...gradleFlags(args), ...args], env);
}

/** Runs the goal `published` in a folder without a project. */
export function judgeRelease(artifact, folder, ...flags) {
  const goal = `foreign-check:foreign-check-maven-plugin:${VERSION}:published`;
  const from = folder === undefined ? [] : [`-Drepository=${pathToFileURL(folder)}`];
  return maven()(project().folder, goal, `-Dartifact=${artifact}`, ...from, ...flags);
}

const DAEMON = '-Dorg.gradle.jvmargs=-Xmx1500m -XX:MaxMetaspaceSize=1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC';
const DAEMON_LOG = /daemon-(\d+)\.out\.log$/;

/** Empty for a process that has ended, even if its parent has not yet collected it. */
function commandLineOf(processId) {
  try {
    return readFileSync(`/proc/${processId}/cmdline`, 'utf8');
  } catch {
    return '';
  }
}

/** Each daemon has a log in its registry's folder, with its process id in the name. */
function runningDaemons(registry) {
  const logs = filesBelow(registry, DAEMON_LOG);
  const processIds = logs.map((log) => DAEMON_LOG.exec(log)[1]);
  return processIds.filter((processId) => commandLineOf(processId).includes('GradleDaemon'));
}

/**
 * A Gradle with a daemon of its own, which stays warm until the hook `whenDone` stops it. From 8 on it uses the
 * configuration cache, and fails for a deprecation, unless the arguments say otherwise.
 */
export function startGradle(whenDone, version = CURRENT_GRADLE, env = ENV) {
  const daemons = mkdtempSync(join(tmpdir(), 'foreign-check-daemons-'));
  const home = ['--gradle-user-home', join(CACHE, `gradle-home-${version}`)];
  const flags = [...home, `-Dorg.gradle.daemon.registry.base=${daemons}`, DAEMON, '--console=plain'];
  const run = (folder, ...args) => runTool(folder, gradleCommand(version), [...flags, ...args], env);
  whenDone(async () => {
    if (readdirSync(daemons).length > 0) run(daemons, '--stop');
    // `--stop` returns while a daemon still runs, and the daemon writes to its registry as it ends.
    while (runningDaemons(daemons).length > 0) await setTimeout(100);
    rmSync(daemons, { recursive: true, force: true });
  });
  const strict = Number.parseInt(version, 10) >= 8 ? ['configuration-cache=true', 'warning.mode=fail'] : [];
  return (folder, ...args) => run(folder, ...strict.map((setting) => `-Dorg.gradle.${setting}`), ...args);
}

export const PLUGIN = `id 'foreign-check' version '${VERSION}'`;
export const repository = (folder) => `maven { url = '${pathToFileURL(folder)}' }`;
export const settings = (name, more = '', plugins = '') =>
  `pluginManagement { repositories { ${repository(PUBLISHED)}; mavenCentral() } }\n${plugins}\nrootProject.name = '${name}'\n${more}`;

/** A temporary folder whose files can be written several at a time. */
export function workspace(files = {}) {
  const place = project(files);
  const writeAll = (more) => {
    for (const [name, text] of Object.entries(more)) place.write(name, text);
  };
  return { ...place, writeAll };
}
