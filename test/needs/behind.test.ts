// How far a check looks behind the classes of the API.
import { expect, test } from 'vitest';
import { check, deps } from '../../dist/index.js';
import { API, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { hiddenChain } from '../helpers/hostile.mjs';
import { project } from '../helpers/run.js';
import { bothWays } from '../helpers/sieve.js';
import { jar, zip } from '../helpers/zip-builder.mjs';

const BASE = jar({ name: 'base/Base', flags: 0x601 });

/** What users of `lib.jar` lack if they get `given`, which is the same with the sieve and without. */
async function lackingIn(files, given, more = {}) {
  const { path } = project({ 'base.jar': BASE, ...files });
  const classpath = ['base.jar', ...Object.keys(files)].filter((name) => name !== 'lib.jar').map((name) => path(name));
  const options = { inputs: [path('lib.jar')], classpath, apiClasspath: given.map((name) => path(name)) };
  const [sifted, decoded] = await bothWays(() => check({ ...options, ...more, baseline: false }));
  expect(sifted).toEqual(decoded);
  const needs = sifted.lacking.flatMap((found) => found.needs.map((need) => `${need.class} ${need.reason}`));
  return { needs, missing: sifted.missingSupertypes.map(({ name }) => name), options };
}

test('a member of an excluded class in the type argument of an excluded supertype', async () => {
  const library = jar(
    { name: 'lib/Api', methods: [{ name: 'rows', descriptor: '()Limpl/Rows;' }] },
    { name: 'impl/Rows', superclass: 'java/util/ArrayList', signature: 'Ljava/util/ArrayList<Limpl/Row;>;' },
    { name: 'impl/Row', methods: [{ name: 'raw', descriptor: '()Lbase/Base;' }] },
  );
  const { needs } = await lackingIn({ 'lib.jar': library }, [], { exclude: ['impl'] });
  expect(needs).toEqual(['base/Base hidden-member']);
});

const PLAIN = { name: 'ext/Sub.class', data: classFile({ name: 'ext/Sub' }) };
const VERSIONED = {
  name: 'META-INF/versions/11/ext/Sub.class',
  data: classFile({ name: 'ext/Sub', interfaces: ['base/Base'] }),
};
const MANIFEST = { name: 'META-INF/MANIFEST.MF', data: Buffer.from('Multi-Release: true\n') };

test.each([
  ['last', [MANIFEST, PLAIN, VERSIONED], ['base/Base supertype']],
  ['first', [VERSIONED, PLAIN, MANIFEST], ['base/Base supertype']],
  ['in a jar that is not multi-release', [VERSIONED, PLAIN], []],
])("a dependency's class whose versioned copy, which comes %s, adds a supertype", async (_, entries, expected) => {
  const files = { 'lib.jar': jar(exposing('lib/Api', 'ext/Sub')), 'ext.jar': zip(entries) };
  expect((await lackingIn(files, ['ext.jar'])).needs).toEqual(expected);
});

test('a class that is handed out, and that is marked in only one of its copies', async () => {
  const marked = { ...exposing('lib/Locator', 'base/Base'), annotations: ['lib/Internal'] };
  const library = zip([
    MANIFEST,
    { name: 'lib/Api.class', data: classFile(exposing('lib/Api', 'lib/Locator')) },
    { name: 'lib/Locator.class', data: classFile(marked) },
    { name: 'META-INF/versions/9/lib/Locator.class', data: classFile({ name: 'lib/Locator' }) },
  ]);
  const { needs } = await lackingIn({ 'lib.jar': library }, [], { nonPublicMarkers: ['lib.Internal'] });
  expect(needs).toEqual(['base/Base hidden-member']);
});

test('the supertype of an ignored class, and the bound of one that is inherited', async () => {
  const files = {
    'lib.jar': jar(
      { ...exposing('lib/Api', 'ext/Sub'), superclass: 'lib/Hidden' },
      { name: 'lib/Hidden', flags: 0, fields: [{ descriptor: 'Lext/Box;', signature: 'Lext/Box<*>;' }] },
    ),
    'ext.jar': jar(
      { name: 'ext/Sub', interfaces: ['base/Base', 'gone/Base'] },
      { name: 'ext/Box', signature: '<T::Lbase/Base;>Ljava/lang/Object;' },
    ),
  };
  expect(await lackingIn(files, ['ext.jar'], { ignore: ['ext'] })).toMatchObject({
    needs: ['base/Base supertype', 'base/Base wildcard-bound'],
    missing: ['gone/Base'],
  });
});

const BEHIND_EXT = {
  'lib.jar': jar({ name: 'lib/Api', superclass: 'ext/Sub' }),
  'ext.jar': jar({
    name: 'ext/Sub',
    interfaces: ['base/Base', 'gone/Base'],
    methods: [{ name: 'get', descriptor: '()Lbase/Base;' }],
  }),
};

test('a check stops at the first class that users lack, and deps does not', async () => {
  const { needs, missing, options } = await lackingIn(BEHIND_EXT, []);
  expect([needs, missing]).toEqual([['ext/Sub signature'], []]);
  const { dependencies, missingSupertypes } = await deps(options);
  expect([dependencies.map(({ status }) => status), missingSupertypes.length]).toEqual([['supertypes', 'api'], 1]);
  expect(await lackingIn(BEHIND_EXT, ['ext.jar'])).toMatchObject({
    needs: ['base/Base supertype', 'base/Base withheld-member'],
    missing: ['gone/Base'],
  });
});

test('an own overload of a method that comes from a lacking class still counts', async () => {
  const use = (type, flags) => ({ name: 'use', descriptor: `(L${type};)V`, flags });
  const files = {
    'lib.jar': jar({ name: 'lib/Api', superclass: 'ext/Sub', methods: [use('base/Base', 2)] }),
    'ext.jar': jar({ name: 'ext/Sub', methods: [use('java/lang/String', 1)] }),
  };
  expect((await lackingIn(files, [])).needs).toEqual(['base/Base overload', 'ext/Sub signature']);
});

test('each API class below a long hidden chain needs the class at its top', async () => {
  const given = jar(Array.from({ length: 100 }, (_, index) => ({ name: `x/C${index}` })));
  const files = { 'lib.jar': hiddenChain(100, 3), 'root.jar': jar({ name: 'x/Root' }), 'given.jar': given };
  const { options } = await lackingIn(files, ['given.jar']);
  const [{ needs }] = (await check({ ...options, baseline: false })).lacking;
  const users = needs.filter(({ position }) => position === 'supertype').map(({ user }) => user);
  expect(new Set(users)).toEqual(new Set(['lib/Api', 'lib/Api1', 'lib/Api2']));
});

const EXCLUDED = { path: 'e.jar', coordinates: 'g:e:1' };

test.each([
  ['the library excludes the class', {}, [EXCLUDED], 'error'],
  ['it is built with the class, and excludes it', { e: IMPLEMENTATION }, [EXCLUDED], 'error'],
  ["the dependency's consumers lack the class too", {}, [], 'warning'],
  ['they do, although the library is built with it', { e: IMPLEMENTATION }, [], 'warning'],
])('an inherited member, if %s', (_, declared, withheld, level) => {
  const files = {
    'core.jar': jar({ superclass: 'b/Base' }),
    'b.jar': jar({ name: 'b/Base', methods: [{ name: 'get', descriptor: '()Lx/E;' }] }),
    'e.jar': jar({ name: 'x/E' }),
  };
  const more = { consumers: [{ classpath: [{ path: 'b.jar' }], withheld }], settings: { baseline: false } };
  const { json } = described(files, { b: API, ...declared }, more);
  expect(json('--build-info', 'info.json').modules[0].findings).toMatchObject([{ level }]);
});
