// The build tools, each as a function from a folder and arguments to a status and the output.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect } from 'vitest';
import { CACHE } from '../../scripts/lib/downloads.mjs';
import { mavenDistribution } from '../../scripts/lib/maven.mjs';
import { ENV, project } from '../helpers/run.js';
import { startGradle8 } from './gradle.mjs';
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

/** `version` is that of a distribution, or else the installed Maven runs. */
export function maven(version, env = ENV) {
  // The installed Maven's settings say how this machine reaches Maven Central.
  const home = version && /Maven home: (.*)/.exec(execFileSync('mvn', ['--version'], { encoding: 'utf8' }))[1];
  const settings = version ? ['--global-settings', join(home, 'conf/settings.xml')] : [];
  const flags = ['--batch-mode', '--no-transfer-progress', LOCAL, ...settings];
  const quick = { ...env, MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' };
  return (folder, ...args) => runTool(folder, version ? mavenDistribution(version) : 'mvn', [...flags, ...args], quick);
}

/** Runs the goal `published` in a folder without a project. */
export function judgeRelease(artifact, folder, ...flags) {
  const goal = `foreign-check:foreign-check-maven-plugin:${VERSION}:published`;
  const from = folder === undefined ? [] : [`-Drepository=${pathToFileURL(folder)}`];
  return maven()(project().folder, goal, `-Dartifact=${artifact}`, ...from, ...flags);
}

/** Both Gradles, which stay warm until the file's tests end. `name` keeps their homes apart from another file's. */
export function gradles(name) {
  const old = (folder, ...args) =>
    runTool(folder, 'gradle', ['--gradle-user-home', join(CACHE, `gradle-4-${name}`), '--console=plain', ...args]);
  const current = startGradle8(join(CACHE, `gradle-8-${name}`), ENV);
  afterAll(() => Promise.all([old(CACHE, '--stop'), current.stop()]));
  return {
    '4.4.1': old,
    '8.11.1': (folder, ...args) => {
      const strict = args.some((flag) => flag.startsWith('--warning-mode')) ? [] : ['--warning-mode=fail'];
      return current.run(folder, '--configuration-cache', ...strict, ...args);
    },
  };
}

export const PLUGIN = `id 'foreign-check' version '${VERSION}'`;
export const repository = (folder) => `maven { url = '${pathToFileURL(folder)}' }`;
export const settings = (name, more = '') =>
  `pluginManagement { repositories { ${repository(PUBLISHED)}; mavenCentral() } }\nrootProject.name = '${name}'\n${more}`;

/** A temporary folder whose files can be written several at a time. */
export function workspace(files = {}) {
  const place = project(files);
  const writeAll = (more) => {
    for (const [name, text] of Object.entries(more)) place.write(name, text);
  };
  return { ...place, writeAll };
}
