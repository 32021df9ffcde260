import type { DependencyName } from '../../checks/results.js';
import type { BuildTool } from '../../project/options/types.js';
import { capitalize } from '../../support/text.js';
import { type Hints, type Phrase, phrase, type Setting } from '../outline.js';

// How to change what users get, in the words of the tool that built the module.

/** `give-annotations` is for a dependency that is not there at run time, and `add-annotations` for one that may be. */
export type Change = 'give' | 'give-annotations' | 'add-annotations' | 'withdraw';

type Declared = readonly Partial<DependencyName>[];

/** Each source set of a multiplatform project has its own, so a declaration stays in the one that has it. */
function apiOfSourceSets(usual: string | undefined, dependencies: Declared): string | undefined {
  if (!usual?.endsWith('MainApi') || dependencies.length === 0) return usual;
  const beside = ({ declaredAs = '' }: Declared[number]): string =>
    /^\w+(?=Implementation$|CompileOnly$)/.exec(declaredAs)?.[0].concat('Api') ?? usual;
  return [...new Set(dependencies.map(beside))].join(' or ');
}

function inGradle(change: Change, { configurations }: Hints, dependencies: Declared): Phrase {
  if (change === 'withdraw') return phrase`declare it with ${'implementation'}`;
  const { api: usual, compileOnlyApi } = configurations ?? { api: 'api', compileOnlyApi: 'compileOnlyApi' };
  const api = apiOfSourceSets(usual, dependencies);
  if (compileOnlyApi && change === 'give-annotations') return phrase`declare it with ${compileOnlyApi}`;
  if (compileOnlyApi && change === 'add-annotations')
    return phrase`keep its declaration, and add one with ${compileOnlyApi}`;
  return api ? phrase`declare it with ${api}` : phrase`apply the plugin ${'java-library'} and declare it with ${'api'}`;
}

/** How to give users what only annotations need, without taking from the run time what is there today. */
export function annotationChange(dependencies: Declared): Change {
  if (dependencies.every(({ scope }) => scope === 'optional')) return 'give-annotations';
  return dependencies.some(({ scope }) => scope === 'runtime') ? 'give' : 'add-annotations';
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
export function howTo(
  change: Change,
  { buildTool, hints }: Pick<Setting, 'buildTool' | 'hints'>,
  dependencies: Declared,
): Phrase {
  const words: Record<BuildTool, Phrase> = {
    gradle: inGradle(change, hints, dependencies),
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
