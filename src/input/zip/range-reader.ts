import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { FormatError } from '../../support/errors.js';

/** Where an archive is: the path of a file, or the bytes of an archive that lay inside another. */
export type Origin = string | Uint8Array;

export interface RangeReader {
  readonly size: number;
  read(offset: number, length: number): Buffer;
}

function checkRange(offset: number, length: number, size: number): void {
  if (offset < 0 || offset + length > size) {
    throw new FormatError('the archive is damaged or cut short: it points past its own end');
  }
}

function memoryReader(bytes: Uint8Array): RangeReader {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    size: buffer.length,
    read(offset: number, length: number): Buffer {
      checkRange(offset, length, buffer.length);
      return buffer.subarray(offset, offset + length);
    },
  };
}

interface OpenFile {
  readonly descriptor: number;
  readonly size: number;
}

const MAX_OPEN_FILES = 32;
const openFiles: Map<string, OpenFile> = new Map();

function closeFiles(): void {
  for (const { descriptor } of openFiles.values()) closeSync(descriptor);
  openFiles.clear();
}

/** A check reads hundreds of single classes. So a file stays open until the code that asked for it next waits. */
function openFile(path: string): OpenFile {
  const known = openFiles.get(path);
  if (known !== undefined) return known;
  const descriptor = openSync(path, 'r');
  const file = { descriptor, size: fstatSync(descriptor).size };
  if (openFiles.size === 0) queueMicrotask(closeFiles);
  openFiles.set(path, file);
  return file;
}

function fileReader({ descriptor, size }: OpenFile, readAhead: number): RangeReader {
  let window = Buffer.alloc(0);
  let start = 0;
  return {
    size,
    read(offset: number, length: number): Buffer {
      checkRange(offset, length, size);
      if (offset < start || offset + length > start + window.length) {
        start = offset;
        window = Buffer.allocUnsafe(Math.min(Math.max(length, readAhead), size - offset));
        for (let filled = 0; filled < window.length; ) {
          const got = readSync(descriptor, window, filled, Math.min(window.length - filled, 1 << 30), offset + filled);
          if (got === 0) throw new FormatError('the file shrank while it was being read');
          filled += got;
        }
      }
      return window.subarray(offset - start, offset - start + length);
    },
  };
}

/** Reads parts of an archive, at least `readAhead` bytes at a time, so that a large file is never in memory whole. */
export function withRanges<T>(origin: Origin, readAhead: number, use: (reader: RangeReader) => T): T {
  if (typeof origin !== 'string') return use(memoryReader(origin));
  if (openFiles.size >= MAX_OPEN_FILES && !openFiles.has(origin)) closeFiles();
  return use(fileReader(openFile(origin), readAhead));
}
