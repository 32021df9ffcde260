// No module is left out: what `init` finds, and what a check says of those that the config lacks.
import { expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { CONFIG, fitsSchema } from '../helpers/config.js';
import { expectRefusal, lines, project } from '../helpers/run.js';
import { jar, zip } from '../helpers/zip-builder.mjs';

const CODE = jar(exposing('lib/A', 'x/A'));
const SCALA = jar({ sourceFile: 'A.scala', flags: 0 });
const AAR = zip([{ name: 'classes.jar', data: CODE }]);
const each = (paths, content) => Object.fromEntries(paths.split(' ').map((path) => [path, content]));

test.each([
  [
    'sbt',
    {
      'build.sbt': '',
      ...each(
        'core/target/scala-2.13/core_2.13-1.0.jar core/target/scala-3.3.1/core_3-1.0.jar core/target/scala-2.13/core-assembly-1.0.jar js/target/scala-2.13/core_sjs1_2.13-1.0.jar project/target/scala-2.12/build_2.12-0.1.jar',
        SCALA,
      ),
    },
    { 'core_2.13': 'core/target/scala-*/core_2.13-*.jar', core_3: 'core/target/scala-*/core_3-*.jar' },
    ['@scala'],
  ],
  [
    'sbt 2',
    { 'build.sbt': '', 'target/out/jvm/scala-3.7.0/core/core_3-1.0.jar': SCALA },
    { core_3: 'target/out/jvm/scala-*/core/core_3-*.jar' },
    ['@scala'],
  ],
  [
    'Mill',
    {
      'build.mill': '',
      ...each(
        'out/core/2.13.16/jar.dest/out.jar out/core/test/jar.dest/out.jar out/io/jar.dest/out.jar out/io/assembly.dest/out.jar out/mill-build/jar.dest/out.jar',
        CODE,
      ),
    },
    { 'core-2.13.16': 'out/core/2.13.16/jar.dest/out.jar', io: 'out/io/jar.dest/out.jar' },
    [],
  ],
  [
    'Bazel',
    {
      'MODULE.bazel': '',
      ...each(
        'libcore.jar libcore-hjar.jar libcore-ijar.jar libcore-native-header.jar kt.jar kt.abi.jar tool.jar tool tool_deploy.jar ../external/x/libx.jar'.replace(
          /(?:^| )/g,
          '$&bazel-bin/core/',
        ),
        CODE,
      ),
    },
    { kt: 'bazel-bin/core/kt.jar', core: 'bazel-bin/core/libcore.jar' },
    [],
  ],
  [
    'Kotlin Multiplatform, beside an application',
    {
      ...each('a/build/libs/a-jvm-1.0.jar b/build/libs/b-jvm.jar app/build/libs/app.jar', CODE),
      ...each('a/build/outputs/aar/a-release.aar a/build/outputs/aar/a-debug.aar b/build/outputs/aar/b.aar', AAR),
      'app/build.gradle.kts': 'plugins { alias(libs.plugins.android.application) }',
      'a/build.gradle.kts': 'plugins { id("com.android.application") apply false }',
    },
    {
      'a-jvm': 'a/build/libs/a-jvm-*.jar',
      'a-android': 'a/build/outputs/aar/a*-release.aar',
      'b-jvm': 'b/build/libs/b-jvm*.jar',
      'b-android': 'b/build/outputs/aar/b.aar',
    },
    ['@android'],
  ],
])('init knows %s', (_, files, modules, groups) => {
  const { run, read } = project(files);
  run('init');
  const config = JSON.parse(read(CONFIG));
  expect(Object.fromEntries(config.modules.map(({ name, inputs: [glob] }) => [name, glob]))).toEqual(modules);
  expect([fitsSchema(config), config.omit, run('update').status, run().status]).toEqual([
    true,
    ['@jdk', '@nullness', ...groups],
    0,
    0,
  ]);
});

test('init says what share the siblings are, and suggests markers with values', () => {
  const { stdout } = project({
    'a/target/a-1.jar': jar({
      ...exposing('a/A', 'b/B', 'javax/sql/DataSource'),
      annotations: ['org/apiguardian/api/API'],
    }),
    'b/target/b-1.jar': jar({ name: 'b/B' }),
  }).run('init');
  expect(stdout).toMatch(/"org\.apiguardian\.api\.API\(status=INTERNAL\)".*1 of 2 baseline lines \(50%\)/s);
});

test('a new module fails the check until it is added or skipped', () => {
  const { run, write, json } = project({
    'a/target/a-1.jar': CODE,
    'parent/target/parent-1.jar': zip([{ name: 'pom.xml' }]),
  });
  expect([run('init').status, run('update').status, run().status]).toEqual([0, 0, 0]);
  write('group/b/target/b-1.jar', CODE);
  expect(run()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/module b \(group\/b\/target\/b-\*\.jar\).*init --add/s),
  });
  expect(json()).toMatchObject({ ok: false, unlistedModules: [{ name: 'b', folder: 'group/b' }] });
  expect(run('--format', 'github').stdout).toContain('::error file=foreign-check.json');
  const statuses = [['update'], ['--module', 'a'], ['--skip-modules', 'b'], ['--skip-modules', 'group']].map(
    (args) => run(...args).status,
  );
  expect(statuses).toEqual([0, 0, 0, 0]);
  expect([run('init', '--add').status, run('update').status, run().status]).toEqual([0, 0, 0]);
  expect(run('init', '--add').stdout).toContain('lacks no module');
});

test('a module is listed by its class folder too, and a config without the key never looks', () => {
  const modules = [{ name: 'a', inputs: ['a/target/classes'] }];
  const { run, write } = project({
    'a/target/a-1.jar': CODE,
    'a/target/classes/lib/A.class': classFile({}),
    [CONFIG]: JSON.stringify({ modules }),
  });
  expect([run('update').status, run('--fail-on-unlisted-modules').status]).toEqual([0, 0]);
  write('b/target/b-1.jar', CODE);
  expect([run().status, run('--fail-on-unlisted-modules').status]).toEqual([0, 1]);
});

test.each([
  ['UTF-8', ',', (text) => Buffer.from(text)],
  ['UTF-16', '', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
])('init --add keeps comments, order and %s', (_, comma, encode) => {
  const config = (...entries) =>
    encode(
      `{\n  // Why, é\n  "modules": [\n    ${entries.join('\n    ')}\n  ],\n  "skipModules": ["c"] /* last */\n}\n`,
    );
  const first = '{ "name": "z", "inputs": ["z/target/*.jar"] }';
  const { run, readBytes } = project({
    ...each('z/target/z-1.jar b/target/b-1.jar c/target/c-1.jar', CODE),
    [CONFIG]: config(`${first}${comma} // on z`),
  });
  expect(run('init', '--add').status).toBe(0);
  const added = `{ "name": "b", "inputs": ["b/target/b-*.jar"], "outputFile": "b/api/b.foreign" }${comma}`;
  expect(readBytes(CONFIG)).toEqual(config(`${first}, // on z`, added));
});

test('a wrong guess is unchecked, and gives way to what is built', () => {
  const { run, write, read } = project({
    'settings.gradle': '',
    'a/build/libs/a.jar': CODE,
    'b/src/main/java/B.java': '',
  });
  run('init');
  expect([run('update').status, run()]).toMatchObject([
    0,
    { status: 1, stdout: expect.stringContaining('error[unchecked]: the module b is not checked') },
  ]);
  expectRefusal(run('--module', 'b'), /matches no file/);
  write('b/build/libs/other-1.0.jar', CODE);
  expect([run().status, run('init', '--add').status, run('update').status, read('b/api/b.foreign')]).toEqual([
    1,
    0,
    0,
    'x/A',
  ]);
  expect(JSON.parse(read(CONFIG)).modules).toHaveLength(2);
  write(CONFIG, read(CONFIG).replace('other-', 'gone-'));
  expect(run().status).toBe(2);
});

test.each(['text', 'markdown'])('many modules get short %s', (format) => {
  const jars = Array.from({ length: 6 }, (_, index) => [
    `m${index}/target/m${index}-1.jar`,
    jar(exposing(`m${index}/A`, 'x/A', `x/Only${index}`)),
  ]);
  const { run, write } = project(Object.fromEntries(jars));
  const output = (...args) => lines(run(...args, '--format', format).stdout.replaceAll('`', ''));
  run('init');
  expect(output('update')).toEqual([
    ...jars.map((_, index) => `m${index}: m${index}/api/m${index}.foreign has been created: 2 classes newly exposed.`),
    '6 modules: 6 passed.',
  ]);
  expect(output()).toEqual([
    'm0, m1, m2 and 3 more are up to date: 12 foreign classes.',
    '6 modules: 6 passed.',
    'The consumer check did not run, because no "apiClasspath" is given.',
  ]);
  expect(output('explain', 'x.Only2').slice(2)).toEqual([
    'x.Only2 is in no signature of 5 modules: m0, m1, m3 and 2 more.',
  ]);
  expect(lines(run('--exclude', 'typo').stderr)).toEqual([
    'warning: modules m0, m1, m2 and 3 more: the exclude pattern typo matches no own class',
  ]);
  write(jars[0][0], CODE);
  expect(output().join('\n')).toMatch(/^m0 fails: .* out of date.*- x\/Only0.*\nm1, m2, m3 and 2 more are up to date/s);
});
