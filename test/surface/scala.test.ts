import { describe, expect, test } from 'vitest';
import { parseClassFile } from '../../src/classfile/class-file.js';
import { pickleOf } from '../../src/surface/scala/units.js';
import { classFile } from '../helpers/class-builder.mjs';
import { fixtureFiles } from '../helpers/fixture-entries.js';
import { expectRefusal, fixture, labelledYes, project } from '../helpers/run.js';
import { withPickle } from '../helpers/scala-builder.js';
import { jar, zip } from '../helpers/zip-builder.mjs';

const MARKER = ['--non-public-markers', 'lib.internalApi'];
/** What the stubs in src/ext/Special.scala stand for, and the class of the object `YesSingleton`. */
const BEHIND = ['ext/YesBehindAlias', 'ext/YesBehindPackageAlias', 'ext/YesSingleton$'];

describe.each(['2.11.12', '2.12.20', '2.13.18', '3.3.7', '3.9.0'])('Scala %s', (version) => {
  const archive = fixture(`scala-${version}`);

  test('exposes each ext.Yes class of its sources, and no ext.No class', () => {
    const labelled = [...labelledYes('scala-reach'), ...(version.startsWith('3') ? labelledYes('scala3') : [])];
    const expected = [...labelled.filter((name) => name !== 'ext/YesSingleton'), ...BEHIND].sort();
    expect(project().run('list', archive, ...MARKER, '--omit', '@scala', '--jobs', '2')).toEqual({
      status: 0,
      stdout: `${expected.join('\n')}\n`,
      stderr: '',
    });
  });

  test('is written as its author would, and lists none of the records or built-in types of the compiler', () => {
    const { stdout } = project().run('explain', '**', archive, ...MARKER);
    for (const text of [
      'parameter 1 of lib.Members.higher(YesFunctionParameter => (Int, YesInTuple), YesRepeated*)(YesImplicit)',
      'parameter 1 of lib.Members.+(YesOperator)',
      'expansion of type alias lib.InPackageObject',
      'self type of lib.Cake',
      'return type of lib.Outer.Nested.member\n',
      'lib.Api.inPackage: private to a package or class',
      'lib.Members.markedValue: marked by @lib.internalApi',
      ...(version.startsWith('3')
        ? ['receiver of extension (YesReceiver) lib.extended(Int)', 'lib.Three.union(YesUnionLeft | YesUnionRight)']
        : []),
    ])
      expect(stdout).toContain(text);
    expect(
      project()
        .list(archive)
        .filter((name) => /Signature|internal|<|\/(?:Any|AnyRef|Nothing|Int|Predef|package)$/.test(name)),
    ).toEqual([]);
  });

  test.each([
    ['lib.tier(level=beta, open=false)', false],
    ['lib.tier(beta)', false],
    ['lib.tier(open=true)', true],
  ])('the marker %s', (marker, isListed) => {
    expect(project().list(archive, '--non-public-markers', marker).includes('ext/YesUnlessTiered')).toBe(isListed);
  });
});

describe('the rules of Java apply, with one warning, if', async () => {
  const two = await fixtureFiles('scala-2.13.18');
  const three = await fixtureFiles('scala-3.3.7');
  const changing = (files, name, change) =>
    files.map((file) => (file.name === name ? { name, data: change(file.data) } : file));
  const pickled = (change) =>
    changing(two, 'lib/Api.class', (data) => withPickle(data, change(pickleOf(parseClassFile(data)))));
  test.each([
    ['a signature is too new', pickled((bytes) => Buffer.concat([Buffer.from([6]), bytes.subarray(1)]))],
    ['a signature is cut short', pickled((bytes) => bytes.subarray(0, 200))],
    ['TASTy is cut short', changing(three, 'lib/Api.tasty', (data) => data.subarray(0, 900))],
    ['TASTy is missing', three.filter(({ name }) => name !== 'lib/Api.tasty')],
  ])('%s', (_, files) => {
    const { status, stdout, stderr } = project({ 'a.jar': zip(files) }).run('list', 'a.jar');
    expect([status, stdout.match(/ext\/NoQualifiedPrivate(?:Class)?$/gm)]).toEqual([0, ['ext/NoQualifiedPrivate']]);
    expect(stderr).toMatch(/^warning: the Scala metadata of \d classes .*: lib\/Api, .*\n$/);
  });
});

test('TASTy of a later version is read, and named if that fails', async () => {
  const files = await fixtureFiles('scala-3.3.7');
  const later = (length) =>
    zip(
      files.map(({ name, data }) => {
        const changed = Buffer.concat([data.subarray(0, 5), Buffer.from([0xe3]), data.subarray(6, length)]);
        return { name, data: name === 'lib/Api.tasty' ? changed : data };
      }),
    );
  const { run } = project({ 'whole.jar': later(), 'strange.jar': later(900) });
  expect(run('list', 'whole.jar')).toEqual(run('list', fixture('scala-3.3.7')));
  expect(run('list', 'strange.jar').stderr).toMatch(
    /^warning: .* is TASTy 28\.99, which is too new.*may be missing.*lib\/Api/,
  );
});

test('a folder of classes gives the same as its jar, and a relocated class keeps its visibility', async () => {
  const files = await fixtureFiles('scala-3.3.7');
  const { list } = project({
    ...Object.fromEntries(files.map(({ name, data }) => [`classes/${name}`, data])),
    'moved/Inside.class': classFile({
      name: 'moved/Inside',
      sourceFile: 'A.scala',
      methods: [{ descriptor: '()Lx/No;' }],
    }),
    'moved/Inside.tasty': files.find(({ name }) => name === 'lib/Inside.tasty').data,
  });
  expect([list('classes'), list('moved')]).toEqual([list(fixture('scala-3.3.7')), []]);
});

test.each(['2.13.18', '3.9.0'])('the order of the entries changes nothing in Scala %s', async (version) => {
  const files = await fixtureFiles(`scala-${version}`);
  const scattered = files.map((_, index) => files[(index * 7919) % files.length]);
  const { list } = project({ 'reversed.jar': zip(files.toReversed()), 'scattered.jar': zip(scattered) });
  const expected = list(fixture(`scala-${version}`), '--collect-usages');
  expect([list('reversed.jar', '--collect-usages'), list('scattered.jar', '--collect-usages')]).toEqual([
    expected,
    expected,
  ]);
});

test('a TASTy file with a wrong checksum is named, although it is read with others', async () => {
  const files = await fixtureFiles('scala-3.9.0');
  const damaged = files.findLast(({ name }) => name.endsWith('.tasty'));
  const { run } = project({ 'a.jar': zip(files.map((file) => (file === damaged ? { ...file, crc: 1 } : file))) });
  expectRefusal(run('list', 'a.jar'), `${damaged.name}: damaged: its checksum`);
});

test('a class file names a class after a type variable with an L in it, and not by a part of a name', () => {
  const signature = '<FutureLike:La/Future<TA;>;>Ljava/lang/Object;';
  const { pool } = parseClassFile(classFile({ name: 'lib/A', signature }));
  const names = ['a/Future', 'lib/A', 'a/Futur', 'Future', 'ib/A'];
  expect(names.filter((name) => pool.namesClass(name))).toEqual(['a/Future', 'lib/A']);
  expect(pool.referencedClasses()).toContain('a/Future');
});

test('a name that may be an alias is not missing from a classpath that has a package object', () => {
  const { json } = project({ 'ext.jar': jar({ name: 'ext/package$' }) });
  const missing = json(fixture('scala-3.3.7'), '--no-baseline', '--classpath', 'ext.jar').modules[0].missing.map(
    ({ name }) => name,
  );
  expect([missing.includes('ext/YesAlias'), missing.includes('ext/YesPublic')]).toEqual([false, true]);
});
