// Tells a class that the jar should have from one of a dependency that the pom does not name.
import type { Surface } from '../scan/surface.js';
import { once } from '../support/collections.js';
import { packageOf } from '../support/names.js';

/** `relocated`: it belongs to a dependency that was shaded into the jar. `own`: the jar has other classes of its package. */
export type Belonging = 'relocated' | 'own' | undefined;

const RELOCATED =
  /^(?![a-z]{2}\/(?:com|org|net)\/)(.+?)\/(?:com|org|shaded?|shadow|repackaged|relocated|vendor|thirdparty)\/.*\//;

/** For a class that no dependency has, and the own class that needs it. */
export function belongingIn({ byName }: Surface): (name: string, exposingClass: string) => Belonging {
  const packages = once(() => new Set([...byName.keys()].map(packageOf)));
  return (name, exposingClass) => {
    const root = RELOCATED.exec(name)?.[1];
    if (root !== undefined && exposingClass.startsWith(`${root}/`)) return 'relocated';
    return packages().has(packageOf(name)) ? 'own' : undefined;
  };
}
