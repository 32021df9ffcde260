import { describe, expect, test } from 'vitest';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG, fitsSchema } from '../helpers/config.js';
import { expectRefusal, names, project } from '../helpers/run.js';
import { entryOf, jar, zip } from '../helpers/zip-builder.mjs';

const GUAVA = 'repository/com/google/guava/33.0/guava-33.0.jar';
const LIBRARY = jar({ ...exposing('lib/A', 'g/List', 'kotlin/Pair'), annotations: [{ type: 'n/Note', value: 1 }] });
const FILES = {
  'core.jar': LIBRARY,
  [GUAVA]: jar({ name: 'g/List', superclass: 'b/Base' }),
  'libs/base.jar': jar({ name: 'b/Base' }),
  'libs/notes.jar': jar({ name: 'n/Note' }),
  'libs/stdlib.jar': jar({ name: 'kotlin/Pair' }),
  'libs/unused.jar': jar({ name: 'u/U' }),
};
const WHOLE = ['--classpath', `${GUAVA},libs/*`];
const checking = (api, input = 'core.jar') => [input, '--no-baseline', ...WHOLE, '--api-classpath', api];
const summary = ({ lacking }) =>
  lacking.map(({ path, level, needs }) => [path, level, needs.map(({ reason }) => reason)]);

test('what consumers need and do not get is grouped by dependency', () => {
  const [result] = project(FILES).json(...checking('')).modules;
  expect([result.ok, summary(result)]).toEqual([
    false,
    [
      [GUAVA, 'error', ['signature']],
      ['libs/notes.jar', 'warning', ['annotation']],
      ['libs/stdlib.jar', 'error', ['signature']],
    ],
  ]);
});

test('what only annotations need is a warning', () => {
  expect(project(FILES).run(...checking(`${GUAVA},libs/base.jar,libs/stdlib.jar`))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^core.jar passes.*warning.* libs\/notes.jar.*lib.A is annotated with n.Note.*compileOnlyApi/s,
    ),
  });
});

test.each([
  ['build/libs/core.jar', /\+ api\("com.google:guava:33.0"\)/],
  ['target/classes/core.jar', /\+ +<artifactId>guava</],
  ['core.jar', /In Gradle, declare the dependency with api. In Maven, give it the scope compile/],
])('the fix for %s is in the words of its build', (input, advice) => {
  const { status, stdout } = project({ ...FILES, [input]: LIBRARY }).run(...checking('libs/*', input));
  expect(stdout).toMatch(
    /^core.jar fails: .* guava, .*\n\nerror\[exposed-dependency]: com\.google:guava is in the API.*\n.*\n\n.*lib\.A\.field0 has g\.List/,
  );
  expect([status, stdout]).toEqual([1, expect.stringMatching(advice)]);
});

test.each([
  ['json', '"coordinates": "com.google:guava:33.0"'],
  ['sarif', '"subject/v1": "com.google:guava"'],
  ['github', 'foreign-check%3A exposed-dependency::com.google:guava is in the API'],
  ['markdown', '### `error[exposed-dependency]` `com.google:guava` is in the API'],
])('it is reported in %s', (format, text) => {
  expect(project(FILES).run(...checking('libs/*'), '--format', format)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(text),
  });
});

test('it holds under the JetBrains rules, and without the whole classpath', () => {
  const { json } = project(FILES);
  expect(summary(json(...checking('libs/*'), '--rules', 'jetbrains').modules[0])).toEqual([
    [GUAVA, 'error', ['signature']],
  ]);
  expect(summary(json('core.jar', '--no-baseline', '--api-classpath', 'libs/*').modules[0])).toEqual([
    [undefined, 'error', ['signature']],
  ]);
});

test('a dependency counts as given in another file', () => {
  const { run } = project({ ...FILES, 'copy.jar': FILES[GUAVA] });
  expect(run(...checking('copy.jar,libs/*')).status).toBe(0);
  expect(
    run('deps', 'core.jar', ...WHOLE, '--api-classpath', 'copy.jar', '--api-classpath', 'libs/{base,notes,stdlib}.jar')
      .stdout,
  ).toMatch(/^Nothing to change/);
});

test('a baseline of classpath issues accepts known cases, and no new one', () => {
  const { run, read } = project(FILES);
  const check = (api) => run(...checking(api), '--classpath-issues', 'known.foreign');
  expect([check('libs/*'), read('known.foreign'), check('libs/*').status]).toMatchObject([
    { status: 1, stdout: expect.stringContaining(']: com.google:guava is') },
    'g/List',
    0,
  ]);
  const { status, stdout } = check(`${GUAVA},libs/notes.jar,libs/stdlib.jar`);
  expect([status, stdout.match(/(?<=^error\[exposed.*]: )\S+/gm), read('known.foreign')]).toEqual([
    1,
    ['libs/base.jar'],
    'b/Base',
  ]);
});

test("the config's paths start at its folder, and a flag's at the current one", () => {
  const config = { inputs: ['../core.jar'], classpath: [`../${GUAVA}`, '../libs/*'], apiClasspath: '../libs/*' };
  const { run } = project({ ...FILES, [`sub/${CONFIG}`]: JSON.stringify(config) });
  const check = (...flags) => run('--config', `sub/${CONFIG}`, '--no-baseline', ...flags).status;
  expect([fitsSchema(config), check(), check('--api-classpath', `${GUAVA},libs/*`)]).toEqual([true, 1, 0]);
});

test('deps leads with what to change, in both directions', () => {
  const { stdout } = project({ ...FILES, 'build/libs/core.jar': LIBRARY }).run(
    'deps',
    'build/libs/core.jar',
    ...WHOLE,
    '--api-classpath',
    'libs/{base,stdlib,unused}.jar',
  );
  expect(stdout.match(/^(?:Consumers.*|[+-] \S+ .*?\.(?= ))/gm)).toEqual([
    'Consumers need and lack 2 dependencies.',
    '+ com.google:guava:33.0: the API exposes it.',
    '+ libs/notes.jar: annotations in the API have it.',
    'Consumers get and do not need 1 dependency.',
    '- libs/unused.jar: nothing in the API needs it.',
  ]);
  expect(stdout).toMatch(/^Consumers need/);
});

test('a missing supertype fails the classpath check, under the precise rules only', () => {
  const { run, json, read } = project(FILES);
  const args = ['core.jar', '--no-baseline', '--classpath', `${GUAVA},libs/notes.jar`];
  expect(run(...args)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('has g.List in its type, which needs its supertype b.Base'),
  });
  expect(run(...args, '--rules', 'jetbrains').status).toBe(0);
  const { added } = json(...args, '--classpath-issues', 'known.foreign').modules[0].classpathIssues;
  expect([added, read('known.foreign')]).toMatchObject([
    [{ needs: [{ description: 'supertype of g/List' }] }],
    'b/Base',
  ]);
});

test('a damaged class that the check has to read is refused, but does not stop explain', () => {
  const { run } = project({ ...FILES, [GUAVA]: zip([{ name: 'g/List.class', data: 'junk' }]) });
  expectRefusal(run(...checking('')), /guava-33.0.jar: g\/List.class: not a class file/);
  expect(run('explain', 'g.List', 'core.jar', ...WHOLE)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('is left out'),
  });
});

describe('with a module-info', () => {
  const manifest = { name: 'META-INF/MANIFEST.MF', data: 'Automatic-Module-Name: named.auto\r\n' };
  const files = (...requires) => ({
    'core.jar': jar(
      moduleInfo('lib', ['lib'], undefined, requires),
      exposing('lib/A', 'x/A', 'y/B', 'z/C', 'java/util/logging/Level'),
    ),
    'libs/x.jar': jar(moduleInfo('x', ['x']), { name: 'x/A' }),
    'libs/via.jar': jar(moduleInfo('via', [], undefined, ['transitive x'])),
    'libs/y.jar': zip([manifest, entryOf({ name: 'y/B' })]),
    'libs/file_name-1.0.jar': jar({ name: 'z/C' }),
  });
  const ALL = ['core.jar', '--classpath', 'libs/*', '--api-classpath'];

  test.each([
    [
      ['x', 'java.logging'],
      ['file.name', 'java.logging', 'named.auto', 'x'],
    ],
    [
      ['transitive x', 'transitive java.logging'],
      ['file.name', 'named.auto'],
    ],
    [['transitive via', 'transitive java.sql', 'transitive named.auto'], []],
  ])('that requires %j, users cannot read %j', (requires, unread) => {
    const [{ ok, unreadModules }] = project(files(...requires)).json(...ALL, 'libs/*', '--no-baseline').modules;
    expect([ok, names(unreadModules)]).toEqual([unread.length === 0, unread]);
  });

  test('users need each module that it requires transitively', () => {
    const { json } = project(files('transitive via', 'transitive java.sql', 'transitive file.name'));
    const args = [...ALL, 'libs/{x,y,file_name-1.0}.jar'];
    expect(summary(json(...args, '--no-baseline').modules[0])).toEqual([
      ['libs/via.jar', 'error', ['requires-transitive']],
    ]);
    expect(json('deps', ...args).modules[0].dependencies).toContainEqual(
      expect.objectContaining({ path: 'libs/via.jar', status: 'needed', provided: false }),
    );
  });

  test('an unread module can be accepted', () => {
    const { run, read } = project(files('transitive x', 'transitive named.auto'));
    const check = () => run(...ALL, 'libs/*', '--no-baseline', '--classpath-issues', 'known.foreign');
    expect([check().stdout, read('known.foreign'), check().status]).toEqual([
      expect.stringContaining('+ requires transitive java.logging;'),
      'java/logging/module-info',
      0,
    ]);
  });
});

test.each([
  [[], 0, 'missing-annotation'],
  [['--rules', 'jetbrains'], 1, 'missing'],
  [['--level', 'missing-annotation=fail'], 1, 'missing-annotation'],
])('an annotation that is on no classpath, with %j', (flags, status, problem) => {
  const { run } = project({ 'core.jar': jar({ annotations: [{ type: 'm/Note', value: 1 }] }) });
  const result = run('core.jar', '--no-baseline', '--classpath', '', ...flags);
  expect([result.status, result.stdout]).toEqual([status, expect.stringContaining(`[${problem}]`)]);
});
