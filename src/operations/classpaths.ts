import { realpathSync } from 'node:fs';
import { withAliases } from '../checks/aliases.js';
import { type Classpath, type ConsumerTool, openClasspath, type PathList } from '../input/classpath.js';
import { sharedBy } from '../input/classpaths.js';
import type { Versions } from '../input/container.js';
import { dependencyOpener } from '../input/dependency.js';
import type { Module } from '../project/module.js';
import type { Surface } from '../scan/surface.js';
import { memoize } from '../support/collections.js';
import { statOf } from '../support/paths.js';

/** JetBrains' plugin reads no manifest. */
export function versionsUnder({ rules }: Module): Versions {
  return rules === 'jetbrains' ? 'all' : 'as-the-jdk';
}

/** Opens each classpath of a module once, when it is asked for. */
export function classpathOpener(module: Module, surface: Surface): (list: PathList) => Promise<Classpath> {
  const opener = dependencyOpener(versionsUnder(module));
  const openOne = async (list: PathList): Promise<Classpath> => {
    // `dir/*` may take in the module itself.
    const own = new Set(module.inputs.filter(statOf).map((path) => realpathSync.native(path)));
    const classpath = await openClasspath(list, opener);
    const entries = classpath.entries.filter(({ realPath }) => !own.has(realPath));
    return withAliases({ ...classpath, entries }, surface);
  };
  return memoize(async (list: PathList) => {
    if (list.byTool === undefined) return openOne(list);
    const byTool = new Map<ConsumerTool, Classpath>();
    for (const [tool, ofTool] of list.byTool) byTool.set(tool, await openOne(ofTool));
    return sharedBy(byTool);
  });
}
