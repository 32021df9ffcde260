// Makes libraries the subprojects of one Gradle build. The plugin judges each, and after publishing, consumers do.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';
import { filesBelow } from '../../../scripts/lib/downloads.mjs';
import { ends, PLUGIN, repository, settings, workspace } from '../tools.js';
import { SIBLINGS } from './gradle-cases.mjs';
import { failsFor, forgetAfterwards, goalPublished, gradleConsumers, LIBRARY, mavenConsumers } from './judges.js';
import { NEW_JAR, thirdParty } from './third-party.mjs';

/** No script touches another project, so that the build can be isolated. */
function scriptOf(
  { name, needs = '', script = '', from = 'from components.java', second, java = 'java-library' },
  folder,
) {
  return `apply plugin: '${java}'; apply plugin: 'maven-publish'
    group = 'cases'; version = '1.0'
    repositories { ${repository(folder)} }
    publishing.repositories { ${repository(folder)} }
    tasks.withType(GenerateModuleMetadata).configureEach { if (it.metaClass.hasProperty(it, 'suppressedValidationErrors')) suppressedValidationErrors.add('dependencies-without-versions') }
    ${script}
    dependencies { ${needs} }
    publishing.publications {
      ${from ? `lib(MavenPublication) { ${from} }` : ''}
      ${second ? `second(MavenPublication) { artifactId = '${name}second'; ${second} }` : ''}
    }\n`;
}

/**
 * Each of `libraries` has a `name`, and may have `needs`, `script`, `from`, a `second` publication, `java`, and the source set
 * `folder` of its class. `more` may have `siblings`, `plugins`, `files` and `settings`. Test files run side by side and
 * share a local repository, so each puts its `id` before the groups `third` and `cases`.
 */
export function gradleBatch(id, libraries, more = {}) {
  const place = workspace();
  const published = place.path('repository');
  const inOwnGroups = (text) => text.replace(/\b(third|cases)(?=[:'])/g, `${id}$1`);
  const siblings = more.siblings ?? SIBLINGS;
  const names = [...siblings, ...libraries].map(({ name }) => `'${name}'`);
  for (const [file, content] of Object.entries(thirdParty(`${id}third`))) place.write(`repository/${file}`, content);
  const scripts = {
    'settings.gradle': settings('root', `include ${names.join(', ')}\n${more.settings ?? ''}`, `plugins { ${PLUGIN} }`),
    'build.gradle': `plugins { ${more.plugins ?? ''} }
      foreignCheck { baseline = false; extraArguments = ['--format', findProperty('format') ?: 'text'] }`,
    ...Object.fromEntries(
      [...siblings, ...libraries].map((one) => [`${one.name}/build.gradle`, scriptOf(one, published)]),
    ),
    ...more.files,
  };
  for (const [file, text] of Object.entries(scripts)) place.write(file, inOwnGroups(text));
  place.write('new.jar', NEW_JAR);
  for (const { name } of siblings)
    place.write(`${name}/src/main/java/${name}/Any.java`, `package ${name}; public class Any {}`);
  for (const { name, folder = 'main' } of libraries) place.write(`${name}/src/${folder}/java/lib/Api.java`, LIBRARY);
  return { ...place, published, group: `${id}cases`, third: `${id}third`, libraries };
}

/** Checks every library. Returns the command's answers for each, of which the first is for its main jar. */
export function checkBatch(gradle, { folder, path, libraries }, ...flags) {
  const workOf = (name) => path(`${name}/build/tmp/checkForeignClassUsage`);
  for (const { name } of libraries) rmSync(workOf(name), { recursive: true, force: true });
  for (const { name } of libraries) rmSync(path(`${name}/build/foreign-check`), { recursive: true, force: true });
  const tasks = libraries.map(({ name }) => `:${name}:checkForeignClassUsage`);
  // Gradle has deprecated a pom that names an unpublished sibling.
  const { output } = gradle(folder, ...flags, ...tasks, '--continue', '--parallel', '--warning-mode=none');
  expect(output, 'every library compiles').not.toMatch(/:(?!check)\w+ FAILED|problems found in this build/);
  const answersOf = (name) => {
    expect(existsSync(workOf(name)), output).toBe(true);
    const files = filesBelow(workOf(name), /^answer\.json$/).sort((a, b) => a.length - b.length);
    expect(files, output).not.toEqual([]);
    // The answer in the folder itself is only the list of the files that a check reads.
    const ofJobs = files.filter((file) => dirname(file) !== workOf(name));
    return ofJobs.map((file) => JSON.parse(readFileSync(file, 'utf8')));
  };
  return Object.assign(new Map(libraries.map(({ name }) => [name, answersOf(name)])), { output });
}

/** What the plugin says of a library. It has not said which tool's consumers fail if it could not check, or took both for one. */
function verdictOf(answers) {
  expect(answers.flatMap(({ errors }) => errors)).toEqual([]);
  const reports = answers.map(({ report }) => JSON.parse(report)).filter(({ modules }) => modules.length > 0);
  const isUnchecked = reports.some(({ modules }) => modules[0].findings.some(({ problem }) => problem === 'unchecked'));
  const byTool = ['Gradle', 'Maven'].map((tool) => [tool, reports.some((report) => failsFor(tool, report))]);
  return { ...(!isUnchecked && Object.fromEntries(byTool)), any: reports.some(({ ok }) => !ok) };
}

function publish(gradle, { folder }) {
  // Spring's plugin cannot publish with the configuration cache.
  const flags = ['-x', 'checkForeignClassUsage', '--parallel', '--no-configuration-cache', '--warning-mode=none'];
  expect(gradle(folder, 'publish', ...flags)).toEqual(ends(0, /BUILD SUCCESSFUL/));
}

/** The batch as `testFixes` takes it. */
export function mendable(gradle, batch) {
  const { folder, path, read, write } = batch;
  const fails = ([, answers]) => answers.some(({ exitCode }) => exitCode !== 0);
  return {
    ...batch,
    patch: 'build/reports/foreign-check/fixes.patch',
    workOf: (name) => path(`${name}/build/tmp/foreignCheckReport`),
    report: () =>
      expect(gradle(folder, 'foreignCheckReport', '--parallel', '--warning-mode=none')).toEqual(
        ends(0, /modules judged/),
      ),
    add: (name, text) => write(`${name}/build.gradle`, `${read(`${name}/build.gradle`)}dependencies {\n${text}\n}\n`),
    publish: () => publish(gradle, batch),
    failing: () => new Set([...checkBatch(gradle, batch)].filter(fails).map(([name]) => name)),
  };
}

/** For each library and each way to start Gradle: whether the plugin says that each tool's consumers fail, and whether they do. */
export function judgeBatch(gradle, batch, starts = { 'as usual': [[]] }) {
  const { published, group, third, libraries } = batch;
  const namesOf = ({ name, second }) => (second ? [name, `${name}second`] : [name]);
  const names = libraries.flatMap(namesOf);
  forgetAfterwards(group, third);
  const checked = Object.entries(starts).map(([start, builds]) => {
    const reports = builds.map((flags) => checkBatch(gradle, batch, '-Pformat=json', ...flags)).at(-1);
    return { start, reports };
  });
  publish(gradle, batch);
  const failing = [
    gradleConsumers(gradle, published, group, names),
    mavenConsumers(published, group, names),
    goalPublished(published, group, names),
  ];
  return libraries.flatMap((library) => {
    const [Gradle, Maven, byGoal] = failing.map((failed) => namesOf(library).some((name) => failed.has(name)));
    return checked.map(({ start, reports }) => ({
      title: `${library.title ?? library.name} | ${start}`,
      plugin: { ...verdictOf(reports.get(library.name)), published: byGoal },
      real: { Gradle, Maven, published: Maven, any: Gradle || Maven },
    }));
  });
}
