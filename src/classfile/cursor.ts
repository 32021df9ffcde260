import { FormatError } from '../support/errors.js';

export function u2At(bytes: Buffer, offset: number): number {
  return ((bytes[offset] as number) << 8) | (bytes[offset + 1] as number);
}

export function u4At(bytes: Buffer, offset: number): number {
  const low =
    ((bytes[offset + 1] as number) << 16) | ((bytes[offset + 2] as number) << 8) | (bytes[offset + 3] as number);
  return (bytes[offset] as number) * 0x1000000 + low;
}

/** Reads big-endian numbers up to `limit`. Its method names are those that java-class-tools calls on its buffer. */
export class Cursor {
  offset: number = 0;
  limit: number;
  /** The attribute that `limit` is the end of, if any. */
  attribute: string | undefined = undefined;
  readonly view: DataView;

  constructor(readonly bytes: Buffer) {
    this.limit = bytes.length;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** The error for content that does not end at `limit`. */
  mismatch(): FormatError {
    return new FormatError(
      this.attribute === undefined
        ? 'the class file is cut short'
        : `the ${this.attribute} attribute's length differs from its content`,
    );
  }

  /** Passes over `length` bytes, and returns where they start. */
  skip(length: number): number {
    const start = this.offset;
    if (start + length > this.limit) throw this.mismatch();
    this.offset = start + length;
    return start;
  }

  readUint8(): number {
    return this.bytes[this.skip(1)] as number;
  }

  readUint16(): number {
    const { bytes, offset } = this;
    if (offset + 2 > this.limit) throw this.mismatch();
    this.offset = offset + 2;
    return ((bytes[offset] as number) << 8) | (bytes[offset + 1] as number);
  }

  readUint32(): number {
    return u4At(this.bytes, this.skip(4));
  }
}
