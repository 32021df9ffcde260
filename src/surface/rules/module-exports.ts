// Which packages a descriptor hides. The inputs may have more than the packages of its module.

import type { ModuleInfo } from '../../classfile/model.js';
import { groupBy, NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import type { ClassSet } from '../model/api.js';
import type { ClassSummary } from '../model/summary.js';
import { familyOf, isBelow, isInternalTwin } from './package-names.js';

type Packages = ReadonlyMap<string, readonly ClassSummary[]>;

/**
 * Adds the packages that the governed ones refer to: a dependency's classes never refer to the library that bundles it.
 * They do refer to their own dependencies, which is why the first two segments must agree too.
 */
function addReferenced(governed: Set<string>, packages: Packages, { load }: ClassSet): void {
  const families = new Set([...governed].map(familyOf));
  const candidates = new Set(
    [...packages.keys()].filter((name) => !governed.has(name) && families.has(familyOf(name))),
  );
  const isNear = (name: string): boolean =>
    [...candidates].some((candidate) => isBelow(candidate, name) && name.includes('/'));
  const sizeOf = (name: string): number => packages.get(name)?.length ?? 0;
  // Most packages are used by the one above them. Of the others, the smallest cost the least to search.
  const bySize = [...governed].sort((a, b) => sizeOf(a) - sizeOf(b));
  // The loop also meets the packages that it adds.
  const referring = new Set([...bySize.filter(isNear), ...bySize]);
  for (const packageName of referring) {
    for (const summary of packages.get(packageName) ?? NONE) {
      if (candidates.size === 0) break;
      const { pool } = load(summary);
      if (![...candidates].some((name) => pool.hasText(`${name}/`))) continue;
      for (const name of pool.referencedClasses())
        if (candidates.delete(packageOf(name))) referring.add(packageOf(name));
    }
  }
  for (const name of referring) governed.add(name);
}

/** The packages that can be shown to belong to the module of a descriptor. */
function governedBy(moduleInfo: ModuleInfo, packages: Packages, classes: ClassSet): ReadonlySet<string> {
  if (moduleInfo.packages !== undefined) return new Set(moduleInfo.packages);
  const root = moduleInfo.name.replaceAll('.', '/');
  const governed = new Set([
    ...moduleInfo.exports.map(({ name }) => name),
    ...moduleInfo.otherPackages,
    ...[...packages.keys()].filter((name) => isBelow(name, root) || isInternalTwin(name, moduleInfo)),
  ]);
  addReferenced(governed, packages, classes);
  return governed;
}

export interface Unexported {
  /** Some descriptor governs them, and none exports them to everyone. */
  readonly unexported: ReadonlySet<string>;
  /** No descriptor exports them, but none can be shown to govern them either. */
  readonly doubtful: ReadonlySet<string>;
}

export function unexportedPackages(classes: ClassSet, infos: readonly ModuleInfo[]): Unexported {
  if (infos.length === 0) return { unexported: new Set(), doubtful: new Set() };
  const packages = groupBy(
    classes.summaries.filter(({ role }) => role !== 'module-info'),
    ({ name }) => packageOf(name),
  );
  const exported = new Set(
    infos.flatMap(({ exports }) => exports.filter(({ isQualified }) => !isQualified).map(({ name }) => name)),
  );
  const governed = new Set(infos.flatMap((info) => [...governedBy(info, packages, classes)]));
  const others = [...packages.keys()].filter((name) => !exported.has(name));
  // A descriptor that lists its packages leaves no doubt that the others are not its own.
  const leavesDoubt = infos.some((info) => info.packages === undefined);
  return {
    unexported: new Set(others.filter((name) => governed.has(name))),
    doubtful: new Set(leavesDoubt ? others.filter((name) => !governed.has(name)) : NONE),
  };
}
