// The recipe for Mill in the docs, with the real Mill.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CACHE, cached } from '../../scripts/lib/downloads.mjs';
import { DEPENDENCY_PLUGIN, MAVEN_FLAGS } from '../../scripts/lib/maven.mjs';
import { ENV, ROOT } from '../helpers/run.js';
import { THIRD } from './projects.mjs';
import { ends, maven, runTool, workspace } from './tools.js';

const MILL = '1.1.5';

function millLauncher() {
  const artifact = `-Dartifact=com.lihaoyi:mill-dist:${MILL}:exe`;
  const folder = cached(`mill-${MILL}`, (run) =>
    run('mvn', ...MAVEN_FLAGS, `${DEPENDENCY_PLUGIN}:copy`, artifact, '-DoutputDirectory=content'),
  );
  return join(folder, `mill-dist-${MILL}.exe`);
}

const module = (name, list) => `object ${name} extends Library { def ${list} = Seq(mvn"${THIRD}") }`;
const BUILD = `//| mill-jvm-version: system
import mill.*, javalib.*, publish.*
trait Library extends JavaModule, PublishModule {
  def publishVersion = "1.0.0"
  def pomSettings = PomSettings("", "com.acme", "", Nil, VersionControl(), Nil)
}
${module('core', 'mvnDeps')}
${module('broken', 'compileMvnDeps')}`;
const API = 'package lib; public class Api { public org.opentest4j.ValueWrapper value; }';

test('a library that Mill has published is judged', () => {
  const [, recipe] = /```sh\n(\.\/mill [^`]*)/.exec(readFileSync(join(ROOT, 'docs/releases.md'), 'utf8'));
  const [publish, judge] = recipe.split('\n').map((line) => line.split(' ').slice(1));
  const { folder } = workspace({ 'build.mill': BUILD, 'core/src/Api.java': API, 'broken/src/Api.java': API });
  const env = { ...ENV, COURSIER_REPOSITORIES: 'central', COURSIER_CACHE: join(CACHE, 'mill-coursier') };
  expect(runTool(folder, 'sh', [millLauncher(), '--no-daemon', ...publish], env)).toEqual(
    ends(0, /Publish core-1\.0\.0/),
  );
  const judged = (name) => maven()(folder, ...judge.map((word) => word.replace(':core:', `:${name}:`)));
  expect([judged('core'), judged('broken')]).toEqual([ends(0, /core:1\.0\.0 passes/), ends(1, /error\[optional]/)]);
});
