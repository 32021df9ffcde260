// Shrunk, shaded and newer jars never stop the run.
import { expect, test } from 'vitest';
import { exposing, join, table, u2 } from '../../helpers/class-builder.mjs';
import { fixtureEntries } from '../../helpers/fixture-entries.js';
import { classType, kotlinFile, message, metadata } from '../../helpers/metadata-builder.js';
import { lines, project } from '../../helpers/run.js';
import { jar, zip } from '../../helpers/zip-builder.mjs';

const INTERNAL = 0;
const listOf = (spec, ...flags) => project({ 'a.jar': jar(spec) }).run('list', 'a.jar', ...flags);
const returning = (name, result) => ({ name, descriptor: `()L${result};`, result });

test.each(['precise', 'jetbrains'])('the %s rules skip a declaration whose method was removed', (rules) => {
  const kept = returning('kept', 'x/Kept');
  expect(listOf(kotlinFile([returning('gone', 'x/Gone'), kept], [kept]), '--rules', rules)).toEqual({
    status: 0,
    stdout: 'x/Kept\n',
    stderr: '',
  });
});

test('a member made by delegation counts without a JVM signature, and a property that a plugin replaced does not', () => {
  const [PUBLIC, DELEGATION] = [6, 2 << 6];
  const property = (name, flags) => [10, message([2, name], [3, classType(name + 1)], [11, flags])];
  const mangled = [9, message([2, 5], [3, classType(6)], [9, PUBLIC | DELEGATION])];
  const strings = ['lib/A', 'delegated', 'x/Property', 'replaced', 'x/No', 'f', 'x/Value'];
  const annotations = [
    metadata(1, message([3, 0], mangled, property(1, PUBLIC | DELEGATION), property(3, PUBLIC)), strings),
  ];
  expect(listOf({ annotations }).stdout).toBe('x/Property\nx/Value\n');
});

test('a removed function does not borrow an internal overload', () => {
  const inside = { name: 'f', descriptor: '(Lx/Inside;)V', result: 'kotlin/Unit', flags: INTERNAL };
  const gone = { name: 'f', descriptor: '(Lx/Gone;)V', result: 'kotlin/Unit' };
  expect(listOf(kotlinFile([gone, inside], [{ ...inside, flags: 9 }])).stdout).toBe('');
});

test('a relocated descriptor is matched by name and parameter count, and only its JVM types count', () => {
  const stated = [
    { name: 'f', descriptor: '(Lx/Open;)Lx/Result;', result: 'x/Result' },
    { name: 'f', descriptor: '(Lx/Inside;)Lx/Result;', result: 'x/Result', flags: INTERNAL },
  ];
  const methods = ['(Lshaded/Open;)Lshaded/Result;', '(Lshaded/Inside;)Lshaded/Result;', '(ILshaded/Other;)V'].map(
    (descriptor) => ({ name: 'f', descriptor }),
  );
  expect(listOf(kotlinFile(stated, methods)).stdout).toBe('shaded/Open\nshaded/Result\n');
});

test('a relocated type argument is listed under its new name only', () => {
  const stated = { name: 'f', descriptor: '()Ljava/util/List;', result: 'kotlin/collections/List', argument: 'x/Item' };
  expect(listOf(kotlinFile([stated], [{ ...stated, signature: '()Ljava/util/List<Lshaded/x/Item;>;' }])).stdout).toBe(
    'shaded/x/Item\n',
  );
});

test('a value class is listed beside the class of the same simple name that it wraps', () => {
  const stated = { name: 'f', descriptor: '()Lraw/Id;', result: 'typed/Id' };
  expect(listOf(kotlinFile([stated], [{ ...stated, signature: '()Lraw/Id<Lx/T;>;' }])).stdout).toBe(
    'raw/Id\ntyped/Id\nx/T\n',
  );
});

test('a relocated supertype is listed under its new name only', () => {
  const annotations = [metadata(1, message([3, 0], [6, classType(1)]), ['lib/A', 'x/Base'])];
  expect(listOf({ superclass: 'shaded/x/Base', annotations }).stdout).toBe('shaded/x/Base\n');
});

test.each([
  ['x/Result', [{ class: 'x/Result', reason: 'stale-metadata' }]],
  ['shaded/Result', undefined],
])('Kotlin consumers meet the name %s, which the metadata has for a relocated class', (name, needs) => {
  const file = kotlinFile([returning('f', name)], [{ name: 'f', descriptor: '()Lshaded/Result;' }]);
  const { json } = project({ 'a.jar': jar(file, { name: 'shaded/Result' }) });
  const { ok, lacking } = json('a.jar', '--no-baseline', '--api-classpath', '').modules[0];
  expect({ ok, needs: lacking[0]?.needs }).toMatchObject({ ok: needs === undefined, needs });
});

test('newer metadata and class files are read as far as they are understood', () => {
  const declaration = (name, flags) => [
    3,
    message([2, name], [3, classType(name + 1)], [9, flags], [77, 5], [78, Buffer.from('new')]),
  ];
  const annotations = [
    metadata(2, message(declaration(0, 6), declaration(2, INTERNAL), [55, 1]), ['f', 'x/Yes', 'g', 'x/No'], {
      mv: [9, 9, 0],
    }),
  ];
  const methods = [returning('f', 'x/Yes'), returning('g', 'x/No')];
  expect(listOf({ version: 200, methods, annotations })).toEqual({ status: 0, stdout: 'x/Yes\n', stderr: '' });
});

const typeTable = (...types) => [30, message(...types.map((type) => [1, type]))];
const sharing = Array.from({ length: 40 }, (_, id) =>
  message([2, message([3, id + 1])], [2, message([3, id + 1])], [6, 0]),
);
test.each([
  ['stripped of d1 and d2', { type: 'kotlin/Metadata', k: 1, mv: [2, 0, 0] }],
  ['of an unknown kind', metadata(9, message([3, 0]), ['lib/A'])],
  ['cut short', metadata(1, message([3, 0], [6, classType(0)]).subarray(0, -1), ['lib/A'])],
  ['with an endless number', metadata(1, Buffer.alloc(20, 0xff), ['lib/A'])],
  ['with a string that is not there', metadata(1, message([3, 0], [6, classType(7)]), ['lib/A'])],
  ['with a number for a message', metadata(1, message([3, 0], [6, 1]), ['lib/A'])],
  ['with a type that names nothing', metadata(1, message([3, 0], [6, message([3, 1])]), ['lib/A'])],
  ['with a type that is not in the table', metadata(1, message([2, 4], [3, 0]), ['lib/A'])],
  [
    'with a cycle in the type table',
    metadata(1, message([2, 0], [3, 0], typeTable(message([2, message([3, 0])], [6, 0]))), ['lib/A']),
  ],
  [
    'with a type table that doubles at each step',
    metadata(1, message([2, 0], [3, 0], typeTable(...sharing, classType(0))), ['lib/A']),
  ],
  ['with a number for d1', { type: 'kotlin/Metadata', k: 1, mv: [2], d1: [4], d2: [] }],
])('metadata %s is judged as Java, with one warning', (_, annotation) => {
  const spec = (name) => ({ name, methods: [returning('f', 'x/Y')], annotations: [annotation] });
  const { status, stdout, stderr } = listOf([spec('lib/A'), spec('lib/B')]);
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'x/Y\n' });
  expect(stderr).toMatch(/^warning: the Kotlin metadata of 2 classes is stripped or unreadable.*lib\/A, lib\/B\n$/);
});

test('the JetBrains rules give nothing for stripped metadata', () => {
  const spec = { methods: [returning('f', 'x/Y')], annotations: [{ type: 'kotlin/Metadata', k: 1, mv: [2, 0, 0] }] };
  expect(listOf(spec, '--rules', 'jetbrains')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test("Kotlin 1.0's seven-bit encoding is read", () => {
  const bytes = Buffer.concat([Buffer.from([0]), message([3, message([2, 0], [3, classType(1)])])]);
  const bits = [...bytes].flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1));
  const groups = Array.from({ length: Math.ceil(bits.length / 7) }, (_, index) => bits.slice(index * 7, index * 7 + 7));
  const text = String.fromCharCode(
    ...groups.map((group) => (group.reduce((sum, bit, index) => sum | (bit << index), 0) + 1) & 0x7f),
  );
  const annotations = [metadata(2, bytes, ['f', 'x/Yes'], { d1: [`\uffff${text}`] })];
  expect(listOf({ methods: [returning('f', 'x/Yes'), returning('g', 'x/No')], annotations }).stdout).toBe('x/Yes\n');
});

test('a nested class whose outer class was removed is not taken for a local one', () => {
  const row = (pool) => join(pool.class('lib/A$B'), u2(0), pool.utf8('B'), u2(9));
  expect(
    listOf({
      ...exposing('lib/A$B', 'x/Y'),
      attributes: (pool) => [pool.attribute('InnerClasses', table([row(pool)]))],
    }).stdout,
  ).toBe('x/Y\n');
});

test('a facade without its parts is judged by its own methods', async () => {
  const entries = (await fixtureEntries('kotlin')).filter(({ name }) => !name.includes('Facade__'));
  expect(lines(project({ 'a.jar': zip(entries) }).run('list', 'a.jar').stdout)).toContain('ext/MultifileFunction');
});

test("a companion's field counts without the class that holds it", async () => {
  const entries = (await fixtureEntries('kotlin-edges')).filter(({ name }) => name === 'edge/Contract$Companion.class');
  expect(project({ 'a.jar': zip(entries) }).list('a.jar')).toContain('ext/YesInterfaceCompanionField');
});

test.each(['kotlin/Metadata', 'kotlin/jvm/internal/SourceDebugExtension'])(
  '%s is not listed when its values were stripped',
  (record) => {
    expect(listOf({ annotations: [record, 'x/Kept'] }, '--ignored-packages', 'java')).toMatchObject({
      status: 0,
      stdout: 'x/Kept\n',
    });
  },
);

test.each([
  ['precise', 'x/Permitted\n'],
  ['jetbrains', ''],
])('under the %s rules, a permitted subclass outside the jar gives %j', (rules, stdout) => {
  const attributes = (pool) => [pool.attribute('PermittedSubclasses', table([pool.class('x/Permitted')]))];
  expect(listOf({ attributes }, '--rules', rules)).toEqual({ status: 0, stdout, stderr: '' });
});
