import { NONE } from '../support/collections.js';

// Scala's declarations, as both its formats record them. Names are as the source has them, unless they say JVM.

export type Visibility = 'public' | 'protected' | 'private' | 'qualified-private';
export type Modifier =
  'final' | 'sealed' | 'abstract' | 'case' | 'synthetic' | 'extension' | 'implicit' | 'inline' | 'macro';
export type SymbolKind = 'class' | 'trait' | 'object' | 'constructor' | 'def' | 'val' | 'alias' | 'abstract-type';

/**
 * A class, object or type of another file. Neither format says which of these it is, and they do not always say where
 * the packages end: `a.b.C` may be the class `a/b/C`, the class `a/b$C`, or an alias in the object `a/b$`.
 */
export interface Path {
  /** Encoded as for the JVM. */
  readonly segments: readonly string[];
  /** Its JVM name if it lies directly in a package. */
  readonly topLevelName: string;
  /** At least and at most this many of the segments are packages. */
  readonly leastPackages: number;
  readonly mostPackages: number;
  /** Whether it means an object, and not a type. */
  readonly isObject: boolean;
  /** Where Scala 3's source wrote `a.B`, TASTy does not tell a class in the package from an alias at its top level. */
  readonly mayBeAlias: boolean;
}

/** A name with its arguments, or parts joined by an operator. What has neither stands for no class. */
export interface ScalaType {
  readonly name?: string | undefined;
  readonly path?: Path | undefined;
  /** Of the same file. */
  readonly symbol?: ScalaSymbol | undefined;
  readonly operator?: string | undefined;
  readonly parts: readonly ScalaType[];
  /** Types that belong to it but are not written out: those of a refinement, a prefix, or bound variables. */
  readonly unwritten: readonly ScalaType[];
  readonly annotations: readonly ScalaAnnotation[];
}

export interface ScalaAnnotation {
  readonly type: ScalaType;
  /** An argument that is not named has no name here either. */
  readonly arguments: readonly {
    readonly name: string | undefined;
    readonly constants: readonly (string | number | boolean)[];
  }[];
  /** The classes, enums and annotations among its arguments. */
  readonly values: readonly ScalaType[];
}

/** What a reader gathers from the arguments of an annotation. */
export interface Arguments {
  readonly constants: (string | number | boolean)[];
  readonly values: ScalaType[];
}

export interface ScalaParameter {
  readonly name: string;
  readonly type: ScalaType;
  readonly hasDefault: boolean;
  readonly annotations: readonly ScalaAnnotation[];
}

/** The types of a declaration. */
export interface Signature {
  /** Those of its type parameters, and those of an abstract or opaque type. */
  readonly bounds: readonly ScalaType[];
  readonly parameterLists: readonly (readonly ScalaParameter[])[];
  /** Also a value's type, or what an alias stands for. */
  readonly result: ScalaType | undefined;
  readonly parents: readonly ScalaType[];
  readonly selfType: ScalaType | undefined;
}

/** A reference in a body. */
export interface Use {
  readonly type: ScalaType;
  /** Whether it is in code that the compiler runs, and not in code that it copies to a caller. */
  readonly isRun: boolean;
  /** Whether it is a class that is instantiated or extended there, and not only named as a type. */
  readonly isMade: boolean;
}

/** What is read on demand may throw a `MetadataError`. */
export interface ScalaSymbol {
  readonly kind: SymbolKind;
  readonly name: string;
  /** Of a class, its whole name; of an object, that of its class. */
  readonly jvmName: string;
  readonly visibility: Visibility;
  readonly isScala3: boolean;
  readonly owner: ScalaSymbol | undefined;
  readonly members: readonly ScalaSymbol[];
  is(modifier: Modifier): boolean;
  signature(): Signature;
  annotations(): readonly ScalaAnnotation[];
  /** What its body refers to, if the compiler runs that for a macro. Otherwise only an inline method has any. */
  uses(isRun: boolean): readonly Use[];
  /** What an opaque type stands for. */
  opaqueType(): ScalaType | undefined;
}

/** What one signature or `.tasty` file declares: a top-level class with its companion, and all that is inside them. */
export interface ScalaUnit {
  /** By JVM name. */
  readonly classes: ReadonlyMap<string, ScalaSymbol>;
}

export function pathOf(
  segments: readonly string[],
  leastPackages: number,
  mostPackages: number,
  isObject: boolean,
  mayBeAlias: boolean = false,
): Path {
  const topLevelName = segments.join('/') + (isObject ? '$' : '');
  return { segments, topLevelName, leastPackages, mostPackages, isObject, mayBeAlias };
}

// All types have all keys, in one order: V8 reads objects of one shape fastest.

export function namedType(name: string | undefined, path?: Path, symbol?: ScalaSymbol): ScalaType {
  return { name, path, symbol, operator: undefined, parts: NONE, unwritten: NONE, annotations: NONE };
}

/** The same name with other arguments. */
export function appliedType(
  { name, path, symbol, operator, annotations }: ScalaType,
  parts: readonly ScalaType[],
  unwritten: readonly ScalaType[],
): ScalaType {
  return { name, path, symbol, operator, parts, unwritten, annotations };
}

export function composedType(
  operator: string | undefined,
  parts: readonly ScalaType[],
  unwritten: readonly ScalaType[] = NONE,
  annotations: readonly ScalaAnnotation[] = NONE,
): ScalaType {
  return { name: undefined, path: undefined, symbol: undefined, operator, parts, unwritten, annotations };
}

export const NO_TYPE: ScalaType = namedType(undefined);
export const WILDCARD: ScalaType = namedType('?');

export function memberSignature(
  bounds: readonly ScalaType[],
  parameterLists: Signature['parameterLists'] = NONE,
  result?: ScalaType,
): Signature {
  return { bounds, parameterLists, result, parents: NONE, selfType: undefined };
}

export function classSignature(
  bounds: readonly ScalaType[],
  parents: readonly ScalaType[],
  selfType: ScalaType | undefined,
): Signature {
  return { bounds, parameterLists: NONE, result: undefined, parents, selfType };
}

/** The parameters of all lists. */
export function parametersOf({ parameterLists }: Signature): readonly ScalaParameter[] {
  return parameterLists.length > 1
    ? parameterLists.reduce((all, list) => all.concat(list))
    : (parameterLists[0] ?? NONE);
}

export function isClass(kind: SymbolKind): boolean {
  return kind === 'class' || kind === 'trait' || kind === 'object';
}

/** Every type of a signature. */
export function typesOf(signature: Signature): ScalaType[] {
  const types = signature.bounds.slice();
  const parameters = parametersOf(signature);
  for (let index = 0; index < parameters.length; index++) types.push((parameters[index] as ScalaParameter).type);
  if (signature.result) types.push(signature.result);
  return signature.parents.length === 0 ? types : types.concat(signature.parents);
}

export function erased(type: ScalaType): ScalaType {
  const [first] = type.parts;
  if (type.operator !== undefined) return first ? erased(first) : NO_TYPE;
  return namedType(undefined, type.path, type.symbol);
}
