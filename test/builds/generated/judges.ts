// Real consumers of published libraries. Each takes a repository and names, and returns the names that it fails on.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { dependencyXml, REPOSITORY } from '../../../scripts/lib/maven.mjs';
import { mavenFiles, VERSION } from '../projects.mjs';
import { maven, repository, workspace } from '../tools.js';
import { needs } from './third-party.mjs';

export const LIBRARY = 'package lib; public class Api { public static dep.New get() { return null; } }';
const CONSUMER = 'class Consumer { String use() { return lib.Api.get().toString(); } }';

/** Maven copies a release into the local repository for good, and the next batch has others under the same names. */
export function forgetAfterwards(...groups) {
  const forget = () => {
    for (const group of groups) rmSync(join(REPOSITORY, group), { recursive: true, force: true });
  };
  forget();
  onTestFinished(forget);
}

export const repositoryXml = (folder) =>
  `<repositories><repository><id>folder</id><url>${pathToFileURL(folder)}</url><releases><checksumPolicy>ignore</checksumPolicy></releases></repository></repositories>`;

/** The modules that fail in a run with `--fail-at-end`. It is an error if one of `names` has not run. */
export function failingModules({ output }, names) {
  const ended = new Map(
    [...output.matchAll(/^\[INFO\] (\S+) .*?(SUCCESS|FAILURE) \[/gm)].map(([, name, end]) => [name, end]),
  );
  if (!names.every((name) => ended.has(name))) throw new Error(`A module has not run:\n${output}`);
  return new Set(names.filter((name) => ended.get(name) === 'FAILURE'));
}

function reactor(names, bodyOf, files = {}) {
  const builds = Object.fromEntries(names.map((name) => [name, bodyOf(name)]));
  const poms = mavenFiles(Object.fromEntries(names.map((name) => [name, []])), { withPlugin: false, builds });
  const bare = Object.entries(poms).map(([name, text]) => [name, text.replace(needs(), '')]);
  return workspace({ ...Object.fromEntries(bare), ...files }).folder;
}

const sourcesOf = (names) => Object.fromEntries(names.map((name) => [`${name}/src/main/java/Consumer.java`, CONSUMER]));

/** `test-compile` resolves what is needed at run time too. */
export function mavenConsumers(folder, group, names) {
  const bodyOf = (name) => repositoryXml(folder) + needs(dependencyXml(`${group}:${name}:1.0`));
  return failingModules(maven()(reactor(names, bodyOf, sourcesOf(names)), 'test-compile', '--fail-at-end'), names);
}

export function goalPublished(folder, group, names) {
  const bodyOf = (name) => {
    const configuration = `<artifact>${group}:${name}:1.0</artifact><repository>${folder}</repository>`;
    const execution = `<phase>validate</phase><goals><goal>published</goal></goals><configuration>${configuration}</configuration>`;
    const plugin = dependencyXml(
      `foreign-check:foreign-check-maven-plugin:${VERSION}`,
      `<executions><execution>${execution}</execution></executions>`,
    );
    return `<build><plugins>${plugin.replaceAll('dependency>', 'plugin>')}</plugins></build>`;
  };
  return failingModules(maven()(reactor(names, bodyOf), 'validate', '--fail-at-end'), names);
}

/** The projects in which one of these tasks has failed. */
export function failingProjects({ output }, task) {
  return new Set([...output.matchAll(new RegExp(`^> Task :(\\w+):(?:${task}) FAILED`, 'gm'))].map(([, name]) => name));
}

/** `atRunTime` of the result has the artifacts on each one's runtime classpath. */
export function gradleConsumers(gradle, folder, group, names) {
  const { folder: consumers } = workspace({
    'settings.gradle': names.map((name) => `include '${name}'`).join('\n'),
    'build.gradle': `subprojects {
      apply plugin: 'java'
      repositories { ${repository(folder)} }
      dependencies { implementation "${group}:$project.name:1.0" }
      def toRun = configurations.runtimeClasspath
      def jars = toRun.incoming.artifactView { lenient = true }.files
      tasks.register('list') { doLast { println "listed by $path " + jars*.name.join(' ') } }
      tasks.register('consume') { dependsOn 'compileJava'; doLast { toRun.files; println "consumed by $path" } }
    }`,
    ...sourcesOf(names),
  });
  const result = gradle(consumers, 'list', 'consume', '--continue', '--no-configuration-cache');
  const failing = failingProjects(result, 'compileJava|consume');
  if (!names.every((name) => failing.has(name) || result.output.includes(`consumed by :${name}:`)))
    throw new Error(`A project has not run:\n${result.output}`);
  const listed = [...result.output.matchAll(/^listed by :(\w+):list (.*)/gm)];
  const atRunTime = new Map(listed.map(([, name, jars]) => [name, jars.match(/\S+(?=-\d\S*\.jar)/g) ?? []]));
  return Object.assign(failing, { atRunTime });
}

/** Whether a check's JSON says that the consumers of this build tool fail. */
export function failsFor(tool, { modules: [{ lacking, unresolved = [] }] }) {
  return (
    lacking.some(({ level, lackedBy = tool }) => level === 'error' && lackedBy === tool) ||
    unresolved.some(({ onlyFor = tool }) => onlyFor === tool)
  );
}
