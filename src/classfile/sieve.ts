// Finds every class that the declarations of a class file could mention, without decoding them. It errs towards
// reading: at anything unusual or damaged it gives up, and the ordinary reader decides.
import { ATTRIBUTE, attributeBit } from './attribute-table.js';
import type { ConstantPool } from './constant-pool.js';
import { u2At } from './cursor.js';
import { ACC_PROTECTED, ACC_PUBLIC, type ClassFile } from './model.js';
import { ASCII_WORD } from './modified-utf8.js';
import type { NameTable } from './name-table.js';
import type { StructureReader } from './structure-reader.js';
import { type TextKind, TypeSieve, UNUSUAL } from './type-sieve.js';

export interface Sifted {
  readonly names: readonly string[];
  /** How many at the start of those a visible declaration may mention. The rest are only in hidden members. */
  readonly visible: number;
}

const MAX_DEPTH = 32;
const ANNOTATIONS = ATTRIBUTE.RuntimeVisibleAnnotations | ATTRIBUTE.RuntimeInvisibleAnnotations;
const ON_PARAMETERS = ATTRIBUTE.RuntimeVisibleParameterAnnotations | ATTRIBUTE.RuntimeInvisibleParameterAnnotations;
const ON_TYPES = ATTRIBUTE.RuntimeVisibleTypeAnnotations | ATTRIBUTE.RuntimeInvisibleTypeAnnotations;
const CLASS_LISTS = ATTRIBUTE.Exceptions | ATTRIBUTE.PermittedSubclasses;
const OTHERS = ATTRIBUTE.Signature | ATTRIBUTE.AnnotationDefault | ATTRIBUTE.Record;
const NAMES_CLASSES = ANNOTATIONS | ON_PARAMETERS | ON_TYPES | CLASS_LISTS | OTHERS;
/** JVMS table 4.7.20-A: the length of `target_info`, by the targets outside method bodies. */
const TARGET_LENGTHS: Readonly<Record<number, number>> = {
  0: 1,
  1: 1,
  16: 2,
  17: 2,
  18: 2,
  19: 0,
  20: 0,
  21: 0,
  22: 1,
  23: 2,
};
const [STRING, ENUM, CLASS, ANNOTATION, ARRAY, OPEN, TYPE, SLASH] = Buffer.from(
  'sec@[(L/',
) as unknown as readonly number[];
const CONSTANTS = Buffer.from('BCDFIJSZ');
const KINDS: Readonly<Record<TextKind, number>> = { name: 0, field: 1, method: 2, class: 3 };

const isVisible = (flags: number): boolean => (flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0;
const isHidden = (flags: number): boolean => !isVisible(flags);
const isAny = (): boolean => true;

export class Sieve {
  private readonly types: TypeSieve;
  /** For each constant, the class and the way in which it was last taken. Most descriptors serve several members. */
  private readonly taken: Int32Array = new Int32Array(0x10000);
  private serial: number = 0;
  private bytes!: Buffer;
  private view!: DataView;
  private pool!: ConstantPool;
  private reader!: StructureReader;

  constructor(names: NameTable) {
    this.types = new TypeSieve(names);
  }

  private take(index: number, kind: TextKind, isGeneric: boolean): boolean {
    const { types, taken } = this;
    const way = (this.serial << 3) | (KINDS[kind] << 1) | Number(isGeneric);
    if (taken[index] === way) return true;
    const start = this.pool.textStart(index);
    if (start === -1 || !types.take(kind, isGeneric, start, start + this.view.getUint16(start - 2))) return false;
    taken[index] = way;
    return true;
  }

  private isAscii(index: number): boolean {
    const { view } = this;
    const start = this.pool.textStart(index);
    if (start === -1) return false;
    // Up to three of the next bytes are tested too. A false alarm there is settled byte by byte.
    const end = start + view.getUint16(start - 2);
    let at = start;
    while (at < end && (view.getInt32(at) & ~ASCII_WORD) === 0) at += 4;
    while (at < end && view.getInt8(at) >= 0) at++;
    return at >= end;
  }

  /** Each of these takes the offset of a part, and returns that after it. */
  private classList(start: number): number {
    const end = start + 2 + 2 * u2At(this.bytes, start);
    for (let at = start + 2; at < end; at += 2)
      if (!this.take(this.pool.classNameIndex(u2At(this.bytes, at)), 'name', false)) return UNUSUAL;
    return end;
  }

  private value(start: number, depth: number): number {
    const { bytes } = this;
    const tag = bytes[start] as number;
    const index = u2At(bytes, start + 1);
    if (tag === STRING) return this.pool.textStart(index) === -1 ? UNUSUAL : start + 3;
    if (depth > MAX_DEPTH) return UNUSUAL;
    if (tag === ANNOTATION) return this.annotation(start + 1, depth + 1);
    if (tag === CLASS) return this.take(index, 'field', false) ? start + 3 : UNUSUAL;
    if (tag === ARRAY) {
      let at = start + 3;
      let left = index;
      // Kotlin's metadata has hundreds of strings.
      for (; left > 0 && bytes[at] === STRING && this.pool.textStart(u2At(bytes, at + 1)) !== -1; left--) at += 3;
      for (; left > 0 && at !== UNUSUAL; left--) at = this.value(at, depth + 1);
      return at;
    }
    if (tag !== ENUM) return start < bytes.length && CONSTANTS.includes(tag) ? start + 3 : UNUSUAL;
    return this.take(index, 'field', false) && this.isAscii(u2At(bytes, start + 3)) ? start + 5 : UNUSUAL;
  }

  private annotation(start: number, depth: number): number {
    const { bytes } = this;
    let at = this.take(u2At(bytes, start), 'field', false) ? start + 4 : UNUSUAL;
    for (let left = u2At(bytes, start + 2); left > 0 && at !== UNUSUAL; left--)
      at = this.isAscii(u2At(bytes, at)) ? this.value(at + 2, depth) : UNUSUAL;
    return at;
  }

  private annotations(start: number, isOnType: boolean): number {
    const { bytes } = this;
    let at = start + 2;
    for (let left = u2At(bytes, start); left > 0 && at !== UNUSUAL; left--) {
      if (isOnType) {
        const length = TARGET_LENGTHS[bytes[at] as number];
        if (length === undefined) return UNUSUAL;
        at += 2 + length + 2 * (bytes[at + 1 + length] ?? 0);
      }
      at = this.annotation(at, 0);
    }
    return at;
  }

  private content(bit: number, start: number, kind: TextKind): number {
    const { bytes } = this;
    if (bit === ATTRIBUTE.Signature) return this.take(u2At(bytes, start), kind, true) ? start + 2 : UNUSUAL;
    if (bit === ATTRIBUTE.AnnotationDefault) return this.value(start, 0);
    if (bit === ATTRIBUTE.Record) return UNUSUAL;
    if ((bit & CLASS_LISTS) !== 0) return this.classList(start);
    if ((bit & ON_PARAMETERS) === 0) return this.annotations(start, (bit & ON_TYPES) !== 0);
    let at = start + 1;
    for (let left = bytes[start] ?? 0; left > 0 && at !== UNUSUAL; left--) at = this.annotations(at, false);
    return at;
  }

  /** The bounds of the table and the names in it have been checked with the outline of the class. */
  private attributes(start: number, kind: TextKind, isTaken: boolean): number {
    const { view, reader } = this;
    let at = start + 2;
    let seen = 0;
    for (let left = view.getUint16(start); left > 0; left--) {
      const end = at + 6 + view.getUint32(at + 2);
      const bit = isTaken ? attributeBit(reader, view.getUint16(at)) & NAMES_CLASSES : 0;
      if (bit !== 0 && ((seen & bit) !== 0 || this.content(bit, at + 6, kind) !== end)) return UNUSUAL;
      seen |= bit;
      at = end;
    }
    return at;
  }

  /** Takes the fields and methods whose flags pass the test. */
  private members(start: number, isWanted: (flags: number) => boolean): number {
    const { bytes } = this;
    let at = start;
    for (const kind of ['field', 'method'] as const) {
      let left = u2At(bytes, at);
      for (at += 2; left > 0; left--) {
        const isTaken = isWanted(u2At(bytes, at));
        if (isTaken && !(this.isAscii(u2At(bytes, at + 2)) && this.take(u2At(bytes, at + 4), kind, false)))
          return UNUSUAL;
        at = this.attributes(at + 6, kind, isTaken);
        if (at === UNUSUAL) return UNUSUAL;
      }
    }
    return at;
  }

  /** A text in metadata may be a descriptor, the name of a class, or any other. */
  private text(index: number): boolean {
    const { bytes } = this;
    const start = this.pool.textStart(index);
    if (start === -1) return false;
    const end = start + u2At(bytes, start - 2);
    const first = bytes[start];
    if (end > start && first === OPEN && this.take(index, 'method', false)) return true;
    if ((first === TYPE || first === ARRAY) && bytes[end - 1] === 0x3b) return this.take(index, 'field', false);
    let at = start;
    while (at < end && bytes[at] !== SLASH) at++;
    return at === end || this.take(index, 'name', false);
  }

  /** `texts` are the constants of a language's metadata. As that may use any member, the private ones then count too. */
  sift({ pool, layout, supertypes }: ClassFile, texts: readonly number[] | undefined): Sifted | undefined {
    const { types } = this;
    const { reader, fieldsAt } = layout;
    const cursor = reader.buf;
    this.reader = reader;
    this.serial++;
    this.bytes = cursor.bytes;
    this.view = cursor.view;
    this.pool = pool;
    types.reset(cursor);
    types.found.push(...supertypes);
    const end = this.members(fieldsAt, texts === undefined ? isVisible : isAny);
    if (end === UNUSUAL || this.attributes(end, 'class', true) === UNUSUAL) return undefined;
    if (texts?.every(this.text, this) === false) return undefined;
    const visible = types.found.length;
    if (texts === undefined && this.members(fieldsAt, isHidden) === UNUSUAL) return undefined;
    // A copy has no spare capacity.
    return { names: types.found.slice(), visible };
  }
}
