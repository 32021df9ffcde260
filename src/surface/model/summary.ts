import type { ModuleInfo } from '../../classfile/model.js';
import type { WithEveryKey } from '../../support/collections.js';
import type { Cause } from './cause.js';

/**
 * Who can extend a class. `closed`: it is sealed, or has no constructor for outside code. `as-outer`: nobody, but its
 * protected declarations are those of the class around it, as with the static members of a companion.
 */
export type Subclassing = 'open' | 'closed' | 'as-outer';

/** What a class says about itself, without its members. */
export interface Header {
  /** A `file` holds the top-level declarations of a source file; a `facade` is the public face of several of those. */
  readonly role: 'class' | 'file' | 'facade' | 'package-info' | 'module-info';
  /** Why it is not API, markers and its surroundings aside. */
  readonly hidden?: Cause | undefined;
  readonly marker?: string | undefined;
  /** Whether it has a public marker. Those on the class file itself are found for every language. */
  readonly isMarkedPublic?: boolean | undefined;
  readonly outer?: string | undefined;
  /** Of a nested class. */
  readonly isProtected?: boolean | undefined;
  /** Absent for what no code can extend. */
  readonly subclassing?: Subclassing | undefined;
  /** Of a sealed class. */
  readonly permitted?: readonly string[] | undefined;
  /** Whether it is sealed without a list of what is permitted, so that all its subclasses are. */
  readonly isSealed?: boolean | undefined;
  /** Whether a client that is handed a value can call its members, even if the class is private. */
  readonly showsMembers?: boolean | undefined;
  /** Of a file that is a part of a facade. */
  readonly facade?: string | undefined;
  /** Of a facade. */
  readonly parts?: readonly string[] | undefined;
  readonly moduleInfo?: ModuleInfo | undefined;
  /** The source file with its package, where a marker on that file reaches the class. Kept only if there are markers. */
  readonly sourcePath?: string | undefined;
  /** The names of type aliases that count as own. */
  readonly aliases?: readonly string[] | undefined;
  /** The language whose metadata is stripped or unreadable, so that the bytecode has to do. */
  readonly lostMetadata?: string | undefined;
}

/** Classes that a compiler loads when a client extends the class, mixes it in, or uses it at all. */
export interface ClientNeed {
  readonly when:
    | 'subclassed'
    | 'mixed-in'
    | 'inlined'
    | 'aliased'
    | 'macro'
    | 'opaque'
    | 'implicit-scope'
    | 'namesake'
    | 'type-annotation';
  readonly classes: readonly string[];
  /** An own method that the compiler runs, so that it loads all that the bytecode uses. */
  readonly runs?: { readonly className: string; readonly name: string };
  readonly declaration: string;
}

/** All that is kept of a class once it has been read. Plain data, so that a thread can send it. */
export interface ClassSummary extends WithEveryKey<Header> {
  /** Its place among the class files of all inputs. */
  readonly ordinal: number;
  readonly name: string;
  readonly supertypes: readonly string[];
  /** Whether the class has a generic signature, without which its bytecode gives its supertypes no arguments. */
  readonly isGeneric: boolean;
  /**
   * Whether its members have only been sifted. Then `mentions` has all that they could mention, even if the class is
   * hidden, `carrier` is one that it may have, and `hasVisibleDeclarations` is not known.
   */
  readonly isSketch: boolean;
  /** What its public declarations expose if it is API. Empty when its header already says that it is not. */
  readonly mentions: readonly string[];
  /** Of a sketch: how many at the start of those are from annotations. A class that is elsewhere too comes again. */
  readonly inAnnotations: number;
  /** Of a sketch: how many of those the bytecode has. The rest are only in its metadata, and may be aliases. */
  readonly inBytecode: number;
  /** Of a sketch: the aliases that it declares, which are never listed. */
  readonly unlistedAliases: readonly string[];
  /** What its protected declarations expose. */
  readonly protectedMentions: readonly string[];
  /** What any of its declarations mention, hidden ones included. Empty unless asked for. */
  readonly allMentions: readonly string[];
  /** The classes that javac may load for its members, of any visibility. Empty unless asked for. */
  readonly memberMentions: readonly string[];
  /** False if no member has a type annotation, or an enum constant in an annotation. */
  readonly hasAnnotatedMembers: boolean;
  /** Empty unless `memberMentions` are asked for. */
  readonly clientNeeds: readonly ClientNeed[];
  readonly hasVisibleDeclarations: boolean;
  /** Whether a visible declaration has a public marker. */
  readonly hasMarkedPublic: boolean;
  readonly hasMisplacedMarker: boolean;
  /** If this class is among the inputs, `mentions` is not final. */
  readonly carrier: string | undefined;
}
