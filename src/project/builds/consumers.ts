// From what a plugin says of a module's consumers to what the checks need.

import { isArchiveName } from '../../input/artifact-names.js';
import type { PathList, ResolvedEntry } from '../../input/classpath.js';
import { groupBy } from '../../support/collections.js';
import type { Gap } from '../../support/gap.js';
import { statOf } from '../../support/paths.js';
import type { Unresolvable } from '../unresolvable.js';
import type { Consumer, Dependency } from './dependencies.js';
import type { BuildInfo } from './info.js';

export function pathListOf(entries: readonly (Dependency & ResolvedEntry)[]): PathList {
  // Builds list the class folders of languages that a module does not use.
  const found = entries.filter(({ path }) => isArchiveName(path) || statOf(path));
  const resolved = new Map<string, ResolvedEntry>(found.map((entry) => [entry.path, entry]));
  return { values: [...resolved.keys()], base: '.', resolved };
}

/** What the module is built with, and what it keeps from its consumers by an exclusion. */
export function classpathOf({
  classpath,
  consumers,
}: Pick<BuildInfo, 'classpath' | 'consumers'>): PathList | undefined {
  if (classpath === undefined) return undefined;
  const keyOf = ({ coordinates, path }: Dependency): string => coordinates?.replace(/:[^:)]*$/, '') ?? path;
  const withheld = new Map(consumers.flatMap((consumer) => consumer.withheld).map((entry) => [keyOf(entry), entry]));
  const built = new Set(classpath.map(keyOf));
  const all = [...classpath, ...[...withheld.values()].filter((entry) => !built.has(keyOf(entry)))];
  return pathListOf(all.map((entry) => ({ ...entry, isWithheld: withheld.has(keyOf(entry)) })));
}

/** A classpath with a gap would show classes as lacking that the missing dependency has, so it is left out. */
export function apiClasspathOf(consumers: readonly Consumer[]): PathList | undefined {
  const whole = consumers.filter(({ unresolved }) => unresolved.length === 0);
  const [first, second] = whole;
  if (first === undefined || second === undefined) return first && pathListOf(first.classpath);
  const byTool = new Map(whole.map(({ tool = 'Gradle', classpath }) => [tool, pathListOf(classpath)]));
  return { ...pathListOf(whole.flatMap(({ classpath }) => classpath)), byTool };
}

export function atRunTimeOf(consumers: readonly Consumer[]): Set<string> {
  return new Set(consumers.flatMap(({ atRunTime = [] }) => atRunTime));
}

/** Undefined unless the plugin knows it. */
export function forMavenOf(consumers: readonly Consumer[]): Set<string> | undefined {
  const known = consumers.find(
    ({ tool, atRunTime, unresolved }) => tool !== 'Gradle' && atRunTime && unresolved.length === 0,
  );
  return known && new Set(known.atRunTime);
}

/** Each dependency once. One that only the consumers of one build tool fail on names that tool. */
export function unresolvedOf(consumers: readonly Consumer[]): Unresolvable[] {
  const all = consumers.flatMap(({ tool, unresolved }) => unresolved.map((fault) => ({ tool, fault })));
  return [...groupBy(all, ({ fault }) => fault.dependency).values()].map((same) => {
    const { tool, fault } = same[0] as (typeof same)[number];
    const isForOneTool = consumers.length > 1 && tool !== undefined && same.every((other) => other.tool === tool);
    const { message, unreachable, ...facts } = fault;
    return {
      ...facts,
      ...(unreachable && { unreachable }),
      ...(message !== undefined && { message }),
      ...(isForOneTool && { onlyFor: tool }),
    };
  });
}

/** Maven's resolver gives a line for each repository, also for those that have answered. */
function outageIn(message: string): string {
  const line = message.split('\n').find((one) => !/^(Failed to read|Could not find)/.test(one));
  return (line ?? message).replace(/\.?\s*$/, '');
}

/** A repository that has not answered is no verdict on a dependency. */
export function outagesOf(consumers: readonly Consumer[]): Gap[] {
  const faults = consumers.flatMap(({ unresolved }) => unresolved).filter(({ unreachable }) => unreachable);
  return [...groupBy(faults, ({ dependency }) => dependency)].map(([dependency, [first]]) => ({
    kind: 'repository',
    why: `no repository has answered for ${dependency}: ${outageIn(first?.message ?? 'no cause is known')}`,
  }));
}
