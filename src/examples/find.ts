// Finds a consumer's code that compiles with a dependency and fails without it. No compiler is run, so where there is
// a doubt there is no example. The tests compile every one.
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { isSlight, type TracedNeed } from '../needs/need.js';
import { byRelevance, rankOf } from '../needs/relevance.js';
import { memoize } from '../support/collections.js';
import { ForeignCheckError, FormatError } from '../support/errors.js';
import { sourceName } from '../support/names.js';
import { javaFor } from './java.js';
import { kotlinFor } from './kotlin.js';
import { Spelling, Unwritable } from './spelling.js';

export interface Example {
  readonly language: 'java' | 'kotlin';
  /** Members of a Java class, or a Kotlin declaration, in one line. */
  readonly snippet: string;
  /** The need that it shows. */
  readonly need: TracedNeed;
}

export type FindExample = (needs: readonly TracedNeed[]) => Example | undefined;

const MAX_TRIED = 400;
const MAX_COMPARED = 20;

/** A whole source file. It has no public class, so it compiles under any name. */
export function sourceFileOf({ language, snippet }: Example): string {
  return language === 'java' ? `class Consumer {\n    ${snippet}\n}\n` : `${snippet}\n`;
}

function exampleOf(spelling: Spelling, need: TracedNeed): Example | undefined {
  const isForKotlin = need.reason === 'inferred-annotation' || need.reason === 'stale-metadata';
  try {
    const snippet = (isForKotlin ? kotlinFor : javaFor)(spelling, need);
    return { language: isForKotlin ? 'kotlin' : 'java', snippet, need };
  } catch (error) {
    // An example may read a damaged part that the check does not need.
    if (error instanceof Unwritable || error instanceof FormatError || error instanceof ForeignCheckError)
      return undefined;
    throw error;
  }
}

/** Code that fails although it does not name the lacking class convinces more, and so does short code. */
function costOf({ need, snippet }: Example): number {
  return rankOf(need) + (snippet.includes(sourceName(need.class)) ? 3 : 0) + snippet.length / 25;
}

function best(spelling: Spelling, needs: readonly TracedNeed[]): Example | undefined {
  const found: Example[] = [];
  for (const need of needs) {
    const example = exampleOf(spelling, need);
    if (example !== undefined && found.push(example) === MAX_COMPARED) break;
  }
  return found.sort((a, b) => costOf(a) - costOf(b))[0];
}

/** `entry` is the dependency that consumers lack, or undefined for classes that no dependency has. */
export function exampleFinder(graph: ClassGraph, api: Classpath, entry: ClasspathEntry | undefined): FindExample {
  const { classes } = graph.classpath;
  return memoize((all: readonly TracedNeed[]) => {
    const needs = byRelevance(all.filter((need) => !isSlight(need) || need.reason === 'foreign-member')).slice(
      0,
      MAX_TRIED,
    );
    const needed = new Set(all.map((need) => need.class));
    const withDependency = (name: string): boolean =>
      needed.has(name) || api.classes.has(name) || (entry !== undefined && classes.get(name)?.entry === entry);
    const withEverything = (name: string): boolean => needed.has(name) || classes.has(name);
    return (
      best(new Spelling(graph.whole, withDependency), needs) ?? best(new Spelling(graph.whole, withEverything), needs)
    );
  });
}
