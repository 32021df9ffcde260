import { hiddenType } from '../problems/hidden-type.js';
import { levelOf } from '../project/options/levels.js';
import type { Surface } from '../scan/surface.js';
import { groupBy, sorted } from '../support/collections.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { type Cause, describeCause } from '../surface/model/cause.js';
import type { PositionKind } from '../surface/model/exposure.js';
import { aboutClass, classOf, exposedClass } from './exposed-classes.js';
import type { Context } from './finding.js';
import { type Finding, named } from './finding.js';

/** Consumers need not name a class at these positions. */
const UNNAMED: readonly PositionKind[] = ['supertype', 'permitted-subclass', 'annotation-value', 'annotation-default'];

/** Why an own class is not API; undefined if it is, in any of its definitions, or is not own. */
export function causeOfHiding({ byName, hiddenClasses }: Surface, name: string): Cause | undefined {
  const causes = byName.get(name)?.map((summary) => hiddenClasses.get(summary));
  return causes?.includes(undefined) ? undefined : causes?.[0];
}

/** The own classes that the API mentions although consumers cannot name them, or must not. */
export function hiddenTypes({ module, surface }: Context): Finding[] {
  if (levelOf(module.levels, 'hidden-type') === 'off') return [];
  const exposures = exposuresIn(surface, (name) => causeOfHiding(surface, name) !== undefined);
  const counted = exposures.filter(({ position }) => !UNNAMED.includes(position));
  const byClass = groupBy(counted, (exposure) => exposure.class);
  return sorted(byClass.keys()).map((name) => {
    const reason = describeCause(causeOfHiding(surface, name) as Cause);
    return {
      ...named(hiddenType, 'plain'),
      ...aboutClass(exposedClass(name, byClass.get(name))),
      detail: reason,
      listed: (found) => ({ hiddenTypes: [{ ...classOf(found), reason }] }),
    };
  });
}
