// Makes libraries the modules of one Maven build. The plugin judges each, and after deploying, consumers do.
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { ENV } from '../../helpers/run.js';
import { mavenFiles, VERSION } from '../projects.mjs';
import { CURRENT_MAVEN, ends, maven, workspace } from '../tools.js';
import {
  failingModules,
  forgetAfterwards,
  goalPublished,
  gradleConsumers,
  LIBRARY,
  mavenConsumers,
  repositoryXml,
} from './judges.js';
import { ONLY_HERE, SIBLINGS } from './maven-cases.mjs';
import { NEW_JAR, thirdParty } from './third-party.mjs';

function pomOf({ name, body, parent = 'parent:1.0' }) {
  const [artifact, version] = parent.split(':');
  const path = artifact === 'parent' ? '..' : `../${artifact}`;
  const above = `<groupId>cases</groupId><artifactId>${artifact}</artifactId><version>${version}</version><relativePath>${path}</relativePath>`;
  return `<project><modelVersion>4.0.0</modelVersion><parent>${above}</parent><artifactId>${name}</artifactId>${body.replaceAll('NAME', name).replaceAll('<dependency>', '\n$&')}</project>`;
}

function writeBatch(libraries) {
  const place = workspace({ 'new.jar': NEW_JAR, '.mvn/maven.config': '' });
  const modules = [...SIBLINGS, ...libraries];
  const root = mavenFiles(Object.fromEntries(modules.map(({ name }) => [name, []])))
    ['pom.xml'].replace('>acme<', '>cases<')
    .replace('<build>', `${repositoryXml(place.path('repository'))}<build>`)
    .replace('<executions>', '<configuration><baseline>false</baseline></configuration><executions>');
  place.write('pom.xml', root);
  for (const module of modules) place.write(`${module.name}/pom.xml`, pomOf(module));
  for (const { name } of libraries) place.write(`${name}/src/main/java/lib/Api.java`, LIBRARY);
  const releases = Object.assign(thirdParty('third'), ...libraries.map(({ name, releases }) => releases?.(name)));
  for (const [file, content] of Object.entries(releases)) place.write(`repository/${file}`, content);
  return place;
}

/** The batch with what can be done to it. */
export function mavenBatch(libraries) {
  const place = writeBatch(libraries);
  const { folder, path, read, write } = place;
  const run = maven(process.env.TEST_MAVEN ?? CURRENT_MAVEN, { ...ENV, ...ONLY_HERE.env });
  const mvn = (...args) => run(folder, ...ONLY_HERE.flags, ...args);
  const target = `-DaltDeploymentRepository=folder::${pathToFileURL(path('repository'))}`;
  const succeeds = (...args) => expect(mvn(...args)).toEqual(ends(0, /BUILD SUCCESS/));
  return {
    ...place,
    libraries,
    group: 'cases',
    third: 'third',
    published: path('repository'),
    patch: 'target/reports/foreign-check/fixes.patch',
    workOf: (name) => path(`${name}/target/foreign-check`),
    report: () => succeeds(`foreign-check:foreign-check-maven-plugin:${VERSION}:report`),
    add: (name, text) =>
      write(
        `${name}/pom.xml`,
        read(`${name}/pom.xml`).replace('</dependencyManagement><dependencies>', `$&${text.replaceAll('\n', '')}`),
      ),
    publish: () => succeeds('clean', 'deploy', '-Dforeign-check.skip', '-Dmaven.install.skip', target),
    failing: () =>
      failingModules(
        mvn('verify', '--fail-at-end'),
        libraries.map(({ name }) => name),
      ),
  };
}

/** For each library: whether the plugin fails it, and whether consumers fail. Each has a `name` and a pom's `body`. */
export function judgeBatch(gradle, libraries) {
  const { path, failing, publish } = mavenBatch(libraries);
  const names = libraries.map(({ name }) => name);
  forgetAfterwards('cases', 'third');
  const checked = failing();
  publish();
  // Consumers are on other machines.
  rmSync(path('new.jar'));
  const ofGradle = gradleConsumers(gradle, path('repository'), 'cases', names);
  const ofMaven = mavenConsumers(path('repository'), 'cases', names);
  const ofGoal = goalPublished(path('repository'), 'cases', names);
  return libraries.map(({ name, title, isOnlyForMaven }) => ({
    title,
    plugin: { published: ofGoal.has(name), any: checked.has(name) },
    real: { published: ofMaven.has(name), any: ofMaven.has(name) || (ofGradle.has(name) && !isOnlyForMaven) },
  }));
}
