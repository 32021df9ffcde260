import { binaryName, jvmClassOf } from '../../kotlin/built-ins.js';
import type {
  KotlinAnnotation,
  KotlinCallable,
  KotlinParameter,
  KotlinType,
  KotlinTypeParameter,
} from '../../kotlin/model.js';
import type { Layout } from '../java/bytecode-mentions.js';
import { COMPILER_RECORDS } from '../java/compiler-made.js';
import { mayTakeLambda } from '../java/inferred-types.js';
import type { Mentions } from '../model/mention.js';
import { AT, atParameter, ON_INFERRED_TYPE, type Position } from '../model/position.js';

/** The compiler's notes to itself on a type. No class file stands behind them. */
const PSEUDO_ANNOTATION = /^kotlin\/(?:internal\/ir\/|jvm\/internal\/Enhanced)/;

/** `hiddenParameters` stand before the contexts and the receiver: an outer instance, or the value of a value class. */
export function layoutOf(callable: KotlinCallable, types: Layout['types'], hiddenParameters: number = 0): Layout {
  const leading = hiddenParameters + callable.contexts.length + Number(callable.receiver !== undefined);
  return { leading, declared: callable.parameters.length, types };
}

function isParameterized(type: KotlinType | undefined): boolean {
  return type !== undefined && (type.typeArguments.length > 0 || isParameterized(type.outer));
}

function isInferred({ name, typeArguments }: KotlinType, { kind }: Position): boolean {
  return (
    kind === 'result' || kind === 'type' || (kind === 'parameter' && typeArguments.length > 0 && mayTakeLambda(name))
  );
}

/** Finds the classes in Kotlin types: as the JVM sees them, or else under Kotlin's own names, aliases included. */
export class TypeMentions {
  private readonly asJvmClasses: boolean;

  constructor(reading: { readonly asJvmClasses: boolean }) {
    this.asJvmClasses = reading.asJvmClasses;
  }

  private nameOf({ kind, name }: Pick<KotlinType, 'kind' | 'name'>, isBoxed: boolean): string | undefined {
    if (kind === 'variable') return undefined;
    if (!this.asJvmClasses) return binaryName(name);
    // `Nothing` is `Void` only where the descriptor says so; as a type argument it vanishes.
    return kind === 'alias' || name === 'kotlin/Nothing' ? undefined : jvmClassOf(name, isBoxed);
  }

  private collect(
    into: Mentions,
    type: KotlinType,
    isBoxed: boolean,
    classes: string[],
    annotated: Position,
    inArguments: Position = annotated,
  ): void {
    const name = this.nameOf(type, isBoxed || type.isNullable);
    if (name !== undefined) classes.push(name);
    for (let index = 0; index < type.typeArguments.length; index++) {
      const argument = type.typeArguments[index]?.type;
      if (argument !== undefined) this.collect(into, argument, true, classes, inArguments);
    }
    if (type.abbreviation) this.collect(into, type.abbreviation, isBoxed, classes, annotated);
    // As in a Java signature, the outer class of an inner one is part of the type only when it has type arguments.
    if (type.outer && (!this.asJvmClasses || isParameterized(type.outer)))
      this.collect(into, type.outer, true, classes, annotated);
    if (!this.asJvmClasses) return;
    if (type.flexibleUpperBound) this.collect(into, type.flexibleUpperBound, true, classes, annotated);
    if (type.annotations.length > 0) this.annotations(into, type.annotations, annotated);
  }

  type(into: Mentions, type: KotlinType | undefined, position: Position): void {
    if (type === undefined) return;
    const classes: string[] = [];
    const annotated = isInferred(type, position) ? ON_INFERRED_TYPE : AT['type-annotation'];
    // The members that a class inherits hand out the type arguments of its supertypes.
    const isHandedOut = position.kind === 'supertype' && type.name !== 'kotlin/Comparable';
    this.collect(into, type, false, classes, annotated, isHandedOut ? ON_INFERRED_TYPE : annotated);
    into.add(classes, position);
  }

  annotations(into: Mentions, annotations: readonly KotlinAnnotation[], position: Position = AT.annotation): void {
    for (const { name, values } of annotations) {
      if (PSEUDO_ANNOTATION.test(name) || (this.asJvmClasses && COMPILER_RECORDS.includes(`L${binaryName(name)};`)))
        continue;
      into.add([binaryName(name)], position);
      for (const value of values) {
        if (value.kind === 'annotation') this.annotations(into, [value.annotation], AT['annotation-value']);
        else {
          const valueClass = this.nameOf({ kind: 'class', name: value.name }, false);
          if (valueClass !== undefined) into.add([valueClass], AT['annotation-value']);
        }
      }
    }
  }

  typeParameters(into: Mentions, typeParameters: readonly KotlinTypeParameter[]): void {
    if (typeParameters.length === 0) return;
    for (const { bounds, annotations } of typeParameters) {
      for (const bound of bounds) this.type(into, bound, AT.bound);
      if (this.asJvmClasses) this.annotations(into, annotations, AT['type-annotation']);
    }
  }

  /** The receiver, context and result types. */
  outline(into: Mentions, callable: KotlinCallable, result: Position): void {
    if (callable.contexts.length > 0) for (const context of callable.contexts) this.type(into, context, AT.context);
    this.type(into, callable.receiver, AT.receiver);
    this.type(into, callable.result, result);
  }

  /** Every type of a function, constructor or property. */
  callable(into: Mentions, callable: KotlinCallable, result: Position): void {
    this.typeParameters(into, callable.typeParameters);
    this.outline(into, callable, result);
    for (let index = 0; index < callable.parameters.length; index++) {
      const { type, varargElement } = callable.parameters[index] as KotlinParameter;
      const position = atParameter(index + 1);
      this.type(into, type, position);
      this.type(into, varargElement, position);
    }
    if (callable.contractTypes.length > 0)
      for (const type of callable.contractTypes) this.type(into, type, AT.contract);
  }
}

/** As the precise rules read Kotlin types. */
export const kotlin: TypeMentions = new TypeMentions({ asJvmClasses: true });
