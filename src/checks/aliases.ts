import { type Classpath, classIndex } from '../input/classpath.js';
import { classNamesIn } from '../input/container.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { Surface } from '../scan/surface.js';
import { NONE } from '../support/collections.js';
import { packageOf } from '../support/names.js';
import { usagesOf } from '../surface/listing.js';

/**
 * A Scala signature cannot always tell a class from an alias in a package or object, so a listed name may be an alias.
 * It is one if no class file names it, and the classpath has a class that could hold it. It then lies where that does.
 */
export function withAliases(classpath: Classpath, surface: Surface): Classpath {
  const { foreign, byName, load, summaries } = surface;
  const absent = [...foreign.keys()].filter((name) => !classpath.classes.has(name) && !isJdkClass(name));
  if (absent.length === 0 || !summaries.some(({ showsMembers }) => showsMembers)) return classpath;
  const objects = classNamesIn(classpath.entries.flatMap(({ containers }) => containers)).filter((name) =>
    name.endsWith('$'),
  );
  const holders = new Map(objects.map((name) => [name.replace(/(?:\/(?:[^/]*\$)?package)?\$$/, ''), name]));
  const held = new Set(absent.filter((name) => holders.has(packageOf(name))));
  const aliases = new Map<string, string>();
  for (const [name, users] of usagesOf(surface.contributions, (other) => held.has(other), true)) {
    const files = [...users].flatMap((user) => byName.get(user) ?? NONE).map(load);
    if (files.every((file) => file.isFromScala && !file.pool.referencedClasses().includes(name)))
      aliases.set(name, holders.get(packageOf(name)) as string);
  }
  return { ...classpath, classes: classIndex((name) => classpath.classes.get(aliases.get(name) ?? name)) };
}
