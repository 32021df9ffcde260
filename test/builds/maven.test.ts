import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { dependencyXml, REPOSITORY } from '../../scripts/lib/maven.mjs';
import { OPTIONS } from '../../src/project/options/table.js';
import { mavenFiles, THIRD, VERSION } from './projects.mjs';
import { ends, judgeRelease, maven, workspace } from './tools.js';

const PLUGIN = `foreign-check:foreign-check-maven-plugin:${VERSION}`;
const MAVENS = { '3.8.7': maven(), '3.9.16': maven('3.9.16'), '4.0.0-rc-5': maven('4.0.0-rc-5') };
const NEW = 'org.slf4j:slf4j-api:2.0.16';
const [OLD_SIMPLE, NEW_SIMPLE] = ['1.7.32', '2.0.16'].map((version) =>
  dependencyXml(`org.slf4j:slf4j-simple:${version}`),
);
const scoped = (scope) => dependencyXml(NEW, `<scope>${scope}</scope>`);
const needs = (...items) => `<dependencies>${items.join('')}</dependencies>`;
const managed = (item) => `<dependencyManagement>${needs(item)}</dependencyManagement>`;
const plugin = (coordinates, body) => {
  const [group, artifact, version] = coordinates.split(':');
  return `<plugin><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${body}</plugin>`;
};
const bound = (coordinates, phase, goal, configuration) =>
  `<build><plugins>${plugin(coordinates, `<executions><execution><phase>${phase}</phase><goals><goal>${goal}</goal></goals><configuration>${configuration}</configuration></execution></executions>`)}</plugins></build>`;
const byFile = `<profiles><profile><id>here</id><activation><file><exists>src/main/java</exists></file></activation>${needs(dependencyXml(NEW))}</profile></profiles>`;

/** Each has a class of SLF4J 2.0 in its API. Those with `broken` in their name are of no use to a consumer. */
const CASES = {
  plain: needs(NEW_SIMPLE),
  'also-provided': needs(NEW_SIMPLE, scoped('provided')),
  'broken-managed': managed(dependencyXml(NEW)) + needs(OLD_SIMPLE),
  'broken-bom':
    managed(dependencyXml('org.slf4j:slf4j-bom:2.0.16', '<type>pom</type><scope>import</scope>')) + needs(OLD_SIMPLE),
  'broken-provided': needs(OLD_SIMPLE, scoped('provided')),
  'broken-profile': byFile,
  'broken-shade':
    needs(NEW_SIMPLE) +
    bound(
      'org.apache.maven.plugins:maven-shade-plugin:3.6.0',
      'package',
      'shade',
      '<artifactSet><includes><include>*:slf4j-simple</include></includes></artifactSet>',
    ),
  'broken-flatten':
    byFile.replace('<file><exists>src/main/java</exists></file>', '<activeByDefault>true</activeByDefault>') +
    bound(
      'org.codehaus.mojo:flatten-maven-plugin:1.6.0',
      'process-resources',
      'flatten',
      '<pomElements><profiles>remove</profiles><dependencies>remove</dependencies></pomElements>',
    ),
};
const API = 'package lib; public class Api { public static org.slf4j.spi.LoggingEventBuilder log() { return null; } }';

/** A build with a module for each of `bodies`, which has `source` as its one class. */
function reactor(bodies, source, options) {
  const names = Object.keys(bodies);
  const poms = mavenFiles(Object.fromEntries(names.map((name) => [name, []])), { ...options, builds: bodies });
  const files = Object.entries(poms).map(([name, text]) => [name, text.replace('<dependencies></dependencies>', '')]);
  const file = `src/main/java/${/class (\w+)/.exec(source)[1]}.java`;
  return Object.fromEntries([...files, ...names.map((name) => [`${name}/${file}`, source])]);
}

const failing = ({ output }) => [...output.matchAll(/^\[INFO\] (\S+) \.+ FAILURE/gm)].map(([, name]) => name).sort();

test('the plugin fails exactly for the modules against which a consumer cannot compile', () => {
  const forget = () => rmSync(join(REPOSITORY, 'published'), { recursive: true, force: true });
  forget();
  onTestFinished(forget);
  const ownGroup = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('>acme<', '>published<')]));
  const library = workspace(ownGroup(reactor(CASES, API)));
  const broken = Object.keys(CASES)
    .filter((name) => name.includes('broken'))
    .sort();
  for (const name of Object.keys(CASES))
    library.write(`${name}/api/${name}.foreign`, 'org/slf4j/spi/LoggingEventBuilder');
  // What is shaded in is API too.
  expect(MAVENS['3.9.16'](library.folder, 'package', `${PLUGIN}:update`, '-pl', 'broken-shade').status).toBe(0);
  for (const [version, mvn] of Object.entries(MAVENS)) {
    const checked = mvn(library.folder, 'clean', 'verify', '--fail-at-end');
    expect(failing(checked), `${version}\n${checked.output}`).toEqual(broken);
    expect(checked.output.match(/slf4j-api:2\.0\.16 reaches users as 1\.7\.32/g)).toHaveLength(3);
    expect(checked.output).not.toMatch(/out of date|cannot be resolved/);
  }

  const url = pathToFileURL(library.path('repository'));
  const deploy = ['deploy', '-Dforeign-check.skip', '-Dmaven.install.skip', `-DaltDeploymentRepository=folder::${url}`];
  expect(MAVENS['3.9.16'](library.folder, ...deploy)).toEqual(ends(0, /BUILD SUCCESS/));

  const repositories = `<repositories><repository><id>folder</id><url>${url}</url></repository></repositories>`;
  const users = Object.keys(CASES).map((name) => [name, repositories + needs(dependencyXml(`published:${name}:1.0`))]);
  const source = 'class User { Object use() { return lib.Api.log().setMessage("a"); } }';
  const consumer = workspace(reactor(Object.fromEntries(users), source, { withPlugin: false }));
  const compiled = MAVENS['3.9.16'](consumer.folder, 'compile', '--fail-at-end');
  expect([failing(compiled), compiled.output.includes('Could not resolve')]).toEqual([broken, false]);
  const judged = Object.keys(CASES).filter(
    (name) => !/:1\.0 passes/.test(judgeRelease(`published:${name}:1.0`, library.path('repository')).output),
  );
  expect(judged.sort()).toEqual(broken);
});

test.each(['test', 'runtime'])('a supertype that is also declared with the scope %s is not missing', (scope) => {
  const body = needs(dependencyXml('ch.qos.logback:logback-classic:1.5.15'), scoped(scope));
  const source = 'package lib; public class Api { public ch.qos.logback.classic.Logger log; }';
  const { folder } = workspace({
    ...reactor({ lib: body }, source),
    'lib/api/lib.foreign': 'ch/qos/logback/classic/Logger',
  });
  expect(MAVENS['3.9.16'](folder, 'verify')).toEqual(ends(0, /lib\.foreign is up to date/));
});

test('a dependency of the type modular-jar is not missing', () => {
  const files = reactor({ lib: needs(dependencyXml(NEW, '<type>modular-jar</type>')) }, API);
  const compiler = (text) => text.replace('<version>3.13.0</version>', '<version>4.0.0-beta-3</version>');
  const { folder } = workspace({
    ...files,
    'pom.xml': compiler(files['pom.xml']),
    '.mvn/maven.config': '',
    'lib/src/main/java/module-info.java': 'module lib { exports lib; requires transitive org.slf4j; }',
    'lib/api/lib.foreign': 'org/slf4j/spi/LoggingEventBuilder',
  });
  expect(MAVENS['4.0.0-rc-5'](folder, 'verify')).toEqual(ends(0, /lib\.foreign is up to date/));
});

const SOURCE = 'lib/src/main/java/Api.java';
const MARKED = 'public class Api { public javax.sql.DataSource source; @Deprecated public javax.naming.Name name; }';
const execution = (id, configuration) =>
  `<execution><id>${id}</id><goals><goal>check</goal></goals><configuration>${configuration}</configuration></execution>`;
const configured = (body, more = '') => `<build>${more}<plugins>${plugin(PLUGIN, body)}</plugins></build>`;

test.each(Object.keys(MAVENS))(
  'on %s, a printed command works where the root lacks the plugin, and a bare check reads no stale class',
  (version) => {
    const marker = execution(
      'api',
      '<nonPublicMarkers><marker>java.lang.Deprecated</marker></nonPublicMarkers><write>false</write>',
    );
    const body = configured(`<executions>${marker}</executions>`, '<finalName>lib-nightly</finalName>');
    const files = reactor({ base: '', lib: needs(dependencyXml('acme:base:1.0')) + body }, MARKED, {
      withPlugin: false,
    });
    const { folder, read, write, path } = workspace(files);
    const mvn = (...args) => MAVENS[version](folder, ...args);
    const [, command] = /run: mvn (.*:update)/.exec(mvn('verify').output);
    expect(mvn(...command.replaceAll('"', '').split(' '))).toEqual(ends(0, /BUILD SUCCESS/));
    expect([read('lib/api/lib.foreign'), existsSync(path('base/api'))]).toEqual(['javax/sql/DataSource', false]);
    write(SOURCE, MARKED.replace('@Deprecated', ''));
    expect(mvn('-Dforeign-check.only=lib', `${PLUGIN}:check`)).toEqual(ends(1, /\+ javax\/naming\/Name/));
  },
);

test('each config key is a parameter, an update writes the baseline of each execution, and a war has no users', () => {
  const keys =
    '<omit><item>javax.sql</item></omit><deny><item>javax</item></deny><levels><denied>warn</denied></levels>';
  const executions = execution('one', keys) + execution('two', '<outputFile>api/two.foreign</outputFile>');
  const war = `<packaging>war</packaging>${needs(dependencyXml(THIRD, '<scope>provided</scope>'))}`;
  const packager = plugin(
    'org.apache.maven.plugins:maven-war-plugin:3.4.0',
    '<configuration><failOnMissingWebXml>false</failOnMissingWebXml></configuration>',
  );
  const body = war + configured(`<executions>${executions}</executions>`).replace('<plugins>', `<plugins>${packager}`);
  const source = MARKED.replace('{', '{ public org.opentest4j.ValueWrapper value;');
  const { folder, path, read } = workspace(reactor({ lib: body }, source, { withPlugin: false }));
  const mvn = (...args) => MAVENS['3.9.16'](folder, ...args);
  expect(mvn(`${PLUGIN}:update`, 'verify')).toEqual(ends(0, /against the policy\. This fails no check/));
  expect([readdirSync(path('lib/api')), read('lib/api/lib.foreign')]).toEqual([
    ['lib.foreign', 'two.foreign'],
    'javax/naming/Name\norg/opentest4j/ValueWrapper',
  ]);
  expect(mvn('verify', '-Dforeign-check.checkApiClasspath')).toEqual(ends(1, /:accept@one/));
  const { output } = mvn('-N', `${PLUGIN}:help`, '-Ddetail', '-Dgoal=check');
  const configKeys = Object.keys(OPTIONS).filter((key) => /module|project/.test(OPTIONS[key].scope));
  expect(configKeys.filter((key) => !new RegExp(`^ +${key}\\b`, 'm').test(output))).toEqual([]);
});

test("the users' version that cannot be had offline is named", () => {
  const body = needs(dependencyXml('org.slf4j:slf4j-nop:1.7.5'), scoped('provided'));
  const { folder } = workspace({
    ...reactor({ lib: body }, API),
    'lib/api/lib.foreign': 'org/slf4j/spi/LoggingEventBuilder',
  });
  expect(MAVENS['3.9.16'](folder, 'package').status).toBe(0);
  expect(MAVENS['3.9.16'](folder, '--offline', 'verify')).toEqual(
    ends(1, /cannot be resolved.*slf4j-api.*1\.7\.5.*offline mode/s),
  );
});
