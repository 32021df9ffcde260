import type { Declaration } from '../surface/model/declaration.js';
import type { Exposure } from '../surface/model/exposure.js';
import type { Position } from '../surface/model/position.js';
import { type Impact, type NeedReason, REASONS } from './reasons.js';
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
  /** Stands for a declaration that a rule knows only by its text, with the class that has it. */
  readonly declared?: { readonly text: string; readonly holder: string };
  readonly position?: Pick<Position, 'kind' | 'parameter'>;
  /** The class that the declaration has, if the needed one lies behind that. */
  readonly through?: string;
  /** Whether the class is a type argument of a supertype, as in `implements Supplier<Log>`. */
  readonly isSupertypeArgument?: boolean;
  /** Of an overload: the call for which javac tries it. */
  readonly call?: TracedCall;
}

export interface TracedNeed extends Need {
  readonly trace?: Trace;
}

/** The needs as results show them. */
export function withoutTraces(needs: readonly TracedNeed[]): Need[] {
  const plain = needs.map(({ trace: _, ...need }) => need);
  // The places of a supertype differ only in their traces, unless their lines are known.
  return plain.some(({ subtype }) => subtype)
    ? [...new Map(plain.map((need) => [JSON.stringify(need), need])).values()]
    : plain;
}

/** Many consumers compile without a class that is needed for these reasons alone. */
export function isSlight({ reason }: Pick<Need, 'reason'>): boolean {
  return REASONS[reason].level === 'warn';
}

/** Those that fail by default, if there are any. */
export function decisive(needs: readonly TracedNeed[]): readonly TracedNeed[] {
  return needs.every(isSlight) ? needs : needs.filter((need) => !isSlight(need));
}

export function hasOnly(needs: readonly Need[], ...reasons: NeedReason[]): boolean {
  return needs.every(({ reason }) => reasons.includes(reason));
}

/** Who cannot compile. */
export function impactOf({ reason, trace }: Pick<TracedNeed, 'reason' | 'trace'>): Impact {
  return trace?.impact ?? REASONS[reason].breaks;
}

/** Whether it also breaks consumers who never touch the declaration that has the class. */
export function isWide(need: TracedNeed): boolean {
  return impactOf(need) !== 'members' && impactOf(need) !== 'nobody';
}

/** As its author would write it. Undefined if the need is one of a whole class. */
export function declarationOf({ trace }: TracedNeed): string | undefined {
  return trace?.exposure?.declaration ?? trace?.declaration?.text() ?? trace?.declared?.text;
}

/** The class that has the declaration. */
export function holderOf({ trace }: Pick<TracedNeed, 'trace'>): string | undefined {
  return trace?.declaration?.owner.name ?? trace?.declared?.holder;
}
