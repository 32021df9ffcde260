// Finds every class that the declarations of a class file could mention, without decoding them. It errs towards
// reading: at anything unusual or damaged it gives up, and the ordinary reader decides.
import { ATTRIBUTE, attributeBit } from './attribute-table.js';
import type { ConstantPool } from './constant-pool.js';
import { u2At } from './cursor.js';
import { ACC_PROTECTED, ACC_PUBLIC, ACC_SYNTHETIC, type ClassFile } from './model.js';
import { ASCII_WORD } from './modified-utf8.js';
import type { NameTable } from './name-table.js';
import type { StructureReader } from './structure-reader.js';
import { IN_ANNOTATIONS, IN_MEMBERS, MENTIONED, type TextKind, TypeSieve, UNUSUAL } from './type-sieve.js';

export interface Sifted {
  /** In the header, and in the members that were asked for. */
  readonly mentioned: string[];
  /** How many at the start of those are from annotations. */
  readonly inAnnotations: number;
  /** How many of those the bytecode has. The rest are only in the texts. */
  readonly inBytecode: number;
  /** What javac may load for any member. */
  readonly inMembers: readonly string[];
  /** Whether a member has a type annotation, or an enum constant in an annotation. */
  readonly hasAnnotatedMembers: boolean;
}

const MAX_DEPTH = 32;
const ALL_LISTS = MENTIONED | IN_MEMBERS | IN_ANNOTATIONS;
const ANNOTATIONS = ATTRIBUTE.RuntimeVisibleAnnotations | ATTRIBUTE.RuntimeInvisibleAnnotations;
const ON_PARAMETERS = ATTRIBUTE.RuntimeVisibleParameterAnnotations | ATTRIBUTE.RuntimeInvisibleParameterAnnotations;
const ON_TYPES = ATTRIBUTE.RuntimeVisibleTypeAnnotations | ATTRIBUTE.RuntimeInvisibleTypeAnnotations;
const CLASS_LISTS = ATTRIBUTE.Exceptions | ATTRIBUTE.PermittedSubclasses;
const OF_TYPES = CLASS_LISTS | ATTRIBUTE.Signature;
const NAMES_CLASSES =
  ANNOTATIONS | ON_PARAMETERS | ON_TYPES | OF_TYPES | ATTRIBUTE.AnnotationDefault | ATTRIBUTE.Record;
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

export class Sieve {
  private readonly types: TypeSieve;
  /** For each constant, the class and the way in which it was last taken. Most descriptors serve several members. */
  private readonly taken: Int32Array = new Int32Array(0x10000);
  private serial: number = 0;
  private bytes!: Buffer;
  private view!: DataView;
  private pool!: ConstantPool;
  private reader!: StructureReader;
  private hasAnnotatedMembers: boolean = false;

  constructor(names: NameTable) {
    this.types = new TypeSieve(names);
  }

  private take(index: number, kind: TextKind, isGeneric: boolean): boolean {
    const { types, taken } = this;
    const way = (this.serial << 6) | (KINDS[kind] << 4) | (isGeneric ? 8 : 0);
    const earlier = ((taken[index] as number) & ~ALL_LISTS) === way ? (taken[index] as number) : way;
    if ((types.lists & ~earlier) === 0 && earlier !== way) return true;
    const start = this.pool.textStart(index);
    if (start === -1 || !types.take(kind, isGeneric, start, start + this.view.getUint16(start - 2))) return false;
    taken[index] = earlier | types.lists;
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

  /** Each of these takes the offset of a part, and returns that after it. `enums` are the lists for an enum constant. */
  private classList(start: number): number {
    const end = start + 2 + 2 * u2At(this.bytes, start);
    for (let at = start + 2; at < end; at += 2)
      if (!this.take(this.pool.classNameIndex(u2At(this.bytes, at)), 'name', false)) return UNUSUAL;
    return end;
  }

  private value(start: number, depth: number, enums: number): number {
    const { bytes, types } = this;
    const tag = bytes[start] as number;
    const index = u2At(bytes, start + 1);
    if (tag === STRING) return this.pool.textStart(index) === -1 ? UNUSUAL : start + 3;
    if (depth > MAX_DEPTH) return UNUSUAL;
    if (tag === ANNOTATION) return this.annotation(start + 1, depth + 1, enums);
    if (tag === CLASS) return this.take(index, 'field', false) ? start + 3 : UNUSUAL;
    if (tag === ARRAY) {
      let at = start + 3;
      let left = index;
      // Kotlin's metadata has hundreds of strings.
      for (; left > 0 && bytes[at] === STRING && this.pool.textStart(u2At(bytes, at + 1)) !== -1; left--) at += 3;
      for (; left > 0 && at !== UNUSUAL; left--) at = this.value(at, depth + 1, enums);
      return at;
    }
    if (tag !== ENUM) return start < bytes.length && CONSTANTS.includes(tag) ? start + 3 : UNUSUAL;
    const { lists } = types;
    types.lists = enums;
    this.hasAnnotatedMembers ||= (enums & IN_MEMBERS) !== 0;
    const isPlain = this.take(index, 'field', false) && this.isAscii(u2At(bytes, start + 3));
    types.lists = lists;
    return isPlain ? start + 5 : UNUSUAL;
  }

  private annotation(start: number, depth: number, enums: number): number {
    const { bytes } = this;
    let at = this.take(u2At(bytes, start), 'field', false) ? start + 4 : UNUSUAL;
    for (let left = u2At(bytes, start + 2); left > 0 && at !== UNUSUAL; left--)
      at = this.isAscii(u2At(bytes, at)) ? this.value(at + 2, depth, enums) : UNUSUAL;
    return at;
  }

  private annotations(start: number, isOnType: boolean, enums: number): number {
    const { bytes } = this;
    let at = start + 2;
    for (let left = u2At(bytes, start); left > 0 && at !== UNUSUAL; left--) {
      if (isOnType) {
        const length = TARGET_LENGTHS[bytes[at] as number];
        if (length === undefined) return UNUSUAL;
        at += 2 + length + 2 * (bytes[at + 1 + length] ?? 0);
      }
      at = this.annotation(at, 0, enums);
    }
    return at;
  }

  private content(bit: number, start: number, kind: TextKind, lists: number): number {
    const { bytes, types } = this;
    types.lists = lists & ((bit & OF_TYPES) !== 0 ? ~IN_ANNOTATIONS : IN_ANNOTATIONS);
    const enums = lists & ~MENTIONED;
    if (bit === ATTRIBUTE.Signature) return this.take(u2At(bytes, start), kind, true) ? start + 2 : UNUSUAL;
    if (bit === ATTRIBUTE.AnnotationDefault) return this.value(start, 0, types.lists);
    if (bit === ATTRIBUTE.Record) return UNUSUAL;
    if ((bit & CLASS_LISTS) !== 0) return this.classList(start);
    this.hasAnnotatedMembers ||= (bit & ON_TYPES) !== 0 && (lists & IN_MEMBERS) !== 0;
    if ((bit & ON_PARAMETERS) === 0) return this.annotations(start, (bit & ON_TYPES) !== 0, enums);
    let at = start + 1;
    for (let left = bytes[start] ?? 0; left > 0 && at !== UNUSUAL; left--) at = this.annotations(at, false, enums);
    return at;
  }

  /** The bounds of the table and the names in it have been checked with the outline of the class. */
  private attributes(start: number, kind: TextKind, lists: number): number {
    const { view, reader } = this;
    let at = start + 2;
    let seen = 0;
    for (let left = view.getUint16(start); left > 0; left--) {
      const end = at + 6 + view.getUint32(at + 2);
      const bit = lists === 0 ? 0 : attributeBit(reader, view.getUint16(at)) & NAMES_CLASSES;
      if (bit !== 0 && ((seen & bit) !== 0 || this.content(bit, at + 6, kind, lists) !== end)) return UNUSUAL;
      seen |= bit;
      at = end;
    }
    return at;
  }

  private members(start: number, kind: TextKind, withPrivate: boolean, withMembers: boolean): number {
    const { bytes } = this;
    let at = start + 2;
    for (let left = u2At(bytes, start); left > 0 && at !== UNUSUAL; left--) {
      const flags = u2At(bytes, at);
      // Metadata may stand for a private method, but takes only the annotations of a private field.
      const isMentioned = (flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0 || (withPrivate && kind === 'method');
      // A field matters to javac only for its attributes, and nearly every one without any has a plain type.
      const isLoaded = withMembers && (flags & ACC_SYNTHETIC) === 0 && (kind === 'method' || u2At(bytes, at + 6) > 0);
      const ofTypes = (isMentioned ? MENTIONED : 0) | (isLoaded ? IN_MEMBERS : 0);
      const lists = ofTypes | (isMentioned || withPrivate ? IN_ANNOTATIONS : 0);
      this.types.lists = ofTypes;
      if (lists !== 0 && !(this.isAscii(u2At(bytes, at + 2)) && this.take(u2At(bytes, at + 4), kind, false)))
        return UNUSUAL;
      at = this.attributes(at + 6, kind, lists);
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
  sift(
    { pool, layout, supertypes }: ClassFile,
    texts: readonly number[] | undefined,
    withMembers: boolean,
  ): Sifted | undefined {
    const { types } = this;
    const { reader, fieldsAt } = layout;
    const cursor = reader.buf;
    this.reader = reader;
    this.serial++;
    this.bytes = cursor.bytes;
    this.view = cursor.view;
    this.pool = pool;
    this.hasAnnotatedMembers = false;
    types.reset(cursor);
    let at = this.members(fieldsAt, 'field', texts !== undefined, withMembers);
    if (at !== UNUSUAL) at = this.members(at, 'method', texts !== undefined, withMembers);
    if (at === UNUSUAL || this.attributes(at, 'class', MENTIONED | IN_ANNOTATIONS) === UNUSUAL) return undefined;
    types.lists = MENTIONED;
    types.mentioned.push(...supertypes);
    const inAnnotations = types.inAnnotations.length;
    const inBytecode = inAnnotations + types.mentioned.length;
    if (texts?.every(this.text, this) === false) return undefined;
    return {
      mentioned: types.inAnnotations.concat(types.mentioned),
      inAnnotations,
      inBytecode,
      inMembers: types.inMembers,
      hasAnnotatedMembers: this.hasAnnotatedMembers,
    };
  }
}
