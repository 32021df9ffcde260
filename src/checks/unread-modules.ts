import type { ModuleInfo } from '../classfile/model.js';
import type { Classpath } from '../input/classpath.js';
import { isOnClasspath } from '../input/classpaths.js';
import { isJdkModule, jdkModuleOf } from '../input/jdk-modules.js';
import { isJdkClass } from '../input/jdk-packages.js';
import { exposureNeed } from '../needs/exposed.js';
import { impliedModules, modulePath, type PathModule } from '../needs/module-path.js';
import { withoutTraces } from '../needs/need.js';
import { modulePathProblem } from '../problems/module-path.js';
import { groupBy, memoize, sorted } from '../support/collections.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import { isInAnnotation } from '../surface/model/position.js';
import type { Context } from './finding.js';
import { type Finding, named } from './finding.js';
import { withSeverity } from './listing.js';

/** A consumer's module needs all that a `requires transitive` leads to, even a static one. So consumers have to get all that. */
function isGiven(name: string, path: readonly PathModule[], api: Classpath): boolean {
  const info = path.find((module) => module.name === name)?.info;
  const reached = [name, ...impliedModules(info ? [info] : [], path).keys()].filter((other) => !isJdkModule(other));
  return reached.every((other) => path.some((module) => module.name === other && isOnClasspath(module.entry, api)));
}

function writtenRequires(name: string, own: readonly ModuleInfo[]): ModuleInfo['requires'][number] | undefined {
  return own.flatMap(({ requires }) => requires).find((required) => required.name === name);
}

/** Whether a module is required at run time stays as it is. */
function clauseFor(name: string, own: readonly ModuleInfo[]): string {
  const isStatic = writtenRequires(name, own)?.isStatic === true;
  return `requires ${isStatic ? 'static ' : ''}transitive ${name};`;
}

/** The JDK's modules count although `java` is ignored: that only keeps their classes out of the baseline. */
export function unreadModules({ graph, api }: Context): Finding[] {
  if (graph === undefined || api === undefined) return [];
  const { surface, classpath } = graph;
  const own = surface.descriptors.own;
  if (own.length === 0) return [];
  const path = modulePath(classpath);
  const implied = impliedModules(own, path);
  // Whoever reads one automatic module reads them all.
  const readsAutomatic = path.some(({ name, info }) => info === undefined && implied.has(name));
  const unread = new Map(
    path
      .filter(({ name, info }) => !implied.has(name) && !(readsAutomatic && info === undefined))
      .map(({ entry, name }) => [entry, name]),
  );
  const moduleOf = memoize((name: string): string | null => {
    if (surface.isOwn(name)) return null;
    const jdk = jdkModuleOf(name);
    const entry = isJdkClass(name) || surface.isIgnored(name) ? undefined : classpath.classes.get(name)?.entry;
    return (jdk !== undefined && !implied.has(jdk) ? jdk : entry && unread.get(entry)) ?? null;
  });
  const exposures = exposuresIn(graph.usable(), (name) => moduleOf(name) !== null);
  // A consumer's compiler does not mind an annotation of a module that the consumer does not read.
  const inSignatures = exposures.filter(({ position }) => !isInAnnotation(position));
  const byModule = groupBy(inSignatures.map(exposureNeed), (need) => moduleOf(need.class) as string);
  return sorted(byModule.keys()).map((subject) => {
    const needs = byModule.get(subject) ?? [];
    const clause = isGiven(subject, path, api) ? clauseFor(subject, own) : undefined;
    const isOptional = clause === undefined || writtenRequires(subject, own)?.isStatic === true;
    return {
      ...named(modulePathProblem, clause === undefined ? 'notGiven' : 'plain'),
      about: 'module',
      subject,
      needs,
      clause,
      entry: path.find(({ name }) => name === subject)?.entry,
      laterClause: clause ? undefined : clauseFor(subject, own),
      excusable: { declared: isOptional ? 'optional' : undefined },
      listed: (found) => ({
        unreadModules: [
          { name: subject, ...withSeverity(found), needs: withoutTraces(found.needs), ...(clause && { clause }) },
        ],
      }),
    };
  });
}
