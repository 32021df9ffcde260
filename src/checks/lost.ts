// What a release has lost since the one before. Without that one, an empty jar looks like a placeholder.

import { isOnClasspath } from '../input/classpaths.js';
import { classNamesIn } from '../input/container.js';
import { modulePath } from '../needs/module-path.js';
import { brokenModule } from '../problems/broken-module.js';
import { missing } from '../problems/missing.js';
import type { Surface } from '../scan/surface.js';
import { isInfoClass } from '../support/names.js';
import { type Context, type Finding, named } from './finding.js';

export function exportsNothing({ descriptors: { own } }: Surface): boolean {
  return own.length > 0 && own.every(({ exports }) => exports.length === 0);
}

/** Whether the release before could make a mistake of something that passes for intended. */
export function asksForPrevious(surface: Surface, findings: readonly Finding[]): boolean {
  const mayBeLost = ({ wording, excuse }: Finding): boolean =>
    wording === missing.wording.notInPom && excuse !== 'internal';
  return findings.some(mayBeLost) || (exportsNothing(surface) && ![...surface.byName.keys()].every(isInfoClass));
}

export function lostSincePrevious({ previous, containers, surface, api }: Context): Finding[] {
  const [before] = previous?.entries ?? [];
  if (previous === undefined || before === undefined) return [];
  const common = { about: 'other', detail: before.resolved?.coordinates, needs: [] } as const;
  // A library may become an aggregator of the modules into which its classes have moved.
  if (classNamesIn(containers).every(isInfoClass))
    return api === undefined || isOnClasspath(before, api)
      ? []
      : [{ ...named(missing, 'lostClasses'), ...common, subject: 'classes' }];
  const exported = exportsNothing(surface)
    ? (modulePath({ ...previous, entries: [before] })[0]?.info?.exports ?? [])
    : [];
  const isLost = exported.some(({ isQualified }) => !isQualified);
  return isLost ? [{ ...named(brokenModule, 'lostExports'), ...common, subject: 'exports' }] : [];
}
