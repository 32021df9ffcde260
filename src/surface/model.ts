import type { ClassFile, Member, ModuleDescriptor } from '../classfile/model.js';
import type { KotlinMetadata } from '../kotlin/model.js';
import type { NameTest } from '../support/patterns.js';
import type { Cause } from './causes.js';
import type { Markers } from './markers.js';
import type { Mention, Mentions } from './mentions.js';

export type RuleSetName = 'precise' | 'jetbrains';

/** Who takes a declaration over from a hidden supertype: no class, every class, or those that are not final. */
export type Heirs = 'none' | 'all' | 'open';

/** A class's header, a member, or one accessor of a Kotlin property. */
export interface Declaration {
  readonly owner: ClassFile;
  readonly member: Member | undefined;
  /** Why it is not API even in a class that is. */
  readonly hidden: Cause | undefined;
  readonly heirs: Heirs;
  readonly mentions: readonly Mention[];
  text(): string;
}

/** Takes the declarations of one class. */
export interface Declarations {
  readonly hasVisible: boolean;
  /** `fill` finds the mentions. It is called only if they are wanted. */
  add(
    member: Member | undefined,
    hidden: Cause | undefined,
    heirs: Heirs,
    text: () => string,
    fill: (into: Mentions) => void,
  ): void;
  /** The JVM members behind the declarations so far, if those are kept. */
  declaredMembers?(): ReadonlySet<Member | undefined>;
}

/** What a class says about itself, without its members. */
export interface Header {
  /** A `file` holds Kotlin's top-level declarations; a `facade` is the public face of several such files. */
  readonly role: 'class' | 'file' | 'facade' | 'package' | 'module';
  /** Why it is not API, markers and its surroundings aside. */
  readonly hidden: Cause | undefined;
  readonly marker: string | undefined;
  readonly outer: string | undefined;
  readonly isFinal: boolean;
  readonly rare: RareTraits | undefined;
}

/** What few classes have. */
export interface RareTraits {
  readonly facade?: string;
  readonly parts?: readonly string[];
  readonly module?: ModuleDescriptor;
  /** Of a top-level Kotlin class or file, with its package. Kept only when there are markers. */
  readonly sourcePath?: string;
  /** The names of Kotlin type aliases that count as own. */
  readonly aliases?: readonly string[];
  readonly hasLostMetadata?: boolean;
}

/** All that is kept of a class once it has been read. Plain data, so that a thread can send it. */
export interface ClassSummary extends Header {
  /** Its place among the class files of all inputs. */
  readonly ordinal: number;
  readonly name: string;
  readonly supertypes: readonly string[];
  /** What its declarations expose if it is API. Empty when its header already says that it is not. */
  readonly mentions: readonly string[];
  /** What any of its declarations mention, hidden ones included. Empty unless asked for. */
  readonly allMentions: readonly string[];
  readonly hasVisibleDeclarations: boolean;
  /** Another class that holds parts of its declarations. If that class is own, `mentions` is not final. */
  readonly host: string | undefined;
}

/** A class file, with its Kotlin metadata read on demand. */
export interface Subject {
  readonly file: ClassFile;
  metadata(): KotlinMetadata | undefined;
}

export interface DescribeContext {
  readonly markers: Markers;
  /** Whether to find what hidden declarations mention too. */
  readonly withHidden: boolean;
  /** Another class of the module, if it is at hand. */
  host(name: string): ClassFile | undefined;
}

/** Reads a class again, for the declarations behind its summary. */
export type Describe = (summary: ClassSummary, mode?: 'visible' | 'with-hidden' | 'as-java') => readonly Declaration[];

/** The declarations that one class gives to the API of `user`: its own, or those that `user` inherits from it. */
export interface Contribution {
  readonly user: string;
  readonly via: readonly string[];
  readonly mentions: readonly string[];
  declarations(): readonly Declaration[];
}

export interface Module {
  /** In input order. */
  readonly summaries: readonly ClassSummary[];
  /** A name has several summaries in a multi-release jar, or when it is defined twice. */
  readonly byName: ReadonlyMap<string, readonly ClassSummary[]>;
  readonly describe: Describe;
  readonly isExcluded: NameTest;
  readonly ignoreModuleInfo: boolean;
  /** The classes whose exposure anyone will ask about. Inherited members that mention none may be left out. */
  readonly isOfInterest: NameTest;
}

export interface Verdict {
  readonly contributions: readonly Contribution[];
  readonly hiddenClasses: ReadonlyMap<ClassSummary, Cause>;
  readonly unexportedPackages: readonly string[];
}

export interface RuleSet {
  header(subject: Subject, markers: Markers): Header;
  declare(list: Declarations, subject: Subject, context: DescribeContext): void;
  /** Settles what needs several classes. */
  settle(module: Module): Verdict;
  /** Whether users are sorted, and those of a folded nested class go to its outer class. */
  readonly mergesUsers: boolean;
}
