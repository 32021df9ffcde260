import * as zlib from 'node:zlib';
import { errorCode, FormatError } from '../../support/errors.js';
import { entryName, LOCAL_HEADER, type ZipEntry } from './directory.js';
import type { RangeReader } from './range-reader.js';

export const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER_SIZE = 30;
export const GZIP_TRAILER_SIZE = 8;
/** The least `chunkSize` that zlib takes. */
export const MIN_CHUNK = 64;

function localHeader(file: RangeReader, entry: ZipEntry): Buffer {
  const header = file.read(entry.offset, LOCAL_HEADER_SIZE);
  if (header.readUInt32LE(0) !== LOCAL_HEADER) throw new FormatError('damaged: it is not where the index says');
  return header;
}

/** The entry's bytes as they lie in the archive. */
export function rawContent(file: RangeReader, entry: ZipEntry): Buffer {
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw new FormatError(`compression method ${entry.method} is not one of a jar's (stored or deflated)`);
  }
  // Deflate adds a few bytes to data that it cannot shrink. Far more is a lie that would cost memory.
  if (entry.compressedSize > entry.size * 2 + 0x200000)
    throw new FormatError('damaged: its sizes contradict each other');
  const header = localHeader(file, entry);
  const start = entry.offset + LOCAL_HEADER_SIZE + header.readUInt16LE(26) + header.readUInt16LE(28);
  return file.read(start, entry.compressedSize);
}

/** No checksum covers a name, and a damaged one could make a class pass for a resource. Its second copy tells. */
export function checkName(file: RangeReader, entry: ZipEntry): void {
  const length = localHeader(file, entry).readUInt16LE(26);
  const name = entryName(file.read(entry.offset + LOCAL_HEADER_SIZE, length), 0, length);
  if (name !== entry.name) throw new FormatError(`damaged: the entry itself is named ${name}`);
}

/** `zlib.crc32` is missing before Node 20.15; a gzip trailer holds the same number. */
function crc32(bytes: Buffer): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes) | 0;
  const gzip = zlib.gzipSync(bytes, { level: 0, chunkSize: Math.min(bytes.length + MIN_CHUNK, 1 << 20) });
  return gzip.readInt32LE(gzip.length - GZIP_TRAILER_SIZE);
}

function inflate(raw: Buffer, entry: ZipEntry, limit: number, tooLarge: () => FormatError): Buffer {
  try {
    return zlib.inflateRawSync(raw, {
      maxOutputLength: Math.max(limit, 1),
      chunkSize: Math.max(entry.size + 1, 0x4000),
    });
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw new FormatError(`damaged: it cannot be inflated (${(error as Error).message})`);
  }
}

/** Reads one entry and checks its size and CRC. Inflating stops as soon as it passes `limit`. */
export function readEntry(file: RangeReader, entry: ZipEntry, limit: number, tooLarge: () => FormatError): Buffer {
  if (entry.size > limit) throw tooLarge();
  const raw = rawContent(file, entry);
  const content = entry.method === STORED ? raw : inflate(raw, entry, limit, tooLarge);
  if (content.length !== entry.size) {
    throw new FormatError(`damaged: its size is ${content.length} bytes, but the index says ${entry.size}`);
  }
  if (crc32(content) !== entry.crc) throw new FormatError('damaged: its checksum (CRC) is wrong');
  return content;
}
