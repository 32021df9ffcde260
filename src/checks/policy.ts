import { denied } from '../problems/denied.js';
import { levelOf } from '../project/options/levels.js';
import type { Surface } from '../scan/surface.js';
import { sorted } from '../support/collections.js';
import type { Gap } from '../support/gap.js';
import { matcher } from '../support/patterns.js';
import { count, sample } from '../support/text.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { usagesOf } from '../surface/listing.js';
import { aboutClass, classOf, exposedClasses, folded } from './exposed-classes.js';
import type { Context } from './finding.js';
import { type Finding, named } from './finding.js';
import { causeOfHiding } from './hidden-types.js';

/** Nested classes are judged before they are folded, so that one can be denied while its outer class is listed. */
export function deniedClasses({ surface, module: { allow, deny } }: Context): Finding[] {
  if (allow.length + deny.length === 0) return [];
  const [isAllowed, isDenied] = [matcher(allow), matcher(deny)];
  const offenders = new Set(
    [...surface.foreign.keys()].filter((name) => isDenied(name) || (allow.length > 0 && !isAllowed(name))),
  );
  const tests = deny.map((pattern) => ({ pattern, matches: matcher([pattern]) }));
  return exposedClasses(surface, folded(offenders), (name) => offenders.has(name)).map((exposed) => {
    const pattern = tests.find(({ matches }) => matches(exposed.name))?.pattern;
    return {
      ...named(denied, pattern === undefined ? 'notAllowed' : 'plain'),
      ...aboutClass(exposed),
      detail: pattern,
      listed: (found) => ({ denied: [{ ...classOf(found), ...(pattern !== undefined && { pattern }) }] }),
    };
  });
}

function ignoredDenials({ contributions, isIgnored, isOwn }: Surface, pattern: string): string[] {
  if (isIgnored(pattern.replaceAll('.', '/')))
    return [`the deny pattern ${pattern} can match nothing, as those classes are ignored`];
  const isDenied = matcher([pattern]);
  const lost = sorted(usagesOf(contributions, (name) => isDenied(name) && isIgnored(name) && !isOwn(name)).keys());
  return lost.length === 0
    ? []
    : [
        `the deny pattern ${pattern} matches ${count(lost.length, 'exposed class')} that it cannot fail, being ignored: ${sample(lost)}`,
      ];
}

/** A relocated class is own. Hiding it is what lets a check fail for it. */
function ownDenials({ surface, module }: Pick<Context, 'surface' | 'module'>, pattern: string): string[] {
  const isDenied = matcher([pattern]);
  const isCaught = (name: string): boolean =>
    levelOf(module.levels, 'hidden-type') !== 'off' && causeOfHiding(surface, name) !== undefined;
  const isLost = (name: string): boolean => isDenied(name) && surface.isOwn(name) && !isCaught(name);
  const exposures = exposuresIn(surface, isLost).filter(({ user }) => !isDenied(user));
  const lost = sorted(new Set(exposures.map((exposure) => exposure.class)));
  if (lost.length === 0) return [];
  return [
    `the deny pattern ${pattern} matches ${count(lost.length, 'exposed class')} that it cannot fail, being in the inputs, as relocated classes are: ${sample(lost)}`,
  ];
}

export function policyWarnings({ surface, module }: Pick<Context, 'surface' | 'module'>): string[] {
  return module.allow
    .filter((pattern) => ![...surface.foreign.keys()].some(matcher([pattern])))
    .map((pattern) => `the allow pattern ${pattern} matches no foreign class`);
}

export function policyGaps(context: Pick<Context, 'surface' | 'module'>): Gap[] {
  return context.module.deny.flatMap((name) =>
    [...ignoredDenials(context.surface, name), ...ownDenials(context, name)].map(
      (why): Gap => ({ kind: 'policy', name, why }),
    ),
  );
}
