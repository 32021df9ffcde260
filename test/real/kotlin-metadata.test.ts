// Our metadata reader against JetBrains' kotlin-metadata-jvm, declaration by declaration. See DumpMetadata.java.
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseClassFile } from '../../src/classfile/class-file.js';
import { metadataAnnotation, readMetadata } from '../../src/kotlin/metadata.js';
import { classEntries } from '../helpers/fixture-entries.js';
import { fixture, lines, project } from '../helpers/run.js';
import { kotlinJar, tool } from './jars.js';

const each = (items, text) => `[${items.map(text).join(',')}]`;
const words = (...parts) => parts.join(' ');
const annotation = ({ name, values }) =>
  `@${name}${each(values, (value) => value.name ?? annotation(value.annotation))}`;
const annotations = (holder) => each(holder.annotations, annotation);
const typeParameters = (holder) =>
  each(holder.typeParameters, (it) => it.name + each(it.bounds, type) + annotations(it));
const parameters = (holder) =>
  each(holder.parameters, (it) => type(it.type) + type(it.varargElement) + annotations(it));
const signature = (it) => (it ? `${it.name}:${it.descriptor}` : '-');
const accessor = (it) => (it ? words(it.visibility, signature(it.method)) : '-');
const callable = (it) =>
  words(
    it.name,
    it.visibility,
    typeParameters(it),
    each(it.contexts, type),
    type(it.receiver),
    type(it.result),
    annotations(it),
  );

function type(it) {
  if (it === undefined) return '-';
  const name = it.kind === 'variable' ? it.kind : words(it.kind, it.name);
  const typeArguments = each(it.typeArguments, (argument) => argument.variance + type(argument.type));
  return `(${words(name, typeArguments, it.isNullable, it.isSuspend, type(it.outer), type(it.abbreviation), type(it.flexibleUpperBound), annotations(it))})`;
}

function dump(metadata) {
  if (metadata.readBody === undefined)
    return [metadata.parts ? words('facade', each(metadata.parts, String)) : metadata.kind];
  const { header } = metadata;
  const body = metadata.readBody(() => true);
  const outline = [typeParameters(body), each(body.supertypes, type), each(body.enumEntries, String)];
  return [
    ...(header ? [words(header.kind, header.name, header.visibility, header.isFinal, header.isValue, ...outline)] : []),
    ...body.constructors.map((it) =>
      words('constructor', it.visibility, annotations(it), parameters(it), signature(it.method)),
    ),
    ...body.functions.map((it) => words('fun', callable(it), parameters(it), signature(it.method))),
    ...body.properties.map((it) =>
      words(
        'val',
        callable(it),
        it.isLateinit,
        accessor(it.getter),
        accessor(it.setter),
        signature(it.field),
        signature(it.annotationsMethod),
      ),
    ),
    ...body.typeAliases.map((it) =>
      words(
        'typealias',
        it.name,
        it.visibility,
        typeParameters(it),
        type(it.underlying),
        type(it.expanded),
        annotations(it),
      ),
    ),
  ];
}

function rawLine(file, { elements }) {
  const element = (name) => elements.find((candidate) => candidate.name === name)?.value;
  const hex = ({ index }) => `,${Buffer.from(file.pool.utf8(index), 'utf16le').swap16().toString('hex')}`;
  const version = element('mv').values.map(({ index }) => file.pool.integer(index));
  const strings = (name) => element(name)?.values.map(hex).join('');
  return [file.name, file.pool.integer(element('k').index), version, strings('d1'), strings('d2')].join('\t');
}

test.each([
  ...['2.4.20', '1.6.21'].flatMap((version) =>
    ['kotlin-stdlib', 'kotlinx-coroutines-core-jvm'].map((name) => [name, version]),
  ),
  ['kotlin-stdlib', '1.1.51'],
  ['compose-compiler-plugin', '2.4.20'],
  ...['kotlin', 'kotlin-edges', 'kotlin-edges-tables'].map((name) => [name, 'fixture']),
])('%s (%s) reads the same', async (name, version) => {
  const entries = await classEntries(version === 'fixture' ? fixture(name) : kotlinJar(version, name));
  const files = entries.map(({ data }) => parseClassFile(data)).filter(metadataAnnotation);
  const { path } = project({ 'raw.tsv': files.map((file) => rawLine(file, metadataAnnotation(file))).join('\n') });
  const classpath = ['kotlin-metadata-jvm', 'kotlin-stdlib'].map((jar) => kotlinJar('2.4.20', jar)).join(delimiter);
  const theirs = lines(
    tool('java', '-cp', classpath, fileURLToPath(new URL('DumpMetadata.java', import.meta.url)), path('raw.tsv')),
  );
  const ours = files.flatMap((file) =>
    dump(readMetadata(file, metadataAnnotation(file))).map((line) => words(file.name, line)),
  );

  const first = theirs.findIndex((line, index) => line !== ours[index]);
  expect([ours.length, ours[first]]).toEqual([theirs.length, theirs[first]]);
  expect(theirs.length).toBeGreaterThan(50);
});
