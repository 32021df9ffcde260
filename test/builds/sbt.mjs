// Runs sbt from its launcher, and keeps it warm.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE } from '../../scripts/lib/downloads.mjs';
import { mavenJar } from '../../scripts/lib/maven.mjs';
import { startServer } from '../helpers/server.mjs';
import { PUBLISHED } from './projects.mjs';

/** It starts the version that a build names. */
const LAUNCHER = '1.10.11';
const HOME = join(CACHE, 'sbt');

/** Takes one command a line, and says how each has ended. */
const SERVING = `
commands += Command.command("serve") { state =>
  val line = new java.io.BufferedReader(new java.io.InputStreamReader(new java.io.FileInputStream(java.io.FileDescriptor.in))).readLine()
  if (line == null) state.exit(true) else line :: "ended 0" :: state.copy(onFailure = Some(Exec("ended 1", None)))
}
commands += Command.single("ended") { (state, code) => println("\\nEXIT " + code); "serve" :: state }
`;

/** `repository` is one more folder to resolve from. */
export function startSbt(folder, repository, env) {
  // Builds run side by side, and each has to unpack the command and Node for itself. So they share only downloads.
  const globalBase = join(folder, '.sbt-global');
  mkdirSync(globalBase);
  writeFileSync(join(globalBase, 'serving.sbt'), SERVING);
  const folders = [PUBLISHED, repository].map((path, index) => `folder${index}: ${pathToFileURL(path)}`);
  writeFileSync(join(folder, 'repositories'), ['[repositories]', 'local', ...folders, 'maven-central'].join('\n'));
  const properties = Object.entries({
    'sbt.global.base': globalBase,
    'sbt.boot.directory': join(HOME, 'boot'),
    'sbt.ivy.home': join(HOME, 'ivy'),
    'sbt.repository.config': join(folder, 'repositories'),
    'sbt.override.build.repos': true,
    'sbt.log.noformat': true,
    'sbt.supershell': false,
    'sbt.io.virtual': false,
    'sbt.server.autostart': false,
  }).map(([key, value]) => `-D${key}=${value}`);
  const launcher = mavenJar(`org.scala-sbt:sbt-launch:${LAUNCHER}`);
  const java = ['-Xmx2g', '-Xss8m', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...properties, '-jar', launcher];
  return startServer('java', [...java, 'serve'], { ...env, COURSIER_CACHE: join(HOME, 'coursier') }, folder);
}
