// How the Gradle plugin is set up, and how it gets along with Gradle and with other plugins.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';
import { OPTIONS } from '../../src/project/options/table.js';
import { classFile } from '../helpers/class-builder.mjs';
import { commandsIn } from '../helpers/examples.js';
import { ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { fromReadme, PUBLISHED, THIRD } from './projects.mjs';
import { ends, PLUGIN, runTool, settings, startGradle, workspace } from './tools.js';

const run = startGradle(afterAll);
const SOURCE = 'src/main/java/lib/Api.java';
const API =
  'package lib; public class Api { public javax.sql.DataSource source; @Deprecated public javax.naming.Name name; }';
const EXPOSING = 'package lib; public class Api { public org.opentest4j.ValueWrapper value; }';
const HIDDEN = `repositories { mavenCentral() }; dependencies { implementation '${THIRD}' }`;
const [BOTH, UNMARKED] = ['javax/naming/Name\njavax/sql/DataSource', 'javax/sql/DataSource'];
const fromPublished = (script) => script.replace('mavenLocal()', `maven { url = uri("${pathToFileURL(PUBLISHED)}") }`);
const examples = (page, language) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(new RegExp(`^\`\`\`${language}\n([^\`]*)`, 'gm'))].map(
    ([, text]) => text,
  );
const example = (language, word) => examples('docs/builds.md', language).find((text) => text.includes(word));
const SUCCESS = ends(0, /BUILD SUCCESSFUL/);

function library(script, files = {}, plugins = `id 'java-library'; ${PLUGIN}`) {
  const all = {
    'settings.gradle': settings('lib'),
    'build.gradle': `plugins { ${plugins} }\n${script}`,
    [SOURCE]: API,
    ...files,
  };
  const place = workspace(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
  return { ...place, gradle: (...args) => run(place.folder, ...args) };
}

describe('the settings', () => {
  test("the root's values are defaults, a project's come next, and a task's win", () => {
    const { gradle, read } = library(
      "foreignCheck { nonPublicMarkers.add('java.lang.Deprecated'); levels = [denied: 'warn']; deny = ['javax'] }\nsubprojects { apply plugin: 'java' }",
      {
        'settings.gradle': settings('lib', "include 'same', 'own', 'task'"),
        ...Object.fromEntries(['same', 'own', 'task'].map((name) => [`${name}/${SOURCE}`, API])),
        'own/build.gradle': "foreignCheck { nonPublicMarkers = []; omit.add('javax.sql') }",
        'task/build.gradle': 'updateForeignClassUsage { nonPublicMarkers = [] }',
      },
    );
    expect(gradle('updateForeignClassUsage', 'check')).toEqual(ends(0, /warning\[denied]/));
    expect(['same', 'own', 'task'].map((name) => read(`${name}/api/${name}.foreign`))).toEqual([
      UNMARKED,
      'javax/naming/Name',
      BOTH,
    ]);
  });

  test('the extension has a property for each config key', () => {
    const keys = Object.keys(OPTIONS).filter((key) => /module|project/.test(OPTIONS[key].scope));
    const { gradle } = library(`assert ${JSON.stringify(keys)}.findAll { !foreignCheck.hasProperty(it) } == []`);
    expect(gradle('help')).toEqual(SUCCESS);
  });

  test('the baseline is named after the base name, unless one has the older name', () => {
    const { gradle, path, write, read } = library("version = 'main-SNAPSHOT'");
    expect([gradle('updateForeignClassUsage'), read('api/lib.foreign')]).toEqual([SUCCESS, BOTH]);
    write('api/lib-main.foreign', '');
    expect([
      gradle('updateForeignClassUsage'),
      read('api/lib-main.foreign'),
      existsSync(path('api/lib.foreign')),
    ]).toEqual([SUCCESS, BOTH, true]);
  });

  test("an application is spared the users' check, unless it asks for it", () => {
    const { gradle, write, read } = library(HIDDEN, { [SOURCE]: EXPOSING }, `id 'war'; ${PLUGIN}`);
    expect(gradle('updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    write('build.gradle', `${read('build.gradle')}\nforeignCheck.checkApiClasspath = true`);
    expect(gradle('check')).toEqual(ends(1, /is declared with implementation/));
  });

  test('an API classpath that is set to nothing is checked', () => {
    const script = "checkForeignClassUsage { classes.setFrom('classes'); apiClasspath.setFrom() }";
    const files = { 'classes/A.class': classFile({ superclass: 'x/Base' }), 'api/lib.foreign': 'x/Base' };
    expect(library(script, files, `id 'base'; ${PLUGIN}`).gradle('check')).toEqual(
      ends(1, /x.Base, which is missing from the classpath/),
    );
  });

  test('a config file among the extra arguments reads a fresh jar', () => {
    const files = { 'ci/other.json': '{ "inputs": ["../build/libs/*.jar"], "outputFile": "own.foreign" }' };
    const { gradle, write } = library("foreignCheck.extraArguments = ['--config', 'ci/other.json']", files);
    expect(gradle('jar', 'updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    write(SOURCE, API.replace('Name name', 'Context name'));
    expect(gradle('check')).toEqual(ends(1, /\+ javax\/naming\/Context/));
  });

  test('sources without classes fail', () => {
    expect(library('', {}, `id 'base'; ${PLUGIN}`).gradle('check')).toEqual(ends(1, /Set `classes\.setFrom/));
  });

  test('the examples of Getting started', () => {
    const { folder, write } = workspace();
    const page = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8');
    for (const [, language, text] of page.matchAll(/^```(\w+)\n([^`]*)^```/gm)) {
      if (language !== 'console') write(/^\/\/ (.*)/.exec(text)[1], fromPublished(text));
      for (const { command, output } of language === 'console' ? commandsIn(text) : []) {
        const [tool, ...args] = command.split(' ');
        const result = tool === 'gradle' ? run(folder, ...args) : runTool(folder, tool, args);
        // Gradle indents a failure.
        expect(result.status === 0 ? result.output : result.output.replace(/^ {2}/gm, ''), command).toMatch(output);
      }
    }
  });
});

describe('with Gradle and other plugins', () => {
  test.each(['checkForeignClassUsage', 'updateForeignClassUsage'])(
    'what is set lazily on %s counts for both',
    (task) => {
      const { gradle, read } = library(`tasks.named('${task}') { nonPublicMarkers.add('java.lang.Deprecated') }`);
      expect([gradle('updateForeignClassUsage'), read('api/lib.foreign'), gradle('check')]).toEqual([
        SUCCESS,
        UNMARKED,
        SUCCESS,
      ]);
    },
  );

  test('what configureEach sets before the plugin is applied holds', () => {
    const script = `tasks.configureEach { if (name.endsWith('ForeignClassUsage')) { write = false; extraArguments.addAll('--deny', 'javax.sql') } }
      apply plugin: 'foreign-check'`;
    const { gradle, path, write, read } = library(script, {}, `id 'java'; ${PLUGIN} apply false`);
    expect(gradle('check')).toEqual(ends(1, /denied by javax\.sql/));
    write('build.gradle', read('build.gradle').replace('javax.sql', 'other'));
    expect([gradle('check').status, existsSync(path('api'))]).toEqual([1, false]);
  });

  test.each([
    ['groovy', 'build.gradle', `plugins { id 'java-library' }`],
    ['kotlin', 'build.gradle.kts', 'plugins { `java-library` }'],
  ])("the manual's example in %s keeps two baselines", (language, file, plugins) => {
    const { folder, read } = workspace({
      'settings.gradle.kts': `${fromPublished(example('kotlin', 'settings.gradle.kts'))}\nrootProject.name = "lib"`,
      [file]: `${plugins}\n${example(language, 'Experimental').replace('com.acme.Experimental', 'java.lang.Deprecated')}`,
      [SOURCE]: API,
    });
    expect(run(folder, 'acceptExperimental', 'updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    expect([read('api/lib.foreign'), read('api/experimental.foreign')]).toEqual([UNMARKED, BOTH]);
  });

  test("the manual's init script tries the plugin on a build, and writes nothing into it", () => {
    const files = { [SOURCE]: EXPOSING, 'try.init.gradle.kts': fromPublished(example('kotlin', 'initscript')) };
    const { gradle, path } = library(HIDDEN, files, "id 'java-library'");
    const [command] = example('sh', '--init-script').split('\n');
    const words = command.replace(/(?<=--init-script )\S+/, 'try.init.gradle.kts').split(' ');
    expect([gradle(...words.slice(1)), existsSync(path('api'))]).toEqual([
      ends(0, /1 mistake.*declared with implementation/s),
      false,
    ]);
  });

  describe('isolated projects', () => {
    const ISOLATED = '-Dorg.gradle.unsafe.isolated-projects=true';
    const PROJECTS = {
      'base/build.gradle': "plugins { id 'java-library' }",
      [`base/${SOURCE}`]: API,
      'core/build.gradle': "plugins { id 'java-library' }\ndependencies { implementation project(':base') }",
      'core/src/main/java/Core.java': 'public class Core extends lib.Api {}',
    };

    test("are all covered from the settings, and have the root's defaults", () => {
      const { folder, read } = workspace({
        ...PROJECTS,
        'settings.gradle.kts': `${fromPublished(example('kotlin', 'settings.gradle.kts'))}\ninclude("base", "core")`,
        'build.gradle.kts': 'foreignCheck { omit.add("javax") }',
      });
      const result = run(folder, 'updateForeignClassUsage', 'check', ISOLATED);
      expect([result, read('base/api/base.foreign')]).toEqual([
        ends(1, /project\(:base\) is in the API.*\+ dependencies \{ api project\(':base'\)/s),
        '',
      ]);
      expect(result.output).toMatch(/Isolated projects.*Configuration cache entry stored\./s);
      expect(result.output).not.toContain('No subproject');
    });

    test('may publish what Shadow has made', () => {
      // Shadow 9.2.2 looks for this property in the parent, which an isolated project must not do.
      const script = `plugins { id 'java-library'; id 'maven-publish'; id 'com.gradleup.shadow' version '9.2.2' apply false }
        ext.'com.gradleup.shadow.enableDevelocityIntegration' = 'false'
        apply plugin: 'com.gradleup.shadow'
        group = 'acme'; version = '1'; ${HIDDEN}
        publishing.publications.create('maven', MavenPublication) { from components.shadow }`;
      const { folder } = workspace({
        'settings.gradle': `${settings('lib').replace('\n', `\nplugins { ${PLUGIN} }\n`)}include 'core'`,
        'core/build.gradle': script,
        [`core/${SOURCE}`]: EXPOSING,
      });
      expect(run(folder, 'updateForeignClassUsage', 'check', ISOLATED)).toEqual(
        ends(0, /core.foreign is up to date.*Configuration cache entry stored/s),
      );
    });

    test('are not covered from the root, which fails on every run', () => {
      const { folder, write } = workspace({
        ...PROJECTS,
        'settings.gradle': settings('lib', "include 'base', 'core'"),
        'build.gradle': fromReadme('groovy'),
      });
      for (const _ of [1, 2])
        expect(run(folder, 'check', ISOLATED)).toEqual(
          ends(1, /\[unchecked].*No subproject is checked.* settings script/s),
        );
      write('base/build.gradle', "plugins { id 'java-library'; id 'foreign-check' }");
      const { output } = run(folder, 'check', ISOLATED);
      expect([/base\.foreign did not exist/.test(output), /No subproject/.test(output)], output).toEqual([true, false]);
    });
  });

  test('applying it realizes nothing, and needs no toolchain', () => {
    const script = `def before = configurations.names.toSet()
      tasks.configureEach { assert name == 'help' || !state.executed && name in ['clean'] : "$name is realized" }
      apply plugin: 'foreign-check'
      afterEvaluate { java.toolchain.languageVersion = JavaLanguageVersion.of(99) }
      gradle.taskGraph.whenReady { assert configurations.names.toSet() == before }`;
    expect(library(script, {}, `id 'java-library'; ${PLUGIN} apply false`).gradle('help')).toEqual(SUCCESS);
  });

  test('a check runs after an update, whichever is named first', () => {
    expect(library('').gradle('check', 'updateForeignClassUsage')).toEqual(SUCCESS);
  });

  test.each([
    ['without a config', {}, 'api/lib.foreign'],
    [
      'with one',
      { 'foreign-check.json': '{ "inputs": ["build/libs/*.jar"], "outputFile": "own.foreign" }' },
      'own.foreign',
    ],
  ])('a check %s comes from the build cache on another checkout, unless its baseline differs', (_, files, baseline) => {
    const cache = `buildCache.local.directory = '${workspace().folder}'`;
    const first = library(HIDDEN, { ...files, 'settings.gradle': settings('lib', cache), [baseline]: BOTH });
    const [second, third] = [workspace(), workspace()];
    for (const { folder } of [second, third]) cpSync(first.folder, folder, { recursive: true });
    third.write(baseline, UNMARKED);
    const check = ({ folder }) => run(folder, 'check', '--build-cache');
    expect([check(first), check(second), check(third)]).toEqual([
      SUCCESS,
      ends(0, /checkForeignClassUsage FROM-CACHE/),
      ends(1, /is out of date/),
    ]);
    const hasPage = () => existsSync(third.path('build/reports/foreign-check/checkForeignClassUsage/check.html'));
    expect([hasPage(), check(third), hasPage()]).toEqual([true, ends(0, /checkForeignClassUsage FROM-CACHE/), false]);
  });

  test('a shadow jar in the place of the jar is read fresh', () => {
    const plugins = `id 'java'; id 'com.gradleup.shadow' version '9.2.2'; ${PLUGIN}`;
    const files = { 'foreign-check.json': '{ "inputs": ["build/libs/*.jar"] }' };
    const { gradle, write } = library("jar.enabled = false; shadowJar.archiveClassifier = ''", files, plugins);
    expect(gradle('shadowJar', 'updateForeignClassUsage')).toEqual(SUCCESS);
    write(SOURCE, API.replace('Name name', 'Context name'));
    expect(gradle('check')).toEqual(ends(1, /\+ javax\/naming\/Context/));
  });

  test("an Android library's release variant is found with no setup", () => {
    const android = `apply from: '${join(ROOT, 'test/builds/android-stand-in.gradle')}'`;
    const { gradle, read } = library(
      `${android}\n${HIDDEN}\ndependencies { api project(':base'); implementation files('local.jar') }`,
      {
        'settings.gradle': settings('lib', "include 'base'"),
        'android.jar': jar({ name: 'android/view/View', flags: 0x601 }),
        'local.jar': jar({ name: 'local/Packed', flags: 0x601 }),
        'base/build.gradle': android,
        'base/src/main/java/base/Base.java': 'package base; public class Base implements android.view.View {}',
        [SOURCE]: EXPOSING.replace('class Api', 'class Api extends base.Base implements local.Packed'),
        'src/debug/java/Debug.java': 'public class Debug { public javax.naming.Name name; }',
      },
      PLUGIN,
    );
    const { status, output } = gradle('updateForeignClassUsage', 'check', '--continue');
    expect(
      [status, [...new Set(output.match(/(?<=error\[(?!changed).*]: )\S+/g))], read('api/lib.foreign')],
      output,
    ).toEqual([1, ['org.opentest4j:opentest4j'], 'base/Base\nlocal/Packed\norg/opentest4j/ValueWrapper']);
  });

  test("the fix has the alias of the version catalog, and a multiplatform library's own name", () => {
    const { gradle } = library('repositories { mavenCentral() }; dependencies { implementation libs.okio.core }', {
      'gradle/libs.versions.toml': '[libraries]\nokio-core = "com.squareup.okio:okio:3.6.0"',
      [SOURCE]: 'package lib; public class Api { public okio.Buffer buffer() { return null; } }',
    });
    expect(gradle('checkForeignClassUsage')).toEqual(
      ends(
        1,
        /com.squareup.okio:okio is in the API.*Api.java:1.*build\.gradle:2:\s+- .*implementation libs.okio.core.*\+ .*api libs.okio.core/s,
      ),
    );
  });

  describe('Kotlin', () => {
    const kotlin = (plugin, script, folder) =>
      library(
        `repositories { mavenCentral() }\n${script}`,
        {
          'gradle.properties': 'kotlin.compiler.execution.strategy=in-process\nkotlin.incremental=false',
          [SOURCE]: undefined,
          [`src/${folder}/kotlin/Api.kt`]:
            'class Api(val value: org.opentest4j.ValueWrapper, val pair: Pair<Int, Int>)',
        },
        `id 'org.jetbrains.kotlin.${plugin}' version '2.4.0'; id 'maven-publish'; ${PLUGIN}`,
      );
    const FLAGS = ['updateForeignClassUsage', 'checkForeignClassUsage'];

    test('on the JVM', () => {
      const { gradle, read } = kotlin(
        'jvm',
        `${HIDDEN}\npublishing.publications.create('lib', MavenPublication).from components.java`,
        'main',
      );
      expect([gradle(...FLAGS), read('api/lib.foreign')]).toEqual([
        ends(1, /\+ .*api 'org.opentest4j/),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test('multiplatform', () => {
      const { gradle, read } = kotlin(
        'multiplatform',
        `kotlin.jvm('desktop')\ndependencies { commonMainImplementation '${THIRD}' }`,
        'desktopMain',
      );
      expect([gradle(...FLAGS), read('api/lib-desktop.foreign')]).toEqual([
        ends(1, /- dependencies \{ commonMainImplementation.*\n.*\+ dependencies \{ commonMainApi /),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test("a pom names a multiplatform sibling by its JVM artifact, as Kotlin's plugin will publish it", () => {
      const module = (script) => `plugins { id 'org.jetbrains.kotlin.multiplatform'; id 'maven-publish' }
        group = 'g'; version = '1'; repositories { mavenCentral() }; kotlin.jvm()\n${script}`;
      const { gradle, writeAll } = kotlin('multiplatform', 'kotlin.jvm()', 'unused');
      writeAll({
        'settings.gradle': settings('lib', "include 'base', 'core'"),
        'base/build.gradle': module(''),
        'base/src/commonMain/kotlin/Base.kt': 'class Base',
        'core/build.gradle': module("dependencies { commonMainApi project(':base') }"),
        'core/src/commonMain/kotlin/Core.kt': 'class Core(val base: Base)',
      });
      expect(gradle(':core:updateForeignClassUsage', ':core:checkForeignClassUsage')).toEqual(SUCCESS);
    });

    test("the target of Android's multiplatform plugin is checked by its classes", () => {
      const target = readFileSync(join(ROOT, 'test/builds/android-target-stand-in.gradle'), 'utf8');
      const script = `kotlin.jvm()\n${target}\ndependencies { androidMainImplementation '${THIRD}' }`;
      const { gradle, read } = kotlin('multiplatform', script, 'androidMain');
      expect([gradle(...FLAGS), read('api/lib-android.foreign')]).toEqual([
        ends(1, /\+ dependencies \{ androidMainApi /),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test('the variants of an Android library are checked beside the JVM target', () => {
      const script = `kotlin.jvm()\napply from: '${join(ROOT, 'test/builds/android-stand-in.gradle')}'`;
      const { gradle, read, write } = kotlin('multiplatform', script, 'jsMain');
      write('android.jar', jar({ name: 'android/view/View' }));
      write('src/release/java/Screen.java', 'public class Screen { public android.view.View view; }');
      expect([gradle(...FLAGS), read('api/lib-android.foreign')]).toEqual([SUCCESS, 'android/view/View']);
    });

    test('multiplatform without a JVM target says that it is skipped', () => {
      const { gradle } = kotlin('multiplatform', 'kotlin.js { nodejs() }', 'commonMain');
      expect(gradle('checkForeignClassUsage')).toEqual(
        ends(0, /skipped: it is a multiplatform project without a JVM target/),
      );
    });
  });
});
