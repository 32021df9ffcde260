import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { at, locatedError } from '../support/errors.js';
import { classTooLarge, MAX_CLASS_BYTES, MIB } from '../support/limits.js';
import type { ZipEntry } from './zip/directory.js';
import { readEntry } from './zip/entry.js';
import { type Framed, frame, inflateFramed, inflateFramedLater } from './zip/gzip-frames.js';
import { type Origin, withRanges } from './zip/range-reader.js';

export interface FileEntry {
  readonly name: string;
  readonly size: number;
}

interface ArchiveBatch {
  readonly kind: 'archive';
  readonly label: string;
  readonly origin: Origin;
  readonly classes: readonly ZipEntry[];
}

/** Some class files of one archive or folder. Plain data, so that it can be handed to a thread. */
export type Batch =
  ArchiveBatch | { readonly kind: 'folder'; readonly label: string; readonly classes: readonly FileEntry[] };

/** A guess at what an entry takes in the archive beside its name and content: headers, extra fields, a descriptor. */
const ENTRY_OVERHEAD = 128;

export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  const { label } = batch;
  return batch.kind === 'archive'
    ? { kind: 'archive', label, origin: batch.origin, classes: batch.classes.slice(start, end) }
    : { kind: 'folder', label, classes: batch.classes.slice(start, end) };
}

/** Where a class file is, for a message. */
export function placeOf(batch: Batch, index: number): string {
  const name = batch.classes[index]?.name ?? '';
  return batch.kind === 'archive' ? `${batch.label}: ${name}` : join(batch.label, name);
}

export function checkSizes(batch: Batch): void {
  const oversized = batch.classes.findIndex(({ size }) => size > MAX_CLASS_BYTES);
  if (oversized !== -1) throw locatedError(placeOf(batch, oversized), classTooLarge());
}

function frameBatch({ label, origin, classes }: ArchiveBatch): Framed | undefined {
  // Entries usually lie in the order of the index, and then one read fetches them all.
  const isInOrder = classes.every(
    (entry, index) => index === 0 || entry.offset >= (classes[index - 1] as ZipEntry).offset,
  );
  const span = classes.reduce(
    (sum, { compressedSize, name }) => sum + compressedSize + name.length + ENTRY_OVERHEAD,
    0,
  );
  return at(label, () => withRanges(origin, isInOrder ? Math.min(span, MIB) : 0, (file) => frame(file, classes)));
}

function readOneByOne(batch: Batch): Buffer[] {
  const readAll = (read: (index: number) => Buffer): Buffer[] =>
    batch.classes.map((_, index) => at(placeOf(batch, index), () => read(index)));
  if (batch.kind === 'folder') return readAll((index) => readFileSync(placeOf(batch, index)));
  return at(batch.label, () =>
    withRanges(batch.origin, 0, (file) =>
      readAll((index) => readEntry(file, batch.classes[index] as ZipEntry, MAX_CLASS_BYTES, classTooLarge)),
    ),
  );
}

/** The bytes of each class file, checked against its CRC and size. Nothing is written to disk. */
export function readBatch(batch: Batch): Buffer[] {
  checkSizes(batch);
  const framed = batch.kind === 'archive' ? frameBatch(batch) : undefined;
  return (framed && inflateFramed(framed)) ?? readOneByOne(batch);
}

/** Starts inflating in the background. Gives undefined where `readBatch` has to do the work, or to name the fault. */
export function prefetchBatch(batch: Batch): Promise<Buffer[] | undefined> | undefined {
  const framed =
    batch.kind === 'archive' && batch.classes.every(({ size }) => size <= 4 * MIB) ? frameBatch(batch) : undefined;
  return framed && inflateFramedLater(framed);
}

export function readClassBytes(batch: Batch, index: number): Buffer {
  return readBatch(sliceBatch(batch, index, index + 1))[0] as Buffer;
}
