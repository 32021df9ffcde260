import { sourceName } from '../../support/names.js';

export type CauseKind =
  | 'private'
  | 'package-private'
  | 'qualified-private'
  | 'internal'
  | 'protected-in-final'
  | 'protected-in-closed'
  | 'local'
  | 'compiler-made'
  | 'marked'
  | 'excluded'
  | 'not-included'
  | 'not-exported'
  | 'removed'
  | 'no-api'
  | 'no-metadata';

/** Why a class or member is not API. */
export interface Cause {
  readonly kind: CauseKind;
  /** As `Markers` words it. */
  readonly marker?: string;
  /** What has this property, if it is not the declaration itself but something around it: `package lib.impl`. */
  readonly holder?: string;
}

const PREDICATES: Readonly<Record<CauseKind, string>> = {
  private: 'private',
  'package-private': 'package-private',
  'qualified-private': 'private to a package or class',
  internal: 'internal',
  'protected-in-final': 'protected in a final class',
  'protected-in-closed': 'protected in a class that outside code cannot extend',
  local: 'local or anonymous',
  'compiler-made': 'made by the compiler',
  marked: 'marked by',
  excluded: 'excluded by a pattern',
  'not-included': 'neither included nor marked as public',
  'not-exported': 'not exported by its module',
  removed: 'removed from the class file by a shrinker',
  'no-api': 'without any API of its own',
  'no-metadata': 'without the Kotlin metadata that the JetBrains rules need',
};

/** Each cause that lies in the declaration itself and has no detail. */
export const HIDDEN = Object.fromEntries(Object.keys(PREDICATES).map((kind) => [kind, { kind }])) as Readonly<
  Record<CauseKind, Cause>
>;

export function markedBy(marker: string | undefined): Cause | undefined {
  return marker === undefined ? undefined : { kind: 'marked', marker };
}

/** The cause for something inside `className`, which is hidden by `cause`. */
export function inside(className: string, cause: Cause): Cause {
  return cause.holder === undefined ? { ...cause, holder: `enclosing class ${sourceName(className)}` } : cause;
}

export function describeCause({ kind, marker, holder }: Cause): string {
  const predicate = marker === undefined ? PREDICATES[kind] : `${PREDICATES[kind]} @${marker}`;
  return holder === undefined ? predicate : `${holder} is ${predicate}`;
}

/** A marker that its author put on a property, and the compiler where it hides nothing. */
export interface MisplacedMarker {
  readonly marker: string;
  /** Present if it lies on the constructor's parameter, and not on the private field. */
  readonly onParameter?: true;
  readonly declaration: string;
}
