import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseBaseline } from '../src/baseline/parse.js';
import { renderBaseline } from '../src/baseline/render.js';
import { decodeModifiedUtf8 } from '../src/classfile/modified-utf8.js';
import { parseClassSignature, parseMethodType } from '../src/classfile/signature.js';
import { list } from '../src/index.js';
import { modifiedUtf8 } from './helpers/class-builder.mjs';
import { fixtureEntries } from './helpers/fixture-entries.js';
import { mutationProperties } from './helpers/mutations.js';
import { fixture, project } from './helpers/run.js';
import { zip } from './helpers/zip-builder.mjs';

fc.configureGlobal({ seed: 1, numRuns: 500 });

const anyUnit = fc.oneof(
  fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  fc.constantFrom(...'ab/\\u0#<= \n\r\t\0\ufeff\u2028'),
);

test('modified UTF-8 round-trips', () => {
  fc.assert(
    fc.property(fc.string({ unit: anyUnit }), (text) => {
      const bytes = modifiedUtf8(`<${text}>`);
      expect(decodeModifiedUtf8(bytes, 1, bytes.length - 1)).toBe(text);
    }),
  );
});

test('signatures round-trip', () => {
  const name = fc.stringMatching(/^[LTIa$é]{1,3}$/);
  const joined = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(''));
  const concat = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
  const optional = (part) => fc.oneof(fc.constant(''), part);
  const { reference, type, classType } = fc.letrec((tie) => ({
    argument: fc.oneof(fc.constant('*'), concat(fc.constantFrom('', '+', '-'), tie('reference'))),
    simple: concat(name, optional(concat('<', joined(tie('argument'), 1), '>'))),
    classType: concat('L', joined(concat(name, '/')), tie('simple'), optional(concat('.', tie('simple'))), ';'),
    reference: fc.oneof({ maxDepth: 3 }, concat('T', name, ';'), tie('classType'), concat('[', tie('type'))),
    type: fc.oneof(fc.constantFrom(...'BCDFIJSZ'), tie('reference')),
  }));
  const bounds = fc.oneof(concat(reference, joined(concat(':', reference))), joined(concat(':', reference), 1));
  const typeParameters = optional(concat('<', joined(concat(name, ':', bounds), 1), '>'));

  const all = (types, prefix = '') => types.map((item) => prefix + print(item)).join('');
  const inside = ({ outer, name, typeArguments }) =>
    (outer ? `${inside(outer)}.${name.slice(outer.name.length + 1)}` : name) +
    (typeArguments.length > 0 ? `<${all(typeArguments)}>` : '');
  const print = (item) =>
    ({
      base: () => item.letter,
      variable: () => `T${item.name};`,
      array: () => `[${print(item.component)}`,
      star: () => '*',
      wildcard: () => item.indicator + print(item.bound),
      class: () => `L${inside(item)};`,
    })[item.kind]();
  const parameter = ({ name, classBound, interfaceBounds }) =>
    `${name}:${classBound ? print(classBound) : ''}${all(interfaceBounds, ':')}`;
  const head = (parsed) =>
    parsed.typeParameters.length > 0 ? `<${parsed.typeParameters.map(parameter).join('')}>` : '';

  const method = concat(
    typeParameters,
    '(',
    joined(type),
    ')',
    fc.oneof(fc.constant('V'), type),
    joined(concat('^', classType)),
  );
  fc.assert(
    fc.property(method, concat(typeParameters, joined(classType, 1)), (methodText, classText) => {
      const [ofMethod, ofClass] = [parseMethodType(methodText, true), parseClassSignature(classText)];
      expect(
        `${head(ofMethod)}(${all(ofMethod.parameters)})${print(ofMethod.result)}${all(ofMethod.thrown, '^')}`,
      ).toBe(methodText);
      expect(head(ofClass) + all(ofClass.supertypes)).toBe(classText);
    }),
    { numRuns: 200 },
  );
});

test('baselines round-trip, whatever the names', () => {
  const name = fc.string({ unit: anyUnit, minLength: 1 });
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(name, fc.uniqueArray(name)), { selector: ([key]) => key }), (entries) => {
      const parsed = parseBaseline(Buffer.from(renderBaseline(new Map(entries))));
      expect([...parsed.entries].map(([key, users]) => [key, [...users]])).toEqual(entries);
    }),
  );
});

test.each([
  ['java', 'kotlin-edges'],
  ['java-edges', 'kotlin'],
])('entry order and packaging never change the result for %s and %s', async (...names) => {
  const entries = await fixtureEntries(...names);
  const options = { collectUsages: true, ignoredPackages: [], nonPublicMarkers: ['lib.Internal', 'edge.Marker'] };
  const { text } = await list({ ...options, inputs: names.map(fixture) });
  const { write, path } = project();
  const below = (folder, part) => part.map((entry) => ({ ...entry, name: folder + entry.name }));
  const PACKAGINGS = {
    jar: (part) => zip(part),
    zip: (part) => zip(part, { stored: true, zip64: true }),
    war: (part) => zip(below('WEB-INF/classes/', part)),
    aar: (part) => zip([{ name: 'classes.jar', data: zip(part) }]),
    folder: undefined,
  };
  const packaging = fc.constantFrom(...Object.keys(PACKAGINGS));
  let made = 0;
  const pack = (kind, part) => {
    const name = `${made++}.${kind}`;
    if (PACKAGINGS[kind]) write(name, PACKAGINGS[kind](part));
    else for (const entry of part) write(`${name}/${entry.name}`, entry.data);
    return path(name);
  };
  const order = fc.shuffledSubarray([...entries.keys()], { minLength: entries.length });
  await fc.assert(
    fc.asyncProperty(
      order,
      fc.integer({ min: 1, max: entries.length - 1 }),
      packaging,
      packaging,
      async (indexes, cut, first, second) => {
        const shuffled = indexes.map((index) => entries[index]);
        expect(
          (await list({ ...options, inputs: [pack(first, shuffled.slice(0, cut)), pack(second, shuffled.slice(cut))] }))
            .text,
        ).toBe(text);
      },
    ),
    { numRuns: 25 },
  );
});

test.each(Object.entries(await mutationProperties()))('a mutated %s gives a result or our own error', (_, property) => {
  fc.assert(property, { numRuns: 1500 });
});
