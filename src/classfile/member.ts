import { NONE } from '../support/collections.js';
import { ATTRIBUTE, AttributeTable, type Parse, parseString } from './attribute-table.js';
import { ACC_BRIDGE, ACC_SYNTHETIC, type Annotation, type ElementValue, type Member } from './model.js';
import type { MemberRecord, StructureReader } from './structure-reader.js';

const ANNOTATIONS_OR_THROWS = Object.entries(ATTRIBUTE).reduce(
  (bits, [name, bit]) => (/Annotation|Exceptions/.test(name) ? bits | bit : bits),
  0,
);

const parseExceptions: Parse<string[]> = (reader) => reader.exceptions();
const parseElementValue: Parse<ElementValue> = (reader) => reader._readElementValue();

/** JVMS 4.7.18. */
const parseParameterAnnotations: Parse<(readonly Annotation[])[]> = (reader) => {
  const parameters: (readonly Annotation[])[] = [];
  for (let left = reader.buf.readUint8(); left > 0; left--) parameters.push(reader.annotations());
  return parameters;
};

/** JVMS 4.7.3 and 4.7.12. A body may have several tables, in any order. */
const parseFirstLine: Parse<number | undefined> = (reader) => {
  const { buf, pool } = reader;
  buf.skip(4);
  buf.skip(buf.readUint32());
  buf.skip(buf.readUint16() * 8);
  let first: number | undefined;
  for (let left = buf.readUint16(); left > 0; left--) {
    const name = pool.utf8(buf.readUint16());
    const end = buf.readUint32() + buf.offset;
    for (const line of name === 'LineNumberTable' ? reader.lineNumbers() : NONE) {
      if (line > 0 && (first === undefined || line < first)) first = line;
    }
    if (buf.offset > end) throw buf.mismatch();
    buf.skip(end - buf.offset);
  }
  return first;
};

const parseUsedConstants: Parse<number[]> = (reader) => reader.usedConstants();

export class LazyMember extends AttributeTable implements Member {
  readonly flags: number;

  constructor(
    reader: StructureReader,
    private readonly record: MemberRecord,
    readonly isMethod: boolean,
  ) {
    super(reader, record.attributes);
    this.flags = record.access_flags;
  }

  get name(): string {
    return this.reader.pool.utf8(this.record.name_index);
  }

  get descriptor(): string {
    return this.reader.pool.utf8(this.record.descriptor_index);
  }

  checkNames(): void {
    this.reader.pool.utf8(this.record.name_index);
    this.reader.pool.utf8(this.record.descriptor_index);
    this.read(ATTRIBUTE.Signature, parseString);
  }

  get isCompilerMade(): boolean {
    const bits = this.isMethod ? ACC_SYNTHETIC | ACC_BRIDGE : ACC_SYNTHETIC;
    return (this.flags & bits) !== 0 || this.has(ATTRIBUTE.Synthetic);
  }

  get hasAnnotationsOrThrows(): boolean {
    return this.has(ANNOTATIONS_OR_THROWS);
  }

  get exceptions(): readonly string[] {
    return (this.isMethod && this.read(ATTRIBUTE.Exceptions, parseExceptions)) || NONE;
  }

  get parameterAnnotations(): readonly (readonly Annotation[])[] {
    if (!this.isMethod) return NONE;
    const visible = this.read(ATTRIBUTE.RuntimeVisibleParameterAnnotations, parseParameterAnnotations);
    const invisible = this.read(ATTRIBUTE.RuntimeInvisibleParameterAnnotations, parseParameterAnnotations);
    if (!visible || !invisible) return visible ?? invisible ?? NONE;
    const length = Math.max(visible.length, invisible.length);
    return Array.from({ length }, (_, index) => [...(visible[index] ?? NONE), ...(invisible[index] ?? NONE)]);
  }

  get annotationDefault(): ElementValue | undefined {
    return this.isMethod ? this.read(ATTRIBUTE.AnnotationDefault, parseElementValue) : undefined;
  }

  get usedConstants(): readonly number[] {
    return (this.isMethod && this.read(ATTRIBUTE.Code, parseUsedConstants)) || NONE;
  }

  get firstLine(): number | undefined {
    return this.isMethod ? this.read(ATTRIBUTE.Code, parseFirstLine) : undefined;
  }
}
