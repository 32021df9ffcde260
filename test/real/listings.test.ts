// Real jars under the precise rules, held against the JDK's own tools.
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { filesBelow, kotlinCompiler } from '../../scripts/lib/downloads.mjs';
import { project } from '../helpers/run.js';
import { debianJar, debianJars, kotlinJar, tool } from './jars.js';

const SOURCES = {
  'kotlin-compiler 2.4.20': () => filesBelow(join(kotlinCompiler('2.4.20'), 'lib'), /\.jar$/),
  'kotlin-compiler 1.6.21': () => filesBelow(join(kotlinCompiler('1.6.21'), 'lib'), /\.jar$/),
  guava: () => debianJars('libguava-java'),
  netty: () => debianJars('libnetty-java'),
  groovy: () => debianJars('groovy'),
};

test.each(Object.keys(SOURCES))('every jar of %s is listed without an error', (source) => {
  const { run } = project();
  const jars = SOURCES[source]();
  expect(jars).not.toEqual([]);
  // Some hold sources, or only a manifest.
  expect(
    jars.map((jar) => ({ jar, ...run('list', jar, '--allow-empty') })).filter(({ status }) => status !== 0),
  ).toEqual([]);
});

const guava = () => debianJar('libguava-java', 'guava');
const newest = (name) => () => kotlinJar('2.4.20', name);

test.each([
  ['guava', guava, 'javax/annotation/CheckForNull'],
  ['guava', guava, 'com/google/errorprone/annotations/CanIgnoreReturnValue'],
  ['guava', guava, 'javax/annotation/ParametersAreNonnullByDefault'],
  ['netty-buffer', () => debianJar('libnetty-java', 'netty-buffer'), 'io/netty/util/ReferenceCounted'],
  [
    'netty-epoll',
    () => debianJar('libnetty-java', 'netty-transport-native-epoll'),
    'io/netty/channel/unix/UnixChannel',
  ],
  ['groovy-ant', () => debianJar('groovy', 'groovy-ant-2.4.21'), 'org/apache/tools/ant/Project'],
  ['groovy-test', () => debianJar('groovy', 'groovy-test-2.4.21'), 'org/codehaus/groovy/control/CompilePhase'],
  ['coroutines', newest('kotlinx-coroutines-core-jvm'), 'org/codehaus/mojo/animal_sniffer/IgnoreJRERequirement'],
  ['kotlin-compiler', newest('kotlin-compiler'), 'javax/script/ScriptEngine'],
  ['allopen', newest('allopen-compiler-plugin'), 'org/jetbrains/kotlin/config/CompilerConfiguration'],
  ['kotlin-ant', () => kotlinJar('1.6.21', 'kotlin-ant'), 'org/apache/tools/ant/types/Path'],
])('in %s, javap confirms an exposure (%#)', (_, jar, name) => {
  const { list, json } = project();
  expect(list(jar())).toContain(name);
  const [{ user, via }] = json('explain', name, jar()).modules[0].classes[0].exposures;
  const output = tool('javap', '-v', '-protected', '-cp', jar(), via.at(-1) ?? user);
  // Without the constants and the bodies, what is left are the declarations.
  const declarations = output.replace(/^Constant pool:\n(?: .*\n)*/m, '').replace(/^ {4}Code:\n(?: {6}.*\n)*/gm, '');
  expect(declarations.replaceAll('.', '/')).toContain(name);
});

test('each difference from jdeps on guava has a cause', () => {
  const report = tool('jdeps', '--api-only', '-verbose:class', guava());
  const theirs = new Set([...report.matchAll(/^ +\S+ +-> (\S+)/gm)].map(([, name]) => name.replaceAll('.', '/')));
  const { classes } = project().json('explain', '**', guava(), '--ignored-packages', '').modules[0];
  const exposed = new Set(classes.flatMap(({ exposures }) => exposures.map((exposure) => exposure.class)));
  const hidden = new Set(classes.filter(({ status }) => status === 'hidden').map(({ name }) => name));
  expect(theirs.size).toBeGreaterThan(100);

  // jdeps takes any class with the public flag for API, also one inside a hidden class, and counts bridges.
  const onlyTheirs = [...theirs].filter(
    (name) => !/^com\/google\/(?:common|thirdparty)\//.test(name) && !exposed.has(name),
  );
  expect(onlyTheirs.filter((name) => !hidden.has(name))).toEqual([]);

  // It misses annotations with CLASS retention, some on classes and packages, their values, and what is inherited
  // from a hidden class.
  const unseenByJdeps = ({ position, via }) => position.includes('annotation') || via.length > 0;
  const onlyOurs = classes.flatMap(({ exposures }) => exposures).filter((exposure) => !theirs.has(exposure.class));
  expect(onlyOurs.filter((exposure) => !unseenByJdeps(exposure))).toEqual([]);
});

describe('deps, with real dependencies', () => {
  const statuses = (jar, ...classpath) => {
    const { dependencies, missing } = project().json('deps', jar, '--classpath', classpath.join(delimiter)).modules[0];
    return [dependencies.map(({ status }) => status), missing.map(({ name }) => name)];
  };

  test('jackson-databind exposes jackson-core and jackson-annotations, and not guava', () => {
    const jackson = (name) => debianJar(`libjackson2-${name}-java`, `jackson-${name}`);
    expect(statuses(jackson('databind'), jackson('core'), jackson('annotations'), guava())).toEqual([
      ['api', 'api', 'unexposed'],
      [],
    ]);
  });

  test('guava exposes jsr305 only through annotations', () => {
    expect(statuses(guava(), debianJars('libjsr305-java')[0])[0]).toEqual(['annotations']);
  });

  test('a compiler plugin exposes the compiler, whose classes have supertypes in the standard library', () => {
    const jars = ['allopen-compiler-plugin', 'kotlin-compiler', 'kotlin-stdlib', 'kotlin-test'].map((name) =>
      kotlinJar('2.4.20', name),
    );
    expect(statuses(...jars)).toEqual([['api', 'supertypes', 'unexposed'], []]);
  });
});

test('every class that Kotlin types name in the standard library and coroutines exists on the JVM', () => {
  const { json } = project();
  for (const version of ['2.4.20', '1.6.21']) {
    const jars = ['kotlin-stdlib', 'kotlinx-coroutines-core-jvm', 'kotlin-test'].map((name) =>
      kotlinJar(version, name),
    );
    const { missing } = json(
      ...jars,
      '--no-baseline',
      '--ignored-packages',
      '',
      '--classpath',
      kotlinJar(version, 'annotations-13.0'),
    ).modules[0];
    expect(missing.map(({ name }) => name).filter((name) => name.startsWith('kotlin'))).toEqual([]);
  }
});

test.each(['precise', 'jetbrains'])('threads change nothing on kotlin-compiler under the %s rules', (rules) => {
  const list = (jobs) =>
    project().run(
      'list',
      kotlinJar('2.4.20', 'kotlin-compiler'),
      '--rules',
      rules,
      '--collect-usages',
      '--ignored-packages',
      '',
      '--jobs',
      jobs,
    );
  const [alone, together] = [list('1'), list('4')];
  expect([alone.status, together.stderr, together.stdout === alone.stdout]).toEqual([0, alone.stderr, true]);
});
