// The parts of a class file (JVMS chapter 4) that bear on its API.
import type { ConstantPool } from './constant-pool.js';
import type { StructureReader } from './structure-reader.js';

export const ACC_PUBLIC = 0x0001;
export const ACC_PRIVATE = 0x0002;
export const ACC_PROTECTED = 0x0004;
export const ACC_STATIC = 0x0008;
export const ACC_FINAL = 0x0010;
/** On a method. On a field the same bit means volatile. */
export const ACC_BRIDGE = 0x0040;
export const ACC_VARARGS = 0x0080;
export const ACC_INTERFACE = 0x0200;
export const ACC_ABSTRACT = 0x0400;
export const ACC_SYNTHETIC = 0x1000;
export const ACC_ANNOTATION = 0x2000;
export const ACC_ENUM = 0x4000;
export const ACC_MODULE = 0x8000;

/** JVMS 4.7.16.1. A constant is left in the pool until someone asks for it. */
export type ElementValue =
  | { readonly kind: 'constant'; readonly tag: string; readonly index: number; readonly pool: ConstantPool }
  | { readonly kind: 'enum'; readonly descriptor: string; readonly constant: string }
  | { readonly kind: 'class'; readonly descriptor: string }
  | { readonly kind: 'annotation'; readonly annotation: Annotation }
  | {
      readonly kind: 'array';
      readonly values: readonly ElementValue[];
      /** The constants behind `values`, if all are strings. */
      readonly texts?: readonly number[];
    };

export interface Annotation {
  readonly descriptor: string;
  readonly elements: readonly { readonly name: string; readonly value: ElementValue }[];
}

/** JVMS 4.7.20. */
export interface TypeAnnotation extends Annotation {
  /** `value` is the type of a field, or the result of a method. */
  readonly target: 'supertype' | 'value' | 'parameter' | 'other';
  /** Which parameter, from 0. */
  readonly parameter: number | undefined;
  readonly isInTypeArgument: boolean;
}

/** Annotations are those of both retentions, CLASS and RUNTIME. */
export interface Attributed {
  readonly signature: string | undefined;
  readonly annotations: readonly Annotation[];
  readonly typeAnnotations: readonly TypeAnnotation[];
  /** Decodes the strings that a report may print, and throws a `FormatError` if one is damaged. */
  checkNames(): void;
}

/** What an instruction names: a class, a member of one, or a text. */
export interface Reference {
  readonly className?: string;
  readonly member?: { readonly name: string; readonly descriptor: string };
  readonly text?: string;
}

/** A field, method or record component. What applies to methods only is empty for the others. */
export interface Member extends Attributed {
  readonly isMethod: boolean;
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  /** By flag or by attribute, or a bridge. */
  readonly isCompilerMade: boolean;
  /** False for most members: then all but the signature is empty, and need not be asked for. */
  readonly hasAnnotationsOrThrows: boolean;
  readonly exceptions: readonly string[];
  readonly parameterAnnotations: readonly (readonly Annotation[])[];
  readonly annotationDefault: ElementValue | undefined;
  /** The lowest line of its body. */
  readonly firstLine: number | undefined;
  /** The constants that the instructions of its body name. */
  readonly usedConstants: readonly number[];
}

/** What `InnerClasses` (JVMS 4.7.6) says of the class itself. */
export interface Nesting {
  /** Undefined for a local or anonymous class. */
  readonly outer: string | undefined;
  readonly isAnonymous: boolean;
  readonly flags: number;
}

/** JVMS 4.7.25 and 4.7.26. Packages are written with slashes, the name with dots. */
export interface ModuleInfo {
  readonly name: string;
  readonly exports: readonly { readonly name: string; readonly isQualified: boolean }[];
  readonly packages: readonly string[] | undefined;
  /** The packages that it opens, or in which it provides a service. */
  readonly otherPackages: readonly string[];
  readonly requires: readonly { readonly name: string; readonly isTransitive: boolean; readonly isStatic: boolean }[];
}

export interface ClassFile extends Attributed {
  readonly pool: ConstantPool;
  /** What reads the whole file, with the offset of the count of its fields. */
  readonly layout: { readonly reader: StructureReader; readonly fieldsAt: number };
  readonly flags: number;
  readonly name: string;
  /** The superclass, then the interfaces. */
  readonly supertypes: readonly string[];
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  readonly recordComponents: readonly Member[];
  readonly permittedSubclasses: readonly string[];
  readonly nesting: Nesting | undefined;
  /** Local or anonymous. */
  readonly isLocal: boolean;
  readonly isCompilerMade: boolean;
  /** Whether it has one of the attributes by which Scala's compilers know their classes. */
  readonly isFromScala: boolean;
  readonly sourceFile: string | undefined;
  readonly moduleInfo: ModuleInfo | undefined;
  /** Whether the name of the source file ends in this. */
  isFromSource(extension: string): boolean;
  /** What the body of one of its methods names, with the methods behind its lambdas. */
  referencesIn(method: Member): readonly Reference[];
}
