// The one table of the reasons for which a consumer's compiler loads a class. docs/contributing/compiler-rules.md explains each.

/** Whose compile fails for want of a class, from the most consumers to the fewest. */
export const IMPACTS = ['modules', 'class', 'callers', 'subclasses', 'members', 'nobody'] as const;
export type Impact = (typeof IMPACTS)[number];

interface ReasonFacts {
  /** The default. */
  readonly level: 'fail' | 'warn';
  readonly breaks: Impact;
  /** Absent if all have the need. */
  readonly compiler?: string;
}

const TABLE = {
  signature: { level: 'fail', breaks: 'members' },
  annotation: { level: 'warn', breaks: 'nobody' },
  supertype: { level: 'fail', breaks: 'members' },
  'supertype-argument': { level: 'fail', breaks: 'members' },
  'enclosing-class': { level: 'fail', breaks: 'subclasses' },
  overload: { level: 'fail', breaks: 'callers', compiler: 'javac' },
  'hidden-abstract': { level: 'fail', breaks: 'subclasses' },
  'hidden-member': { level: 'fail', breaks: 'members' },
  overridden: { level: 'fail', breaks: 'subclasses' },
  'foreign-abstract': { level: 'fail', breaks: 'subclasses' },
  sealed: { level: 'fail', breaks: 'members' },
  'wildcard-bound': { level: 'fail', breaks: 'members' },
  'annotated-member': { level: 'fail', breaks: 'class', compiler: 'javac 25' },
  'inferred-annotation': { level: 'fail', breaks: 'members', compiler: 'kotlinc' },
  companion: { level: 'fail', breaks: 'class', compiler: 'kotlinc' },
  'stale-metadata': { level: 'fail', breaks: 'members', compiler: 'kotlinc' },
  subclassed: { level: 'fail', breaks: 'subclasses', compiler: 'scalac' },
  'trait-member': { level: 'fail', breaks: 'class', compiler: 'scalac 3' },
  'mixed-in': { level: 'fail', breaks: 'subclasses', compiler: 'scalac' },
  inlined: { level: 'fail', breaks: 'members', compiler: 'scalac' },
  aliased: { level: 'fail', breaks: 'members', compiler: 'scalac' },
  macro: { level: 'fail', breaks: 'members', compiler: 'scalac' },
  opaque: { level: 'fail', breaks: 'members', compiler: 'scalac' },
  namesake: { level: 'fail', breaks: 'callers', compiler: 'scalac 3' },
  'implicit-scope': { level: 'fail', breaks: 'class', compiler: 'scalac' },
  'public-implicit': { level: 'fail', breaks: 'class', compiler: 'scalac 2' },
  'type-annotation': { level: 'fail', breaks: 'members', compiler: 'scalac' },
  'requires-transitive': { level: 'fail', breaks: 'modules' },
  requires: { level: 'fail', breaks: 'modules' },
  'withheld-member': { level: 'fail', breaks: 'members' },
  'foreign-member': { level: 'warn', breaks: 'members' },
  'null-overload': { level: 'warn', breaks: 'callers', compiler: 'javac' },
  'enum-constant': { level: 'warn', breaks: 'class', compiler: 'javac -Werror' },
} as const satisfies Record<string, ReasonFacts>;

export type NeedReason = keyof typeof TABLE;
export const REASONS: Readonly<Record<NeedReason, ReasonFacts>> = TABLE;
