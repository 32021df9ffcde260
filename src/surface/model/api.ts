import type { ClassFile } from '../../classfile/model.js';
import type { NameTest } from '../../support/patterns.js';
import type { Cause } from './cause.js';
import type { Declaration } from './declaration.js';
import type { ClassSummary } from './summary.js';

/** Reads a class again, for the declarations behind its summary. `header` may leave out the members, and `by-bytecode` passes over its metadata. */
export type Describe = (
  summary: ClassSummary,
  mode?: 'visible' | 'with-hidden' | 'header' | 'by-bytecode',
) => readonly Declaration[];

/** The classes that are scanned together. */
export interface ClassSet {
  /** In input order. */
  readonly summaries: readonly ClassSummary[];
  /** A name has several summaries in a multi-release jar, or when it is defined twice. */
  readonly byName: ReadonlyMap<string, readonly ClassSummary[]>;
  readonly describe: Describe;
  /** Decodes the class if its summary is a sketch, for what that does not tell exactly. */
  readonly decoded: (summary: ClassSummary) => ClassSummary;
  /** Reads the file of a class again. */
  readonly load: (summary: ClassSummary) => ClassFile;
  /** Reads, as they are asked for, the files that may have one of the texts in a constant. */
  readonly loadWithText: (summaries: readonly ClassSummary[], texts: readonly string[]) => Iterable<ClassFile>;
  readonly isExcluded: NameTest;
  /** Present if only what is included, or has a public marker, is API. */
  readonly isIncluded: NameTest | undefined;
  readonly ignoreModuleInfo: boolean;
  /** The classes whose exposure anyone will ask about. Inherited members that mention none may be left out. */
  readonly isOfInterest: NameTest;
  /** Whether anyone will ask about the hidden classes in the API for more than the classes of interest behind them. */
  readonly followsHidden: boolean;
}

/** The declarations that one class gives to the API of `user`. */
export interface Contribution {
  readonly user: string;
  /** `shown`: what can be used of a hidden class that a signature of `user` has. */
  readonly kind: 'own' | 'inherited' | 'shown';
  /** The hidden classes that lead from `user` to the declarations. */
  readonly via: readonly string[];
  readonly mentions: readonly string[];
  /** How many at the start of `mentions` stand for mentions in annotations. A class that is elsewhere too comes again. */
  readonly inAnnotations?: number | undefined;
  /** Present if `mentions` come from a sketch, and so may be too many. */
  readonly exactMentions?: (() => readonly string[]) | undefined;
  declarations(): readonly Declaration[];
  /** Present if it only sums up a long chain of hidden classes. It then has no declarations, and shares its mentions. */
  readonly parts?: () => readonly Contribution[];
}

/** What of a class set is API. */
export interface Api {
  /** They are worked out when they are first asked for. */
  readonly contributions: () => readonly Contribution[];
  /** Enough of them to meet each class once. `isNew` must turn false for a class that has been met. */
  readonly firstContributions: (isNew: NameTest) => Iterable<Contribution>;
  readonly hiddenClasses: ReadonlyMap<ClassSummary, Cause>;
  /** The hidden classes from which, being marked, an heir takes no members. */
  readonly markedClasses: readonly ClassSummary[];
  /** The classes that are API only by their header and their members with a public marker. */
  readonly partialClasses: ReadonlySet<ClassSummary>;
  readonly unexportedPackages: readonly string[];
  /** Not exported, but API all the same, as the descriptor may be that of a bundled library. */
  readonly doubtfulPackages: readonly string[];
}

/** Whether parts of a class lie in another of the inputs, so that its summary does not tell all. */
export function hasCarrier({ byName }: ClassSet, { carrier, isSketch }: ClassSummary): boolean {
  return carrier !== undefined && !isSketch && byName.has(carrier);
}

/** Whether it has a visible declaration. Any class has its header. */
export function hasDeclarations({ decoded }: ClassSet, summary: ClassSummary): boolean {
  if (summary.isSketch && summary.role === 'class' && summary.aliases === undefined) return true;
  return decoded(summary).hasVisibleDeclarations;
}
