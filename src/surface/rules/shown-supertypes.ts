// A caller cannot name a hidden class in a signature, but can use its value as any of its supertypes. In Scala, it can
// also call the members of a private one.

import { ACC_ABSTRACT } from '../../classfile/model.js';
import { memoize, NONE } from '../../support/collections.js';
import type { Api, ClassSet, Contribution, Wanted } from '../model/api.js';
import { type Declaration, mentionedClasses } from '../model/declaration.js';
import type { Mention } from '../model/mention.js';
import { isInAnnotation } from '../model/position.js';
import type { ClassSummary } from '../model/summary.js';
import type { ApiClasses } from './api-classes.js';
import { extendedVia } from './inheritance.js';

type Shown = Omit<Contribution, 'user'>;

/** A direct supertype is the business of inheritance, and nobody gets a value out of an annotation's class. */
function valueClasses({ owner, mentions }: Declaration): string[] {
  return mentions
    .filter(({ position: { kind } }) => !isInAnnotation(kind) && kind !== 'permitted-subclass')
    .flatMap(({ classes, position }) =>
      position.kind === 'supertype' ? classes.filter((name) => !owner.supertypes.includes(name)) : classes,
    );
}

/** A consumer is given nothing by the plain parameter of a method that it calls, nor by what is only erased to a class. */
function givenClasses(declaration: Declaration): string[] {
  const isAbstract = ((declaration.member?.flags ?? 0) & ACC_ABSTRACT) !== 0;
  const gives = ({ classes, position: { kind } }: Mention): boolean =>
    kind === 'parameter' || kind === 'receiver' ? isAbstract || classes.length > 1 : kind !== 'jvm-signature';
  return valueClasses({ ...declaration, mentions: declaration.mentions.filter(gives) });
}

function isCallable({ member, hidden, isInherited, isProtected, isHeader }: Declaration): boolean {
  return hidden === undefined && isInherited === true && !isProtected && !isHeader && member?.name !== '<init>';
}

export function shownSupertypes(
  classes: ClassSet,
  { hidden, marked }: ApiClasses,
  declared: Api['contributions'],
): { readonly contributions: Api['contributions']; readonly classes: Api['shownClasses'] } {
  const hiddenNamed = (name: string): readonly ClassSummary[] =>
    classes.byName.get(name)?.filter((summary) => hidden.has(summary)) ?? NONE;
  const unmarked = new Set<string>();
  for (const [summary] of hidden) if (!marked.has(summary)) unmarked.add(summary.name);
  const supertypesOf = memoize((summary: ClassSummary): readonly Declaration[] =>
    classes.describe(summary, 'header').flatMap((declaration) => {
      const mentions = declaration.mentions.filter(({ position }) => position.kind === 'supertype');
      return mentions.length === 0 ? [] : [{ ...declaration, mentions }];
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

  /** What a value of the class shows, without an exposing class yet. */
  const shownBy = (start: string, isGiven: boolean): readonly Shown[] => {
    const found: Shown[] = [];
    // The loop also meets the entries that it adds. Each is added once, so a cycle ends.
    const vias = new Map<string, readonly string[]>([[start, [start]]]);
    for (const [name, via] of vias) {
      for (const summary of hiddenNamed(name)) {
        const members = isGiven ? membersOf(summary) : NONE;
        const declarations = supertypesOf(summary).concat(members);
        const mentions = mentionedClasses(declarations);
        found.push({ kind: 'shown', via, holder: name, mentions: () => mentions, declarations: () => declarations });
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

  /** All that the signatures show of each hidden class that shows something asked for. */
  function* shownWhere(isAsked: (shown: Shown) => boolean): Generator<Contribution> {
    const isCandidate: Wanted = (name, holder = '') =>
      unmarked.has(name) &&
      !classes.byName.get(holder)?.[0]?.supertypes.includes(name) &&
      whenGiven(name).some(isAsked);
    for (const { user, holder, mentions, declarations } of declared(isCandidate)) {
      const candidates = mentions().filter((name) => isCandidate(name, holder));
      if (candidates.length === 0) continue;
      const inSignatures = new Set(declarations().flatMap(valueClasses));
      const given = new Set(declarations().flatMap(givenClasses));
      for (const name of candidates.filter((candidate) => inSignatures.has(candidate)))
        for (const shown of given.has(name) ? whenGiven(name) : whenNamed(name)) yield { ...shown, user };
    }
  }

  return {
    contributions: (wanted) => shownWhere(({ holder, mentions }) => mentions().some((name) => wanted(name, holder))),
    classes(): Set<string> {
      const found = new Set<string>();
      const isNew = ({ holder }: Shown): boolean =>
        !found.has(holder) && hiddenNamed(holder).some(({ showsMembers }) => showsMembers);
      for (const shown of shownWhere(isNew)) if (isNew(shown)) found.add(shown.holder);
      return found;
    },
  };
}
