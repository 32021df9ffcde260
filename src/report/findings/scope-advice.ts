import type { DependencyName } from '../../checks/results.js';
import type { BuildTool } from '../../project/options/types.js';
import { capitalize } from '../../support/text.js';
import { type Hints, type Phrase, phrase, type Setting } from '../outline.js';

// How to change what users get, in the words of the tool that built the module.

/** `give-annotations` is for a dependency that is not there at run time, and `add-annotations` for one that may be. */
export type Change = 'give' | 'give-annotations' | 'add-annotations' | 'withdraw';

function inGradle(change: Change, { configurations }: Hints): Phrase {
  if (change === 'withdraw') return phrase`declare it with ${'implementation'}`;
  const { api, compileOnlyApi } = configurations ?? { api: 'api', compileOnlyApi: 'compileOnlyApi' };
  if (compileOnlyApi && change === 'give-annotations') return phrase`declare it with ${compileOnlyApi}`;
  if (compileOnlyApi && change === 'add-annotations')
    return phrase`keep its declaration, and add one with ${compileOnlyApi}`;
  return api ? phrase`declare it with ${api}` : phrase`apply the plugin ${'java-library'} and declare it with ${'api'}`;
}

/** How to give users what only annotations need, without taking from the run time what is there today. */
export function annotationChange(dependencies: readonly Partial<DependencyName>[]): Change {
  const declarations = dependencies.map(({ declaredAs }) => declaredAs);
  if (declarations.every((name) => /compileOnly$/i.test(name ?? ''))) return 'give-annotations';
  return declarations.some((name) => /implementation$/i.test(name ?? '')) ? 'give' : 'add-annotations';
}

function inMaven(change: Change): Phrase {
  return change === 'withdraw'
    ? phrase`make it ${'<optional>'} if the code can run without it; Maven has no scope for the rest`
    : phrase`give it the scope ${'compile'}, without ${'<optional>'}`;
}

function inSbt(change: Change): Phrase {
  return change === 'withdraw'
    ? phrase`declare it with ${'% Optional'} if the code can run without it; sbt has no configuration for the rest`
    : phrase`add it to ${'libraryDependencies'} without ${'% Provided'} or ${'% Optional'}`;
}

/** In the middle of a sentence. */
export function howTo(change: Change, { buildTool, hints }: Pick<Setting, 'buildTool' | 'hints'>): Phrase {
  const words: Record<BuildTool, Phrase> = {
    gradle: inGradle(change, hints),
    maven: inMaven(change),
    sbt: inSbt(change),
  };
  return buildTool === undefined ? phrase`${words.gradle} (in Maven, ${words.maven})` : words[buildTool];
}

export function capitalized(words: Phrase): Phrase {
  const [first = '', ...rest] = words.filter((word) => word !== '');
  return [typeof first === 'string' ? capitalize(first) : first, ...rest];
}

export function dependencyCode({ path = '', coordinates }: Partial<DependencyName>): Phrase {
  return phrase`${coordinates ?? path}`;
}
