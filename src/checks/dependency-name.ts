import type { ClasspathEntry } from '../input/classpath.js';
import { mavenCoordinates } from '../input/coordinates.js';
import type { DependencyName } from './results.js';

export function dependencyName(entry: ClasspathEntry): DependencyName {
  const { path, resolved } = entry;
  const coordinates = resolved?.coordinates ?? mavenCoordinates(entry);
  return {
    path,
    ...(coordinates !== undefined && { coordinates }),
    ...(resolved?.coordinates !== undefined && { direct: resolved.declaredAs !== undefined }),
    ...(resolved?.declaredAs !== undefined && { declaredAs: resolved.declaredAs }),
    ...(resolved?.scope !== undefined && { scope: resolved.scope }),
    ...(resolved?.comesWith !== undefined && { comesWith: resolved.comesWith }),
  };
}

/** What stays the same through an upgrade. */
export function dependencyKey({ path, coordinates }: Partial<DependencyName>): string {
  return coordinates?.replace(/^([^:(]+:[^:]+):.*/, '$1') ?? path ?? '';
}

export function isKotlinLibrary({ coordinates, path }: Partial<DependencyName>): boolean {
  return /(?:^|[:/])kotlin-stdlib(?::|-\d|\.jar$)/.test(coordinates ?? path ?? '');
}
