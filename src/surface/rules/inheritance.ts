// What an API class takes over from own supertypes: from hidden ones, and the protected members of closed ones.

import { memoize, NONE } from '../../support/collections.js';
import type { ClassSet, Contribution } from '../model/api.js';
import type { Cause } from '../model/cause.js';
import { type Declaration, mentionedClasses } from '../model/declaration.js';
import type { ClassSummary } from '../model/summary.js';
import type { ApiClasses } from './api-classes.js';
import { LongChains } from './long-chains.js';
import type { Prospects } from './sketches.js';
import { isExtensible } from './subclassing.js';

/** A `via` of more hidden classes than this is shown with its middle left out. */
const MAX_VIA = 8;

/** What a class has to pass on. */
interface Inheritable {
  /** The inheritable declarations that mention a class of interest, each with its `overrideKey`. */
  readonly declarations: readonly (readonly [Declaration, string | undefined])[];
  readonly keys: readonly string[];
}

/** A supertype on the way up from an heir. */
interface Step {
  readonly summary: ClassSummary;
  /** The nearest API class below it, or the class itself if that is API. */
  readonly user: ClassSummary;
  readonly via: readonly string[];
}

/** A member replaces an inherited one with the same key: its name, and a field's type or a method's parameter types. */
function overrideKey({ member, isInherited }: Declaration): string | undefined {
  if (member === undefined || !isInherited) return undefined;
  const { name, descriptor, isMethod } = member;
  return `${name};${isMethod ? descriptor.slice(0, descriptor.lastIndexOf(')')) : descriptor}`;
}

function overrideKeys(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap((declaration) => overrideKey(declaration) ?? NONE);
}

/** From a marked class an heir takes only the supertypes. */
function isPassedOn({ isInherited, mentions }: Declaration, markOfClass: Cause | undefined): boolean {
  return (
    isInherited === true &&
    (markOfClass === undefined || mentions.some(({ position }) => position.kind === 'supertype'))
  );
}

export function extendedVia(via: readonly string[], name: string): readonly string[] {
  return via.length < MAX_VIA ? [...via, name] : [...via.slice(0, MAX_VIA - 2), '...', name];
}

export function inheritance(
  classes: ClassSet,
  { hidden, marked }: ApiClasses,
  { mayShow, mayPassOn }: Prospects,
): (heir: ClassSummary) => readonly Contribution[] {
  // A hidden class in a signature matters too, for the supertypes that it shows.
  const isHidden = (name: string): boolean => classes.byName.get(name)?.some((summary) => hidden.has(summary)) === true;
  const matters = (name: string): boolean => classes.isOfInterest(name) || (isHidden(name) && mayShow(name));
  const inheritableOf = memoize((summary: ClassSummary): Inheritable => {
    const all = classes.describe(summary);
    const passedOn = all.filter(
      (declaration) =>
        isPassedOn(declaration, marked.get(summary)) &&
        declaration.mentions.some((mention) => mention.classes.some(matters)),
    );
    return {
      declarations: passedOn.map((declaration) => [declaration, overrideKey(declaration)] as const),
      keys: overrideKeys(all),
    };
  });
  const hasProtected = memoize(
    (summary: ClassSummary): boolean =>
      hidden.has(summary) || (summary.isSketch ? summary.mentions : summary.protectedMentions).some(matters),
  );

  const walk = (heir: ClassSummary): readonly Contribution[] => {
    const isOpen = isExtensible(classes, heir);
    /** An API class that is open has given all that it has. A closed one has kept back what is protected. */
    const stepsFrom = ({ summary, user, via }: Step): readonly Step[] => {
      let steps: readonly Step[] = NONE;
      for (const name of summary.supertypes) {
        for (const parent of classes.byName.get(name) ?? NONE) {
          if (hidden.has(parent)) {
            if (mayPassOn(name)) steps = [{ summary: parent, user, via: extendedVia(via, name) }, ...steps];
          } else if (isOpen && !isExtensible(classes, parent))
            steps = [{ summary: parent, user: parent, via: NONE }, ...steps];
        }
      }
      return steps;
    };
    const first = stepsFrom({ summary: heir, user: heir, via: NONE });
    if (first.length === 0) return NONE;

    const contributions: Contribution[] = [];
    /** How many classes between the heir and the one being visited declare each key. */
    const overriders = new Map<string, number>();
    let ownKeys: ReadonlySet<string> | undefined;
    const isOverridden = (key: string): boolean => {
      ownKeys ??= new Set(overrideKeys(classes.describe(heir)));
      return ownKeys.has(key) || Boolean(overriders.get(key));
    };
    // Depth first, with a stack of its own: a chain may be thousands of classes long.
    const stack: (Step | { readonly leaving: Inheritable })[] = [...first];
    const visited = new Set<ClassSummary>();
    for (let step = stack.pop(); step !== undefined; step = stack.pop()) {
      if ('leaving' in step) {
        for (const key of step.leaving.keys) overriders.set(key, (overriders.get(key) ?? 0) - 1);
        continue;
      }
      const { summary, user, via } = step;
      if (visited.has(summary)) continue;
      visited.add(summary);
      const next = stepsFrom(step);
      if (next.length === 0 && !hasProtected(summary)) continue;
      const inheritable = inheritableOf(summary);
      const inherited = inheritable.declarations
        .filter(
          ([{ isProtected }, key]) =>
            (isProtected ? isOpen : user === heir) && (key === undefined || !isOverridden(key)),
        )
        .map(([declaration]) => declaration);
      if (inherited.length > 0) {
        const kind = summary === user ? 'own' : 'inherited';
        contributions.push({
          kind,
          user: user.name,
          via,
          mentions: mentionedClasses(inherited),
          declarations: () => inherited,
        });
      }
      if (next.length === 0) continue;
      for (const key of inheritable.keys) overriders.set(key, (overriders.get(key) ?? 0) + 1);
      stack.push({ leaving: inheritable }, ...next);
    }
    return contributions;
  };

  const chains = [false, true].map(
    (isOpen) =>
      new LongChains({
        above(summary) {
          const [parent, ...others] = summary.supertypes
            .flatMap((name) => classes.byName.get(name) ?? NONE)
            .filter((found) => hidden.has(found) || (isOpen && !isExtensible(classes, found)));
          return parent === undefined ? 'none' : others.length === 0 && hidden.has(parent) ? parent : undefined;
        },
        passedOnBy: (summary) =>
          inheritableOf(summary)
            .declarations.filter(([{ isProtected }]) => isOpen || !isProtected)
            .map(([declaration, key]) => ({
              key,
              classes: mentionedClasses([declaration]).filter(
                (name) =>
                  !(isHidden(name) && declaration.isHeader && summary.supertypes.includes(name)) ||
                  classes.isOfInterest(name),
              ),
            }))
            .filter((passed) => passed.classes.length > 0),
        keysOf: (summary) =>
          hidden.has(summary) ? inheritableOf(summary).keys : overrideKeys(classes.describe(summary)),
      }),
  );
  const showsHidden = memoize((mentions: readonly string[]): boolean => mentions.some(isHidden));

  return (heir: ClassSummary): readonly Contribution[] => {
    const mentions =
      hidden.has(heir) || heir.supertypes.every((name) => !isHidden(name) || !mayPassOn(name))
        ? undefined
        : chains[Number(isExtensible(classes, heir))]?.inheritedBy(heir);
    // What a hidden class in a signature shows depends on where it is declared.
    if (mentions === undefined || showsHidden(mentions)) return walk(heir);
    return [
      { kind: 'inherited', user: heir.name, via: NONE, mentions, declarations: () => NONE, parts: () => walk(heir) },
    ];
  };
}
