// What an API class takes over from own supertypes: from hidden ones, and the protected members of closed ones.

import { append, memoize, NONE, once } from '../../support/collections.js';
import { skipping } from '../../support/reaching.js';
import type { ClassSet, Contribution, Wanted } from '../model/api.js';
import type { Cause } from '../model/cause.js';
import { type Declaration, mentionedClasses, mentionsAny } from '../model/declaration.js';
import type { ClassSummary } from '../model/summary.js';
import type { ApiClasses } from './api-classes.js';
import { Overriders, overrideKeys } from './overriders.js';
import { isExtensible } from './subclassing.js';

/** A `via` of more hidden classes than this is shown with its middle left out. */
const MAX_VIA = 8;
/** From this depth on, subclasses share their way up a chain. */
const LONG = 32;

/** A supertype on the way up from a subclass. */
interface Step {
  readonly summary: ClassSummary;
  /** The nearest API class below it, or the class itself if that is API. */
  readonly user: ClassSummary;
  readonly via: readonly string[];
  readonly depth: number;
}

/** From a marked class a subclass takes only the supertypes. */
function isPassedOn({ isInherited, mentions }: Declaration, markOfClass: Cause | undefined): boolean {
  return (
    isInherited === true &&
    (markOfClass === undefined || mentions.some(({ position }) => position.kind === 'supertype'))
  );
}

export function extendedVia(via: readonly string[], name: string): readonly string[] {
  return via.length < MAX_VIA ? [...via, name] : [...via.slice(0, MAX_VIA - 2), '...', name];
}

/** For a question, and then a subclass: the declarations with a wanted class that it takes over. */
export function inheritance(
  classes: ClassSet,
  { hidden, marked }: ApiClasses,
): (wanted: Wanted) => (subclass: ClassSummary) => readonly Contribution[] {
  /** An API class that is open has given all that it has. A closed one has kept back what is protected. */
  const passesOn = (summary: ClassSummary): boolean => hidden.has(summary) || !isExtensible(classes, summary);
  const parentsOf = memoize(({ supertypes }: ClassSummary) =>
    supertypes.flatMap((name) => classes.byName.get(name) ?? NONE).filter(passesOn),
  );
  const keysOf = memoize((summary: ClassSummary) => overrideKeys(classes.describe(summary)));
  const passedOnBy = memoize((summary: ClassSummary) =>
    classes.describe(summary).filter((declaration) => isPassedOn(declaration, marked.get(summary))),
  );

  return (wanted) => {
    const mayMention = classes.mayMention(wanted);
    const wantedIn = (summary: ClassSummary): readonly Declaration[] =>
      mayMention(summary) ? passedOnBy(summary).filter((declaration) => mentionsAny(declaration, wanted)) : NONE;
    const holdersByKey = once(() => {
      const holders = new Map<string, ClassSummary[]>();
      for (const summary of new Set(classes.summaries.flatMap(parentsOf)))
        for (const key of overrideKeys(wantedIn(summary))) append(holders, key, summary);
      return holders;
    });
    /** The first class from here on that forks, has something wanted, or may override that. */
    const pastIdleLinks = skipping((link: ClassSummary) => {
      const [parent, ...others] = parentsOf(link);
      if (parent === undefined || others.length > 0 || !hidden.has(parent) || wantedIn(link).length > 0)
        return undefined;
      return keysOf(link).some((key) => holdersByKey().get(key)?.some(mayMention)) ? undefined : parent;
    });
    const stepTo = (parent: ClassSummary, { user, via, depth }: Step): Step => {
      if (!hidden.has(parent)) return { summary: parent, user: parent, via: NONE, depth: depth + 1 };
      const summary = depth >= LONG && via.length === MAX_VIA ? pastIdleLinks(parent) : parent;
      return { summary, user, via: extendedVia(via, summary.name), depth: depth + 1 };
    };

    return (subclass) => {
      if (parentsOf(subclass).length === 0) return NONE;
      const isOpen = isExtensible(classes, subclass);
      const contributions: Contribution[] = [];
      const overriders = new Overriders(keysOf);
      const visited = new Set<ClassSummary>();
      // Depth first, with a stack of its own: a chain may be thousands of classes long.
      const stack: Step[] = [{ summary: subclass, user: subclass, via: NONE, depth: 0 }];
      for (let step = stack.pop(); step !== undefined; step = stack.pop()) {
        const { summary, user, via, depth } = step;
        if (visited.has(summary)) continue;
        visited.add(summary);
        overriders.turnTo(summary, depth);
        for (const parent of parentsOf(summary).toReversed())
          if (isOpen || hidden.has(parent)) stack.push(stepTo(parent, step));
        const inherited = (depth === 0 ? NONE : wantedIn(summary)).filter(
          (declaration) => (declaration.isProtected ? isOpen : user === subclass) && !overriders.override(declaration),
        );
        if (inherited.length === 0) continue;
        contributions.push({
          kind: summary === user ? 'own' : 'inherited',
          user: user.name,
          via,
          holder: summary.name,
          mentions: () => mentionedClasses(inherited),
          declarations: () => inherited,
        });
      }
      return contributions;
    };
  };
}
