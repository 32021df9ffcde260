import { NONE } from '../../support/collections.js';
import type { Declaration } from '../model/declaration.js';
import type { ClassSummary } from '../model/summary.js';

/** A member replaces an inherited one with the same key: its name, and a field's type or a method's parameter types. */
export function overrideKey({ member, isInherited }: Declaration): string | undefined {
  if (member === undefined || !isInherited) return undefined;
  const { name, descriptor, isMethod } = member;
  return `${name};${isMethod ? descriptor.slice(0, descriptor.lastIndexOf(')')) : descriptor}`;
}

export function overrideKeys(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap((declaration) => overrideKey(declaration) ?? NONE);
}

/** The classes on the way from a subclass up to a supertype. Their members are read only when one is asked for. */
export class Overriders {
  private readonly way: ClassSummary[] = [];
  /** How many of the first `counted` classes declare each key. */
  private readonly counts: Map<string, number> = new Map();
  private counted: number = 0;

  constructor(private readonly keysOf: (summary: ClassSummary) => readonly string[]) {}

  private count(index: number, change: number): void {
    for (const key of this.keysOf(this.way[index] as ClassSummary))
      this.counts.set(key, (this.counts.get(key) ?? 0) + change);
  }

  /** Ends the way after this many classes, and then with `last`. */
  turnTo(last: ClassSummary, length: number): void {
    while (this.counted > length) this.count(--this.counted, -1);
    this.way.length = length;
    this.way.push(last);
  }

  /** Whether a class before the last overrides a declaration of that. */
  override(declaration: Declaration): boolean {
    const key = overrideKey(declaration);
    if (key === undefined) return false;
    while (this.counted < this.way.length - 1) this.count(this.counted++, 1);
    return Boolean(this.counts.get(key));
  }
}
