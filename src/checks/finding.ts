import type { Classpath } from '../input/classpath.js';
import type { Container } from '../input/container.js';
import type { ClassGraph } from '../needs/class-graph.js';
import type { Module } from '../project/module.js';
import type { Surface } from '../scan/surface.js';
import type { Exposure } from '../surface/model/exposure.js';

export type Level = 'error' | 'warning' | 'note';

/** An exposure or a need. */
export type Reason = Pick<Exposure, 'class' | 'user' | 'description' | 'source'>;

/**
 * Why a finding is likely no mistake. `optional`: the dependency is declared so. `internal`: only internal, marked or
 * shaded classes need it. `kotlin`: only consumers in other languages lack Kotlin's standard library.
 */
export type Excuse = 'optional' | 'internal' | 'kotlin';

/** The shape of every finding. */
export interface Found<Kind extends string = string, Why extends Reason = Reason> {
  readonly kind: Kind;
  readonly level: Level;
  /** A class, a dependency, a module or a file. */
  readonly subject: string;
  readonly reasons: readonly Why[];
  /** Whether the file of accepted findings has it. Its level is then `note`. */
  readonly isAccepted?: boolean;
  /** Looked for only if the level `optional` is lowered. */
  readonly excuse?: Excuse;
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
  /** What the checks before it have found. */
  readonly earlier: readonly Found[];
}

/** This alone decides whether a run fails. */
export function passes(findings: readonly Found[]): boolean {
  return findings.every(({ level }) => level !== 'error');
}
