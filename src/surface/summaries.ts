// Puts a summary together from a header and from what is known of the members.
import type { ClassFile } from '../classfile/model.js';
import { memoize, NONE } from '../support/collections.js';
import type { ClassSummary, Header } from './model/summary.js';

/** What a summary says of the members. */
export type Content = { readonly [Key in keyof ClassSummary]?: ClassSummary[Key] | undefined };

/** Summaries are most of what a run keeps, and neighbours mention the same names. */
const sharedName: (name: string) => string = memoize((name: string) => name, 4000);

export function shared(names: readonly string[]): readonly string[] {
  return names.length === 0 ? NONE : names.map(sharedName);
}

export function summaryOf(
  file: ClassFile,
  ordinal: number,
  header: Header,
  content: Content,
  isMarkedPublic: boolean,
): ClassSummary {
  // Every summary has every key, in one order: V8 reads objects of one shape fastest.
  return {
    role: header.role,
    hidden: header.hidden,
    marker: header.marker,
    isMarkedPublic: header.isMarkedPublic === true || isMarkedPublic,
    outer: header.outer,
    isProtected: header.isProtected,
    subclassing: header.subclassing,
    permitted: header.permitted,
    isSealed: header.isSealed,
    showsMembers: header.showsMembers,
    facade: header.facade,
    parts: header.parts,
    moduleInfo: header.moduleInfo,
    sourcePath: header.sourcePath,
    aliases: header.aliases,
    lostMetadata: header.lostMetadata,
    ordinal,
    name: file.name,
    supertypes: file.supertypes,
    isGeneric: file.isGeneric,
    isSketch: content.isSketch ?? false,
    mentions: content.mentions ?? NONE,
    inAnnotations: content.inAnnotations ?? 0,
    inBytecode: content.inBytecode ?? 0,
    unlistedAliases: content.unlistedAliases ?? NONE,
    protectedMentions: content.protectedMentions ?? NONE,
    allMentions: content.allMentions ?? NONE,
    memberMentions: content.memberMentions ?? NONE,
    hasAnnotatedMembers: content.hasAnnotatedMembers ?? false,
    clientNeeds: content.clientNeeds ?? NONE,
    hasVisibleDeclarations: content.hasVisibleDeclarations ?? false,
    hasMarkedPublic: content.hasMarkedPublic ?? false,
    hasMisplacedMarker: content.hasMisplacedMarker ?? false,
    carrier: content.carrier,
  };
}
