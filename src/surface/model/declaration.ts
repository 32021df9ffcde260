import type { ClassFile, Member } from '../../classfile/model.js';
import type { WithEveryKey } from '../../support/collections.js';
import { unlessMalformed } from '../../support/errors.js';
import type { Wanted } from './api.js';
import type { Cause, MisplacedMarker } from './cause.js';
import type { Markers } from './marker.js';
import { type Mention, MentionedClasses, MentionList, type Mentions } from './mention.js';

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
}

/** Takes the declarations of one class. */
export interface Declarations {
  readonly hasVisible: boolean;
  add(declared: Declared): void;
  /** The JVM members behind the declarations so far, if those are kept. */
  declaredMembers?(): ReadonlySet<Member | undefined>;
}

function hasPublicMarker({ isMarkedPublic, member }: Declared, publicMarkers: Markers): boolean {
  return !publicMarkers.isEmpty && (isMarkedPublic === true || publicMarkers.on(member) !== undefined);
}

/** Keeps each declaration of a class, with its positions. */
export class DeclarationList implements Declarations {
  readonly all: Declaration[] = [];
  hasVisible: boolean = false;

  constructor(
    private readonly owner: ClassFile,
    private readonly context: { readonly withHidden: boolean; readonly publicMarkers: Markers },
  ) {}

  add(declared: Declared): void {
    const { member, hidden, isInherited, isProtected, isHeader, misplacedMarker, isRetired, text } = declared;
    const { withHidden, publicMarkers } = this.context;
    // A marked member stays, without mentions, as it may override one that would otherwise be inherited.
    if (hidden !== undefined && !withHidden && hidden.kind !== 'marked') return;
    this.hasVisible ||= hidden === undefined;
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
      isMarkedPublic: hasPublicMarker(declared, publicMarkers),
      misplacedMarker,
      isRetired,
      text,
      mentions: mentions.all,
    });
  }

  declaredMembers(): ReadonlySet<Member | undefined> {
    return new Set(this.all.map(({ member }) => member));
  }
}

/** Keeps only the classes that the visible declarations of a class mention. */
export class DeclarationSummary implements Declarations {
  readonly classes: MentionedClasses = new MentionedClasses();
  protectedClasses: MentionedClasses | undefined = undefined;
  hasVisible: boolean = false;
  hasMisplacedMarker: boolean = false;
  hasMarkedPublic: boolean = false;

  constructor(private readonly publicMarkers: Markers) {}

  add(declared: Declared): void {
    const { hidden, isProtected, misplacedMarker, mention } = declared;
    if (hidden !== undefined) return;
    if (hasPublicMarker(declared, this.publicMarkers)) this.hasMarkedPublic = true;
    this.hasVisible = true;
    this.hasMisplacedMarker ||= misplacedMarker !== undefined;
    if (isProtected) this.protectedClasses ??= new MentionedClasses();
    mention((isProtected && this.protectedClasses) || this.classes);
  }
}

/** The distinct classes that the declarations mention. */
export function mentionedClasses(declarations: readonly Declaration[]): readonly string[] {
  const found = new MentionedClasses();
  for (const { mentions } of declarations) for (const { classes } of mentions) found.add(classes);
  return found.all;
}

export function mentionsAny({ owner, mentions }: Declaration, wanted: Wanted): boolean {
  return mentions.some(({ classes }) => classes.some((name) => wanted(name, owner.name)));
}
