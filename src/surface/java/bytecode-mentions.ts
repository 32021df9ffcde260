import type { Annotation, ClassFile, ElementValue, Member } from '../../classfile/model.js';
import { memoize } from '../../support/collections.js';
import { FormatError } from '../../support/errors.js';
import type { Mentions } from '../model/mention.js';
import {
  AT,
  atParameter,
  atParameterAnnotation,
  atParameterAnnotationValue,
  ON_INFERRED_TYPE,
  type Position,
} from '../model/position.js';
import { COMPILER_RECORDS } from './compiler-made.js';
import { handsOutArguments, isOnInferredType } from './inferred-types.js';
import { isMethodType, SignatureClasses } from './signature-classes.js';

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

function checkKind({ isMethod }: Member, type: string): void {
  if (isMethodType(type) !== isMethod)
    throw new FormatError(`malformed type of a ${isMethod ? 'method' : 'field'}: ${type.slice(0, 120)}`);
}

/** Finds the classes that the class file itself shows for a declaration. */
export class BytecodeMentions {
  readonly types: SignatureClasses;
  /** Null for one that is skipped. A jar has few annotation classes, so this is faster than the table of all types. */
  private readonly annotationClass: (descriptor: string) => readonly string[] | null = memoize(
    (descriptor: string) =>
      this.reading.skippedAnnotations.includes(descriptor) ? null : this.types.inDescriptor(descriptor),
    1000,
  );

  constructor(private readonly reading: JvmReading) {
    this.types = new SignatureClasses(reading.innerClasses);
  }

  private value(into: Mentions, value: ElementValue, position: Position): void {
    if (value.kind === 'class' || (value.kind === 'enum' && this.reading.enumValues)) {
      into.add(this.types.inDescriptor(value.descriptor), position);
    } else if (value.kind === 'annotation') this.annotations(into, [value.annotation], position, position);
    else if (value.kind === 'array') for (const item of value.values) this.value(into, item, position);
  }

  annotations(
    into: Mentions,
    annotations: readonly Annotation[],
    position: Position = AT.annotation,
    valuePosition: Position = AT['annotation-value'],
  ): void {
    for (let index = 0; index < annotations.length; index++) {
      const { descriptor, elements } = annotations[index] as Annotation;
      const classes = this.annotationClass(descriptor);
      if (classes === null) continue;
      into.add(classes, position);
      if (elements.length > 0) for (const { value } of elements) this.value(into, value, valuePosition);
    }
  }

  private classTypeAnnotations(into: Mentions, file: ClassFile, onSupertypes: boolean): void {
    const { typeAnnotations } = file;
    if (typeAnnotations.length === 0) return;
    for (const annotation of typeAnnotations.filter(({ target }) => (target === 'supertype') === onSupertypes)) {
      const isInferred = onSupertypes && annotation.isInTypeArgument && handsOutArguments(file);
      this.annotations(into, [annotation], isInferred ? ON_INFERRED_TYPE : AT['type-annotation']);
    }
  }

  supertypes(into: Mentions, file: ClassFile): void {
    const { signature } = file;
    into.add(file.supertypes, AT.supertype);
    if (signature !== undefined) into.add(this.types.classParts(signature).result, AT.supertype);
    this.classTypeAnnotations(into, file, true);
  }

  /** A class's annotations and type parameters. */
  header(into: Mentions, file: ClassFile): void {
    const { signature } = file;
    if (signature?.startsWith('<')) into.add(this.types.classParts(signature).bounds, AT.bound);
    this.annotations(into, file.annotations);
    this.classTypeAnnotations(into, file, false);
  }

  /** Signatures and parameter annotations may leave out parameters that the compiler added (JVMS 4.7.9.1, 4.7.18). */
  private leadingAmong(length: number, { descriptor }: Member, { leading }: Layout): number {
    return leading && Math.max(0, leading - (this.types.methodParts(descriptor, false).parameters.length - length));
  }

  private methodTypes(into: Mentions, method: Member, layout: Layout): void {
    const { signature, descriptor } = method;
    const { bounds, parameters, result, thrown } = this.types.methodParts(
      signature ?? descriptor,
      signature !== undefined,
    );
    const leading = this.leadingAmong(parameters.length, method, layout);
    into.add(bounds, AT.bound);
    parameters.forEach((classes, index) => {
      const number = sourceNumber(index, leading, layout);
      into.add(classes, number === 0 ? AT['jvm-signature'] : atParameter(number));
    });
    into.add(result, AT.result);
    into.add(thrown, AT.thrown);
  }

  private parameterAnnotations(into: Mentions, method: Member, layout: Layout): void {
    const parameters = method.parameterAnnotations;
    if (parameters.length === 0) return;
    const leading = this.leadingAmong(parameters.length, method, layout);
    for (let index = 0; index < parameters.length; index++) {
      const annotations = parameters[index] as readonly Annotation[];
      const number = sourceNumber(index, leading, layout);
      if (number === 0) this.annotations(into, annotations);
      else this.annotations(into, annotations, atParameterAnnotation(number), atParameterAnnotationValue(number));
    }
  }

  member(into: Mentions, member: Member, layout: Layout): void {
    const { signature } = member;
    checkKind(member, member.descriptor);
    if (signature !== undefined) checkKind(member, signature);
    const erased = this.types.inDescriptor(member.descriptor);
    if (member.isMethod && layout.types === 'positions') this.methodTypes(into, member, layout);
    else {
      const position = layout.types === 'erased' ? AT['jvm-signature'] : AT.type;
      into.add(signature === undefined ? erased : this.types.inSignature(signature), position);
    }
    if (signature !== undefined) into.add(erased, AT['jvm-signature']);
    if (!member.hasAnnotationsOrThrows) return;

    this.annotations(into, member.annotations);
    for (const annotation of member.typeAnnotations) {
      const isInferred = isOnInferredType(annotation, member);
      this.annotations(into, [annotation], isInferred ? ON_INFERRED_TYPE : AT['type-annotation']);
    }
    into.add(member.exceptions, AT.thrown);
    this.parameterAnnotations(into, member, layout);
    const fallback = this.reading.defaults ? member.annotationDefault : undefined;
    if (fallback !== undefined) this.value(into, fallback, AT['annotation-default']);
  }
}

/** As the precise rules read class files. */
export const jvm: BytecodeMentions = new BytecodeMentions({
  innerClasses: true,
  enumValues: true,
  defaults: true,
  skippedAnnotations: COMPILER_RECORDS,
});
