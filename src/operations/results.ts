// What the operations return. These types are part of the library's API and of the JSON format.

import type {
  DependencyFindings,
  ExposedClass,
  FindingLists,
  FindingSummary,
  LackingDependency,
  UnreadModule,
} from '../checks/results.js';
import type { Need } from '../needs/result.js';
import type { ProblemName } from '../problems/all.js';
import type { BuildTool } from '../project/options/types.js';
import type { CauseKind, MisplacedMarker } from '../surface/model/cause.js';
import type { Exposure } from '../surface/model/exposure.js';

export interface Summary {
  /** Class files read. */
  readonly classes: number;
  readonly apiClasses: number;
  /** Those that a baseline of classes lists. */
  readonly foreignClasses: number;
  /** With `byDependency`: the lines that name a dependency or a module of the JDK. */
  readonly dependencies?: number;
  /** The lines that `omit` has taken out. Present if it is given. */
  readonly omittedClasses?: number;
  /** Packages left out because the module does not export them. */
  readonly unexportedPackages: number;
}

export interface ModuleResult {
  /** With globs expanded. */
  readonly inputs: readonly string[];
  readonly summary: Summary;
  readonly warnings: readonly string[];
}

export interface ListResult extends ModuleResult {
  /** The exposing classes are empty without `collectUsages`. */
  readonly classes: readonly { readonly name: string; readonly users: readonly string[] }[];
  /** The baseline's text. */
  readonly text: string;
}

export interface RemovedClass extends ExposedClass {
  /** Its line in the old baseline. */
  readonly line?: number;
}

/** A class that stays, with other exposing classes. */
export interface ChangedUsers {
  readonly name: string;
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** Those of the added exposing classes. */
  readonly exposures: readonly Exposure[];
}

export interface ClassChanges {
  readonly added: readonly ExposedClass[];
  readonly removed: readonly RemovedClass[];
  readonly changedUsers: readonly ChangedUsers[];
  /** A unified diff, if one was asked for and something changed. */
  readonly diff?: string;
}

export interface BaselineResult extends ClassChanges {
  readonly file: string;
  /** How the file stood before the run. */
  readonly status: 'same' | 'changed' | 'missing';
  /** Present unless the status is `same`. */
  readonly problem?: ProblemName;
  readonly written: boolean;
  /** Set when the file records usages and the run does not, or the reverse: what a rewrite does to them. */
  readonly usages?: 'added' | 'dropped';
  /** The same for lines that name dependencies. */
  readonly byDependency?: 'added' | 'dropped';
  /** The other rule set, if the file agrees with that. */
  readonly passesUnder?: 'precise' | 'jetbrains';
}

/** The file of accepted findings. In `added` and `stale`, an indented line stands after its heading. */
export interface AcceptedResult {
  readonly file: string;
  readonly written: boolean;
  /** How many findings it accepts, in whole or in part. */
  readonly count: number;
  readonly added: readonly string[];
  /** What no longer applies. */
  readonly stale: readonly string[];
  /** The lines that take the place of those in an earlier format. */
  readonly migrated?: readonly string[];
  /** What a maintainer could write in the place of many new lines of one package. */
  readonly patterns?: readonly { readonly heading: string; readonly pattern: string; readonly lines: number }[];
}

export interface CheckResult extends ModuleResult, FindingLists {
  readonly ok: boolean;
  /** Every finding. After an update or an accept, they are those of the next check. */
  readonly findings: readonly FindingSummary[];
  readonly baseline?: BaselineResult;
  /** The baseline of the classes missing from the classpath. */
  readonly classpathIssues?: BaselineResult;
  /** What built the inputs, if there is an API classpath and that can be told. */
  readonly buildTool?: BuildTool;
  /** The compilers of the consumers for whom the verdict speaks. Present if the consumer check has run. */
  readonly compilers?: readonly ('javac' | 'kotlinc' | 'scalac')[];
  readonly accepted?: AcceptedResult;
  /** After an update: what a check will still fail for, as the lines that would accept it. */
  readonly stillFailing?: readonly string[];
}

export interface DepsResult extends ModuleResult, DependencyFindings {
  /** Present with an API classpath: what a check reports of these dependencies. */
  readonly lacking?: readonly LackingDependency[];
  readonly unreadModules?: readonly UnreadModule[];
  readonly buildTool?: BuildTool;
}

export interface DiffResult extends ClassChanges {
  readonly ok: boolean;
  readonly old: string;
  readonly new: string;
  readonly warnings: readonly string[];
}

/** A declaration that mentions a class, and is not API. */
export interface HiddenMention {
  readonly class: string;
  readonly declaration: string;
  readonly description: string;
  readonly cause: CauseKind;
  /** The cause as a phrase: `enclosing class lib.A is internal`. */
  readonly reason: string;
}

export type ClassStatus = 'listed' | 'folded' | 'own' | 'ignored' | 'omitted' | 'hidden' | 'unmentioned';

export interface Explanation extends ExposedClass {
  readonly status: ClassStatus;
  /** The class that a `folded` one is listed under, or with `byDependency` the line that stands for it. */
  readonly listedAs?: string;
  /** Why an `own` class is not API, if it is not. */
  readonly reason?: string;
  /** The declarations that mention a `hidden` class. */
  readonly hiddenMentions: readonly HiddenMention[];
  /** Why a compiler loads a class that is in no signature. */
  readonly needs: readonly Need[];
  /** Of the properties that expose it. */
  readonly misplacedMarkers: readonly MisplacedMarker[];
}

export interface ExplainResult extends ModuleResult {
  readonly query: string;
  readonly classes: readonly Explanation[];
  /** Known classes with a name like the query, when it matches none. */
  readonly nearest: readonly string[];
}
