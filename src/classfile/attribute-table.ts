import { NONE } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import { u2At, u4At } from './cursor.js';
import type { Annotation, Attributed, TypeAnnotation } from './model.js';
import type { StructureReader } from './structure-reader.js';

export type Parse<T> = (reader: StructureReader) => T;

export const parseString: Parse<string> = (reader) => reader.pool.utf8(reader.buf.readUint16());
const parseAnnotations: Parse<readonly Annotation[]> = (reader) => reader.annotations();
const parseTypeAnnotations: Parse<TypeAnnotation[]> = (reader) => reader.typeAnnotations();

const ATTRIBUTE_NAMES = [
  'AnnotationDefault',
  'BootstrapMethods',
  'Code',
  'EnclosingMethod',
  'Exceptions',
  'InnerClasses',
  'Module',
  'ModulePackages',
  'PermittedSubclasses',
  'Record',
  'RuntimeInvisibleAnnotations',
  'RuntimeInvisibleParameterAnnotations',
  'RuntimeInvisibleTypeAnnotations',
  'RuntimeVisibleAnnotations',
  'RuntimeVisibleParameterAnnotations',
  'RuntimeVisibleTypeAnnotations',
  'Scala',
  'ScalaSig',
  'Signature',
  'SourceFile',
  'Synthetic',
  'TASTY',
] as const;

/** One bit for each attribute that is read, so that asking for an absent one costs next to nothing. */
export const ATTRIBUTE = Object.fromEntries(ATTRIBUTE_NAMES.map((name, index) => [name, 1 << index])) as Readonly<
  Record<(typeof ATTRIBUTE_NAMES)[number], number>
>;
const BITS: ReadonlyMap<string | undefined, number> = new Map(Object.entries(ATTRIBUTE));

/** 0 for an attribute that is never read. */
export function attributeBit({ pool, attributeBits }: StructureReader, nameIndex: number): number {
  let bit = attributeBits.get(nameIndex);
  if (bit === undefined) {
    bit = BITS.get(pool.asciiName(nameIndex)) ?? 0;
    attributeBits.set(nameIndex, bit);
  }
  return bit;
}

function joined<T>(first: readonly T[] | undefined, second: readonly T[] | undefined): readonly T[] {
  return first && second ? first.concat(second) : (first ?? second ?? NONE);
}

/**
 * The attributes (JVMS 4.7) of a class or member, each parsed when it is asked for. Nobody asks for one in a place
 * where it means nothing, so there it is passed over like any unknown attribute.
 */
export abstract class AttributeTable implements Attributed {
  /** The bits of the attributes in the table, or -1 until it has been looked through. */
  private present: number = -1;
  private parsedSignature: string | undefined = undefined;
  private parsedAnnotations: readonly Annotation[] | undefined = undefined;

  constructor(
    protected readonly reader: StructureReader,
    private readonly tableOffset: number,
  ) {}

  /** Goes through the table, whose bounds were checked on reading. Returns where attribute `wanted` has its length. */
  private find(wanted: number): number {
    const { buf } = this.reader;
    const { bytes } = buf;
    let present = 0;
    let found = 0;
    let offset = this.tableOffset + 2;
    for (let left = u2At(bytes, this.tableOffset); left > 0; left--) {
      const bit = attributeBit(this.reader, u2At(bytes, offset));
      if ((bit & wanted) !== 0) {
        buf.attribute = ATTRIBUTE_NAMES[31 - Math.clz32(bit)];
        if (found !== 0) throw new FormatError(`the ${buf.attribute} attribute is repeated`);
        found = offset + 2;
      }
      present |= bit;
      offset += 6 + u4At(bytes, offset + 2);
    }
    this.present = present;
    return found;
  }

  protected has(bits: number): boolean {
    if (this.present === -1) this.find(0);
    return (this.present & bits) !== 0;
  }

  protected read<T>(bit: number, parse: Parse<T>): T | undefined {
    const found = (this.present & bit) === 0 ? 0 : this.find(bit);
    if (found === 0) return undefined;
    const { buf } = this.reader;
    buf.offset = found + 4;
    buf.limit = buf.offset + u4At(buf.bytes, found);
    const value = parse(this.reader);
    if (buf.offset !== buf.limit) throw buf.mismatch();
    return value;
  }

  abstract checkNames(): void;

  get signature(): string | undefined {
    this.parsedSignature ??= this.read(ATTRIBUTE.Signature, parseString);
    return this.parsedSignature;
  }

  get annotations(): readonly Annotation[] {
    this.parsedAnnotations ??= joined(
      this.read(ATTRIBUTE.RuntimeVisibleAnnotations, parseAnnotations),
      this.read(ATTRIBUTE.RuntimeInvisibleAnnotations, parseAnnotations),
    );
    return this.parsedAnnotations;
  }

  get typeAnnotations(): readonly TypeAnnotation[] {
    if (!this.has(ATTRIBUTE.RuntimeVisibleTypeAnnotations | ATTRIBUTE.RuntimeInvisibleTypeAnnotations)) return NONE;
    return joined(
      this.read(ATTRIBUTE.RuntimeVisibleTypeAnnotations, parseTypeAnnotations),
      this.read(ATTRIBUTE.RuntimeInvisibleTypeAnnotations, parseTypeAnnotations),
    );
  }
}
