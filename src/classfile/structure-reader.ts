// The one file that imports java-class-tools. Its public `read` copies every string and method body into arrays of
// numbers, trusts attribute lengths and names wherever they stand, and recurses without a limit. This subclass feeds
// its parsers from a bounded cursor, one attribute at a time and on demand. That reaches past the public API, so the
// version is pinned and a test compares both paths.

import { InstructionParser } from 'java-class-tools/lib/instruction-parser.js';
import library, {
  type AnnotationInfo,
  type ElementValueInfo,
  type MemberInfo,
} from 'java-class-tools/lib/java-class-reader.js';
import { NONE } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { checkNesting } from '../support/limits.js';
import { packageOf } from '../support/names.js';
import type { ConstantPool } from './constant-pool.js';
import { type Cursor, u2At } from './cursor.js';
import type { Annotation, ElementValue, ModuleInfo, TypeAnnotation } from './model.js';

/** A field or method whose `attributes` is the offset of its attribute table. */
export type MemberRecord = MemberInfo<number>;

// Node and the bundlers differ on whether they unwrap the default export of a transpiled CommonJS module.
const Reader = 'default' in library ? library.default : library;
const CONSTANT_TAGS = 'BCDFIJSZs';
const OTHER_TAGS = 'ec@[';
const TARGETS: Readonly<Record<number, TypeAnnotation['target']>> = {
  16: 'supertype',
  19: 'value',
  20: 'value',
  22: 'parameter',
};
const INTO_TYPE_ARGUMENT = 3;
const STRING_TAG = 0x73;
const LDC = 0x12;
/** JVMS 6.5: those whose first two bytes of operands are the index of a constant. */
const WITH_CONSTANT = [0x13, 0xb2, 0xb3, 0xb4, 0xb5, 0xb6, 0xb7, 0xb8, 0xb9, 0xba, 0xbb, 0xbd, 0xc0, 0xc1, 0xc5];
const ACC_TRANSITIVE = 0x20;
const ACC_STATIC_PHASE = 0x40;

/** Kotlin's metadata has hundreds of strings in one array, of which few are ever asked for. */
class TextArray {
  readonly kind = 'array';

  constructor(
    readonly texts: readonly number[],
    private readonly pool: ConstantPool,
  ) {}

  get values(): ElementValue[] {
    return this.texts.map((index) => ({ kind: 'constant', tag: 's', index, pool: this.pool }));
  }
}

export class StructureReader extends Reader<number, ElementValue> {
  /** Which attribute each name constant stands for, once that is known. */
  readonly attributeBits: Map<number, number> = new Map();
  /** Lists of one annotation without elements, by its type constant. Most lists are such: `@NotNull`, `@Nullable`. */
  private readonly plainLists: Map<number, readonly Annotation[]> = new Map();
  private depth: number = 0;

  constructor(
    readonly buf: Cursor,
    readonly pool: ConstantPool,
  ) {
    super();
  }

  /** Passes over a table of attributes, and returns the offset of its count. */
  override _readAttributeInfoArray(count: number): number {
    const { buf, pool } = this;
    const { view, limit } = buf;
    const start = buf.offset - 2;
    let at = buf.offset;
    for (let left = count; left > 0; left--) {
      if (at + 6 > limit) throw buf.mismatch();
      pool.checkUtf8(view.getUint16(at));
      at += 6 + view.getUint32(at + 2);
    }
    buf.skip(at - buf.offset);
    return start;
  }

  override _readElementValue(): ElementValue {
    const { buf, pool } = this;
    const tag = String.fromCharCode(buf.readUint8());
    if (tag === 's') return { kind: 'constant', tag, index: pool.checkUtf8(buf.readUint16()), pool };
    if (CONSTANT_TAGS.includes(tag)) return { kind: 'constant', tag, index: buf.readUint16(), pool };
    const texts = tag === '[' ? this.texts() : undefined;
    if (texts !== undefined) return new TextArray(texts, pool);
    if (!OTHER_TAGS.includes(tag))
      throw new FormatError(`an annotation value has the unknown tag ${tag.charCodeAt(0)}`);
    buf.offset--;
    checkNesting(++this.depth, 'an annotation');
    const { value } = super._readElementValue() as ElementValueInfo<ElementValue>;
    this.depth--;
    if (value.array_value) return { kind: 'array', values: value.array_value.values };
    if (value.annotation) return { kind: 'annotation', annotation: this.resolve(value.annotation) };
    if (!value.enum_const_value) return { kind: 'class', descriptor: pool.utf8(value.class_info_index ?? 0) };
    const { type_name_index: type, const_name_index: constant } = value.enum_const_value;
    return { kind: 'enum', descriptor: pool.utf8(type), constant: pool.utf8(constant) };
  }

  /** Reads the array at the cursor if it has nothing but strings. */
  private texts(): number[] | undefined {
    const { buf, pool } = this;
    const { bytes, offset } = buf;
    const end = offset + 2 + 3 * u2At(bytes, offset);
    if (end > buf.limit) return undefined;
    const texts: number[] = [];
    for (let at = offset + 2; at < end; at += 3) {
      if (bytes[at] !== STRING_TAG) return undefined;
      texts.push(pool.checkUtf8(u2At(bytes, at + 1)));
    }
    buf.offset = end;
    return texts;
  }

  private resolve({ type_index: type, element_value_pairs: pairs }: AnnotationInfo<ElementValue>): Annotation {
    const elements =
      pairs.length === 0
        ? NONE
        : pairs.map((pair) => ({ name: this.pool.name(pair.element_name_index), value: pair.element_value }));
    return { descriptor: this.pool.name(type), elements };
  }

  /** Passes over the attribute table at the cursor, and returns its offset. */
  attributeTable(): number {
    return this._readAttributeInfoArray(this.buf.readUint16());
  }

  classIndexes(): number[] {
    return this._readInterfaces(this.buf.readUint16());
  }

  classList(): string[] {
    return this.classIndexes().map((index) => this.pool.className(index));
  }

  /** Checks and passes over the fields or methods at the cursor, and returns their offset. */
  skipMembers(): number {
    const { buf, pool } = this;
    const start = buf.offset;
    for (let left = buf.readUint16(); left > 0; left--) {
      const at = buf.skip(8);
      pool.checkUtf8(u2At(buf.bytes, at + 2));
      pool.checkUtf8(u2At(buf.bytes, at + 4));
      this._readAttributeInfoArray(u2At(buf.bytes, at + 6));
    }
    return start;
  }

  membersAt(offset: number): MemberRecord[] {
    const { buf } = this;
    buf.offset = offset;
    buf.limit = buf.bytes.length;
    return this._readMemberInfoArray(buf.readUint16());
  }

  annotations(): readonly Annotation[] {
    const { buf, plainLists } = this;
    const count = buf.readUint16();
    if (count === 0) return NONE;
    const plainType = count === 1 && u2At(buf.bytes, buf.offset + 2) === 0 ? u2At(buf.bytes, buf.offset) : 0;
    const known = plainLists.get(plainType);
    if (known !== undefined) {
      buf.skip(4);
      return known;
    }
    const annotations: Annotation[] = [];
    for (let left = count; left > 0; left--) annotations.push(this.resolve(this._readAttributeAnnotation()));
    if (plainType !== 0) plainLists.set(plainType, annotations);
    return annotations;
  }

  typeAnnotations(): TypeAnnotation[] {
    const annotations: TypeAnnotation[] = [];
    try {
      for (let left = this.buf.readUint16(); left > 0; left--) {
        const info = this._readTypeAnnotation();
        const { descriptor, elements } = this.resolve(info);
        annotations.push({
          descriptor,
          elements,
          target: TARGETS[info.target_type] ?? 'other',
          parameter: info.target_info.formal_parameter_index,
          isInTypeArgument: info.type_path.path.some((step) => step.type_path_kind === INTO_TYPE_ARGUMENT),
        });
      }
    } catch (error) {
      const isUnknownTarget = error instanceof Error && error.message.startsWith('Unexpected target_type');
      throw isUnknownTarget ? new FormatError('a type annotation has an unknown target') : error;
    }
    return annotations;
  }

  exceptions(): string[] {
    return this._readExceptionsAttribute({}).exception_index_table.map((index) => this.pool.className(index));
  }

  /** JVMS 4.7.3. */
  usedConstants(): number[] {
    const { buf } = this;
    buf.skip(4);
    const length = buf.readUint32();
    const code = [...buf.bytes.subarray(buf.offset, buf.offset + length)];
    buf.skip(length);
    buf.offset = buf.limit;
    try {
      return InstructionParser.fromBytecode(code).flatMap(({ opcode, operands: [high = 0, low = 0] }) =>
        opcode === LDC ? high : WITH_CONSTANT.includes(opcode) ? (high << 8) | low : [],
      );
    } catch {
      throw new FormatError('a method has an unknown instruction');
    }
  }

  /** JVMS 4.7.23: the constants that each bootstrap method is given. */
  bootstrapArguments(): number[][] {
    return Array.from({ length: this.buf.readUint16() }, () => {
      this.buf.skip(2);
      return this._readInterfaces(this.buf.readUint16());
    });
  }

  lineNumbers(): number[] {
    return this._readLineNumberTableAttribute({}).line_number_table.map((row) => row.line_number);
  }

  module(): Omit<ModuleInfo, 'packages'> {
    const info = this._readModuleAttribute({});
    return {
      name: this.pool.moduleName(info.module_name_index),
      exports: info.exports.map((row) => ({
        name: this.pool.packageName(row.exports_index),
        isQualified: row.exports_to_count > 0,
      })),
      otherPackages: [
        ...info.opens.map((row) => this.pool.packageName(row.opens_index)),
        ...info.provides.flatMap((row) =>
          row.provides_with_index.map((index) => packageOf(this.pool.className(index))),
        ),
      ],
      requires: info.requires.map((row) => ({
        name: this.pool.moduleName(row.requires_index),
        isTransitive: (row.requires_flags & ACC_TRANSITIVE) !== 0,
        isStatic: (row.requires_flags & ACC_STATIC_PHASE) !== 0,
      })),
    };
  }

  modulePackages(): string[] {
    return this._readModulePackagesAttribute({}).package_index.map((index) => this.pool.packageName(index));
  }
}
