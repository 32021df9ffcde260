import type { DependencyName } from '../checks/results.js';
import type { BuildTool } from '../project/options.js';
import { capitalize } from '../support/text.js';
import { type Phrase, phrase } from './outline.js';

// How to change what users get, in the words of the tool that built the module.

export type Change = 'give' | 'give-annotations' | 'withdraw';

const WORDS: Readonly<Record<Change, Readonly<Record<BuildTool, Phrase>>>> = {
  give: {
    gradle: phrase`declare it with ${'api'}`,
    maven: phrase`give it the scope ${'compile'}, without ${'<optional>'}`,
  },
  'give-annotations': {
    gradle: phrase`declare it with ${'compileOnlyApi'}`,
    maven: phrase`give it the scope ${'compile'}, without ${'<optional>'}`,
  },
  withdraw: {
    gradle: phrase`declare it with ${'implementation'}`,
    maven: phrase`make it ${'<optional>'} if the code can run without it; Maven has no scope for the rest`,
  },
};

/** In the middle of a sentence. */
export function howTo(change: Change, tool: BuildTool | undefined): Phrase {
  const { gradle, maven } = WORDS[change];
  return tool === undefined ? phrase`${gradle} (in Maven, ${maven})` : WORDS[change][tool];
}

export function capitalized(words: Phrase): Phrase {
  const [first = '', ...rest] = words.filter((word) => word !== '');
  return [typeof first === 'string' ? capitalize(first) : first, ...rest];
}

export function dependencyCode({ path = '', coordinates }: Partial<DependencyName>): Phrase {
  return phrase`${coordinates ?? path}`;
}
