// How a dependency is declared.

import { dependencyName } from '../../checks/dependency-name.js';
import type { DependencyName } from '../../checks/results.js';
import type { ClasspathEntry, ResolvedEntry } from '../../input/classpath.js';
import { type Phrase, phrase } from '../../problems/phrase.js';

export interface Declared extends Partial<DependencyName> {
  readonly declaration?: ResolvedEntry['declaration'];
  readonly classifier?: string | undefined;
  readonly isPlatform?: boolean;
  /** What comes with it and is in the API, where another dependency has raised the version. */
  readonly raised?: readonly string[];
}

/** `annotations` gives consumers a dependency only to compile, and `withdraw` takes it from them. */
export type Change = 'give' | 'annotations' | 'withdraw';

/** Only what stands in the build's file is set as code. */
export function declarationName(declaredAs: string, mavenScope: string | undefined): Phrase {
  return mavenScope === undefined || declaredAs === '<optional>'
    ? phrase`${declaredAs}`
    : phrase`the scope ${mavenScope}`;
}

export function declaredOf(entry: ClasspathEntry): Declared {
  const { declaration, classifier } = entry.resolved ?? {};
  return { ...dependencyName(entry), declaration, classifier };
}

export function originOf({ declaredAs, declaration, scope, comesWith, direct }: Declared): Phrase[] {
  if (declaredAs !== undefined) {
    const effect = scope === 'api' ? [] : [', which keeps it off the compile classpath of consumers'];
    return [phrase`It is declared with ${declarationName(declaredAs, declaration?.mavenScope)}${effect}.`];
  }
  if (comesWith !== undefined) return [phrase`It is not declared itself, but comes with ${comesWith}.`];
  return direct === false ? [['It is not declared itself, but comes with another dependency.']] : [];
}
