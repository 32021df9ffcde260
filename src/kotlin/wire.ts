import { PbfReader } from 'pbf';
import { MetadataError } from '../support/errors.js';

const VARINT = 0;
const FIXED64 = 1;
const BYTES = 2;
const FIXED32 = 5;

/** Protocol Buffers' wire format, with the checks of bounds and wire types that pbf leaves to its caller. */
export class Wire {
  private readonly pbf: PbfReader;
  private type: number = VARINT;

  constructor(bytes: Uint8Array) {
    this.pbf = new PbfReader(bytes);
  }

  get offset(): number {
    return this.pbf.pos;
  }

  set offset(offset: number) {
    this.pbf.pos = offset;
  }

  private varint(): number {
    const { pbf } = this;
    const byte = pbf.buf[pbf.pos] as number;
    if (byte < 0x80) {
      pbf.pos++;
      return byte;
    }
    try {
      return this.pbf.readVarint(true);
    } catch {
      throw new MetadataError('a number is cut short or too long');
    }
  }

  /** The number of the next field of the message that ends at `end`, or 0 after the last. Read or skip each one. */
  next(end: number): number {
    if (this.pbf.pos >= end) {
      if (this.pbf.pos > end) throw new MetadataError('a field runs past the end of its message');
      return 0;
    }
    const tag = this.varint();
    if (tag < 8 || tag > 0xffffffff) throw new MetadataError('a field has no number');
    this.type = tag & 7;
    return tag >>> 3;
  }

  skip(): void {
    if (this.type === VARINT) this.varint();
    else if (this.type === BYTES) this.pbf.pos = this.delimited();
    else if (this.type === FIXED32) this.pbf.pos += 4;
    else if (this.type === FIXED64) this.pbf.pos += 8;
    else throw new MetadataError(`unknown wire type ${this.type}`);
  }

  int(): number {
    if (this.type !== VARINT) throw new MetadataError('a number was expected');
    return this.varint();
  }

  /** A `sint64`, `float` or `double`, whichever the current field has. */
  number(): number {
    const { pbf } = this;
    if (this.type === VARINT) {
      const zigzag = this.varint();
      return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
    }
    const size = this.type === FIXED32 ? 4 : 8;
    if ((this.type !== FIXED32 && this.type !== FIXED64) || pbf.pos + size > pbf.length)
      throw new MetadataError('a number was expected');
    return size === 4 ? pbf.readFloat() : pbf.readDouble();
  }

  /** Reads a length, and returns the offset at which that many bytes end. */
  delimited(): number {
    const length = this.varint();
    const end = this.pbf.pos + length;
    if (length < 0 || end > this.pbf.length) throw new MetadataError('a message is cut short');
    return end;
  }

  /** Enters the message in the current field, and returns its end. */
  enter(): number {
    if (this.type !== BYTES) throw new MetadataError('a message was expected');
    return this.delimited();
  }

  /** Passes over the message in the current field, and returns the offset from which `reenter` finds it again. */
  mark(): number {
    const { pos } = this.pbf;
    this.pbf.pos = this.enter();
    return pos;
  }

  reenter(mark: number): number {
    this.pbf.pos = mark;
    return this.delimited();
  }

  /** A repeated number, packed or not. */
  ints(): number[] {
    if (this.type === VARINT) return [this.varint()];
    const values: number[] = [];
    for (const end = this.enter(); this.pbf.pos < end; ) values.push(this.varint());
    return values;
  }

  string(): string {
    this.pbf.pos = this.mark();
    return this.pbf.readString();
  }
}
