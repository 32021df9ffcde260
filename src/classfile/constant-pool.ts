import { NONE } from '../support/collections.js';
import { FormatError, unlessMalformed } from '../support/errors.js';
import type { Cursor } from './cursor.js';
import type { Reference } from './model.js';
import { decodeModifiedUtf8, latin1Text } from './modified-utf8.js';
import { type NameTable, NOT_ASCII } from './name-table.js';

const UTF8 = 1;
const INTEGER = 3;
const FLOAT = 4;
const LONG = 5;
const DOUBLE = 6;
const CLASS = 7;
const STRING = 8;
const MEMBER_TAGS = [9, 10, 11];
const NAME_AND_TYPE = 12;
const METHOD_HANDLE = 15;
const INVOKE_DYNAMIC = 18;
const MODULE = 19;
const PACKAGE = 20;
const LETTER_L = 0x4c;
const SEMICOLON = 0x3b;
const LESS_THAN = 0x3c;
const KINDS: Readonly<Record<number, string>> = {
  [UTF8]: 'a string',
  [INTEGER]: 'an integer',
  [FLOAT]: 'a float',
  [LONG]: 'a long',
  [DOUBLE]: 'a double',
  [CLASS]: 'a class',
  [NAME_AND_TYPE]: 'a name and type',
  [MODULE]: 'a module',
  [PACKAGE]: 'a package',
};

/** The size of an entry with its tag, by tag (JVMS table 4.4-B). 0 where there is no such tag, or the size varies. */
const SIZES = Uint8Array.of(0, 0, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3);

/** JVMS 4.4. Only the entries' offsets are found at first: most constants serve method bodies and are never read. */
export class ConstantPool {
  private readonly bytes: Buffer;
  private readonly offsets: number[];
  private readonly strings: (string | undefined)[];

  constructor(
    private readonly cursor: Cursor,
    private readonly names: NameTable | undefined,
  ) {
    const count = cursor.readUint16();
    const { bytes, limit } = cursor;
    const offsets = new Array<number>(count);
    let offset = cursor.offset;
    for (let index = 1; index < count; index++) {
      if (offset + 3 > limit) throw cursor.mismatch();
      offsets[index] = offset;
      const tag = bytes[offset] as number;
      if (tag === UTF8) {
        offset += 3 + (((bytes[offset + 1] as number) << 8) | (bytes[offset + 2] as number));
        continue;
      }
      const size = SIZES[tag];
      if (!size) throw new FormatError(`constant ${index} has the unknown tag ${tag}`);
      offset += size;
      if (tag === LONG || tag === DOUBLE) index++;
    }
    cursor.skip(offset - cursor.offset);
    this.bytes = bytes;
    this.offsets = offsets;
    this.strings = new Array(count);
  }

  /** Where the content of an entry starts, which must have this tag. */
  private content(index: number, tag: number): number {
    const offset = this.offsets[index];
    if (offset === undefined || this.bytes[offset] !== tag) {
      throw new FormatError(`bad constant pool index ${index}: it should be ${KINDS[tag]}`);
    }
    return offset + 1;
  }

  private u2(offset: number): number {
    return ((this.bytes[offset] as number) << 8) | (this.bytes[offset + 1] as number);
  }

  /** Returns `index` if it is that of a string, which is left undecoded. */
  checkUtf8(index: number): number {
    this.content(index, UTF8);
    return index;
  }

  utf8(index: number): string {
    const start = this.content(index, UTF8) + 2;
    this.strings[index] ??= decodeModifiedUtf8(this.bytes, start, start + this.u2(start - 2));
    return this.strings[index];
  }

  /** Undefined or garbled if the string is not ASCII, which is never an error. */
  asciiName(index: number): string | undefined {
    const { names, bytes } = this;
    const start = this.content(index, UTF8) + 2;
    const end = start + this.u2(start - 2);
    if (names === undefined) return latin1Text(bytes, start, end);
    const number = names.numberOf(bytes, this.cursor.view, start, end);
    return number === NOT_ASCII ? undefined : names.names[number];
  }

  /** For a string that many classes have, and can share. */
  name(index: number): string {
    return (this.names && this.asciiName(index)) ?? this.utf8(index);
  }

  /** The offset of a string's bytes, which follow their length. -1 if the constant is no string. */
  textStart(index: number): number {
    const offset = this.offsets[index];
    return offset !== undefined && this.bytes[offset] === UTF8 ? offset + 3 : -1;
  }

  textBytes(index: number): Buffer {
    const start = this.content(index, UTF8) + 2;
    return this.bytes.subarray(start, start + this.u2(start - 2));
  }

  /** 0 if the constant is no class. */
  classNameIndex(index: number): number {
    const offset = this.offsets[index];
    return offset !== undefined && this.bytes[offset] === CLASS ? this.u2(offset + 1) : 0;
  }

  /** Whether a string ends with this ASCII text. */
  endsWith(index: number, text: string): boolean {
    const offset = this.content(index, UTF8);
    const start = offset + 2 + this.u2(offset) - text.length;
    if (start < offset + 2) return false;
    for (let at = 0; at < text.length; at++) if (this.bytes[start + at] !== text.charCodeAt(at)) return false;
    return true;
  }

  integer(index: number): number {
    return this.bytes.readInt32BE(this.content(index, INTEGER));
  }

  /** The constant of an annotation's element, by its tag (JVMS table 4.7.16.1-A). */
  elementConstant(tag: string, index: number): string | number | boolean {
    if (tag === 's') return this.utf8(index);
    if (tag === 'J') return Number(this.bytes.readBigInt64BE(this.content(index, LONG)));
    if (tag === 'F') return this.bytes.readFloatBE(this.content(index, FLOAT));
    if (tag === 'D') return this.bytes.readDoubleBE(this.content(index, DOUBLE));
    const value = this.integer(index);
    return tag === 'Z' ? value !== 0 : tag === 'C' ? String.fromCharCode(value) : value;
  }

  className(index: number): string {
    const name = this.name(this.u2(this.content(index, CLASS)));
    if (name === '') throw new FormatError(`constant ${index} is a class without a name`);
    return name;
  }

  /** Whether two class constants name one class. Names of different lengths are not decoded. */
  isSameClass(first: number, second: number): boolean {
    const lengthOf = (index: number): number => this.u2(this.content(this.u2(this.content(index, CLASS)), UTF8));
    return (
      first === second || (lengthOf(first) === lengthOf(second) && this.className(first) === this.className(second))
    );
  }

  moduleName(index: number): string {
    return this.utf8(this.u2(this.content(index, MODULE)));
  }

  packageName(index: number): string {
    return this.utf8(this.u2(this.content(index, PACKAGE)));
  }

  /** What a constant names. A call site stands for the arguments of its bootstrap method. */
  references(index: number, bootstrapArguments: readonly (readonly number[])[] = NONE): Reference[] {
    const offset = this.offsets[index] ?? 0;
    const [tag, first] = [this.bytes[offset] as number, this.u2(offset + 1)];
    if (tag === CLASS) return [{ className: this.className(index) }];
    if (tag === STRING) return [{ text: this.utf8(first) }];
    if (tag === INVOKE_DYNAMIC) return (bootstrapArguments[first] ?? NONE).flatMap((other) => this.references(other));
    const at = tag === METHOD_HANDLE ? (this.offsets[this.u2(offset + 2)] ?? 0) : offset;
    if (!MEMBER_TAGS.includes(this.bytes[at] as number)) return [];
    const names = this.content(this.u2(at + 3), NAME_AND_TYPE);
    const member = { name: this.utf8(this.u2(names)), descriptor: this.utf8(this.u2(names + 2)) };
    return [{ className: this.className(this.u2(at + 1)), member }];
  }

  /** False only if no constant has this in it. Outside ASCII the encodings differ, so it may be there. */
  hasText(text: string): boolean {
    return /[^ -~]/.test(text) || this.bytes.includes(text, 0, 'latin1');
  }

  /** Whether a constant is this class's name, or has it as a type. A text that looks like that counts. */
  namesClass(name: string): boolean {
    const { bytes } = this;
    const length = Buffer.byteLength(name);
    for (let at = bytes.indexOf(name); at !== -1 && length > 0; at = bytes.indexOf(name, at + 1)) {
      const next = bytes[at + length];
      if (bytes[at - 1] === LETTER_L && (next === SEMICOLON || next === LESS_THAN)) return true;
      if (bytes[at - 3] === UTF8 && this.u2(at - 2) === length) return true;
    }
    return false;
  }

  /** The classes that the constants name, in method bodies and descriptors too. A text that looks like one counts. */
  referencedClasses(): string[] {
    return this.offsets.flatMap((offset, index) => {
      const tag = this.bytes[offset];
      if (tag === CLASS) return unlessMalformed(() => this.className(index)) ?? [];
      const text = tag === UTF8 ? unlessMalformed(() => this.utf8(index)) : undefined;
      return text?.endsWith(';') || text?.startsWith('(')
        ? [...text.matchAll(/L([^;<(.:]+)[;<]/g)].map(([, name]) => name as string)
        : [];
    });
  }

  /** Whether any string of `length` bytes passes the test. Without a length, any that looks like a class's descriptor. */
  hasString(length: number | undefined, test: (text: string) => boolean): boolean {
    const fits = (offset: number): boolean =>
      length === undefined
        ? this.bytes[offset + 3] === LETTER_L && this.bytes[offset + 2 + this.u2(offset + 1)] === SEMICOLON
        : this.u2(offset + 1) === length;
    return this.offsets.some(
      (offset, index) =>
        this.bytes[offset] === UTF8 && fits(offset) && test(unlessMalformed(() => this.utf8(index)) ?? ''),
    );
  }
}
