// A baseline has what compiled code links against. A client's source cannot reach all of that.
import type { Surface } from '../scan/surface.js';
import { NONE, once } from '../support/collections.js';
import type { Contribution } from '../surface/model/api.js';
import { type Declaration, withMentions } from '../surface/model/declaration.js';

/** Only Java meets the JVM's types, in which a value class is its content. It cannot spell a name that is mangled for that. */
export function usablePart(declaration: Declaration): Declaration {
  const { member, isRetired } = declaration;
  if (isRetired?.()) return withMentions(declaration, NONE);
  if (member === undefined || !(member.isCompilerMade || member.name.includes('-'))) return declaration;
  return withMentions(
    declaration,
    declaration.mentions.filter(({ position }) => position.kind !== 'jvm-signature'),
  );
}

function usableContribution(contribution: Contribution): Contribution {
  const { declarations, parts } = contribution;
  return {
    ...contribution,
    declarations: () => declarations().map(usablePart),
    ...(parts && { parts: () => parts().map(usableContribution) }),
  };
}

/** Its exposures are those that a client can meet. The `mentions` of a contribution may have more. */
export function usableSurface(surface: Surface): Surface {
  return { ...surface, contributions: once(() => surface.contributions().map(usableContribution)) };
}
