// Kotlin's declarations as `kotlin.Metadata` records them. Names are Kotlin's own: `kotlin/collections/Map.Entry`.

export type Visibility = 'internal' | 'private' | 'protected' | 'public' | 'local';
export type ClassKind = 'class' | 'interface' | 'enum' | 'enum-entry' | 'annotation' | 'object' | 'companion';

/** Only the values that name a class are kept, with those of arrays flattened. */
export type KotlinValue =
  | { readonly kind: 'class' | 'enum'; readonly name: string }
  | { readonly kind: 'annotation'; readonly annotation: KotlinAnnotation };

export interface KotlinAnnotation {
  readonly name: string;
  readonly values: readonly KotlinValue[];
  /** The constants and enum entries of each element that is given. */
  readonly elements: readonly { readonly name: string; readonly constants: readonly (string | number | boolean)[] }[];
}

export interface KotlinType {
  readonly kind: 'class' | 'alias' | 'variable';
  /** A variable has its name, or the `id` of its type parameter in digits. */
  readonly name: string;
  readonly isNullable: boolean;
  readonly isSuspend: boolean;
  /** A star has no type. */
  readonly typeArguments: readonly { readonly variance: '' | 'in' | 'out'; readonly type: KotlinType | undefined }[];
  readonly outer: KotlinType | undefined;
  /** The alias that the source wrote, of which this type is the expansion. */
  readonly abbreviation: KotlinType | undefined;
  readonly flexibleUpperBound: KotlinType | undefined;
  readonly annotations: readonly KotlinAnnotation[];
}

export interface KotlinTypeParameter {
  readonly id: number;
  readonly name: string;
  readonly bounds: readonly KotlinType[];
  readonly annotations: readonly KotlinAnnotation[];
}

export interface KotlinParameter {
  readonly name: string;
  readonly type: KotlinType;
  readonly varargElement: KotlinType | undefined;
  readonly annotations: readonly KotlinAnnotation[];
}

export interface JvmSignature {
  readonly name: string;
  readonly descriptor: string;
}

/** Annotations are present where the compiler copies them into the metadata, as it does since Kotlin 2.4. */
export interface KotlinCallable {
  readonly name: string;
  readonly visibility: Visibility;
  readonly typeParameters: readonly KotlinTypeParameter[];
  readonly contexts: readonly KotlinType[];
  readonly receiver: KotlinType | undefined;
  readonly parameters: readonly KotlinParameter[];
  /** Made for `class A : B by c`. Kotlin 2.0 records no JVM signature for these. */
  readonly isDelegation: boolean;
  /** A constructor has none. */
  readonly result: KotlinType | undefined;
  /** What its contract casts arguments to. */
  readonly contractTypes: readonly KotlinType[];
  readonly annotations: readonly KotlinAnnotation[];
}

/** A function or constructor. */
export interface KotlinFunction extends KotlinCallable {
  readonly method: JvmSignature | undefined;
}

export interface KotlinAccessor {
  readonly visibility: Visibility;
  readonly method: JvmSignature;
}

export interface KotlinProperty extends KotlinCallable {
  readonly isLateinit: boolean;
  /** An accessor is present only if it has a method. */
  readonly getter: KotlinAccessor | undefined;
  readonly setter: KotlinAccessor | undefined;
  readonly field: JvmSignature | undefined;
  /** The empty `$annotations` method that carries the property's own annotations. */
  readonly annotationsMethod: JvmSignature | undefined;
}

export interface KotlinTypeAlias {
  readonly name: string;
  readonly visibility: Visibility;
  readonly typeParameters: readonly KotlinTypeParameter[];
  readonly underlying: KotlinType;
  readonly expanded: KotlinType;
  readonly annotations: readonly KotlinAnnotation[];
}

export interface KotlinClassHeader {
  readonly name: string;
  readonly kind: ClassKind;
  readonly visibility: Visibility;
  readonly isFinal: boolean;
  readonly isSealed: boolean;
  readonly isAbstract: boolean;
  readonly isValue: boolean;
  readonly constructorVisibilities: readonly Visibility[];
}

/** What a class or file declares. What only a class can have is empty for a file. */
export interface KotlinBody {
  readonly typeParameters: readonly KotlinTypeParameter[];
  readonly supertypes: readonly KotlinType[];
  readonly contexts: readonly KotlinType[];
  readonly enumEntries: readonly string[];
  readonly constructors: readonly KotlinFunction[];
  readonly functions: readonly KotlinFunction[];
  readonly properties: readonly KotlinProperty[];
  readonly typeAliases: readonly KotlinTypeAlias[];
}

/** Decodes the body, leaving out the functions, constructors and properties whose visibility is not wanted. */
export type ReadBody = (wanted: (visibility: Visibility) => boolean) => KotlinBody;

interface WithTexts {
  /** The constants that hold all its names but the predefined ones. Undefined if it spells some in another way. */
  readonly texts: () => readonly number[] | undefined;
}

export interface KotlinClass extends WithTexts {
  readonly kind: 'class';
  readonly header: KotlinClassHeader;
  readonly readBody: ReadBody;
}

/** The top-level declarations of a file. If it is a part of a multi-file class, `facade` is that class. */
export interface KotlinFile extends WithTexts {
  readonly kind: 'file';
  readonly facade: string | undefined;
  /** With slashes. Present when `@JvmPackageName` makes it differ from the class's. */
  readonly packageName: string | undefined;
  readonly readBody: ReadBody;
}

export type KotlinMetadata =
  | KotlinClass
  | KotlinFile
  | { readonly kind: 'synthetic' }
  | { readonly kind: 'facade'; readonly parts: readonly string[] }
  /** The annotation is there, but a shrinker has taken out its content. */
  | { readonly kind: 'stripped' };
