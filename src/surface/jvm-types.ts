import {
  parseClassSignature,
  parseFieldType,
  parseMethodType,
  type TypeArgument,
  type TypeParameter,
} from '../classfile/signature.js';
import { memoize, NONE } from '../support/collections.js';

/** The classes in each part of a descriptor or signature. */
export interface TypeClasses {
  readonly bounds: readonly string[];
  readonly parameters: readonly (readonly string[])[];
  /** A method's result, a field's type, or a class's supertypes. */
  readonly result: readonly string[];
  readonly thrown: readonly string[];
  readonly all: readonly string[];
}

/** Finds the classes in descriptors and signatures. Each distinct text is parsed once. */
export interface JvmTypes {
  field(descriptor: string): TypeClasses;
  method(descriptor: string): TypeClasses;
  genericField(signature: string): TypeClasses;
  genericMethod(signature: string): TypeClasses;
  genericClass(signature: string): TypeClasses;
}

const CACHED_TEXTS = 20_000;

/** `innerClasses` is whether `Outer<A>.Inner` gives `Outer$Inner` as well as `Outer`. */
export function jvmTypes(innerClasses: boolean): JvmTypes {
  function collect(type: TypeArgument | undefined, into: string[]): void {
    if (type === undefined) return;
    if (type.kind === 'class') {
      collect(type.outer, into);
      if (innerClasses || type.outer === undefined) into.push(type.name);
      for (const argument of type.typeArguments) collect(argument, into);
    } else if (type.kind === 'array') collect(type.component, into);
    else if (type.kind === 'wildcard') collect(type.bound, into);
  }

  function classesIn(
    typeParameters: readonly TypeParameter[],
    parameterTypes: readonly TypeArgument[],
    resultTypes: readonly TypeArgument[],
    thrownTypes: readonly TypeArgument[],
  ): TypeClasses {
    const all: string[] = [];
    const since = (start: number): readonly string[] => (start === all.length ? NONE : all.slice(start));
    const part = (types: readonly TypeArgument[]): readonly string[] => {
      const start = all.length;
      for (const type of types) collect(type, all);
      return since(start);
    };
    for (const { classBound, interfaceBounds } of typeParameters) {
      collect(classBound, all);
      part(interfaceBounds);
    }
    const bounds = since(0);
    const parameters = parameterTypes.map((type) => part([type]));
    return { bounds, parameters, result: part(resultTypes), thrown: part(thrownTypes), all };
  }

  const field = (isGeneric: boolean): JvmTypes['field'] =>
    memoize((text: string) => classesIn(NONE, NONE, [parseFieldType(text, isGeneric)], NONE), CACHED_TEXTS);
  const method = (isGeneric: boolean): JvmTypes['method'] =>
    memoize((text: string) => {
      const { typeParameters, parameters, result, thrown } = parseMethodType(text, isGeneric);
      return classesIn(typeParameters, parameters, [result], thrown);
    }, CACHED_TEXTS);
  return {
    field: field(false),
    method: method(false),
    genericField: field(true),
    genericMethod: method(true),
    genericClass(text: string): TypeClasses {
      const { typeParameters, supertypes } = parseClassSignature(text);
      return classesIn(typeParameters, NONE, supertypes, NONE);
    },
  };
}
