// A baseline has what compiled code links against. A consumer's source cannot reach all of that.
import type { Surface } from '../scan/surface.js';
import { NONE } from '../support/collections.js';
import type { Contribution, Wanted } from '../surface/model/api.js';
import type { Declaration } from '../surface/model/declaration.js';

/** Only Java meets the JVM's types, in which a value class is its content. It cannot spell a name that is mangled for that. */
export function usablePart(declaration: Declaration): Declaration {
  const { member, isRetired } = declaration;
  if (isRetired?.()) return { ...declaration, mentions: NONE };
  if (member === undefined || !(member.isCompilerMade || member.name.includes('-'))) return declaration;
  return { ...declaration, mentions: declaration.mentions.filter(({ position }) => position.kind !== 'jvm-signature') };
}

/** Its exposures are those that a consumer can meet. The `mentions` of a contribution may have more. */
export function usableSurface(surface: Surface): Surface {
  function* contributions(wanted: Wanted): Generator<Contribution> {
    for (const found of surface.contributions(wanted))
      yield { ...found, declarations: () => found.declarations().map(usablePart) };
  }
  return { ...surface, contributions };
}
