import type { ClassFile, Member } from '../classfile/model.js';
import { NONE } from '../support/collections.js';
import { FormatError } from '../support/errors.js';
import type { Cause } from './causes.js';
import type { ClassSummary, Contribution, Declaration, Heirs, Mention, Module } from './model.js';
import type { Position } from './positions.js';

/** Collects the declarations of one class. */
export class DeclarationList {
  readonly all: Declaration[] = [];

  constructor(
    private readonly owner: ClassFile,
    private readonly withHidden: boolean,
  ) {}

  /** `fill` finds the mentions. It runs for a hidden declaration only when those are asked for. */
  add(
    member: Member | undefined,
    hidden: Cause | undefined,
    heirs: Heirs,
    text: () => string,
    fill: (into: Mention[]) => void,
  ): void {
    // A marked member stays, without mentions, as it may override one that would otherwise be inherited.
    if (hidden !== undefined && !this.withHidden && hidden.kind !== 'marked') return;
    const mentions: Mention[] = [];
    try {
      if (hidden === undefined || this.withHidden) fill(mentions);
    } catch (error) {
      // Compilers do write malformed signatures for what is private. No result depends on those.
      if (!this.withHidden || !(error instanceof FormatError)) throw error;
    }
    this.all.push({ owner: this.owner, member, hidden, heirs, mentions, text });
  }
}

export function mention(into: Mention[], classes: readonly string[], position: Position): void {
  if (classes.length > 0) into.push({ classes, position });
}

/** The distinct classes that the declarations mention. */
export function mentionedClasses(declarations: readonly Declaration[]): readonly string[] {
  const names = new Set<string>();
  for (const { mentions } of declarations) {
    for (const { classes } of mentions) for (const name of classes) names.add(name);
  }
  return names.size === 0 ? NONE : [...names];
}

/** What a class that is API gives by its own declarations. */
export function ownContribution(
  module: Module,
  summary: ClassSummary,
  user: string,
  asJava: boolean = false,
): Contribution {
  const declarations = (): readonly Declaration[] => module.describe(summary, asJava ? 'as-java' : 'visible');
  const isFinal = !asJava && (summary.host === undefined || !module.byName.has(summary.host));
  return { user, via: NONE, mentions: isFinal ? summary.mentions : mentionedClasses(declarations()), declarations };
}
