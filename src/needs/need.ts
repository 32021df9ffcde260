import { DEFAULT_LEVELS } from '../project/levels.js';
import type { PositionKind, SourceLocation } from '../surface/model/exposure.js';

// What a client's compiler loads. These types are part of the library's API and of the JSON format.

export type NeedReason =
  | 'signature'
  | 'annotation'
  | 'supertype'
  | 'supertype-argument'
  | 'enclosing-class'
  | 'overload'
  | 'hidden-abstract'
  | 'hidden-member'
  | 'overridden'
  | 'foreign-member'
  | 'foreign-abstract'
  | 'sealed'
  | 'wildcard-bound'
  | 'annotated-member'
  | 'enum-constant'
  | 'inferred-annotation'
  | 'companion'
  | 'subclassed'
  | 'mixed-in'
  | 'inlined'
  | 'aliased'
  | 'macro'
  | 'opaque'
  | 'namesake'
  | 'implicit-scope'
  | 'type-annotation'
  | 'requires-transitive';

/** One reason for which a compiler loads a class when it compiles a client of the API. */
export interface Need {
  /** In the JVM's internal form. The module `a.b` stands as `a/b/module-info`. */
  readonly class: string;
  /** A supertype of a class that is needed for a member has that member's reason. */
  readonly reason: NeedReason;
  /** The API class through which a client meets it. */
  readonly user: string;
  /** As a phrase: `supertype of x/Api`. */
  readonly description: string;
  readonly source?: SourceLocation;
  /** Where `user` shows the class, or its `subtype`. */
  readonly position?: PositionKind;
  /** The exposed class that a supertype lies behind. */
  readonly subtype?: string;
}

/** Many clients compile without a class that is needed for these reasons alone. */
export function isSlight({ reason }: Pick<Need, 'reason'>): boolean {
  return DEFAULT_LEVELS[reason] === 'warn';
}
