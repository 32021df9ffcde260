import type { ClassFile, ModuleInfo } from '../../classfile/model.js';
import type { NameTest } from '../../support/patterns.js';
import type { Cause } from './cause.js';
import type { Declaration } from './declaration.js';
import type { ClassSummary, Content } from './summary.js';

/** Reads a class again, for the declarations behind its summary. `header` may leave out the members, and `by-bytecode` passes over its metadata. */
export type Describe = (
  summary: ClassSummary,
  mode?: 'visible' | 'with-hidden' | 'header' | 'by-bytecode',
) => readonly Declaration[];

/**
 * The classes that a question is about. `holder` is the class whose declaration has one, if that is known. While the
 * answer comes in, the test may turn false for a class, but never true again.
 */
export type Wanted = (name: string, holder?: string) => boolean;

/** The classes that are scanned together. */
export interface ClassSet {
  /** In input order. */
  readonly summaries: readonly ClassSummary[];
  /** A name has several summaries in a multi-release jar, or when it is defined twice. */
  readonly byName: ReadonlyMap<string, readonly ClassSummary[]>;
  readonly describe: Describe;
  readonly contentOf: (summary: ClassSummary) => Content;
  /** The test is false only for a class of which no visible declaration mentions a wanted class. It decodes none. */
  readonly mayMention: (wanted: Wanted) => (summary: ClassSummary) => boolean;
  /** Reads the file of a class again. */
  readonly load: (summary: ClassSummary) => ClassFile;
  /** The name of the archive that holds a class. Undefined for a folder, because several folders make one jar. */
  readonly archiveOf: (summary: ClassSummary) => string | undefined;
  readonly isExcluded: NameTest;
  /** Present if only what is included, or has a public marker, is API. */
  readonly isIncluded: NameTest | undefined;
  readonly ignoreModuleInfo: boolean;
}

/** The declarations that one class gives to the API of `user`. */
export interface Contribution {
  readonly user: string;
  /** `shown`: what can be used of a hidden class that a signature of `user` has. */
  readonly kind: 'own' | 'inherited' | 'shown';
  /** The hidden classes that lead from `user` to the declarations. */
  readonly via: readonly string[];
  /** The class that declares them. */
  readonly holder: string;
  mentions(): readonly string[];
  declarations(): readonly Declaration[];
}

/** The `module-info` classes of the inputs, unless they are to be ignored. */
export interface Descriptors {
  readonly own: readonly ModuleInfo[];
  /** Those of bundled libraries. `strangers` are the packages of the jar that cannot be a part of that module. */
  readonly foreign: readonly { readonly name: string; readonly strangers: readonly string[] }[];
}

/** What of a class set is API. */
export interface Api {
  /** Every declaration of the API that mentions a wanted class, among others. Each is worked out in its turn. */
  readonly contributions: (wanted: Wanted) => Iterable<Contribution>;
  /** The hidden classes of which a signature hands out a value with members that a consumer can call. */
  readonly shownClasses: () => ReadonlySet<string>;
  readonly hiddenClasses: ReadonlyMap<ClassSummary, Cause>;
  /** The hidden classes from which, being marked, a subclass takes no members. */
  readonly markedClasses: readonly ClassSummary[];
  /** The classes that are API only by their header and their members with a public marker. */
  readonly partialClasses: ReadonlySet<ClassSummary>;
  readonly descriptors: Descriptors;
  readonly unexportedPackages: readonly string[];
  /** Not exported, but API all the same, as the descriptor may be that of a bundled library. */
  readonly doubtfulPackages: readonly string[];
}

/** Whether parts of a class lie in another of the inputs, so that its summary does not tell all. */
export function hasCarrier({ byName }: Pick<ClassSet, 'byName'>, content: Content | undefined): boolean {
  return content?.carrier !== undefined && byName.has(content.carrier);
}

/** Whether it has a visible declaration. A class has its header, unless it only forwards to a Scala object. */
export function hasDeclarations({ describe }: ClassSet, summary: ClassSummary): boolean {
  const isPlainClass = summary.role === 'class' && summary.aliases === undefined && !summary.showsMembers;
  return isPlainClass || describe(summary).some(({ hidden }) => hidden === undefined);
}
