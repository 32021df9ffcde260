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
  subclassed: 'heirs',
  'mixed-in': 'heirs',
  inlined: 'members',
  aliased: 'members',
  'requires-transitive': 'modules',
};

function circleOf({ reason, position }: Why): Circle {
  if (position === 'supertype') return 'class';
  return reason ? BY_REASON[reason] : position && isInAnnotation(position) ? 'nobody' : 'members';
}

/** Lower for a reason that breaks more users. */
export function breadthOf(why: Why): number {
  return Object.keys(CIRCLES).indexOf(circleOf(why));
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
    circleOf,
  );
  return [...circles].flatMap(([circle, group], index) => {
    const names = sample(sorted(new Set(group.map(({ user }) => sourceName(withoutPackage(user))))), 2);
    return phrase`${[index > 0 ? '; ' : '', CIRCLES[circle]]}${circle === 'modules' ? [] : phrase` ${names}`}`;
  });
}

/** For an item that lists the declarations. */
export function whoBreaks(reasons: readonly Why[]): Phrase {
  if (breaksNobody(reasons)) return ['breaks no compile'];
  const wide = reasons.filter((why) => !['members', 'nobody'].includes(circleOf(why)));
  return wide.length === 0 ? ['breaks only users of these declarations'] : phrase`breaks ${whoNeeds(reasons)}`;
}
