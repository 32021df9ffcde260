import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { CONFIG, fitsSchema } from '../helpers/config.js';
import { expectRefusal, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

test.each([
  ['@jdk', 'javax/sql/DataSource org/w3c/dom/Node', 'javax/inject/Named'],
  [
    '@nullness',
    'androidx/annotation/NonNull javax/annotation/CheckForNull javax/annotation/Nonnull org/checkerframework/checker/nullness/qual/PolyNull org/jspecify/annotations/NullMarked org/springframework/lang/Nullable',
    'androidx/annotation/RestrictTo javax/annotation/PostConstruct x/model/Nullable',
  ],
  ['@android', 'android/content/Context', 'android/support/v4/Fragment androidx/fragment/Fragment'],
  ['@groovy', 'groovy/lang/Closure org/codehaus/groovy/Runtime', 'org/codehaus/mojo/A'],
  ['@scala', 'scala/Option', 'scala/xml/Node scalaz/A'],
  ['x.a,y.B*', 'x/a/A y/Bee', 'x/b/A'],
])('--omit %s', (omit, gone, left) => {
  const { json } = project({ 'a.jar': jar(exposing('lib/A', ...`${gone} ${left}`.split(' '))) });
  const [{ text, summary }] = json('list', 'a.jar', '--omit', omit).modules;
  expect([text.replaceAll('\n', ' '), summary.omittedClasses]).toEqual([left, gone.split(' ').length]);
});

const FILES = { 'a.jar': jar(exposing('a/A', 'b/internal/B', 'x/Third')), 'b.jar': jar({ name: 'b/internal/B' }) };
const config = (shared, own) =>
  JSON.stringify({
    ...shared,
    modules: [
      { name: 'a', inputs: ['a.jar'], ...own },
      { name: 'b', inputs: ['b.jar'] },
    ],
  });

test('what is omitted is still checked', () => {
  const { run, json, read } = project({ ...FILES, [CONFIG]: config({ omit: ['@siblings'] }) });
  expect([fitsSchema(JSON.parse(read(CONFIG))), run('update').status, read('api/a.foreign')]).toEqual([
    true,
    0,
    'x/Third',
  ]);
  expect(run('--module', 'a').stdout).toContain('api/a.foreign is up to date: 1 foreign class (1 omitted).\n');
  expect([run('--deny', '**.internal').status, run('--classpath', '').stdout]).toEqual([
    1,
    expect.stringContaining('b.internal.B'),
  ]);
  expect(json('deps', '--classpath', 'b.jar').modules[0].dependencies).toMatchObject([{ status: 'api' }]);
  expect(json('explain', 'B').modules[0].classes).toMatchObject([{ status: 'omitted' }]);
});

test('a sibling that is not built omits nothing, with a warning', () => {
  const { stdout, stderr } = project({ 'a.jar': FILES['a.jar'], [CONFIG]: config({ omit: ['@siblings'] }) }).run(
    'list',
    '--module',
    'a',
  );
  expect([stdout, stderr]).toEqual(['b/internal/B\nx/Third\n', expect.stringMatching(/@siblings lacks .*: b\n/)]);
});

test('an unknown group is refused', () =>
  expectRefusal(project(FILES).run('list', 'a.jar', '--omit', '@sibling'), /did you mean @siblings/));

test("a class that only the shared list would ignore gets a word on the module's own", () => {
  const { stderr } = project({ ...FILES, [CONFIG]: config({ ignore: ['x'] }, { ignore: ['b'] }) }).run();
  expect(stderr).toMatch(/module a: the module's "ignore" replaces the shared one, which would cover x\/Third/);
});
