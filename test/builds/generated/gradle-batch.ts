// Makes libraries the subprojects of one Gradle build. The plugin judges each, and after publishing, consumers do.
import { expect } from 'vitest';
import { ends, PLUGIN, repository, settings, workspace } from '../tools.js';
import { SIBLINGS } from './gradle-cases.mjs';
import { failsFor, forgetAfterwards, goalPublished, gradleConsumers, LIBRARY, mavenConsumers } from './judges.js';
import { NEW_JAR, thirdParty } from './third-party.mjs';

function scriptOf({ needs = '', script = '', from = 'from components.java', java = 'java-library' }) {
  return `apply plugin: '${java}'
    ${script}
    dependencies { ${needs} }
    publishing.publications { ${from ? `lib(MavenPublication) { ${from} }` : ''} }`;
}

/**
 * Each of `libraries` has a `name`, and may have `needs`, `script`, `from`, `java`, and the source set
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
    'settings.gradle': settings('root', `include ${names.join(', ')}\n${more.settings ?? ''}`),
    'build.gradle': `plugins { ${PLUGIN}; ${more.plugins ?? ''} }
      foreignCheck { baseline = false; extraArguments = ['--format', findProperty('format') ?: 'text'] }
      subprojects {
        apply plugin: 'maven-publish'
        group = 'cases'; version = '1.0'
        repositories { ${repository(published)} }
        publishing.repositories { ${repository(published)} }
        tasks.matching { it.hasProperty('suppressedValidationErrors') }.all { it.suppressedValidationErrors.add('dependencies-without-versions') }
      }`,
    ...Object.fromEntries([...siblings, ...libraries].map((one) => [`${one.name}/build.gradle`, scriptOf(one)])),
    ...more.files,
  };
  for (const [file, text] of Object.entries(scripts)) place.write(file, inOwnGroups(text));
  place.write('new.jar', NEW_JAR);
  for (const { name } of siblings)
    place.write(`${name}/src/main/java/${name}/Any.java`, `package ${name}; public class Any {}`);
  for (const { name, folder = 'main' } of libraries) place.write(`${name}/src/${folder}/java/lib/Api.java`, LIBRARY);
  return { ...place, published, group: `${id}cases`, third: `${id}third`, libraries };
}

/** Checks every library. Returns what the command has printed for each. */
export function checkBatch(gradle, { folder, read, libraries }, ...flags) {
  const result = gradle(folder, 'checkForeignClassUsage', '--continue', '--parallel', ...flags);
  expect(result.output, 'every library compiles').not.toMatch(
    /:(compile\w+|jar|shadowJar) FAILED|problems? w(as|ere) found/,
  );
  expect(result.output).toMatch(/:checkForeignClassUsage/);
  const answerOf = (name) => JSON.parse(read(`${name}/build/tmp/checkForeignClassUsage/answer.json`));
  return new Map(libraries.map(({ name }) => [name, answerOf(name)]));
}

/** For each library: whether the plugin says that each tool's consumers fail, and whether they do. */
export function judgeBatch(gradle, batch) {
  const { folder, published, group, third, libraries } = batch;
  const names = libraries.map(({ name }) => name);
  forgetAfterwards(group, third);
  const reports = checkBatch(gradle, batch, '-Pformat=json');
  // Spring's plugin cannot publish with the configuration cache, and an unpublished sibling is deprecated.
  const publishing = gradle(folder, 'publish', '--parallel', '--no-configuration-cache', '--warning-mode=none');
  expect(publishing).toEqual(ends(0, /BUILD SUCCESSFUL/));
  const ofGradle = gradleConsumers(gradle, published, group, names);
  const ofMaven = mavenConsumers(published, group, names);
  const ofGoal = goalPublished(published, group, names);
  return libraries.map(({ name, title = name }) => {
    const report = JSON.parse(reports.get(name).report);
    return {
      title,
      plugin: {
        Gradle: failsFor('Gradle', report),
        Maven: failsFor('Maven', report),
        published: ofGoal.has(name),
        any: !report.ok,
      },
      real: {
        Gradle: ofGradle.has(name),
        Maven: ofMaven.has(name),
        published: ofMaven.has(name),
        any: ofGradle.has(name) || ofMaven.has(name),
      },
      hasDoubt: reports.get(name).warnings.join().includes('may get something else'),
    };
  });
}
