// fixes.patch, as git applies it.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILE_ONLY, IMPLEMENTATION } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { wholeBuild } from '../helpers/whole-build.js';

const LEAK = [exposing('lib/A', 'x/A')];
const ALIAS = { declaration: { aliases: ['libs.older.x', 'libs.x'] } };
const PROJECT = { coordinates: 'project(:data:x-model)' };

function patched(file, script, needs, more = {}) {
  const { report, applyPatch, path } = wholeBuild({ core: { classes: LEAK, needs, ...more } }, { [file]: script });
  const { stdout } = report();
  if (existsSync(path('build/reports/fixes.patch'))) applyPatch();
  return { stdout, script: readFileSync(path(file), 'latin1') };
}

// biome-ignore format: a table
test.each([
  ["CONF 'g:x:1'"], ['CONF("g:x:$version")'], [`CONF("g:x:\${property("v")}") {\n exclude(group = "y") }`], ["CONF 'g:x'"],
  ["CONF 'g:x:' + versions.x"], ["CONF group: 'g', name: 'x', version: '1'"], ['"CONF"("g:x:1")'], ["dependencies { CONF 'g:x:1' }"],
  ['CONF(\n  "g:x:1"\n)'], ["// implementation 'g:x:0'\n/* implementation 'g:x:0' */\nCONF 'g:x:1' // why"],
  ["testImplementation 'g:x:1'\nimplementation 'g:x-more:1'\nCONF 'g:x:1'\n"], ["a\r\n\tCONF 'g:x:1'\r\nb\r\n"], ["// caf\xe9\nCONF 'g:x:1'"],
  ['implementation(libs.x.more)\nCONF(libs.x)', ALIAS], ['CONF libs.x', ALIAS],
  ["CONF project(':data:x-model')", PROJECT], ['CONF(project(path = ":data:x-model"))', PROJECT], ['CONF(projects.data.xModel)', PROJECT],
  ['CONF(kotlin("reflect"))', { coordinates: 'org.jetbrains.kotlin:kotlin-reflect:2' }],
])('%j is mended', (text, more) => {
  const before = Buffer.from(text.replace('CONF', 'implementation'), 'latin1');
  expect(patched('core/build.gradle', before, { x: { ...IMPLEMENTATION, ...more } }).script).toBe(text.replace('CONF', 'api'));
});

// biome-ignore format: a table
test.each([
  ['a bundle', 'implementation libs.bundles.all'],
  ['two declarations', "implementation 'g:x:1'\nif (a) { implementation 'g:x:2' }"],
  ['one call for two', "implementation 'g:x:1', 'g:y:1'"],
  ['a comment', "// implementation 'g:x:1'"],
  ['an unknown configuration', "bundled 'g:x:1'", { declaredAs: 'bundled' }],
  ['another source set', "java21Implementation 'g:x:1'", { declaredAs: 'java21Implementation' }],
  ["Shadow's configuration", "shadow 'g:x:1'", { declaredAs: 'shadow' }],
])('%s is left to be mended by hand, with no line to remove', (_, text, more) => {
  const { stdout, script } = patched('core/build.gradle', text, { x: { ...IMPLEMENTATION, ...more } });
  expect([script, stdout]).toEqual([text, expect.stringContaining('To be mended by hand: x in core.')]);
  expect(stdout).not.toMatch(/^ +- /m);
});

test('the platform that gives a dependency its version is given to consumers too', () => {
  const x = { ...IMPLEMENTATION, declaration: { platform: { coordinates: 'g:bom:1', declaredAs: 'implementation' } } };
  const script = "CONF platform('g:bom:1')\nCONF 'g:x'";
  expect(patched('core/build.gradle', script.replaceAll('CONF', 'implementation'), { x }).script).toBe(
    script.replaceAll('CONF', 'api'),
  );
  expect(patched('core/build.gradle', "implementation 'g:x'", { x }).stdout).toMatch(
    /\+ api\(platform\("g:bom:1"\)\).*by hand/s,
  );
});

test('of several aliases, none is advised', () =>
  expect(patched('core/build.gradle', '', { x: { ...IMPLEMENTATION, ...ALIAS } }).stdout).toContain('+ api("g:x:1")'));

test('an optional dependency is never in the patch', () =>
  expect(patched('core/build.gradle', "compileOnly 'g:x:1'", { x: COMPILE_ONLY }).script).toBe("compileOnly 'g:x:1'"));

test.each(['build.gradle', 'buildSrc/src/main/kotlin/shared.gradle.kts'])(
  '%s is mended if it applies java-library',
  (file) => {
    const mended = (plugin) => patched(file, `${plugin}\nimplementation("g:x:1")`, { x: IMPLEMENTATION }).script;
    expect([mended('java-library'), mended('java')]).toEqual([
      'java-library\napi("g:x:1")',
      'java\nimplementation("g:x:1")',
    ]);
  },
);

test('a project without the configuration api is left alone', () => {
  const { stdout, script } = patched(
    'core/build.gradle',
    "implementation 'g:x:1'",
    { x: IMPLEMENTATION },
    { configurations: {} },
  );
  expect([script, stdout]).toEqual([
    "implementation 'g:x:1'",
    expect.stringContaining('Apply the plugin java-library'),
  ]);
});

test('a multiplatform declaration stays in its source set', () => {
  const x = {
    coordinates: 'g:x-jvm:1',
    declaredAs: 'commonMainImplementation',
    scope: 'runtime',
    declaration: { coordinates: 'g:x:1' },
  };
  const more = { configurations: { api: 'jvmMainApi' } };
  expect(patched('core/build.gradle.kts', 'implementation("g:x:1")', { x }, more).script).toBe('api("g:x:1")');
  expect(patched('core/build.gradle', "commonMainImplementation 'g:x:1'", { x }, more).script).toBe(
    "commonMainApi 'g:x:1'",
  );
});

test.each([
  [false, '  api("g:client:1")\n'],
  [true, '  api("g:x:1")\n  api("g:client:1")\n'],
])('what comes with a dependency is mended there; its version is raised: %s', (isRaised, after) => {
  const needs = { client: IMPLEMENTATION, x: { comesWith: 'g:client:1', declaration: { isRaised } } };
  expect(patched('core/build.gradle', '  implementation("g:client:1")\n', needs).script).toBe(after);
});

test('a module that is given to consumers is required transitively in the same patch', () => {
  const classes = [moduleInfo('lib', ['lib'], undefined, ['x']), ...LEAK];
  const descriptor = 'core/src/main/java/module-info.java';
  const files = { 'core/build.gradle': "implementation 'g:x:1'\n", [descriptor]: 'module lib {\n  requires x;\n}\n' };
  const { report, applyPatch, read } = wholeBuild({ core: { classes, needs: { x: IMPLEMENTATION } } }, files);
  expect(report().stdout).toMatch(/^1 module judged: 1 mistake\./);
  applyPatch();
  expect([read('core/build.gradle'), read(descriptor)]).toEqual([
    "api 'g:x:1'\n",
    'module lib {\n  requires transitive x;\n}\n',
  ]);
});

test('the modules that a descriptor has to require transitively are one mistake', () => {
  const classes = [
    moduleInfo('lib', ['lib'], undefined, ['java.xml']),
    exposing('lib/A', 'java/sql/Date', 'java/awt/Color', 'org/w3c/dom/Node'),
  ];
  const descriptor = 'core/src/main/java/module-info.java';
  const { report, applyPatch, read } = wholeBuild(
    { core: { classes } },
    { [descriptor]: 'module lib {\n    requires java.xml;\n}\n' },
  );
  expect(report().stdout).toMatch(/^1 module judged: 1 mistake\./);
  applyPatch();
  expect(
    read(descriptor)
      .match(/^ {4}requires.*/gm)
      .sort(),
  ).toEqual(['desktop', 'sql', 'xml'].map((name) => `    requires transitive java.${name};`));
});
