import { NONE } from '../support/collections.js';
import { type Classpath, type ClasspathEntry, type ConsumerTool, classIndex } from './classpath.js';
import { classNamesIn } from './container.js';

/** What a module is built with, and the part of it that its consumers get at compile time. */
export interface Classpaths {
  readonly whole: Classpath;
  readonly api: Classpath | undefined;
}

export const NO_CLASSPATH: Classpath = { entries: NONE, classes: new Map(), warnings: NONE };

/** A build may give one dependency as two files: as a folder of classes and as a jar, or in two versions. */
export function isOnClasspath(entry: ClasspathEntry, { entries, classes }: Classpath): boolean {
  if (entries.some(({ realPath }) => realPath === entry.realPath)) return true;
  const names = classNamesIn(entry.containers).filter((name) => name !== 'module-info');
  return names.filter((name) => classes.has(name)).length * 2 > names.length;
}

/** Whether the classpath has these classes of a dependency. Without any, whether it has the dependency. */
export function provides(classpath: Classpath, entry: ClasspathEntry | undefined, names: readonly string[]): boolean {
  const classes = names.filter((name) => !name.endsWith('/module-info'));
  if (classes.length > 0) return classes.every((name) => classpath.classes.has(name));
  return entry !== undefined && isOnClasspath(entry, classpath);
}

/** What the consumers of all build tools get. A class is read in Maven's version, which is often the older one. */
export function sharedBy(byTool: ReadonlyMap<ConsumerTool, Classpath>): Classpath {
  const all = [...byTool.values()];
  const { entries, classes } = byTool.get('Maven') ?? NO_CLASSPATH;
  return {
    entries: entries.filter((entry) => all.every((classpath) => isOnClasspath(entry, classpath))),
    classes: classIndex((name) => (all.every((other) => other.classes.has(name)) ? classes.get(name) : undefined)),
    warnings: [...new Set(all.flatMap(({ warnings }) => warnings))],
    byTool,
  };
}

/** The one build tool whose consumers lack these classes of a dependency, if those of the other get them. */
export function toolThatLacks(
  { byTool = new Map() }: Classpath,
  entry: ClasspathEntry | undefined,
  names: readonly string[],
): ConsumerTool | undefined {
  const lacking = [...byTool].filter(([, classpath]) => !provides(classpath, entry, names));
  return lacking.length === 1 ? lacking[0]?.[0] : undefined;
}

/** Whatever consumers get is a dependency too, even if the whole classpath was given without it. */
export function joinClasspaths(given: Classpath | undefined, api: Classpath | undefined): Classpaths | undefined {
  if (given === undefined || api === undefined) {
    const whole = given ?? api;
    return whole && { whole, api };
  }
  const further = new Set(api.entries.filter((entry) => !isOnClasspath(entry, given)));
  // A consumer's compiler reads a class in the version that consumers get, with the supertypes that it has there.
  const classes = classIndex((name) => {
    const [built, ofConsumers] = [given.classes.get(name), api.classes.get(name)];
    return built && ofConsumers ? { ...ofConsumers, entry: built.entry } : (built ?? ofConsumers);
  });
  const warnings = [...new Set([...given.warnings, ...api.warnings])];
  return { whole: { entries: [...given.entries, ...further], classes, warnings }, api };
}
