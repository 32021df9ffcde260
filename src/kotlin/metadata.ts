import type { Annotation, ClassFile, ElementValue } from '../classfile/model.js';
import { FormatError, MetadataError } from '../support/errors.js';
import { BodyReader } from './body-reader.js';
import { decodeD1, plainD1 } from './d1.js';
import type { KotlinMetadata, ReadBody } from './model.js';

const METADATA_DESCRIPTOR = 'Lkotlin/Metadata;';

const CLASS = 1;
const FILE = 2;
const SYNTHETIC = 3;
const MULTI_FILE_FACADE = 4;
const MULTI_FILE_PART = 5;

export function metadataAnnotation(file: ClassFile): Annotation | undefined {
  return file.annotations.find(({ descriptor }) => descriptor === METADATA_DESCRIPTOR);
}

function element(annotation: Annotation, name: string): ElementValue | undefined {
  return annotation.elements.find((candidate) => candidate.name === name)?.value;
}

function textsIn(annotation: Annotation, name: string): readonly number[] | undefined {
  const value = element(annotation, name);
  if (value === undefined) return undefined;
  if (value.kind !== 'array' || value.texts === undefined)
    throw new MetadataError(`${name} is not an array of strings`);
  return value.texts;
}

function readable<T>(read: (index: number) => T, index: number): T {
  try {
    return read(index);
  } catch (error) {
    throw error instanceof FormatError ? new MetadataError(error.message) : error;
  }
}

function constant<T>(value: ElementValue | undefined, read: (index: number) => T): T {
  if (value?.kind !== 'constant') throw new MetadataError('an element is not a constant');
  return readable(read, value.index);
}

/**
 * Reads the `kotlin.Metadata` annotation of a class, of any version: fields that are not known are passed over.
 * Throws a `MetadataError` if it is unreadable, and so may `readBody`.
 */
export function readMetadata({ pool }: ClassFile, annotation: Annotation): KotlinMetadata {
  const utf8 = (index: number): string => pool.utf8(index);
  const text = (index: number = 0): string => readable(utf8, index);
  const optionalText = (name: string): string | undefined =>
    element(annotation, name) && (constant(element(annotation, name), utf8) || undefined);

  const k = element(annotation, 'k');
  const kind = k === undefined ? CLASS : constant(k, (index) => pool.integer(index));
  if (kind === SYNTHETIC) return { kind: 'synthetic' };
  const d1 = textsIn(annotation, 'd1');
  if (d1 === undefined || d1.length === 0) return { kind: 'stripped' };
  if (kind === MULTI_FILE_FACADE) return { kind: 'facade', parts: d1.map((index) => text(index)) };
  if (kind !== CLASS && kind !== FILE && kind !== MULTI_FILE_PART) throw new MetadataError(`unknown kind ${kind}`);
  const d2 = textsIn(annotation, 'd2');
  if (d2 === undefined) return { kind: 'stripped' };

  const bytes = plainD1(d1.map((index) => pool.textBytes(index))) ?? decodeD1(d1.map((index) => text(index)));
  const reader = new BodyReader(bytes, { length: d2.length, at: (index) => text(d2[index]) }, kind === CLASS);
  const readBody: ReadBody = (wanted) => reader.body(wanted);
  const texts = (): readonly number[] | undefined => (reader.strings.isPlain ? d2 : undefined);
  if (kind === CLASS) return { kind: 'class', header: reader.header(), readBody, texts };
  const facade = kind === MULTI_FILE_PART ? optionalText('xs') : undefined;
  return {
    kind: 'file',
    facade,
    packageName: optionalText('pn')?.replaceAll('.', '/'),
    readBody,
    texts,
  };
}
