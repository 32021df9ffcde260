// How the Gradle plugin is set up, and how it gets along with Gradle and with other plugins.
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { OPTIONS } from '../../src/project/options/table.js';
import { classFile } from '../helpers/class-builder.mjs';
import { commandsIn } from '../helpers/examples.js';
import { ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';
import { PUBLISHED, THIRD } from './projects.mjs';
import { ends, gradles, PLUGIN, repository, runTool, settings, workspace } from './tools.js';

const GRADLES = gradles('setup');
const SOURCE = 'src/main/java/lib/Api.java';
const API =
  'package lib; public class Api { public javax.sql.DataSource source; @Deprecated public javax.naming.Name name; }';
const EXPOSING = 'package lib; public class Api { public org.opentest4j.ValueWrapper value; }';
const HIDDEN = `repositories { mavenCentral() }; dependencies { implementation '${THIRD}' }`;
const [BOTH, UNMARKED] = ['javax/naming/Name\njavax/sql/DataSource', 'javax/sql/DataSource'];
const SUCCESS = ends(0, /BUILD SUCCESSFUL/);

function library(version, script, files = {}, plugins = `id 'java-library'; ${PLUGIN}`) {
  const all = {
    'settings.gradle': settings('lib'),
    'build.gradle': `plugins { ${plugins} }\n${script}`,
    [SOURCE]: API,
    ...files,
  };
  const place = workspace(Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined)));
  return { ...place, gradle: (...args) => GRADLES[version](place.folder, ...args) };
}

describe.each(Object.keys(GRADLES))('on %s', (version) => {
  test("the root's values are defaults, a project's come next, and a task's win", async () => {
    const { gradle, read } = library(
      version,
      "foreignCheck { nonPublicMarkers.add('java.lang.Deprecated'); levels = [denied: 'warn']; deny = ['javax'] }\nsubprojects { apply plugin: 'java' }",
      {
        'settings.gradle': settings('lib', "include 'same', 'own', 'task'"),
        ...Object.fromEntries(['same', 'own', 'task'].map((name) => [`${name}/${SOURCE}`, API])),
        'own/build.gradle': "foreignCheck { nonPublicMarkers = []; omit.add('javax.sql') }",
        'task/build.gradle': 'updateForeignClassUsage { nonPublicMarkers = [] }',
      },
    );
    expect(await gradle('updateForeignClassUsage', 'check')).toEqual(
      ends(0, /against the policy\. This fails no check/),
    );
    expect(['same', 'own', 'task'].map((name) => read(`${name}/api/${name}.foreign`))).toEqual([
      UNMARKED,
      'javax/naming/Name',
      BOTH,
    ]);
  });

  test('the extension has a property for each config key', async () => {
    const keys = Object.keys(OPTIONS).filter((key) => /module|project/.test(OPTIONS[key].scope));
    const { gradle } = library(
      version,
      `assert ${JSON.stringify(keys)}.findAll { !foreignCheck.hasProperty(it) } == []`,
    );
    expect(await gradle('help')).toEqual(SUCCESS);
  });

  test('the baseline is named after the base name, unless one has the older name', async () => {
    const { gradle, path, write, read } = library(version, "version = 'main-SNAPSHOT'");
    expect([await gradle('updateForeignClassUsage'), read('api/lib.foreign')]).toEqual([SUCCESS, BOTH]);
    write('api/lib-main.foreign', '');
    expect([
      await gradle('updateForeignClassUsage'),
      read('api/lib-main.foreign'),
      existsSync(path('api/lib.foreign')),
    ]).toEqual([SUCCESS, BOTH, true]);
  });

  test("an application is spared the users' check, unless it asks for it", async () => {
    const { gradle, write, read } = library(version, HIDDEN, { [SOURCE]: EXPOSING }, `id 'war'; ${PLUGIN}`);
    expect(await gradle('updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    write('build.gradle', `${read('build.gradle')}\nforeignCheck.checkApiClasspath = true`);
    expect(await gradle('check')).toEqual(ends(1, /is declared with implementation/));
  });

  test('an API classpath that is set to nothing is checked', async () => {
    const script = "checkForeignClassUsage { classes.setFrom('classes'); apiClasspath.setFrom() }";
    const files = { 'classes/A.class': classFile({ superclass: 'x/Base' }), 'api/lib.foreign': 'x/Base' };
    expect(await library(version, script, files, `id 'base'; ${PLUGIN}`).gradle('check')).toEqual(
      ends(1, /on neither classpath/),
    );
  });

  test('a config file among the extra arguments reads a fresh jar', async () => {
    const files = { 'ci/other.json': '{ "inputs": ["../build/libs/*.jar"], "outputFile": "own.foreign" }' };
    const { gradle, write } = library(version, "foreignCheck.extraArguments = ['--config', 'ci/other.json']", files);
    expect(await gradle('jar', 'updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    write(SOURCE, API.replace('Name name', 'Context name'));
    expect(await gradle('check')).toEqual(ends(1, /\+ javax\/naming\/Context/));
  });

  test('sources without classes fail', async () => {
    expect(await library(version, '', {}, `id 'base'; ${PLUGIN}`).gradle('check')).toEqual(
      ends(1, /Set `classes\.setFrom/),
    );
  });

  test('the examples of Getting started', async () => {
    const { folder, write } = workspace();
    const page = readFileSync(join(ROOT, 'docs/getting-started.md'), 'utf8');
    for (const [, language, text] of page.matchAll(/^```(\w+)\n([^`]*)^```/gm)) {
      if (language !== 'console')
        write(/^\/\/ (.*)/.exec(text)[1], text.replace(/maven \{ url = uri\(.*?"\) \}/, repository(PUBLISHED)));
      for (const { command, output } of language === 'console' ? commandsIn(text) : []) {
        const [tool, ...args] = command.split(' ');
        const result = await (tool === 'gradle' ? GRADLES[version](folder, ...args) : runTool(folder, tool, args));
        // Gradle indents a failure.
        expect(result.output.replace(/^ {2}/gm, ''), command).toMatch(output);
      }
    }
  });
});

describe('on 8.11.1', () => {
  const current = (...args) => library('8.11.1', ...args);

  test.each(['checkForeignClassUsage', 'updateForeignClassUsage'])(
    'what is set lazily on %s counts for both',
    async (task) => {
      const { gradle, read } = current(`tasks.named('${task}') { nonPublicMarkers.add('java.lang.Deprecated') }`);
      expect([await gradle('updateForeignClassUsage'), read('api/lib.foreign'), await gradle('check')]).toEqual([
        SUCCESS,
        UNMARKED,
        SUCCESS,
      ]);
    },
  );

  test('what configureEach sets before the plugin is applied holds', async () => {
    const script = `tasks.configureEach { if (name.endsWith('ForeignClassUsage')) { write = false; extraArguments.addAll('--deny', 'javax.sql') } }
      apply plugin: 'foreign-check'`;
    const { gradle, path, write, read } = current(script, {}, `id 'java'; ${PLUGIN} apply false`);
    expect(await gradle('check')).toEqual(ends(1, /denied by javax\.sql/));
    write('build.gradle', read('build.gradle').replace('javax.sql', 'other'));
    expect([(await gradle('check')).status, existsSync(path('api'))]).toEqual([1, false]);
  });

  test("the manual's example keeps two baselines", async () => {
    const [, example] = /```groovy\n([^`]*)/.exec(readFileSync(join(ROOT, 'docs/builds.md'), 'utf8'));
    const { gradle, read } = current(example.replace('com.acme.Experimental', 'java.lang.Deprecated'));
    expect(await gradle('acceptExperimental', 'updateForeignClassUsage', 'check')).toEqual(SUCCESS);
    expect([read('api/lib.foreign'), read('api/experimental.foreign')]).toEqual([UNMARKED, BOTH]);
  });

  test('applying it realizes nothing, and needs no toolchain', async () => {
    const script = `def before = configurations.names.toSet()
      tasks.configureEach { assert name == 'help' || !state.executed && name in ['clean'] : "$name is realized" }
      apply plugin: 'foreign-check'
      afterEvaluate { java.toolchain.languageVersion = JavaLanguageVersion.of(99) }
      gradle.taskGraph.whenReady { assert configurations.names.toSet() == before }`;
    expect(await current(script, {}, `id 'java-library'; ${PLUGIN} apply false`).gradle('help')).toEqual(SUCCESS);
  });

  test('a check runs after an update, whichever is named first', async () => {
    expect(await current('').gradle('check', 'updateForeignClassUsage')).toEqual(SUCCESS);
  });

  test.each([
    ['without a config', {}, 'api/lib.foreign'],
    [
      'with one',
      { 'foreign-check.json': '{ "inputs": ["build/libs/*.jar"], "outputFile": "own.foreign" }' },
      'own.foreign',
    ],
  ])(
    'a check %s comes from the build cache on another checkout, unless its baseline differs',
    async (_, files, baseline) => {
      const cache = `buildCache.local.directory = '${workspace().folder}'`;
      const first = current(HIDDEN, { ...files, 'settings.gradle': settings('lib', cache), [baseline]: BOTH });
      const [second, third] = [workspace(), workspace()];
      for (const { folder } of [second, third]) cpSync(first.folder, folder, { recursive: true });
      third.write(baseline, UNMARKED);
      const check = ({ folder }) => GRADLES['8.11.1'](folder, 'check', '--build-cache');
      expect([await check(first), await check(second), await check(third)]).toEqual([
        SUCCESS,
        ends(0, /checkForeignClassUsage FROM-CACHE/),
        ends(1, /is out of date/),
      ]);
    },
  );

  test("isolated projects have the root's defaults, and name their siblings", async () => {
    const plugins = "plugins { id 'java-library'; id 'foreign-check' }";
    const { gradle, read } = current("foreignCheck.omit.add('javax')", {
      'settings.gradle': settings('lib', "include 'base', 'core'"),
      'base/build.gradle': plugins,
      [`base/${SOURCE}`]: API,
      'core/build.gradle': `${plugins}\ndependencies { implementation project(':base') }`,
      'core/src/main/java/Core.java': 'public class Core extends lib.Api {}',
    });
    const result = await gradle('updateForeignClassUsage', 'check', '-Dorg.gradle.unsafe.isolated-projects=true');
    expect([result, read('base/api/base.foreign')]).toEqual([
      ends(1, /! project\(:base\) is declared with implementation/),
      '',
    ]);
    expect(result.output).toMatch(/Isolated projects.*Configuration cache entry stored\./s);
  });

  test('a shadow jar in the place of the jar is read fresh', async () => {
    const plugins = `id 'java'; id 'com.gradleup.shadow' version '8.3.6'; ${PLUGIN}`;
    const files = { 'foreign-check.json': '{ "inputs": ["build/libs/*.jar"] }' };
    const { gradle, write } = current("jar.enabled = false; shadowJar.archiveClassifier = ''", files, plugins);
    expect(await gradle('shadowJar', 'updateForeignClassUsage')).toEqual(SUCCESS);
    write(SOURCE, API.replace('Name name', 'Context name'));
    expect(await gradle('check')).toEqual(ends(1, /\+ javax\/naming\/Context/));
  });

  test("an Android library's release variant is found with no setup", async () => {
    const android = `apply from: '${join(ROOT, 'test/builds/android-stand-in.gradle')}'`;
    const { gradle, read } = current(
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
    const { status, output } = await gradle('updateForeignClassUsage', 'check', '--continue');
    expect([status, [...new Set(output.match(/! \S+/g))], read('api/lib.foreign')], output).toEqual([
      1,
      [`! ${THIRD}`],
      'base/Base\nlocal/Packed\norg/opentest4j/ValueWrapper',
    ]);
  });

  describe('Kotlin', () => {
    const kotlin = (plugin, script, folder) =>
      current(
        `repositories { mavenCentral() }\n${script}`,
        {
          'gradle.properties': 'kotlin.compiler.execution.strategy=in-process\nkotlin.incremental=false',
          [SOURCE]: undefined,
          [`src/${folder}/kotlin/Api.kt`]:
            'class Api(val value: org.opentest4j.ValueWrapper, val pair: Pair<Int, Int>)',
        },
        `id 'org.jetbrains.kotlin.${plugin}' version '2.1.21'; id 'maven-publish'; ${PLUGIN}`,
      );
    const FLAGS = ['updateForeignClassUsage', 'checkForeignClassUsage'];

    test('on the JVM', async () => {
      const { gradle, read } = kotlin(
        'jvm',
        `${HIDDEN}\npublishing.publications.create('lib', MavenPublication).from components.java`,
        'main',
      );
      expect([await gradle(...FLAGS), read('api/lib.foreign')]).toEqual([
        ends(1, /1 dependency.*Declare it with api/s),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test('multiplatform', async () => {
      const { gradle, read } = kotlin(
        'multiplatform',
        `kotlin.jvm('desktop')\ndependencies { commonMainImplementation '${THIRD}' }`,
        'desktopMain',
      );
      expect([await gradle(...FLAGS), read('api/lib-desktop.foreign')]).toEqual([
        ends(1, /Declare it with commonMainApi/),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test("the target of Android's multiplatform plugin is checked by its classes", async () => {
      const target = readFileSync(join(ROOT, 'test/builds/android-target-stand-in.gradle'), 'utf8');
      const script = `kotlin.jvm()\n${target}\ndependencies { androidMainImplementation '${THIRD}' }`;
      const { gradle, read } = kotlin('multiplatform', script, 'androidMain');
      expect([await gradle(...FLAGS), read('api/lib-android.foreign')]).toEqual([
        ends(1, /1 dependency.*Declare it with androidMainApi/s),
        'org/opentest4j/ValueWrapper',
      ]);
    });

    test('the variants of an Android library are checked beside the JVM target', async () => {
      const script = `kotlin.jvm()\napply from: '${join(ROOT, 'test/builds/android-stand-in.gradle')}'`;
      const { gradle, read, write } = kotlin('multiplatform', script, 'jsMain');
      write('android.jar', jar({ name: 'android/view/View' }));
      write('src/release/java/Screen.java', 'public class Screen { public android.view.View view; }');
      expect([await gradle(...FLAGS), read('api/lib-android.foreign')]).toEqual([SUCCESS, 'android/view/View']);
    });

    test('multiplatform without a JVM target says that it is skipped', async () => {
      const { gradle } = kotlin('multiplatform', 'kotlin.js { nodejs() }', 'commonMain');
      expect(await gradle('checkForeignClassUsage')).toEqual(
        ends(0, /skipped: it is a multiplatform project without a JVM target/),
      );
    });
  });
});
