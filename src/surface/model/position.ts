import type { PositionKind } from './exposure.js';

export interface Position {
  readonly kind: PositionKind;
  readonly parameter: number | undefined;
  /** Of a type annotation: whether a consumer can leave its type for the compiler to infer. */
  readonly isInferred?: true;
}

const PHRASES: Readonly<Record<PositionKind, string>> = {
  supertype: 'supertype of',
  'permitted-subclass': 'permitted subclass of',
  'self-type': 'self type of',
  bound: 'type parameter bound of',
  type: 'type of',
  receiver: 'receiver of',
  context: 'context parameter of',
  parameter: '',
  result: 'return type of',
  thrown: 'thrown type of',
  contract: 'contract of',
  'alias-expansion': 'expansion of type alias',
  'jvm-signature': 'JVM signature of',
  annotation: 'annotation on',
  'type-annotation': 'type annotation in',
  'annotation-value': 'annotation value on',
  'annotation-default': 'default value of',
};

/** Each position that concerns no parameter. */
export const AT = Object.fromEntries(
  Object.keys(PHRASES).map((kind) => [kind, { kind, parameter: undefined }]),
) as Readonly<Record<PositionKind, Position>>;

export const ON_INFERRED_TYPE: Position = { ...AT['type-annotation'], isInferred: true };

function numbered(kind: PositionKind): (parameter: number) => Position {
  const positions: Position[] = [];
  return (parameter: number): Position => {
    positions[parameter] ??= { kind, parameter };
    return positions[parameter];
  };
}

export const atParameter: (parameter: number) => Position = numbered('parameter');
export const atParameterAnnotation: (parameter: number) => Position = numbered('annotation');
export const atParameterAnnotationValue: (parameter: number) => Position = numbered('annotation-value');

export function isInAnnotation(kind: PositionKind): boolean {
  return kind.includes('annotation');
}

/** `parameter 2 of lib.A.b(C, D)`. */
export function describePosition({ kind, parameter }: Position, declaration: string): string {
  return [PHRASES[kind], parameter && `parameter ${parameter} of`, declaration].filter(Boolean).join(' ');
}
