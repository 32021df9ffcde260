import { jdkModuleOf } from '../input/jdk-modules.js';
import { isJdkClass } from '../input/jdk-packages.js';
import { exposureNeed } from '../needs/exposed.js';
import { impliedModules, modulePath, ownDescriptors } from '../needs/module-path.js';
import type { Need } from '../needs/need.js';
import { groupBy, memoize, sorted } from '../support/collections.js';
import { exposuresIn } from '../surface/exposure-finder.js';
import type { Found, Scene } from './finding.js';
import { levelOf } from './lacking.js';

/** The JDK's modules count although `java` is ignored: that only keeps their classes out of the baseline. */
export function unreadModules({ graph, api }: Pick<Scene, 'graph' | 'api'>): Found<'unread-module', Need>[] {
  if (graph === undefined || api === undefined) return [];
  const { surface, classpath } = graph;
  const own = ownDescriptors(surface);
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
  const exposures = exposuresIn(surface, (name) => moduleOf(name) !== null);
  const byModule = groupBy(exposures.map(exposureNeed), (need) => moduleOf(need.class) as string);
  return sorted(byModule.keys()).map((subject) => {
    const reasons = byModule.get(subject) ?? [];
    return { kind: 'unread-module', level: levelOf(reasons), subject, reasons };
  });
}
