import type { Classpath } from '../input/classpath.js';
import type { Surface } from '../scan/surface.js';
import type { Usages } from '../surface/listing.js';
import { folded } from './exposed-classes.js';
import { isJdkClass } from './jdk-packages.js';

/** The foreign classes that neither the classpath nor the JDK defines. */
export function missingClasses({ foreign, mergesUsers }: Surface, classpath: Classpath): Usages {
  // The JetBrains rules forget a folded class altogether. The precise ones look for it, as its outer class may be there without it.
  const listed = mergesUsers ? undefined : new Set(folded(new Set(foreign.keys())));
  const isMissing = (name: string): boolean => !classpath.classes.has(name) && !isJdkClass(name);
  return new Map([...foreign].filter(([name]) => (listed?.has(name) ?? true) && isMissing(name)));
}
