import {
  parseClassSignature,
  parseFieldType,
  parseMethodType,
  type TypeArgument,
  type TypeParameter,
} from '../../classfile/signature.js';
import { memoize, NONE } from '../../support/collections.js';

/** The classes in each part of a signature or descriptor. */
export interface TypeParts {
  readonly bounds: readonly string[];
  readonly parameters: readonly (readonly string[])[];
  /** A method's result, or a class's supertypes. */
  readonly result: readonly string[];
  readonly thrown: readonly string[];
}

const CACHED_TEXTS = 4000;

export function isMethodType(text: string): boolean {
  return text[0] === '(' || text[0] === '<';
}

/** Finds the classes in descriptors and signatures. */
export class SignatureClasses {
  /** All classes in the descriptor of a field or method. Each distinct text is parsed once. */
  readonly inDescriptor: (text: string) => readonly string[] = memoize(
    (text: string) => this.all(text, false),
    CACHED_TEXTS,
  );
  readonly inSignature: (text: string) => readonly string[] = memoize(
    (text: string) => this.all(text, true),
    CACHED_TEXTS,
  );
  /** A class's supertypes and its header are described one after the other, from the same signature. */
  readonly classParts: (text: string) => TypeParts = memoize((text: string) => this.splitClass(text), 1);

  /** `innerClasses` is whether `Outer<A>.Inner` gives `Outer$Inner` as well as `Outer`. */
  constructor(private readonly innerClasses: boolean) {}

  private collect(type: TypeArgument, into: string[]): string[] {
    if (type.kind === 'class') {
      if (type.outer !== undefined) this.collect(type.outer, into);
      if (this.innerClasses || type.outer === undefined) into.push(type.name);
      this.collectAll(type.typeArguments, into);
    } else if (type.kind === 'array') this.collect(type.component, into);
    else if (type.kind === 'wildcard') this.collect(type.bound, into);
    return into;
  }

  private collectAll(types: readonly TypeArgument[], into: string[]): string[] {
    for (let index = 0; index < types.length; index++) this.collect(types[index] as TypeArgument, into);
    return into;
  }

  private collectBounds(typeParameters: readonly TypeParameter[], into: string[]): string[] {
    if (typeParameters.length === 0) return into;
    for (const { classBound, interfaceBounds } of typeParameters) {
      if (classBound !== undefined) this.collect(classBound, into);
      this.collectAll(interfaceBounds, into);
    }
    return into;
  }

  private all(text: string, isGeneric: boolean): readonly string[] {
    if (!isMethodType(text)) return this.collect(parseFieldType(text, isGeneric), []);
    const { bounds, parameters, result, thrown } = this.methodParts(text, isGeneric);
    return bounds.concat(...parameters, result, thrown);
  }

  methodParts(text: string, isGeneric: boolean): TypeParts {
    const { typeParameters, parameters, result, thrown } = parseMethodType(text, isGeneric);
    return {
      bounds: this.collectBounds(typeParameters, []),
      parameters: parameters.map((type) => this.collect(type, [])),
      result: this.collect(result, []),
      thrown: this.collectAll(thrown, []),
    };
  }

  private splitClass(text: string): TypeParts {
    const { typeParameters, supertypes } = parseClassSignature(text);
    return {
      bounds: this.collectBounds(typeParameters, []),
      parameters: NONE,
      result: this.collectAll(supertypes, []),
      thrown: NONE,
    };
  }
}
