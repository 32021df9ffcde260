// What the declaration of a dependency says of its author's intent. Only a plugin knows the declaration.
import type { Classpath, ClasspathEntry, ResolvedEntry } from '../input/classpath.js';
import type { Lacked } from './finding.js';

/** Of the entry, or of the dependency that brings it. */
function declarationOf(entry: ClasspathEntry | undefined, { entries }: Classpath): ResolvedEntry | undefined {
  const { comesWith } = entry?.resolved ?? {};
  return (comesWith === undefined ? entry : entries.find(({ resolved }) => resolved?.coordinates === comesWith))
    ?.resolved;
}

/** Whoever writes `implementation` expects the code to work for every consumer. With `compileOnly`, consumers are to choose. */
export function intentOf(entry: ClasspathEntry | undefined, classpath: Classpath): Lacked['intent'] {
  const scope = declarationOf(entry, classpath)?.scope;
  if (scope === undefined) return 'unknown';
  return scope === 'optional' ? 'optional' : 'mistake';
}

/** Whether the application or its container is to supply the dependency, as with the Servlet API. */
export function isProvided(entry: ClasspathEntry, classpath: Classpath): boolean {
  const { declaration, declaredAs = '' } = declarationOf(entry, classpath) ?? {};
  return /^(?:provided|system)|compileOnly$/i.test(declaration?.mavenScope ?? declaredAs);
}
