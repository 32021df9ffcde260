import type { ClassFile } from '../../classfile/model.js';
import type { Declarations } from './declaration.js';
import type { Markers } from './marker.js';
import type { ConsumerNeed, Header } from './summary.js';

export interface DeclareContext {
  readonly markers: Markers;
  readonly publicMarkers: Markers;
  /** Whether to find what hidden declarations mention too. */
  readonly withHidden: boolean;
  /** Whether the members may be left out. */
  readonly isHeaderEnough?: boolean | undefined;
  /** Another class of the inputs, if it is at hand. */
  classNamed(name: string): ClassFile | undefined;
}

/** The files around a class, in which a compiler may have left what belongs to it. */
export interface Neighbours {
  hasClass(name: string): boolean;
  /** `isAskedOnce` says that it is not worth keeping. */
  classNamed(name: string, isAskedOnce?: boolean): ClassFile | undefined;
  resource(path: string): Buffer | undefined;
}

/** Where a class's declarations take their names from, beside its header and its public members. */
export interface NameSources {
  /** The constants of its metadata. If present, its private members count too. */
  readonly texts?: readonly number[];
  /** The other class in which parts of them may lie. */
  readonly carrier?: string | undefined;
  /** The other classes that its metadata may mean by these names. */
  readonly synonyms?: (names: readonly string[]) => readonly string[];
}

/** One class as its source declared it. Each method may throw a `MetadataError`. */
export interface SourceClass {
  header(markers: Markers, publicMarkers: Markers): Header;
  /** Adds the declarations. Returns the name of the class's carrier, if they depend on one. */
  declare(into: Declarations, context: DeclareContext): string | undefined;
  /** Without these, or if they are undefined, the class is always decoded. */
  nameSources?(): NameSources | undefined;
  /** What this language's compiler loads for a consumer, beyond the API and what javac would load. */
  consumerNeeds?(): readonly ConsumerNeed[];
  /** Whether those lead through the code of other classes, so that nothing is gained by reading them ahead. */
  hasInlineCode?(): boolean;
}

export interface Language {
  readonly name: string;
  /** Undefined if the class is not of this language. May throw a `MetadataError`. */
  read(file: ClassFile, neighbours: Neighbours): SourceClass | undefined;
  /** The classes that its metadata can mention by a number alone. */
  builtIns?(): readonly string[];
  /** The format of metadata that could not be read, if it is later than those that are known: `TASTy 28.20`. */
  laterFormat?(file: ClassFile, neighbours: Neighbours): string | undefined;
}

/** The languages of a rule set. */
export interface Languages {
  /** Those that leave metadata in their classes. The first that knows a class reads it. */
  readonly withMetadata: readonly Language[];
  /** Reads any other class, and one that has lost the metadata of the named language. */
  byBytecode(file: ClassFile, lostMetadata?: string): SourceClass;
}
