// Runs the manual's ways to get both classpaths out of a build without the plugins.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { download } from '../../scripts/lib/downloads.mjs';
import { DEPENDENCY_PLUGIN, dependencyXml, MAVEN_FLAGS, mavenClasspath, pomXml } from '../../scripts/lib/maven.mjs';
import { ENV, fixture, project, ROOT } from '../helpers/run.js';
import { gradleFiles } from './projects.mjs';

const GIVEN = 'org.ow2.asm:asm-tree:9.8';
const HIDDEN = 'org.opentest4j:opentest4j:1.3.0';
const OPTIONAL = 'com.fasterxml.jackson.core:jackson-databind:2.18.2';

const manual = readFileSync(join(ROOT, 'docs/what-consumers-need.md'), 'utf8');
const recipe = (language) =>
  new RegExp(`## Getting both classpaths.*?\`\`\`${language}\n([^\`]*)`, 's').exec(manual)[1];

beforeAll(() => mavenClasspath(GIVEN, HIDDEN, OPTIONAL));

/** Each jar of the whole classpath, and whether users get it. */
function provided({ run }, folder) {
  const lists = ['--classpath', `@${folder}/whole.txt`, '--api-classpath', `@${folder}/consumers.txt`];
  const { dependencies } = JSON.parse(run('deps', fixture('module'), ...lists, '--format', 'json').stdout).modules[0];
  return Object.fromEntries(dependencies.map(({ path, provided }) => [basename(path, '.jar'), provided]));
}

test('Gradle', () => {
  const modules = { core: [{ name: GIVEN }, { name: HIDDEN, hidden: true }] };
  const place = project(gradleFiles(modules, { withPlugin: false, builds: { core: recipe('groovy') } }));
  const flags = ['--no-daemon', '--gradle-user-home', place.path('.home')];
  execFileSync('gradle', [...flags, 'classpaths'], { cwd: place.folder, env: ENV, stdio: 'pipe' });
  expect(provided(place, 'core')).toEqual({ 'asm-tree-9.8': true, 'asm-9.8': true, 'opentest4j-1.3.0': false });
});

test('Maven', () => {
  const dependencies = [
    dependencyXml(GIVEN),
    dependencyXml(HIDDEN, '<scope>provided</scope>'),
    dependencyXml(OPTIONAL, '<optional>true</optional>'),
  ];
  const place = project({ 'pom.xml': pomXml('core', `<dependencies>${dependencies.join('')}</dependencies>`) });
  const pinned = recipe('sh').replaceAll('mvn dependency:', `mvn "$@" ${DEPENDENCY_PLUGIN}:`);
  download(place.folder, 'sh', '-ec', pinned, 'sh', ...MAVEN_FLAGS);
  expect(provided(place, '.')).toEqual({
    'asm-tree-9.8': true,
    'asm-9.8': true,
    'opentest4j-1.3.0': false,
    'jackson-databind-2.18.2': false,
    'jackson-core-2.18.2': false,
    'jackson-annotations-2.18.2': false,
  });
});
