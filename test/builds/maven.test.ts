import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dependencyXml } from '../../scripts/lib/maven.mjs';
import { OPTIONS } from '../../src/project/options/table.js';
import { failingModules } from './generated/judges.js';
import { managed, needs } from './generated/third-party.mjs';
import { mavenFiles, THIRD, VERSION } from './projects.mjs';
import { CURRENT_MAVEN, ends, MAVEN_4, maven, workspace } from './tools.js';

const PLUGIN = `foreign-check:foreign-check-maven-plugin:${VERSION}`;
const MAVENS = Object.fromEntries(['3.8.7', CURRENT_MAVEN, MAVEN_4].map((version) => [version, maven(version)]));
const NEW = 'org.slf4j:slf4j-api:2.0.16';
const scoped = (scope) => dependencyXml(NEW, `<scope>${scope}</scope>`);
const plugin = (coordinates, body) => {
  const [group, artifact, version] = coordinates.split(':');
  return `<plugin><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${body}</plugin>`;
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

// The generator holds these to real consumers on the current Maven.
test.each(['3.8.7', MAVEN_4])('Maven %s judges as the current one does', (version) => {
  const file = '<activation><file><exists>src/main/java</exists></file></activation>';
  const bodies = {
    base: needs(dependencyXml(NEW)),
    above: needs(dependencyXml('acme:base:1.0')),
    managed: managed(dependencyXml(NEW)) + needs(dependencyXml('org.slf4j:slf4j-simple:1.7.32')),
    profile: `<profiles><profile><id>here</id>${file}${needs(dependencyXml(NEW))}</profile></profiles>`,
    skipped: `<properties><maven.deploy.skip>true</maven.deploy.skip></properties>${needs(dependencyXml(NEW))}`,
    aboveskipped: needs(dependencyXml('acme:skipped:1.0')),
  };
  const names = Object.keys(bodies);
  const baselines = names.map((name) => [`${name}/api/${name}.foreign`, 'org/slf4j/spi/LoggingEventBuilder']);
  const { folder } = workspace({ ...reactor(bodies, API), ...Object.fromEntries(baselines) });
  const checked = MAVENS[version](folder, 'verify', '--fail-at-end');
  expect([...failingModules(checked, names)], checked.output).toEqual(['managed', 'profile', 'aboveskipped']);
  expect(checked.output).toMatch(/consumers get version 1\.7\.32.*The module skipped sets maven\.deploy\.skip/s);
});

test('on Maven 4, consumers get the consumer pom, which fills in what the model 4.1.0 leaves out', () => {
  const files = reactor({ base: needs(dependencyXml(NEW)), above: 'SIBLING', leaking: needs(scoped('provided')) }, API);
  const inNewModel = (text) =>
    text
      .replace('<project><modelVersion>4.0.0', '<project xmlns="http://maven.apache.org/POM/4.1.0"><modelVersion>4.1.0')
      .replace(/<parent>.*<\/parent>/, '<parent/>')
      .replace('<executions>', '<configuration><baseline>false</baseline></configuration><executions>')
      .replace('SIBLING', needs('<dependency><groupId>acme</groupId><artifactId>base</artifactId></dependency>'));
  const poms = Object.entries(files).map(([name, text]) => [name, inNewModel(text)]);
  const checked = MAVENS[MAVEN_4](
    workspace({ ...Object.fromEntries(poms), '.mvn/maven.config': '' }).folder,
    'verify',
    '--fail-at-end',
  );
  expect([...failingModules(checked, ['base', 'above', 'leaking'])], checked.output).toEqual(['leaking']);
});

test.each([
  ['the root', 'pom.xml', []],
  ['another parent', 'middle/pom.xml', ['lib']],
])('on Maven 4, a version with a placeholder that %s defines', (_, definer, failing) => {
  const revision = `\${revision}`;
  const files = reactor(
    { middle: `<version>${revision}</version><packaging>pom</packaging>`, lib: needs(dependencyXml(NEW)) },
    API,
  );
  const parent = `<parent><groupId>acme</groupId><artifactId>middle</artifactId><version>${revision}</version><relativePath>../middle</relativePath></parent>`;
  const { folder, read, write } = workspace({ ...files, '.mvn/maven.config': '' });
  write(
    'lib/pom.xml',
    read('lib/pom.xml').replace(/<parent>.*<\/parent>/, () => parent),
  );
  write(
    'pom.xml',
    read('pom.xml').replace('<executions>', '<configuration><baseline>false</baseline></configuration>$&'),
  );
  write(
    definer,
    read(definer).replace(
      /<properties>|(?=<\/project>)/,
      (start) => `<properties><revision>1.0</revision>${start ? '' : '</properties>'}`,
    ),
  );
  const checked = MAVENS[MAVEN_4](folder, 'verify', '--fail-at-end');
  expect([...failingModules(checked, ['lib'])], checked.output).toEqual(failing);
});

test.each(['test', 'runtime'])('a supertype that is also declared with the scope %s is not missing', (scope) => {
  const body = needs(dependencyXml('ch.qos.logback:logback-classic:1.5.15'), scoped(scope));
  const source = 'package lib; public class Api { public ch.qos.logback.classic.Logger log; }';
  const { folder } = workspace({
    ...reactor({ lib: body }, source),
    'lib/api/lib.foreign': 'ch/qos/logback/classic/Logger',
  });
  expect(MAVENS[CURRENT_MAVEN](folder, 'verify')).toEqual(ends(0, /lib\.foreign is up to date/));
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
  expect(MAVENS[MAVEN_4](folder, 'verify')).toEqual(ends(0, /lib\.foreign is up to date/));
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
  const mvn = (...args) => MAVENS[CURRENT_MAVEN](folder, ...args);
  expect(mvn(`${PLUGIN}:update`, 'verify')).toEqual(ends(0, /warning\[denied]/));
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
  expect(MAVENS[CURRENT_MAVEN](folder, 'package').status).toBe(0);
  expect(MAVENS[CURRENT_MAVEN](folder, '--offline', 'verify')).toEqual(
    ends(1, /\[unchecked].*slf4j-api:1\.7\.5.*offline mode/s),
  );
});
