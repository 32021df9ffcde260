// The property behind the quick tests and the long fuzz run: damaged input gives a result or our own error.
import fc from 'fast-check';
import { expect } from 'vitest';
import { parseClassFile } from '../../src/classfile/class-file.js';
import { readBatch } from '../../src/input/batch.js';
import { isClassPath } from '../../src/input/layout.js';
import { readZipIndex } from '../../src/input/zip/directory.js';
import { checkName } from '../../src/input/zip/entry.js';
import { withRanges } from '../../src/input/zip/range-reader.js';
import { decodeD1 } from '../../src/kotlin/d1.js';
import { metadataAnnotation } from '../../src/kotlin/metadata.js';
import { ForeignCheckError, FormatError } from '../../src/support/errors.js';
import { ClassReader } from '../../src/surface/class-reader.js';
import { LANGUAGES, memberMentions } from '../../src/surface/languages.js';
import { mentionedClasses } from '../../src/surface/model/declaration.js';
import { pickleOf } from '../../src/surface/scala/units.js';
import { classFile } from './class-builder.mjs';
import { fixtureEntries, fixtureFiles } from './fixture-entries.js';
import { withPickle } from './scala-builder.js';
import { zip } from './zip-builder.mjs';

const edit = fc.record({
  kind: fc.constantFrom('set', 'set', 'set', 'flip', 'flip', 'fill', 'insert', 'delete', 'copy', 'cut'),
  at: fc.noBias(fc.nat(1 << 24)),
  value: fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)),
});
const edits = fc.array(edit, { minLength: 1, maxLength: 3 });

function mutate(original, steps) {
  let bytes = Buffer.from(original);
  for (const { kind, at, value } of steps) {
    const index = at % Math.max(bytes.length, 1);
    const splice = (removed, added) =>
      Buffer.concat([bytes.subarray(0, index), added, bytes.subarray(index + removed)]);
    if (kind === 'set') bytes[index] = value;
    else if (kind === 'flip') bytes[index] ^= 1 << (value & 7);
    else if (kind === 'fill') bytes = splice(4, Buffer.alloc(4, value));
    else if (kind === 'insert') bytes = splice(0, Buffer.from([value]));
    else if (kind === 'delete') bytes = splice(1, Buffer.alloc(0));
    else if (kind === 'copy') bytes = splice(8, bytes.subarray(value, value + 8));
    else bytes = bytes.subarray(0, index);
  }
  return bytes;
}

/** Reads all that any command reads of a class, under both rule sets. */
function readFully(bytes, inputs = []) {
  for (const rules of ['precise', 'jetbrains']) {
    const reader = new ClassReader({
      metaMarkers: ['a.Meta'],
      publicMarkers: [],
      places: [],
      inputs,
      readsAhead: true,
      rules,
      markers: ['edge.Marker', 'lib.Internal'],
    });
    const file = parseClassFile(bytes);
    reader.summarize(file, 0);
    for (const declaration of reader.describe(file, { classNamed: () => file, withHidden: true }).declarations) {
      declaration.text();
      void declaration.member?.firstLine;
    }
  }
}

function metadataTexts(bytes) {
  const file = parseClassFile(bytes);
  const texts = metadataAnnotation(file)?.elements.flatMap(({ value }) => value.texts ?? []) ?? [];
  return texts.map((index) => file.pool.utf8(index)).join();
}

/** Where the sieve answers, the decoder finds no fault, and no class that the sieve has not. */
function expectSoundSieve(bytes, original) {
  // Damaged metadata may spell any name.
  if (unlessRefused(() => metadataTexts(bytes)) !== metadataTexts(original)) return;
  for (const rules of ['precise', 'jetbrains']) {
    const options = { markers: [], metaMarkers: [], publicMarkers: [], places: [], inputs: [], sifts: true, rules };
    const reader = new ClassReader(options);
    const file = unlessRefused(() => parseClassFile(bytes, reader.names));
    const sketch = file && unlessRefused(() => reader.summarize(file, 0))?.sketch;
    if (sketch === undefined) continue;
    const builtIns = sketch.hasBuiltIns ? LANGUAGES[rules].withMetadata[0].builtIns() : [];
    const beyond = (names, length) =>
      names.filter((name) => ![...sketch.names.slice(0, length), ...builtIns].includes(name));
    const { mentions, protectedMentions } = reader.contentOf(file);
    const { declarations } = reader.describe(file, { classNamed: () => undefined, withHidden: true });
    expect(beyond([...mentions, ...protectedMentions], sketch.visible)).toEqual([]);
    expect(beyond([...mentionedClasses(declarations), ...memberMentions(file)])).toEqual([]);
  }
}

function readArchive(bytes) {
  const classes = withRanges(bytes, 0, (file) =>
    readZipIndex(file).filter((entry) => isClassPath(entry.name) || checkName(file, entry)),
  );
  return readBatch({ kind: 'archive', label: 'archive', origin: bytes, classes });
}

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof FormatError || error instanceof ForeignCheckError) return undefined;
    throw error;
  }
}

/** A Kotlin class taken apart, so that it can be put together again around other metadata. */
function kotlinSeed({ data }) {
  const file = parseClassFile(data);
  const element = (name) => metadataAnnotation(file)?.elements.find((candidate) => candidate.name === name)?.value;
  if (element('d2') === undefined) return [];
  const strings = (name) => element(name).values.map(({ index }) => file.pool.utf8(index));
  const plain = (members) =>
    members.map(({ name, descriptor, flags, signature }) => ({ name, descriptor, flags, signature }));
  const spec = { name: file.name, fields: plain(file.fields), methods: plain(file.methods) };
  return [{ spec, k: file.pool.integer(element('k').index), d1: decodeD1(strings('d1')), d2: strings('d2') }];
}

export async function mutationProperties() {
  const entries = await fixtureEntries(
    'java',
    'java-edges',
    'module',
    'kotlin',
    'kotlin-edges',
    'kotlin-edges-tables',
    'kotlin-edges-old',
  );
  const pickles = (await fixtureEntries('scala-2.13.18'))
    .map(({ data }) => ({ data, pickle: pickleOf(parseClassFile(data)) }))
    .filter(({ pickle }) => pickle);
  const three = await fixtureFiles('scala-3.9.0');
  const units = three
    .filter(({ name }) => name.endsWith('.tasty'))
    .map((tasty) => ({
      tasty,
      classes: three.filter(({ name }) => name.replace(/\$?\.class$/, '.tasty') === tasty.name && name !== tasty.name),
    }));
  const few = entries.slice(0, 3);
  const whole = Buffer.concat(few.map(({ data }) => data));
  const archives = [{}, { stored: true }, { zip64: true }].map((options) =>
    zip([{ name: 'a.txt', data: 'a' }, ...few], options),
  );
  const pick = (items) =>
    fc.noBias(fc.nat(items.length - 1)).map((index) => ({ item: items[index], toString: () => `#${index}` }));
  return {
    'class file': fc.property(pick(entries), edits, ({ item }, steps) => {
      unlessRefused(() => readFully(mutate(item.data, steps)));
    }),
    'class file in the sieve': fc.property(pick(entries), edits, ({ item }, steps) => {
      expectSoundSieve(mutate(item.data, steps), item.data);
    }),
    'metadata blob': fc.property(pick(entries.flatMap(kotlinSeed)), edits, ({ item: { spec, k, d1, d2 } }, steps) => {
      const annotation = {
        type: 'kotlin/Metadata',
        mv: [2, 0, 0],
        k,
        d1: [`\0${mutate(d1, steps).toString('latin1')}`],
        d2,
      };
      // Bad metadata is never a reason to stop.
      readFully(classFile({ ...spec, annotations: [annotation] }));
    }),
    // Nor is a bad signature, or bad TASTy.
    'Scala signature': fc.property(pick(pickles), edits, ({ item: { data, pickle } }, steps) => {
      readFully(withPickle(data, mutate(pickle, steps)));
    }),
    'TASTy file': fc.property(pick(units), edits, ({ item: { tasty, classes } }, steps) => {
      const bytes = zip([...classes, { ...tasty, data: mutate(tasty.data, steps) }], { stored: true });
      const index = withRanges(bytes, 0, readZipIndex);
      const inputs = [
        {
          kind: 'archive',
          label: 'archive',
          origin: bytes,
          root: '',
          classes: index.slice(0, -1),
          others: index.slice(-1),
        },
      ];
      for (const { data } of classes) readFully(data, inputs);
    }),
    // An archive that is not refused gives every class, unchanged.
    archive: fc.property(pick(archives), edits, ({ item }, steps) => {
      const classes = unlessRefused(() => readArchive(mutate(item, steps)));
      return classes === undefined || Buffer.concat(classes).equals(whole);
    }),
  };
}
