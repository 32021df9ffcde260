// The full text of reports. test/builds/published.test.ts has those of real libraries.
import { expect, test } from 'vitest';
import { API, COMPILE_ONLY, described, IMPLEMENTATION, mavenScope } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { expectReport } from '../helpers/reports.js';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const LOGGER = 'org/slf4j/Logger';
const CATALOG = {
  name: 'shop/Catalog',
  sourceFile: 'Catalog.java',
  methods: [{ name: 'log', descriptor: `()L${LOGGER};` }],
};
const SLF4J = { coordinates: 'org.slf4j:slf4j-api:2.0.16' };
const find = (type, flags = 1) => ({ name: 'find', descriptor: `(L${type};)V`, flags });
const JARS = {
  'slf4j.jar': jar({ name: LOGGER }),
  'gson.jar': jar({ name: 'com/google/gson/Gson' }),
  'jetty.jar': jar({ name: 'org/eclipse/jetty/Handler' }),
  'old.jar': jar({ name: 'org/slf4j/Other' }),
  'javax.jar': jar({ name: 'javax/servlet/Request' }),
  'jakarta.jar': jar({ name: 'jakarta/servlet/Request' }),
  'meta.jar': jar({ name: 'kotlin/metadata/KmClass' }),
  'src/main/java/shop/Catalog.java': '',
  'pom.xml': '<dependency>\n  <artifactId>slf4j-api</artifactId>\n  <scope>provided</scope>\n</dependency>\n',
  'build.sbt': 'libraryDependencies += "com.acme" %% "log" % "1.0" % Provided\n',
  'build.gradle.kts': 'dependencies {\n    implementation(libs.slf4j.api)\n}\n',
};

function built(classes, dependencies, more = {}, command = 'check') {
  const facts = { settings: { baseline: false }, sourceRoots: ['src/main/java'], ...more };
  return described({ ...JARS, 'core.jar': jar(classes) }, dependencies, facts).plugin(command).stdout;
}

const run = (classes, files, ...args) =>
  project({ ...JARS, 'core.jar': jar(classes), ...files }).run(...args, 'core.jar').stdout;
const given = (name, coordinates) => ({ consumers: [{ classpath: [{ path: `${name}.jar`, coordinates }] }] });
const optional = (coordinates) => ({ ...COMPILE_ONLY, coordinates });

// biome-ignore format: a table
const REPORTS = {
  'gradle-implementation': () => built([CATALOG], { slf4j: { ...SLF4J, ...IMPLEMENTATION, declaration: { aliases: ['libs.slf4j.api'] } } }, { settings: {} }),
  'gradle-multiplatform': () => built([CATALOG], { slf4j: { coordinates: 'com.acme:log-jvm:1.0', declaredAs: 'commonMainImplementation', scope: 'runtime', declaration: { coordinates: 'com.acme:log:1.0' } } }, { configurations: { api: 'jvmMainApi' } }),
  'maven-provided': () => built([CATALOG], { slf4j: { ...SLF4J, ...mavenScope('provided', { file: 'pom.xml', line: 3 }) } }, { tool: 'maven' }),
  'sbt-provided': () => built([CATALOG], { slf4j: { coordinates: 'com.acme:log_2.13:1.0', declaredAs: 'Provided', scope: 'optional' } }, { tool: 'sbt' }),
  'many-optional': () => built(
    [CATALOG, exposing('shop/json/Support', 'com/google/gson/Gson'), exposing('shop/xml/Support', 'com/google/gson/Gson'), { name: 'shop/Server', superclass: 'org/eclipse/jetty/Handler' }],
    { slf4j: optional(SLF4J.coordinates), gson: optional('com.google.code.gson:gson:2.11.0'), jetty: optional('org.eclipse.jetty:jetty-server:11') },
  ),
  'older-version': () => built([CATALOG], { slf4j: { ...SLF4J, comesWith: 'com.acme:client:1.0' } }, given('old', 'org.slf4j:slf4j-api:1.7.32')),
  'private-overload': () => built([{ name: 'shop/Catalog', methods: [find('java/lang/String'), find(LOGGER, 2)] }], { slf4j: { ...SLF4J, ...IMPLEMENTATION } }),
  'overriding-overload': () => built(
    [{ name: 'shop/Base', methods: [find('jakarta/servlet/Request')] }, { name: 'shop/Tags', superclass: 'shop/Base', methods: [find('javax/servlet/Request'), find('jakarta/servlet/Request')] }],
    { javax: API, jakarta: optional('jakarta.servlet:jakarta.servlet-api:6.0.0') }, given('javax', 'g:javax:1'),
  ),
  'internal-package': () => run([exposing('shop/internal/Cache', 'com/acme/Lost')], {}, '--no-baseline', '--api-classpath='),
  'annotation-with-value': () => run([{ name: 'shop/Catalog', annotations: [{ type: 'com/acme/Api', status: { enum: ['com/acme/Status', 'STABLE'] } }] }, { name: 'shop/A' }], {}, '--no-baseline', '--api-classpath='),
  unresolved: () => built([CATALOG], {}, { consumers: [{ classpath: [], unresolved: [{ dependency: 'shop:base:1.0', cause: 'unpublished', message: "The project ':base' has no publication." }] }], classpath: undefined }),
  modules: () => run([moduleInfo('shop', ['shop', 'shop/spi']), exposing('shop/Catalog', 'java/sql/Date')], { 'api/core.foreign': '' }, '--api-classpath='),
  'required-module': () => built([moduleInfo('shop', ['shop'], undefined, ['static transitive slf4j']), { name: 'shop/Catalog' }], { slf4j: optional(SLF4J.coordinates) }),
  'module-of-implementation': () => built([moduleInfo('shop', ['shop'], undefined, ['slf4j']), CATALOG], { slf4j: { ...SLF4J, ...IMPLEMENTATION } }),
  'internal-package-in-gradle': () => built([{ name: 'shop/Catalog' }, exposing('shop/internal/Cache', LOGGER)], { slf4j: { ...SLF4J, ...IMPLEMENTATION } }),
  policy: () => run([CATALOG, exposing('shop/Cart', 'shop/Hidden'), { name: 'shop/Hidden', flags: 0 }], {}, '--no-baseline', '--deny=org.slf4j', '--fail-on-hidden-types'),
  'baseline-of-jdk': () => run([exposing('shop/Catalog', 'javax/sql/DataSource')], { 'api/core.foreign': '' }),
  'pass-without-consumers': () => run([exposing('shop/Catalog', 'kotlin/metadata/KmClass')], { 'api/core.foreign': '' }, '--classpath=meta.jar'),
  'deps-without-change': () => run([CATALOG], {}, 'deps', '--classpath=slf4j.jar,gson.jar', '--api-classpath=slf4j.jar'),
};

test.each(Object.keys(REPORTS))('%s', (name) => expectReport(name, REPORTS[name]()));

test('JSON has the example as a source file, and only for a failure', () => {
  const { json, run: command } = project({ ...JARS, 'core.jar': jar(CATALOG) });
  const args = ['core.jar', '--no-baseline', '--classpath=slf4j.jar', '--api-classpath='];
  const code = 'class Consumer {\n    void use(shop.Catalog catalog) { catalog.log().toString(); }\n}\n';
  expect(json(...args).modules[0].lacking[0].example).toEqual({ language: 'java', code });
  command('accept', ...args);
  expect(json(...args).modules[0].lacking[0]).not.toHaveProperty('example');
});
