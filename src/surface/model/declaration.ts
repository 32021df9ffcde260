import type { ClassFile, Member } from '../../classfile/model.js';
import type { WithEveryKey } from '../../support/collections.js';
import { unlessMalformed } from '../../support/errors.js';
import type { Wanted } from './api.js';
import type { Cause, MisplacedMarker } from './cause.js';
import type { Markers } from './marker.js';
import { type Mention, MentionList, type Mentions } from './mention.js';

/** A declaration as a language hands it over. */
export interface Declared {
  readonly member?: Member | undefined;
  /** Why it is not API even in a class that is. */
  readonly hidden?: Cause | undefined;
  /** Whether subclasses take it over. */
  readonly isInherited?: boolean | undefined;
  /** Whether only subclasses can use it. The rules decide whether there can be any. */
  readonly isProtected?: boolean | undefined;
  /** Whether it is a part of the class's header. */
  readonly isHeader?: boolean | undefined;
  /** Whether it has a public marker. Those on `member` are found for every language. */
  readonly isMarkedPublic?: boolean | undefined;
  /** A marker that was meant for it, and lies where it hides nothing. */
  readonly misplacedMarker?: Omit<MisplacedMarker, 'declaration'> | undefined;
  /** Whether it is kept only for code that was compiled earlier, so that no source can use it. */
  readonly isRetired?: (() => boolean) | undefined;
  /** As its author would write it. */
  readonly text: () => string;
  /** Finds its mentions. It is called only if they are wanted. */
  readonly mention: (into: Mentions) => void;
}

/** A class's header, a member, or one accessor of a property. */
export interface Declaration extends WithEveryKey<Omit<Declared, 'mention'>> {
  readonly owner: ClassFile;
  readonly mentions: readonly Mention[];
  /** The old names of relocated classes, which only a compiler that reads its metadata meets. */
  readonly staleMentions: readonly Mention[];
}

/** Takes the declarations of one class. */
export class Declarations {
  readonly all: Declaration[] = [];

  constructor(
    private readonly owner: ClassFile,
    private readonly context: { readonly withHidden: boolean; readonly publicMarkers: Markers },
  ) {}

  add(declared: Declared): void {
    const { member, hidden, isInherited, isProtected, isHeader, misplacedMarker, isRetired, text } = declared;
    const { withHidden, publicMarkers } = this.context;
    // A marked member stays, without mentions, as it may override one that would otherwise be inherited.
    if (hidden !== undefined && !withHidden && hidden.kind !== 'marked') return;
    const mentions = new MentionList();
    // Compilers do write malformed signatures for what is private.
    if (withHidden) unlessMalformed(() => declared.mention(mentions));
    else if (hidden === undefined) declared.mention(mentions);
    this.all.push({
      owner: this.owner,
      member,
      hidden,
      isInherited,
      isProtected,
      isHeader,
      isMarkedPublic: declared.isMarkedPublic === true || publicMarkers.on(member) !== undefined,
      misplacedMarker,
      isRetired,
      text,
      mentions: mentions.all,
      staleMentions: mentions.stale,
    });
  }
}

/** The distinct classes that the declarations mention. */
export function mentionedClasses(declarations: readonly Declaration[]): readonly string[] {
  const found = new Set<string>();
  for (const { mentions } of declarations)
    for (const { classes } of mentions) for (const name of classes) found.add(name);
  return [...found];
}

export function mentionsAny({ owner, mentions }: Declaration, wanted: Wanted): boolean {
  return mentions.some(({ classes }) => classes.some((name) => wanted(name, owner.name)));
}
