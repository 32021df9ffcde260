import { basename } from 'node:path';
import type { Dependency } from '../../checks/results.js';
import { isSlight } from '../../needs/need.js';
import type { DepsResult } from '../../operations/results.js';
import { groupBy } from '../../support/collections.js';
import { packageOf, sourceName } from '../../support/names.js';
import { count } from '../../support/text.js';
import { isInAnnotation } from '../../surface/model/position.js';
import type { Edge } from '../outline.js';

/** From each own package to the dependencies that it exposes, and on to those that hold their supertypes. */
export function dependencyGraph({ dependencies, missing }: DepsResult): Edge[] {
  const label = ({ path, coordinates }: Dependency): string => coordinates ?? basename(path);
  const targets = [
    ...dependencies.map((dependency) => ({ to: label(dependency), classes: dependency.classes })),
    { to: 'missing from the classpath', classes: missing },
  ];
  const exposing = targets.flatMap(({ to, classes }) =>
    [
      ...groupBy(
        classes.flatMap(({ exposures }) => exposures),
        ({ user }) => packageOf(user),
      ),
    ].map(
      ([from, exposures]): Edge => ({
        from: sourceName(from) || '(default package)',
        to,
        label: count(new Set(exposures.map((exposure) => exposure.class)).size, 'class'),
        isWeak: exposures.every(({ position }) => isInAnnotation(position)),
      }),
    ),
  );
  const holderOf = (name: string): Dependency | undefined =>
    dependencies.find(
      ({ classes, ignoredClasses }) =>
        ignoredClasses.includes(name) ||
        classes.some(({ exposures }) => exposures.some((exposure) => exposure.class === name)),
    );
  const inheriting = dependencies.flatMap((dependency) => {
    const sources = dependency.supertypes.map(({ subtype }) => {
      const holder = holderOf(subtype);
      return holder ? label(holder) : sourceName(packageOf(subtype));
    });
    return [...new Set(sources)].map(
      (from): Edge => ({ from, to: label(dependency), label: 'supertypes', isWeak: false }),
    );
  });
  const needing = dependencies.flatMap((dependency) =>
    [...groupBy(dependency.needs, ({ user }) => packageOf(user))].map(
      ([from, needs]): Edge => ({
        from: sourceName(from) || '(default package)',
        to: label(dependency),
        label: 'needs',
        isWeak: needs.every(isSlight),
      }),
    ),
  );
  return [...exposing, ...inheriting, ...needing];
}
