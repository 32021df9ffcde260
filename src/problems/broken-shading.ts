import { phrase } from './phrase.js';
import { always, CONSUMER_KINDS, defineProblem } from './problem.js';

export const brokenShading = defineProblem({
  name: 'broken-shading',
  level: 'by-reason',
  meaning: 'Relocated classes do not fit together',
  affects: CONSUMER_KINDS,
  judgedWith: ['consumers'],
  accepted: 'as-lacking',
  // biome-ignore format: one sentence a line
  wording: {
    incompleteJar: {
      verdict: always(['its jar lacks some of its own relocated classes.']),
      headline: ({ name }) => phrase`the jar lacks ${name}, which belongs to its own relocated classes`,
      explanation: always(['A dependency was relocated into the jar, and only a part of it was kept. No consumer can add the rest.']),
      fix: always(['Keep these classes when you shade or shrink the jar, or leave out the classes that need them.']),
    },
    staleMetadata: {
      verdict: always(['its Kotlin consumers cannot compile, because its Kotlin metadata names classes that were relocated.']),
      headline: ({ name }) => phrase`the Kotlin metadata still names ${name}, from before the relocation`,
      explanation: always(['kotlinc reads the metadata, and cannot find the old classes. Java consumers are not affected.']),
      fix: always(["Relocate with a tool that also rewrites Kotlin metadata, such as Maven's shade plugin."]),
    },
  },
});
