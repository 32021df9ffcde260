import type { ClassFile, Member } from '../classfile/model.js';
import { NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import type { Cause } from './causes.js';
import { MentionedClasses, MentionList, type Mentions } from './mentions.js';
import type { ClassSummary, Contribution, Declaration, Declarations, Heirs, Module } from './model.js';

type Fill = (into: Mentions) => void;

/** Keeps each declaration of a class, with its positions. */
export class DeclarationList implements Declarations {
  readonly all: Declaration[] = [];
  hasVisible: boolean = false;

  constructor(
    private readonly owner: ClassFile,
    private readonly withHidden: boolean,
  ) {}

  add(member: Member | undefined, hidden: Cause | undefined, heirs: Heirs, text: () => string, fill: Fill): void {
    // A marked member stays, without mentions, as it may override one that would otherwise be inherited.
    if (hidden !== undefined && !this.withHidden && hidden.kind !== 'marked') return;
    this.hasVisible ||= hidden === undefined;
    const mentions = new MentionList();
    // Compilers do write malformed signatures for what is private.
    if (this.withHidden) unlessMalformed(() => fill(mentions));
    else if (hidden === undefined) fill(mentions);
    this.all.push({ owner: this.owner, member, hidden, heirs, mentions: mentions.all, text });
  }

  declaredMembers(): ReadonlySet<Member | undefined> {
    return new Set(this.all.map(({ member }) => member));
  }
}

/** Keeps only the classes that the visible declarations of a class mention. */
export class DeclarationSummary implements Declarations {
  readonly classes: MentionedClasses = new MentionedClasses();
  hasVisible: boolean = false;

  add(_member: Member | undefined, hidden: Cause | undefined, _heirs: Heirs, _text: () => string, fill: Fill): void {
    if (hidden !== undefined) return;
    this.hasVisible = true;
    fill(this.classes);
  }
}

/** The distinct classes that the declarations mention. */
export function mentionedClasses(declarations: readonly Declaration[]): readonly string[] {
  const found = new MentionedClasses();
  for (const { mentions } of declarations) for (const { classes } of mentions) found.add(classes);
  return found.all;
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
