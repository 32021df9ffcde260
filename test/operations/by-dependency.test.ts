import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { expectRefusal, lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.foreign';
const CLASSPATH = ['--classpath', 'repository/**/*.jar,libs/*'];
const GROUPED = [...CLASSPATH, '--by-dependency'];
const ARGS = [...GROUPED, '--level', 'missing=off'];
const A = exposing('lib/A', 'c/Cache', 'c/Cache$Entry', 'javax/sql/DataSource', 'm/Missing');
const BASELINE = ['dependency org.acme:cache', 'm/Missing', 'module java.sql'];

const library = (files) =>
  project({
    'core.jar': jar(A),
    'more.jar': jar(A, exposing('lib/B', 'c/Stats')),
    'leaky.jar': jar(A, exposing('lib/B', 'l/Log', 'l/Level')),
    'repository/org/acme/cache/1.0/cache-1.0.jar': jar(
      { name: 'c/Cache' },
      { name: 'c/Cache$Entry' },
      { name: 'c/Stats' },
    ),
    'libs/log-2.1.jar': jar({ name: 'l/Log' }, { name: 'l/Level' }),
    [FILE]: BASELINE.join('\n'),
    ...files,
  });

test('a dependency and a module of the JDK have one line each, and a class on no entry stays a class', () =>
  expect(lines(library().run('list', 'core.jar', ...GROUPED).stdout)).toEqual(BASELINE));

test('one more class of a listed dependency passes', () =>
  expect(library().run('more.jar', '-o', FILE, ...ARGS)).toMatchObject({ status: 0, stderr: '' }));

test('a new line is reported with its classes and declarations, and comments stay', () => {
  const { run, read } = library({ [FILE]: `# Agreed\n${BASELINE.join('\n')}` });
  const { status, stdout } = run('leaky.jar', '-o', FILE, ...ARGS);
  expect([status, ...lines(stdout).slice(1, 5)]).toEqual([
    1,
    `error[changed-baseline]: ${FILE} is out of date: 1 dependency newly exposed.`,
    '+ dependency log (Level, Log)',
    '    type of lib.B.field0 (l/Log)',
    '    type of lib.B.field1 (l/Level)',
  ]);
  expect(lines(read(FILE))).toEqual(['dependency log', '# Agreed', ...BASELINE]);
});

test('a dependency goes when all its classes are omitted', () => {
  const listed = (omit) => lines(library().run('list', 'more.jar', ...GROUPED, '--omit', omit).stdout);
  expect([listed('c.Stats'), listed('c,@jdk')]).toEqual([BASELINE, ['m/Missing']]);
});

test('with usages, a line has the users of all its classes', () =>
  expect(library().run('list', 'more.jar', ...GROUPED, '--collect-usages').stdout).toMatch(
    /^dependency org.acme:cache\n {4}lib\/A\n {4}lib\/B\n\n/,
  ));

test.each([
  ['core.jar', 'more.jar', []],
  ['core.jar', 'leaky.jar', ['dependency log']],
  [FILE, 'leaky.jar', ['dependency log']],
])('diff from %s to %s', (old, next, added) => {
  const result = library().json('diff', old, next, ...GROUPED);
  expect([result.added.map(({ name }) => name), result.removed]).toEqual([added, []]);
});

test('explain takes the name of a dependency, and says which line stands for a class', () => {
  const { classes } = library().json('explain', 'org.acme:cache', 'more.jar', ...GROUPED).modules[0];
  expect(classes).toMatchObject(['c/Cache', 'c/Stats'].map((name) => ({ name, listedAs: BASELINE[0] })));
});

test('switching it is a change in either direction', () => {
  const { run } = library();
  expect([run('core.jar'), run('core.jar', ...ARGS)]).toMatchObject([
    { status: 1, stdout: expect.stringMatching(/this\s+run\s+lacks\s+--by-dependency/) },
    { status: 1, stdout: expect.stringMatching(/this run lists dependencies and the\s+file\s+had\s+classes/) },
  ]);
});

test('it needs a classpath', () => expectRefusal(library().run('core.jar', '--by-dependency'), /--classpath/));
