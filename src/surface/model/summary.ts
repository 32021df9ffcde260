import type { ModuleInfo } from '../../classfile/model.js';
import type { Sifted } from '../../classfile/sieve.js';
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
  /** Whether a consumer that is handed a value can call its members, even if the class is private. */
  readonly showsMembers?: boolean | undefined;
  /** Whether its metadata names classes apart from its bytecode, so that relocation can leave old names in it. */
  readonly hasOwnNames?: boolean | undefined;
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

/** Classes that a compiler loads when a consumer extends the class, mixes it in, or uses it at all. */
export interface ConsumerNeed {
  readonly when:
    | 'subclassed'
    | 'trait-member'
    | 'mixed-in'
    | 'inlined'
    | 'aliased'
    | 'macro'
    | 'opaque'
    | 'implicit-scope'
    | 'public-implicit'
    | 'namesake'
    | 'type-annotation';
  readonly classes: readonly string[];
  /** The need holds only at a class where the method of this JVM name can be called, or has a namesake or an override. */
  readonly beside?: { readonly name: string; readonly as: 'call' | 'namesake' | 'override' };
  /**
   * Unless this is set, it holds at the class and at all below it. Nobody inherits a constructor. A class that has mixed
   * a trait in, or has implemented a member, has done so for its subclasses too. `open` is a class that consumers can extend.
   */
  readonly onlyAt?: 'itself' | 'open' | 'traits' | 'abstract';
  /** Present if more consumers break than the reason says. */
  readonly breaks?: 'class' | 'callers';
  /** An own method that the compiler runs, so that it loads all that the bytecode uses. */
  readonly runs?: { readonly className: string; readonly name: string } | undefined;
  readonly declaration: string;
}

/** What the visible declarations of a class come to, whether the class itself is API or not. */
export interface Content {
  /** What its public declarations mention. */
  readonly mentions: readonly string[];
  readonly protectedMentions: readonly string[];
  /** Whether a visible declaration has a public marker. */
  readonly hasMarkedPublic: boolean;
  readonly hasMisplacedMarker: boolean;
  /** If this class is among the inputs, the rest is not final. */
  readonly carrier: string | undefined;
}

/** All that the declarations of a class could mention. A class that may have a marker has no sketch. */
export interface Sketch extends Sifted {
  /** The other class in which parts of them may lie. */
  readonly carrier: string | undefined;
  /** Whether it may also mention the built-in classes of its language, which metadata has by number. */
  readonly hasBuiltIns: boolean;
}

/**
 * All that is kept of a class once it has been read. Plain data, so that a thread can send it. What is undefined from
 * `sketch` on has been put off: ask the class set for it.
 */
export interface ClassSummary extends Header {
  /** Its place among the class files of all inputs. */
  readonly ordinal: number;
  readonly name: string;
  readonly supertypes: readonly string[];
  readonly sketch?: Sketch | undefined;
  readonly content?: Content | undefined;
  /** The classes that javac may load for its members, of any visibility. */
  readonly memberMentions?: readonly string[] | undefined;
  readonly consumerNeeds?: readonly ConsumerNeed[] | undefined;
}
