// A caller cannot name a hidden class in a signature, but can use its value as any of its supertypes. In Scala, it can
// also call the members of a private one.

import { ACC_ABSTRACT } from '../../classfile/model.js';
import { memoize, NONE } from '../../support/collections.js';
import type { ClassSet, Contribution } from '../model/api.js';
import { type Declaration, mentionedClasses, withMentions } from '../model/declaration.js';
import type { Mention } from '../model/mention.js';
import { isInAnnotation } from '../model/position.js';
import type { ClassSummary } from '../model/summary.js';
import type { ApiClasses } from './api-classes.js';
import { extendedVia } from './inheritance.js';
import type { Prospects } from './sketches.js';

type Shown = Omit<Contribution, 'user'>;

/** A direct supertype is the business of inheritance, and nobody gets a value out of an annotation's class. */
function valueClasses({ owner, mentions }: Declaration): string[] {
  return mentions
    .filter(({ position: { kind } }) => !isInAnnotation(kind) && kind !== 'permitted-subclass')
    .flatMap(({ classes, position }) =>
      position.kind === 'supertype' ? classes.filter((name) => !owner.supertypes.includes(name)) : classes,
    );
}

/** A client is given nothing by the plain parameter of a method that it calls, nor by what is only erased to a class. */
function givenClasses(declaration: Declaration): string[] {
  const isAbstract = ((declaration.member?.flags ?? 0) & ACC_ABSTRACT) !== 0;
  const gives = ({ classes, position: { kind } }: Mention): boolean =>
    kind === 'parameter' || kind === 'receiver' ? isAbstract || classes.length > 1 : kind !== 'jvm-signature';
  return valueClasses(withMentions(declaration, declaration.mentions.filter(gives)));
}

function isCallable({ member, hidden, isInherited, isProtected, isHeader }: Declaration): boolean {
  return hidden === undefined && isInherited === true && !isProtected && !isHeader && member?.name !== '<init>';
}

export function shownSupertypes(
  classes: ClassSet,
  { hidden, marked }: ApiClasses,
  { mayShow }: Prospects,
): (contribution: Contribution) => readonly Contribution[] {
  const hiddenNamed = (name: string): readonly ClassSummary[] =>
    classes.byName.get(name)?.filter((summary) => hidden.has(summary)) ?? NONE;
  const unmarked = new Set<string>();
  for (const [summary] of hidden) if (!marked.has(summary)) unmarked.add(summary.name);
  const isUnmarked = (name: string): boolean => unmarked.has(name) && mayShow(name);
  const supertypesOf = memoize((summary: ClassSummary): readonly Declaration[] =>
    classes.describe(summary, 'header').flatMap((declaration) => {
      const mentions = declaration.mentions.filter(({ position }) => position.kind === 'supertype');
      return mentions.length === 0 ? [] : [withMentions(declaration, mentions)];
    }),
  );
  const membersOf = memoize((summary: ClassSummary): readonly Declaration[] =>
    summary.showsMembers &&
    hidden.get(summary)?.kind.endsWith('private') &&
    !marked.has(summary) &&
    !classes.isExcluded(summary.name)
      ? classes.describe(summary).filter(isCallable)
      : NONE,
  );

  /** What a value of the class shows, without a user yet. */
  const shownBy = (start: string, isGiven: boolean): readonly Shown[] => {
    const found: Shown[] = [];
    // The loop also meets the entries that it adds. Each is added once, so a cycle ends.
    const vias = new Map<string, readonly string[]>([[start, [start]]]);
    for (const [name, via] of vias) {
      for (const summary of hiddenNamed(name)) {
        const members = isGiven ? membersOf(summary) : NONE;
        const declarations = supertypesOf(summary).concat(members);
        const mentions = mentionedClasses(declarations);
        // What a compiler loads for a class whose members can be called is not all among their mentions.
        if ((classes.followsHidden && summary.showsMembers) || mentions.some(classes.isOfInterest))
          found.push({ kind: 'shown', via, mentions, declarations: () => declarations });
        for (const next of [...mentionedClasses(supertypesOf(summary)), ...members.flatMap(givenClasses)]) {
          if (!vias.has(next) && (unmarked.has(next) || summary.supertypes.includes(next)))
            vias.set(next, extendedVia(via, next));
        }
      }
    }
    return found;
  };
  const whenNamed = memoize((name: string) => shownBy(name, false));
  const whenGiven = memoize((name: string) => shownBy(name, true));

  return ({ user, via, mentions, declarations, parts }: Contribution): readonly Contribution[] => {
    if (parts !== undefined || !mentions.some(isUnmarked)) return NONE;
    const direct: readonly string[] = classes.byName.get(via.at(-1) ?? user)?.[0]?.supertypes ?? NONE;
    const candidates = mentions.filter(
      (name) => isUnmarked(name) && !direct.includes(name) && whenGiven(name).length > 0,
    );
    if (candidates.length === 0) return NONE;
    const inSignatures = new Set(declarations().flatMap(valueClasses));
    const given = new Set(declarations().flatMap(givenClasses));
    return candidates
      .filter((name) => inSignatures.has(name))
      .flatMap((name) => (given.has(name) ? whenGiven(name) : whenNamed(name)).map((shown) => ({ ...shown, user })));
  };
}
