import type { Annotation, ClassFile, ElementValue, Member } from '../classfile/model.js';
import { mention } from './declarations.js';
import { type JvmTypes, jvmTypes, type TypeClasses } from './jvm-types.js';
import type { Mention } from './model.js';
import { AT, atParameter, atParameterAnnotation, atParameterAnnotationValue, type Position } from './positions.js';

/** How a JVM member's types line up with what its source declares. */
export interface Layout {
  /** The parameters that the compiler put in front of the declared ones, and how many were declared. */
  readonly leading: number;
  readonly declared: number;
  /** `erased` when the Kotlin types give the positions; `property` when every type is the property's own. */
  readonly types: 'positions' | 'erased' | 'property';
}

export const AS_DECLARED: Layout = { leading: 0, declared: Number.POSITIVE_INFINITY, types: 'positions' };

/** Where the two rule sets read the same bytes differently. */
export interface JvmReading {
  readonly innerClasses: boolean;
  readonly enumValues: boolean;
  readonly defaults: boolean;
  readonly skippedAnnotations: readonly string[];
}

/** The number in the source of the parameter at `index`, or 0 if the compiler added it. */
function sourceNumber(index: number, leading: number, { declared }: Layout): number {
  return index >= leading && index - leading < declared ? index - leading + 1 : 0;
}

/** Finds the classes that the class file itself shows for a declaration. */
export class JvmView {
  readonly types: JvmTypes;

  constructor(private readonly reading: JvmReading) {
    this.types = jvmTypes(reading.innerClasses);
  }

  private value(into: Mention[], value: ElementValue, position: Position): void {
    if (value.kind === 'class' || (value.kind === 'enum' && this.reading.enumValues)) {
      mention(into, this.types.field(value.descriptor).all, position);
    } else if (value.kind === 'annotation') this.annotations(into, [value.annotation], position, position);
    else if (value.kind === 'array') for (const item of value.values) this.value(into, item, position);
  }

  annotations(
    into: Mention[],
    annotations: readonly Annotation[],
    position: Position = AT.annotation,
    valuePosition: Position = AT['annotation-value'],
  ): void {
    for (const { descriptor, elements } of annotations) {
      if (this.reading.skippedAnnotations.includes(descriptor)) continue;
      mention(into, this.types.field(descriptor).all, position);
      for (const { value } of elements) this.value(into, value, valuePosition);
    }
  }

  supertypes(into: Mention[], file: ClassFile): void {
    const { signature, typeAnnotations } = file;
    mention(into, file.supertypes, AT.supertype);
    if (signature !== undefined) mention(into, this.types.genericClass(signature).result, AT.supertype);
    this.annotations(
      into,
      typeAnnotations.filter(({ isOnSupertype }) => isOnSupertype),
      AT['type-annotation'],
    );
  }

  /** A class's annotations and type parameters. */
  header(into: Mention[], file: ClassFile): void {
    const { signature, typeAnnotations } = file;
    if (signature?.startsWith('<')) mention(into, this.types.genericClass(signature).bounds, AT.bound);
    this.annotations(into, file.annotations);
    this.annotations(
      into,
      typeAnnotations.filter(({ isOnSupertype }) => !isOnSupertype),
      AT['type-annotation'],
    );
  }

  erasedTypes(member: Member): TypeClasses {
    return member.isMethod ? this.types.method(member.descriptor) : this.types.field(member.descriptor);
  }

  genericTypes({ isMethod, signature }: Member): TypeClasses | undefined {
    if (signature === undefined) return undefined;
    return isMethod ? this.types.genericMethod(signature) : this.types.genericField(signature);
  }

  private place(into: Mention[], member: Member, types: TypeClasses, leading: number, layout: Layout): void {
    if (layout.types === 'erased') mention(into, types.all, AT['jvm-signature']);
    else if (layout.types === 'property' || !member.isMethod) mention(into, types.all, AT.type);
    else if (types.all.length > 0) {
      mention(into, types.bounds, AT.bound);
      types.parameters.forEach((classes, index) => {
        const number = sourceNumber(index, leading, layout);
        mention(into, classes, number === 0 ? AT['jvm-signature'] : atParameter(number));
      });
      mention(into, types.result, AT.result);
      mention(into, types.thrown, AT.thrown);
    }
  }

  member(into: Mention[], member: Member, layout: Layout): void {
    const erased = this.erasedTypes(member);
    // Signatures and parameter annotations may leave out the parameters that the compiler added (JVMS 4.7.9.1, 4.7.18).
    const leadingAmong = (length: number): number => Math.max(0, layout.leading - (erased.parameters.length - length));
    const generic = this.genericTypes(member);
    if (generic === undefined) this.place(into, member, erased, layout.leading, layout);
    else {
      this.place(into, member, generic, leadingAmong(generic.parameters.length), layout);
      mention(into, erased.all, AT['jvm-signature']);
    }
    this.annotations(into, member.annotations);
    this.annotations(into, member.typeAnnotations, AT['type-annotation']);
    if (!member.isMethod) return;

    mention(into, member.exceptions, AT.thrown);
    member.parameterAnnotations.forEach((annotations, index, { length }) => {
      const number = sourceNumber(index, leadingAmong(length), layout);
      if (number === 0) this.annotations(into, annotations);
      else this.annotations(into, annotations, atParameterAnnotation(number), atParameterAnnotationValue(number));
    });
    const fallback = this.reading.defaults ? member.annotationDefault : undefined;
    if (fallback !== undefined) this.value(into, fallback, AT['annotation-default']);
  }
}
