// Build files for projects that use the plugins. The benchmark uses them too.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CACHE } from '../../scripts/lib/downloads.mjs';
import { dependencyXml, REPOSITORY } from '../../scripts/lib/maven.mjs';

export const VERSION = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
export const THIRD = 'org.opentest4j:opentest4j:1.3.0';
export const LOCAL = `-Dmaven.repo.local=${REPOSITORY}`;
/** The repository that the tests publish the plugins to. */
export const PUBLISHED = join(CACHE, 'published');
const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
/** The tests and the benchmark apply the plugins with the README's own lines. */
export const fromReadme = (language) => new RegExp(`\`\`\`${language}\n([^\`]*)`).exec(readme)[1];

const pinned = Object.entries({
  clean: '3.4.0',
  compiler: '3.13.0',
  deploy: '3.1.3',
  install: '3.1.3',
  jar: '3.4.2',
  resources: '3.3.1',
  surefire: '3.5.2',
})
  .map(
    ([name, version]) => `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version></plugin>`,
  )
  .join('');

/**
 * `modules` maps each name to its dependencies. Each is `{ name, hidden }`: a module or coordinates, and whether users
 * do not get it.
 */
export function mavenFiles(modules, { withPlugin = true, builds = {} } = {}) {
  const parent = '<groupId>acme</groupId><artifactId>parent</artifactId><version>1.0</version>';
  const pom = (body) => `<project><modelVersion>4.0.0</modelVersion>${body}</project>`;
  const names = Object.keys(modules).map((name) => `<module>${name}</module>`);
  const dependency = ({ name, hidden }) =>
    dependencyXml(name.includes(':') ? name : `acme:${name}:1.0`, hidden ? '<scope>provided</scope>' : '');
  return {
    'pom.xml': pom(`${parent}<packaging>pom</packaging><modules>${names.join('')}</modules>
      <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
      <build><plugins>${pinned}${withPlugin ? fromReadme('xml') : ''}</plugins></build>`),
    ...Object.fromEntries(
      Object.entries(modules).map(([name, needs]) => [
        `${name}/pom.xml`,
        pom(
          `<parent>${parent}</parent><artifactId>${name}</artifactId><dependencies>${needs.map(dependency).join('')}</dependencies>${builds[name] ?? ''}`,
        ),
      ]),
    ),
  };
}

export function gradleFiles(
  modules,
  { withPlugin = true, inSettings = false, plugins = REPOSITORY, builds = {} } = {},
) {
  const applied = (isHere) => (withPlugin && isHere ? fromReadme('groovy') : '');
  const repository = (folder) => `repositories { maven { url = '${pathToFileURL(folder)}' } }`;
  const dependency = ({ name, hidden }) =>
    `${hidden ? 'implementation' : 'api'} ${name.includes(':') ? `'${name}'` : `project(':${name}')`}`;
  return {
    'settings.gradle': `pluginManagement { ${repository(plugins)} }\n${applied(inSettings)}\n${Object.keys(modules)
      .map((name) => `include '${name}'`)
      .join('\n')}`,
    'build.gradle': `${applied(!inSettings)}\nsubprojects { apply plugin: 'java-library'; ${repository(REPOSITORY)} }`,
    ...Object.fromEntries(
      Object.entries(modules).map(([name, needs]) => [
        `${name}/build.gradle`,
        `dependencies {\n${needs.map(dependency).join('\n')}\n}\n${builds[name] ?? ''}`,
      ]),
    ),
  };
}
