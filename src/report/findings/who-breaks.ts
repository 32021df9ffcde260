// Says whose compile fails for want of a class.
import type { Reason } from '../../checks/finding.js';
import { impactOf, type Need } from '../../needs/need.js';
import { IMPACTS, type Impact, REASONS } from '../../needs/reasons.js';
import { groupBy, sorted } from '../../support/collections.js';
import { sourceName, withoutPackage } from '../../support/names.js';
import { sample } from '../../support/text.js';
import { type Phrase, phrase } from '../outline.js';

const WHO: Readonly<Record<Impact, string>> = {
  modules: 'every user on the module path',
  class: 'every user of',
  callers: 'callers of an overloaded method in',
  subclasses: 'subclasses of',
  members: 'users of some members of',
  nobody: 'tools that read the annotations in',
};

type Why = Reason & Partial<Pick<Need, 'reason' | 'position'>>;

function compilerOf({ reason }: Why): string {
  const compiler = reason && REASONS[reason].compiler;
  return compiler ? ` with ${compiler}` : '';
}

/** Lower for a reason that breaks more users. */
export function breadthOf(why: Why): number {
  const { level, compiler } = REASONS[why.reason ?? 'signature'];
  // A warning that only some compilers give comes after all that breaks.
  const impact = level === 'warn' && compiler ? IMPACTS.length : IMPACTS.indexOf(impactOf(why));
  return impact * 2 + Number(compilerOf(why) !== '');
}

export function breaksNobody(reasons: readonly Why[]): boolean {
  return reasons.every((why) => impactOf(why) === 'nobody');
}

/** `every user of A; users of some members of B, C`. Each class is named once, with its widest impact. */
export function whoNeeds(reasons: readonly Why[]): Phrase {
  const relevant = breaksNobody(reasons) ? reasons : reasons.filter((why) => impactOf(why) !== 'nobody');
  const widest = new Map(relevant.toSorted((a, b) => breadthOf(b) - breadthOf(a)).map((why) => [why.user, why]));
  const impacts = groupBy(
    [...widest.values()].sort((a, b) => breadthOf(a) - breadthOf(b)),
    (why) => impactOf(why) + compilerOf(why),
  );
  return [...impacts.values()].flatMap((group, index) => {
    const [impact, compiler] = [impactOf(group[0] as Why), compilerOf(group[0] as Why)];
    const names = sample(
      sorted(new Set(group.map(({ user }) => sourceName(withoutPackage(user).replace(/\$$/, ''))))),
      2,
    );
    return phrase`${[index > 0 ? '; ' : '', WHO[impact]]}${impact === 'modules' ? [] : phrase` ${names}`}${[compiler]}`;
  });
}

/** For an item that lists the declarations. */
export function whoBreaks(reasons: readonly Why[]): Phrase {
  if (breaksNobody(reasons)) return ['breaks a compile only with -Xlint:all -Werror'];
  const breaking = reasons.filter((why) => impactOf(why) !== 'nobody');
  if (breaking.some((why) => impactOf(why) !== 'members')) return phrase`breaks ${whoNeeds(reasons)}`;
  const compilers = new Set(breaking.map(compilerOf));
  return [`breaks only users of these declarations${compilers.has('') ? '' : [...compilers].join(' or')}`];
}
