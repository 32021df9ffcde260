// What the checks find, as results show it. These types are part of the library's API and of the JSON format.
import type { Need } from '../needs/result.js';
import type { ProblemName } from '../problems/all.js';
import type { Unresolvable } from '../project/unresolvable.js';
import type { Exposure } from '../surface/model/exposure.js';

/** A class, in the JVM's internal form, with the declarations that expose it or a class nested in it. */
export interface ExposedClass {
  readonly name: string;
  /** The own classes that expose it. */
  readonly users: readonly string[];
  readonly exposures: readonly Exposure[];
  /** Why a compiler loads it, where the exposures do not say. */
  readonly needs?: readonly Need[];
}

/** What every finding has. The last two say why it does not fail the check. */
export interface Standing {
  readonly problem: ProblemName;
  readonly accepted?: true;
  readonly level?: 'warning';
}

export interface DeniedClass extends ExposedClass, Standing {
  /** The `deny` pattern that it matches. Absent when it fails by matching no `allow` pattern. */
  readonly pattern?: string;
}

export interface HiddenType extends ExposedClass, Standing {
  /** Why this own class is not API, as a phrase. */
  readonly reason: string;
}

/** A class that a dependency's consumers need only because `subtype`, an exposed class, descends from it. */
export interface NeededSupertype {
  readonly name: string;
  readonly subtype: string;
}

export type DependencyStatus = 'api' | 'ignored' | 'supertypes' | 'needed' | 'inherited' | 'annotations' | 'unexposed';

export interface DependencyName {
  readonly path: string;
  /** `group:artifact:version`. */
  readonly coordinates?: string;
  /** Known from a build plugin: whether the module declares it itself, and with which configuration or scope. */
  readonly direct?: boolean;
  readonly declaredAs?: string;
  /** What that declaration means: `runtime` stands for Gradle's `implementation` too. */
  readonly scope?: 'api' | 'runtime' | 'optional';
  /** The coordinates of the direct dependency that brings it. */
  readonly comesWith?: string;
  /** Known from Gradle's plugin: whose consumers do not get it, if those of the other tool do. */
  readonly lackedBy?: 'Gradle' | 'Maven';
}

export interface Dependency extends DependencyName {
  readonly status: DependencyStatus;
  readonly classes: readonly ExposedClass[];
  /** Those of its classes that the API shows but the options ignore. */
  readonly ignoredClasses: readonly string[];
  readonly supertypes: readonly NeededSupertype[];
  /** Why a compiler loads classes of it that the API does not show. Not looked for once it is exposed. */
  readonly needs: readonly Need[];
  /** With an API classpath: whether consumers get all that they need of it, or all of it if they need nothing. */
  readonly provided?: boolean;
}

/** A warning if it does not fail the check: by the levels of its reasons, or as it is accepted. */
export interface WithSeverity extends Omit<Standing, 'level'> {
  readonly level: 'error' | 'warning';
}

/** Any finding, whichever check has found it. */
export interface FindingSummary extends WithSeverity {
  /** A dependency, a class, a package, a module or a file. */
  readonly subject: string;
  readonly message: string;
}

/** A dependency that consumers need and do not get. Without a `path`, it stands for the classes that no dependency has. */
export interface LackingDependency extends Partial<DependencyName>, WithSeverity {
  readonly needs: readonly Need[];
  /** Whether the dependency was accepted for less than these needs. */
  readonly wasAccepted?: true;
  /** The version that consumers get, if they do get the dependency and that version lacks the classes. */
  readonly usersVersion?: string;
  /** A source file of a consumer that compiles with the dependency, and fails without it. Only a failure has one. */
  readonly example?: { readonly language: 'java' | 'kotlin'; readonly code: string };
  /** A setting that would take all that needs it out of the API. */
  readonly clearedBy?: { readonly key: 'nonPublicMarkers' | 'exclude'; readonly value: string };
}

/** A JPMS module whose classes the API shows, and which no `requires transitive` reaches. */
export interface UnreadModule extends WithSeverity {
  readonly name: string;
  readonly needs: readonly Need[];
  /** The line for module-info.java. Absent if consumers lack the module, so that it would break them all. */
  readonly clause?: string;
}

/** What keeps the jar from being used on the module path. */
export interface ModuleFault {
  /** An illegal `Automatic-Module-Name`, a `requires` of what consumers do not get, or an `exports` or a provider of an absent package. */
  readonly fault: 'name' | 'requires' | 'exports' | 'foreign' | 'provider';
  /** That name, module or package. */
  readonly name: string;
  /** The dependency that is the required module, if one is. */
  readonly dependency?: DependencyName;
}

/** What the checks know of their findings, beyond the summaries. */
export interface FindingLists {
  /** The classes missing from the classpath, unless they have a baseline. */
  readonly missing: readonly (ExposedClass & Standing)[];
  /** The same for the supertypes of exposed classes. */
  readonly missingSupertypes: readonly (NeededSupertype & Standing)[];
  /** What consumers need and the API classpath lacks, unless the baseline of classpath issues has it. */
  readonly lacking: readonly LackingDependency[];
  readonly unreadModules: readonly UnreadModule[];
  readonly denied: readonly DeniedClass[];
  readonly hiddenTypes: readonly HiddenType[];
  /** Each of these is present if there is any. */
  readonly brokenModules?: readonly (ModuleFault & Standing)[];
  readonly unresolved?: readonly (Unresolvable & WithSeverity)[];
  readonly unlistedModules?: readonly (Standing & { name: string; folder: string; inputs: readonly string[] })[];
}

export interface DependencyFindings {
  readonly dependencies: readonly Dependency[];
  /** Exposed classes that are not on the classpath. */
  readonly missing: readonly ExposedClass[];
  readonly missingSupertypes: readonly NeededSupertype[];
  /** What else is needed and not on the classpath. */
  readonly missingNeeds: readonly Need[];
}
