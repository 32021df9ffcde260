import { describe, expect, test } from 'vitest';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { fixture, labelledYes, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const MARKER = ['--non-public-markers', 'ext.MarkerAnnotation'];

test.each([
  ['java-reach', 'java-reach'],
  ['kotlin-reach', 'kotlin-reach'],
  ['groovy-reach', 'groovy-reach'],
  ['groovy-reach-old', 'groovy-reach'],
])('%s.jar exposes each ext.Yes class of its sources, and no ext.No class', (name, folder) => {
  const listed = project().list(fixture(name), ...MARKER);
  expect(listed.filter((line) => /^ext\/(?:Yes|No)/.test(line))).toEqual(labelledYes(folder));
});

test.each([
  ['java-reach', 'NoSealed', 'protected in a class that outside code cannot extend'],
  ['java-reach', 'NoNestedInFinal', 'lib.Reach.Last.Nested is protected in a final class'],
  [
    'java-reach',
    'YesSupertypeOfHiddenResultInterface',
    'supertype of lib.Reach.Hidden, shown by a signature of lib.Reach',
  ],
  ['kotlin-reach', 'YesContract', 'contract of lib.isSpecial(Any?)'],
  ['kotlin-reach', 'YesMarkedBackingField', 'lib.Holder.engine lies on its private field'],
])('in %s.jar, explain says of %s: %s', (name, simple, text) => {
  expect(project().run('explain', simple, fixture(name), ...MARKER).stdout).toContain(text);
});

test("a marker on a property's private field gets a warning that says what to write", () => {
  expect(project().run('list', fixture('kotlin-reach'), ...MARKER).stderr).toMatch(
    /^warning: .*private field of lib\.Holder\.engine.*Write @get:MarkerAnnotation\n$/,
  );
});

test('so does one on the parameter that declares a property, and on no other', () => {
  const { stderr } = project().run('list', fixture('kotlin-reach'), '--non-public-markers', 'lib.ParameterMarker');
  expect(stderr).toMatch(
    /^warning: .*constructor parameter of lib\.Declaring\.misplaced, and hides.*Write @get:ParameterMarker\n$/,
  );
});

test('a sealed class is open if a permitted subclass is not among the inputs', () => {
  const sealed = {
    fields: [{ flags: 4, descriptor: 'Lx/Protected;' }],
    attributes: (pool) => [
      pool.attribute('PermittedSubclasses', Buffer.concat([Buffer.from([0, 1]), pool.class('lib/B')])),
    ],
  };
  const { list } = project({ 'a.jar': jar(sealed), 'b.jar': jar({ name: 'lib/B', superclass: 'lib/A', flags: 0x11 }) });
  expect([list('a.jar'), list('a.jar', 'b.jar')]).toEqual([['lib/B', 'x/Protected'], []]);
});

test("Compose's records are not API, but its annotations are", () => {
  const annotations = ['internal/StabilityInferred', 'internal/FunctionKeyMeta', 'Stable'].map(
    (name) => `androidx/compose/runtime/${name}`,
  );
  expect(project({ 'a.jar': jar({ annotations }) }).list('a.jar')).toEqual(['androidx/compose/runtime/Stable']);
});

test.each([
  ['Llib/Api<Lx/Argument;>.lib/a;', 'lib/a'],
  ['Llib/Api<Lx/Argument;>.a;', 'a'],
])('the inner class in %s, as ProGuard writes it, is an own class', (signature, inner) => {
  const api = { name: 'lib/Api', fields: [{ descriptor: `L${inner};`, signature }] };
  expect(project({ 'a.jar': jar(api, { name: inner }) }).list('a.jar')).toEqual(['x/Argument']);
});

describe('a module-info without a list of packages', () => {
  const bob = (...uses) => [
    moduleInfo('io.github.bob.util', ['io/github/bob/util'], undefined, ['x']),
    { name: 'io/github/bob/util/Util', fields: uses.map((type) => ({ flags: 2, descriptor: `L${type};` })) },
  ];

  test('hides no package that may be of another owner, and says so', () => {
    const alice = exposing('io/github/alice/Api', 'x/Alice', 'io/github/bob/util/Util');
    expect(project({ 'a.jar': jar(...bob(), alice) }).run('list', 'a.jar')).toEqual({
      status: 0,
      stdout: 'x/Alice\n',
      stderr: expect.stringMatching(/^warning: module-info .*as API: io\.github\.alice\..*\n$/),
    });
  });

  test.each([
    ['that its classes refer to', ['io/github/bob/engine/Engine'], 'io/github/bob/engine/Engine'],
    ['that is named impl', [], 'io/github/bob/impl/Engine'],
    ['below its name', [], 'io/github/bob/util/deep/Engine'],
  ])('hides a package %s', (_, uses, name) => {
    const { run } = project({ 'a.jar': jar(...bob(...uses), exposing(name, 'x/Hidden')) });
    expect(run('list', 'a.jar')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

describe('a warning comes when', () => {
  const files = {
    'a.jar': jar({ ...exposing('lib/A', 'x/in/B', 'x/C'), annotations: ['lib/Api'] }, { name: 'lib/Part', flags: 0 }),
  };
  test.each([
    [['--non-public-markers', 'lib.Api'], /no API is left.*markers/],
    [['--exclude', 'lib.Part,lib.impl'], /the exclude pattern lib\.impl matches no own class/],
  ])('%j', (flags, warning) => {
    const { status, stderr } = project(files).run('update', 'a.jar', ...flags);
    expect([status, stderr.split('\n')]).toEqual([0, [expect.stringMatching(warning), '']]);
  });
});

test("a hidden class that is only an annotation's value is no hidden type", () => {
  const { hiddenTypes } = project().json(fixture('java-reach'), '--no-baseline', '--fail-on-hidden-types').modules[0];
  expect(hiddenTypes.map(({ name }) => name)).toEqual(['lib/Closed$Near', 'lib/Reach$Hidden']);
});
