// Says whose compile fails for want of a class.
import type { Reason } from '../checks/finding.js';
import type { Need, NeedReason } from '../needs/need.js';
import { groupBy, sorted } from '../support/collections.js';
import { sourceName, withoutPackage } from '../support/names.js';
import { sample } from '../support/text.js';
import { isInAnnotation } from '../surface/model/position.js';
import { type Phrase, phrase } from './outline.js';

/** From the most users to the fewest. */
const CIRCLES = {
  modules: 'every user on the module path',
  class: 'every user of',
  callers: 'callers of an overloaded method in',
  heirs: 'subclasses of',
  members: 'users of some members of',
  nobody: 'tools that read the annotations in',
} as const;

type Circle = keyof typeof CIRCLES;
type Why = Reason & Partial<Pick<Need, 'reason' | 'position'>>;

const BY_REASON: Readonly<Record<NeedReason, Circle>> = {
  signature: 'members',
  annotation: 'nobody',
  supertype: 'members',
  'supertype-argument': 'members',
  'enclosing-class': 'heirs',
  overload: 'callers',
  'hidden-abstract': 'heirs',
  'hidden-member': 'members',
  overridden: 'heirs',
  'foreign-member': 'members',
  'foreign-abstract': 'heirs',
  sealed: 'members',
  'wildcard-bound': 'members',
  'annotated-member': 'class',
  'enum-constant': 'class',
  'inferred-annotation': 'members',
  companion: 'class',
  subclassed: 'heirs',
  'mixed-in': 'heirs',
  inlined: 'members',
  aliased: 'members',
  macro: 'members',
  opaque: 'members',
  namesake: 'callers',
  'implicit-scope': 'class',
  'type-annotation': 'members',
  'requires-transitive': 'modules',
};

/** For the needs that not every compiler has. */
const COMPILERS: Readonly<Partial<Record<NeedReason, string>>> = {
  overload: 'javac',
  'annotated-member': 'javac 25',
  'enum-constant': 'javac -Werror',
  'inferred-annotation': 'kotlinc',
  companion: 'kotlinc',
  subclassed: 'scalac',
  'mixed-in': 'scalac',
  inlined: 'scalac',
  aliased: 'scalac',
  macro: 'scalac',
  opaque: 'scalac',
  namesake: 'scalac 3',
  'implicit-scope': 'scalac',
  'type-annotation': 'scalac',
};

function compilerOf({ reason }: Why): string {
  const compiler = reason && COMPILERS[reason];
  return compiler ? ` with ${compiler}` : '';
}

function circleOf({ reason, position }: Why): Circle {
  if (position === 'supertype') return 'class';
  return reason ? BY_REASON[reason] : position && isInAnnotation(position) ? 'nobody' : 'members';
}

/** Lower for a reason that breaks more users. */
export function breadthOf(why: Why): number {
  const circles = Object.keys(CIRCLES);
  // A warning that only some compilers give comes after all that breaks.
  const circle = why.reason === 'enum-constant' ? circles.length : circles.indexOf(circleOf(why));
  return circle * 2 + Number(compilerOf(why) !== '');
}

export function breaksNobody(reasons: readonly Why[]): boolean {
  return reasons.every((why) => circleOf(why) === 'nobody');
}

/** `every user of A; users of some members of B, C`. Each class is named once, with its widest circle. */
export function whoNeeds(reasons: readonly Why[]): Phrase {
  const relevant = breaksNobody(reasons) ? reasons : reasons.filter((why) => circleOf(why) !== 'nobody');
  const widest = new Map(relevant.toSorted((a, b) => breadthOf(b) - breadthOf(a)).map((why) => [why.user, why]));
  const circles = groupBy(
    [...widest.values()].sort((a, b) => breadthOf(a) - breadthOf(b)),
    (why) => circleOf(why) + compilerOf(why),
  );
  return [...circles.values()].flatMap((group, index) => {
    const [circle, compiler] = [circleOf(group[0] as Why), compilerOf(group[0] as Why)];
    const names = sample(
      sorted(new Set(group.map(({ user }) => sourceName(withoutPackage(user).replace(/\$$/, ''))))),
      2,
    );
    return phrase`${[index > 0 ? '; ' : '', CIRCLES[circle]]}${circle === 'modules' ? [] : phrase` ${names}`}${[compiler]}`;
  });
}

/** For an item that lists the declarations. */
export function whoBreaks(reasons: readonly Why[]): Phrase {
  if (breaksNobody(reasons)) return ['breaks no compile'];
  const breaking = reasons.filter((why) => circleOf(why) !== 'nobody');
  if (breaking.some((why) => circleOf(why) !== 'members')) return phrase`breaks ${whoNeeds(reasons)}`;
  const compilers = new Set(breaking.map(compilerOf));
  return [`breaks only users of these declarations${compilers.has('') ? '' : [...compilers].join(' or')}`];
}
