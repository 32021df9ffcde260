import type { Declaration } from '../surface/model/declaration.js';
import type { Exposure } from '../surface/model/exposure.js';
import { isInAnnotation, type Position } from '../surface/model/position.js';
import { type Impact, REASONS } from './reasons.js';
import type { Need } from './result.js';

export type { Need };

export interface TracedCall {
  readonly text: string;
  /** Absent for a method of the JDK. */
  readonly called: Declaration | undefined;
  /** Whether it is written as `Type::method`. */
  readonly isReference: boolean;
  /** Whether the overload keeps its name because it overrides a method, or belongs to a dependency. */
  readonly isNameFixed: boolean;
}

/** What a rule knows of a need beyond what results show. */
export interface Trace {
  /** Present where the place of the class matters more than the reason. */
  readonly impact?: Impact | undefined;
  /** Present if the API shows the class, or the class `through`. */
  readonly exposure?: Exposure;
  /** The declaration that has the class, and where. */
  readonly declaration?: Declaration;
  readonly position?: Pick<Position, 'kind' | 'parameter'>;
  /** The class that the declaration has, if the needed one lies behind that. */
  readonly through?: string;
  /** Of an overload: the call for which javac tries it. */
  readonly call?: TracedCall;
}

export interface TracedNeed extends Need {
  readonly trace?: Trace;
}

/** The needs as results show them. */
export function withoutTraces(needs: readonly TracedNeed[]): Need[] {
  return needs.map(({ trace: _, ...need }) => need);
}

export function isNeed(reason: Exposure | Need): reason is Need {
  return 'reason' in reason;
}

/** Many consumers compile without a class that is needed for these reasons alone. */
export function isSlight({ reason }: Pick<Need, 'reason'>): boolean {
  return REASONS[reason].level === 'warn';
}

/** Who cannot compile. An exposure has no reason, and counts as in a signature or an annotation. */
export function impactOf({ reason, position, trace }: Partial<TracedNeed>): Impact {
  return trace?.impact ?? REASONS[reason ?? (position && isInAnnotation(position) ? 'annotation' : 'signature')].breaks;
}

/** Whether it also breaks consumers who never touch the declaration that has the class. */
export function isWide(need: Partial<TracedNeed>): boolean {
  return impactOf(need) !== 'members' && impactOf(need) !== 'nobody';
}
