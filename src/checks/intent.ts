// What the declaration of a dependency says of its author's intent. Only a plugin knows the declaration.
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import type { Lacked } from './finding.js';

/** The entry itself, or the dependency that brings it. A multiplatform library is declared by its root. */
export function declaredEntry(entry: ClasspathEntry | undefined, { entries }: Classpath): ClasspathEntry | undefined {
  const { comesWith } = entry?.resolved ?? {};
  if (comesWith === undefined) return entry;
  return entries.find(({ resolved }) =>
    [resolved?.coordinates, resolved?.declaration?.coordinates].includes(comesWith),
  );
}

/** Whoever writes `implementation` expects the code to work for every consumer. With `compileOnly`, consumers are to choose. */
export function intentOf(entry: ClasspathEntry | undefined, classpath: Classpath): Lacked['intent'] {
  const scope = declaredEntry(entry, classpath)?.resolved?.scope ?? entry?.resolved?.broughtAs;
  if (scope === undefined) return 'unknown';
  return scope === 'optional' ? 'optional' : 'mistake';
}

/** Whether the application or its container is to supply the dependency, as with the Servlet API. */
export function isProvided(entry: ClasspathEntry, classpath: Classpath): boolean {
  const { declaration, declaredAs = '' } = declaredEntry(entry, classpath)?.resolved ?? {};
  return /^(?:provided|system)|compileOnly$/i.test(declaration?.mavenScope ?? declaredAs);
}
