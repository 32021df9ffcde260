// The one file that imports jszip. It drives jszip's record parsers instead of `loadAsync`, which holds the whole
// archive in memory, keeps only the last of two entries with one name, and accepts an index that breaks off half way.
// That reaches past the public API, so the version is pinned and a test compares both paths.
// Section numbers are those of PKWARE's APPNOTE.
import ZipEntries from 'jszip/lib/zipEntries.js';
import ZipRecord from 'jszip/lib/zipEntry.js';
import { FormatError } from '../../support/errors.js';
import { MAX_ARCHIVE_BYTES } from '../../support/limits.js';
import { whyNoArchive } from './lookalikes.js';
import type { RangeReader } from './range-reader.js';

export interface ZipEntry {
  readonly name: string;
  /** Of the local header, from the start of the file. */
  readonly offset: number;
  readonly method: number;
  readonly crc: number;
  readonly compressedSize: number;
  readonly size: number;
}

export const LOCAL_HEADER = 0x04034b50;
const CENTRAL_HEADER = 0x02014b50;
/** Where the name starts in a record of the index. */
const NAME_AT = 46;
const NAME_LENGTH_AT = 28;
const END = Buffer.from('PK\x05\x06', 'latin1');
const END_SIZE = 22;
const END64 = 0x06064b50;
const END64_SIZE = 56;
const LOCATOR = 0x07064b50;
const LOCATOR_SIZE = 20;
const EMPTY = Buffer.alloc(0);

function damaged(cause: string): FormatError {
  return new FormatError(`the archive is damaged or cut short: ${cause}`);
}

/** What jszip's parsers read from. Unlike jszip's own, it reads all of a 64-bit number and makes no dates. */
class RecordReader {
  constructor(
    private readonly bytes: Buffer,
    public index: number,
  ) {}

  setIndex(index: number): void {
    if (index > this.bytes.length) throw damaged('a record of its index runs past the end');
    this.index = index;
  }

  skip(length: number): void {
    this.setIndex(this.index + length);
  }

  readInt(size: number): number {
    const { bytes, index } = this;
    this.setIndex(index + size);
    const low = (bytes[index] as number) | ((bytes[index + 1] as number) << 8);
    if (size === 2) return low;
    // jszip expects 32-bit numbers signed: it knows the zip64 escape 0xFFFFFFFF as -1.
    if (size === 4) return low | ((bytes[index + 2] as number) << 16) | ((bytes[index + 3] as number) << 24);
    return Number(bytes.readBigUInt64LE(index));
  }

  readData(length: number): Buffer {
    this.skip(length);
    return length === 0 ? EMPTY : this.bytes.subarray(this.index - length, this.index);
  }

  /** Only used for the two bytes of the compression method, which become one character here. */
  readString(): string {
    return String.fromCharCode(this.readInt(2));
  }

  readDate(): void {
    this.skip(4);
  }
}

/** Finds the end record (4.3.16). Its signature may also stand in the comment, so one that ends the file wins. */
function findEnd(file: RangeReader): { offset: number; record: Buffer; isLast: boolean } {
  const last = file.read(Math.max(0, file.size - END_SIZE), Math.min(file.size, END_SIZE));
  const hasNoComment = last.length === END_SIZE && last.indexOf(END) === 0 && last.readUInt16LE(END_SIZE - 2) === 0;
  const start = Math.max(0, file.size - END_SIZE - (hasNoComment ? 0 : 0xffff));
  const tail = file.read(start, file.size - start);
  let padded: number | undefined;
  for (let index = tail.lastIndexOf(END); index !== -1; index = index === 0 ? -1 : tail.lastIndexOf(END, index - 1)) {
    if (index + END_SIZE > tail.length) continue;
    const end = index + END_SIZE + tail.readUInt16LE(index + END_SIZE - 2);
    if (end === tail.length) return { offset: start + index, record: tail.subarray(index), isLast: true };
    if (end < tail.length) padded ??= index;
  }
  if (padded === undefined) throw new FormatError(whyNoArchive(file.read(0, Math.min(file.size, 512))));
  return { offset: start + padded, record: tail.subarray(padded), isLast: false };
}

function hasSignature(file: RangeReader, offset: number, signature: number): boolean {
  return offset >= 0 && offset + 4 <= file.size && file.read(offset, 4).readUInt32LE(0) === signature;
}

/** Reads the zip64 end record (4.3.14) into `zip`, and returns where it starts. */
function readEnd64(file: RangeReader, zip: ZipEntries, locator: number): number {
  zip.reader = new RecordReader(file.read(locator, LOCATOR_SIZE), 4);
  zip.readBlockZip64EndOfCentralLocator();
  // The stated offset is wrong when something was put in front of the archive.
  const offset = [zip.relativeOffsetEndOfZip64CentralDir, locator - END64_SIZE].find((candidate) =>
    hasSignature(file, candidate, END64),
  );
  if (offset === undefined) throw damaged('its zip64 end record is missing');
  // jszip misreads the extensible data that may follow the fixed fields, so it is shown a record without any.
  const record = Buffer.from(file.read(offset, END64_SIZE));
  record.writeBigUInt64LE(BigInt(END64_SIZE - 12), 4);
  zip.reader = new RecordReader(record, 4);
  zip.readBlockZip64EndOfCentral();
  return offset;
}

/** Each record is as in 4.3.12. */
function readEntries(directory: Buffer, prefix: number, expected: number): ZipEntry[] {
  const reader = new RecordReader(directory, 0);
  const record = new ZipRecord();
  const entries: ZipEntry[] = [];
  while (reader.index < directory.length) {
    const start = reader.index;
    if (reader.readInt(4) !== CENTRAL_HEADER) throw damaged(`its index breaks off after ${entries.length} entries`);
    record.extraFields = undefined;
    record.readCentralPart(reader);
    entries.push({
      name: entryName(directory, start + NAME_AT, start + NAME_AT + directory.readUInt16LE(start + NAME_LENGTH_AT)),
      offset: prefix + (record.localHeaderOffset >>> 0),
      method: record.compressionMethod.charCodeAt(0),
      crc: record.crc32,
      compressedSize: record.compressedSize >>> 0,
      size: record.uncompressedSize >>> 0,
    });
  }
  // Writers from before zip64 let the 16-bit count wrap around.
  if (entries.length % 0x10000 !== expected % 0x10000)
    throw damaged(`its index should have ${expected} entries and has ${entries.length}`);
  return entries;
}

function readIndex(file: RangeReader): ZipEntry[] {
  const end = findEnd(file);
  const zip = new ZipEntries({ decodeFileName: (): string => '' });
  zip.reader = new RecordReader(end.record, 4);
  zip.readBlockEndOfCentral();
  const locator = end.offset - LOCATOR_SIZE;
  const directoryEnd = hasSignature(file, locator, LOCATOR) ? readEnd64(file, zip, locator) : end.offset;
  if (zip.diskNumber !== 0) throw new FormatError('it is one part of a split archive; join the parts first');

  // A launch script or a jmod's header stands in front of the archive and shifts every offset.
  const prefix = directoryEnd - zip.centralDirSize - zip.centralDirOffset;
  if (prefix < 0 || zip.centralDirSize < 0 || zip.centralDirOffset < 0) throw damaged('bytes are missing from it');
  // In a jar that is cut short, the last end record may be that of another jar stored inside.
  if (prefix > 0 && (!end.isLast || hasSignature(file, 0, LOCAL_HEADER))) {
    throw damaged('its index does not belong to its first entries');
  }
  const directory = file.read(directoryEnd - zip.centralDirSize, zip.centralDirSize);
  return readEntries(directory, prefix, zip.centralDirRecords);
}

/** Names are UTF-8 in a jar. Some Windows tools write backslashes. */
export function entryName(bytes: Buffer, start: number, end: number): string {
  const name = bytes.toString('utf8', start, end);
  return name.includes('\\') ? name.replaceAll('\\', '/') : name;
}

/** Lists an archive's entries in the order of its index, repeated names included. */
export function readZipIndex(file: RangeReader): ZipEntry[] {
  if (file.size > MAX_ARCHIVE_BYTES) throw new FormatError('larger than the limit of 2 GiB for an archive');
  try {
    return readIndex(file);
  } catch (error) {
    if (!(error instanceof Error) || error instanceof FormatError || 'syscall' in error) throw error;
    // jszip throws plain errors.
    if (error.message.startsWith('Encrypted')) throw new FormatError('the archive is encrypted');
    throw damaged(`its index cannot be read (${error.message})`);
  }
}
