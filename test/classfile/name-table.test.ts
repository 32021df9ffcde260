import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameTable, NOT_ASCII } from '../../src/classfile/name-table.js';

function numberIn(table, name, before = '', after = ';;;;') {
  const bytes = Buffer.from(before + name + after, 'latin1');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return table.numberOf(bytes, view, before.length, before.length + name.length);
}

test('names get numbers in the order in which they are first met, whatever stands around them', () => {
  const text = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'é'), minLength, maxLength });
  const property = fc.property(fc.array(fc.tuple(text(0, 9), text(0, 3), text(4, 5)), { maxLength: 60 }), (items) => {
    const table = new NameTable();
    const distinct = [...new Set(items.map(([name]) => name).filter((name) => !name.includes('é')))];
    for (const [name, before, after] of items)
      expect(numberIn(table, name, before, after)).toBe(name.includes('é') ? NOT_ASCII : distinct.indexOf(name));
    expect(table.names).toEqual(distinct);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a table that has grown keeps its numbers', () => {
  const table = new NameTable();
  const names = Array.from({ length: 20_000 }, (_, index) => `lib/C${index}`).concat('x'.repeat(0xffff));
  for (const round of ['first', 'again'])
    expect(
      names.map((name) => numberIn(table, name)),
      round,
    ).toEqual([...names.keys()]);
});
