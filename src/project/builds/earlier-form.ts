// Brings a description of a plugin up to 0.2.0 into today's form. No other code knows of that form.
import type { Consumer, Dependencies, Dependency, GivenDependencies } from './dependencies.js';

type EarlierDependency = NonNullable<GivenDependencies['classpath']>[number];

const API_NAME = /^(?:\w*[aA]pi|compile|the scope compile|files\(\.\.\.\))$/;
const OPTIONAL_WORDS = /\b(?:optional|provided|scope system|compile only(?! api))\b/;

function scopeOf(declaredAs: string, isOfFeature: boolean | undefined): Dependency['scope'] {
  const words = declaredAs.replace(/[A-Z]/g, ' $&').toLowerCase();
  if (isOfFeature || OPTIONAL_WORDS.test(words)) return 'optional';
  return API_NAME.test(declaredAs) ? 'api' : 'runtime';
}

function withScope({ optional, lackedBy: _, ...dependency }: EarlierDependency): Dependency {
  const { declaredAs, scope } = dependency;
  if (declaredAs === undefined || scope !== undefined) return dependency;
  return { ...dependency, scope: scopeOf(declaredAs, optional) };
}

/** An entry that was marked as lacked by one tool reaches the consumers of the other. */
function consumersOf({ classpath = [], apiClasspath }: GivenDependencies): Consumer[] {
  if (apiClasspath === undefined) return [];
  const marked = classpath.filter(({ lackedBy }) => lackedBy !== undefined);
  if (marked.length === 0) return [{ classpath: apiClasspath, unresolved: [] }];
  return (['Gradle', 'Maven'] as const).map((tool) => ({
    tool,
    classpath: [...marked.filter(({ lackedBy }) => lackedBy !== tool).map(withScope), ...apiClasspath],
    unresolved: [],
  }));
}

export function inPresentForm<Given extends GivenDependencies>(
  given: Given,
): Omit<Given, keyof GivenDependencies> & Dependencies {
  const { classpath, consumers, apiClasspath: _, ...others } = given;
  return { ...others, classpath: classpath?.map(withScope), consumers: consumers ?? consumersOf(given) };
}
