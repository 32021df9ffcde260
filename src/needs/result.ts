import type { PositionKind, SourceLocation } from '../surface/model/exposure.js';
import type { NeedReason } from './reasons.js';

// What a consumer's compiler loads. This type is part of the library's API and of the JSON format.

/** One reason for which a compiler loads a class when it compiles a consumer of the API. */
export interface Need {
  /** In the JVM's internal form. The module `a.b` stands as `a/b/module-info`. */
  readonly class: string;
  /** A supertype of a class that is needed for a member has that member's reason. */
  readonly reason: NeedReason;
  /** The API class through which a consumer meets it. */
  readonly user: string;
  /** As a phrase: `supertype of x/Api`. */
  readonly description: string;
  readonly source?: SourceLocation;
  /** Where `user` shows the class, or its `subtype`. */
  readonly position?: PositionKind;
  /** The exposed class that a supertype lies behind. */
  readonly subtype?: string;
}
