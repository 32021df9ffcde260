import type { FindExample } from '../examples/find.js';
import type { Classpath, ClasspathEntry, ConsumerTool } from '../input/classpath.js';
import type { Container } from '../input/container.js';
import type { ClassGraph } from '../needs/class-graph.js';
import type { Need, TracedNeed } from '../needs/need.js';
import type { ProblemName } from '../problems/all.js';
import type { Phrase } from '../problems/phrase.js';
import type { Problem, Wording } from '../problems/problem.js';
import type { Module } from '../project/module.js';
import type { LevelKind } from '../project/options/levels.js';
import type { Surface } from '../scan/surface.js';
import { packageOf, sourceName } from '../support/names.js';
import type { FindingLists, LackingDependency } from './results.js';

/**
 * Why a finding is likely no mistake. `optional`: the dependency is declared so. `internal`: only internal, marked or
 * shaded classes need it. `kotlin`: only consumers in other languages lack Kotlin's standard library.
 */
export type Excuse = 'optional' | 'internal' | 'kotlin';

/** A dependency that consumers do not get. */
export interface Lacked {
  readonly entry: ClasspathEntry;
  /** The entry that the build declares: this one, or the one that brings it. Known from a plugin. */
  readonly declared: ClasspathEntry | undefined;
  readonly facts: Omit<LackingDependency, 'problem' | 'level' | 'needs'>;
  /** What its declaration says, or that of the dependency that brings it. Known from a plugin. */
  readonly intent: 'mistake' | 'optional' | 'unknown';
  /** Whether it is declared as something that the application or its container supplies. */
  readonly isProvided: boolean;
  /** The one build tool whose consumers lack the class, if those of the other get it. */
  readonly toolThatLacks: (need: Need) => ConsumerTool | undefined;
}

export interface Named {
  readonly problem: Problem<ProblemName>;
  readonly wording: Wording;
}

/** One thing that is wrong, as a check finds and names it. */
export interface Finding extends Named {
  /**
   * What the subject is. The two kinds of classes are those of one library that no dependency has: `exposed-classes` come
   * from the check of the classpath, and `needed-classes` from the consumer check.
   */
  readonly about: 'dependency' | 'exposed-classes' | 'needed-classes' | 'module' | 'file' | 'other';
  readonly subject: string;
  /** What a reader knows the subject as, if that is something else. */
  readonly name?: string;
  readonly detail?: string | undefined;
  /** The places in the API. Levels and accepted lines apply to each by itself, or without any to the whole finding. */
  readonly needs: readonly TracedNeed[];
  /** The kinds of levels that count beside its problem. */
  readonly kindsOf?: (need: Need | undefined) => readonly LevelKind[];
  /** Sentences to stand before the explanation of its wording. */
  readonly causes?: readonly Phrase[];
  /** The line for module-info.java that mends it. */
  readonly clause?: string | undefined;
  readonly lacked?: Lacked;
  /** The dependency that it is about, if consumers do not lack classes of it. */
  readonly entry?: ClasspathEntry | undefined;
  /** The coordinates of what a consumer can add, where `lacked` does not say. */
  readonly remedy?: string | undefined;
  /** The one build tool whose consumers it concerns, where `lacked` does not say. */
  readonly onlyFor?: ConsumerTool | undefined;
  /** Takes the place of `clause` once consumers get that dependency. */
  readonly laterClause?: string | undefined;
  /** It writes the example only when a report asks, which it does for a failure. */
  readonly findExample?: FindExample;
  /** Present if it can have an excuse. `declared` is the one that follows from the build alone. */
  readonly excusable?: { readonly declared: Excuse | undefined };
  /** Looked for only if the level `optional` is lowered. */
  readonly excuse?: Excuse | undefined;
  /** Its entries in the lists of JSON, beside the one that every finding has in `findings`. */
  readonly listed?: (found: Judged) => Partial<FindingLists>;
}

/** A finding, or a part of one, after levels and accepted lines. */
export interface Judged extends Finding {
  readonly level: 'error' | 'warning' | 'accepted';
  readonly clearedBy?: LackingDependency['clearedBy'];
  /** Present if the subject was accepted, but not for these needs. It says what was accepted. */
  readonly acceptedBefore?: Phrase;
}

/** What a check looks at. */
export interface Context {
  readonly module: Module;
  readonly surface: Surface;
  /** The archives and folders of its inputs. */
  readonly containers: readonly Container[];
  /** The own classes with the dependencies, if either classpath is given. */
  readonly graph: ClassGraph | undefined;
  /** What consumers get. */
  readonly api: Classpath | undefined;
  /** Of a release: the one before it, and then the dependencies that have gone since. */
  readonly previous: Classpath | undefined;
  /** What the checks before it have found. */
  readonly earlier: readonly Finding[];
}

export function named<Key extends string>(problem: Problem<ProblemName, Key>, key: NoInfer<Key>): Named {
  return { problem, wording: problem.wording[key] };
}

export function fails({ level }: Pick<Judged, 'level'>): boolean {
  return level === 'error';
}

/** This alone decides whether a run fails. */
export function passes(findings: readonly Judged[]): boolean {
  return !findings.some(fails);
}

export function isOfClasses({ about }: Finding): boolean {
  return about === 'exposed-classes' || about === 'needed-classes';
}

/** Several classes go by the package that they share. */
export function nameOf(found: Finding): string {
  if (!isOfClasses(found)) return found.name ?? found.subject;
  const classes = [...new Set(found.needs.map((need) => need.class))];
  if (classes.length === 1) return sourceName(classes[0] ?? '');
  let common = packageOf(classes[0] ?? '');
  while (common !== '' && !classes.every((name) => name.startsWith(`${common}/`))) common = packageOf(common);
  return `${sourceName(common)}.*`;
}
