import { parseClassFile } from '../classfile/class-file.js';
import type { ClassFile } from '../classfile/model.js';
import { classesIn, parseClassSignature } from '../classfile/signature.js';
import { placeOf, readClassBytes } from '../input/batch.js';
import { type Classpath, entriesWith } from '../input/classpath.js';
import { isJdkClass } from '../input/jdk-packages.js';
import type { Surface } from '../scan/surface.js';
import { append, compareText, memoize, NONE, once } from '../support/collections.js';
import { at, unlessMalformed } from '../support/errors.js';
import type { NameTest } from '../support/patterns.js';
import { reaching } from '../support/reaching.js';
import type { Declaration } from '../surface/model/declaration.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { usableSurface } from './usable.js';

// The own classes and those of the classpath, as one hierarchy.

/** A class that is loaded with another, and the class whose header names it. */
export interface Loaded {
  readonly name: string;
  readonly holder: string;
  /** Whether the way to it leads through a type argument. */
  readonly isArgument: boolean;
  readonly relation: 'supertype' | 'type argument of a supertype';
}

const CACHED_CLASSES = 1000;

export class ClassGraph {
  /** Each definition of an own class, or else of a class on the classpath. */
  readonly filesOf: (name: string) => readonly ClassFile[] = memoize(
    (name: string) => this.surface.byName.get(name)?.map(this.surface.load) ?? this.readForeign(name, (file) => file),
    CACHED_CLASSES,
  );

  readonly supertypesOf: (name: string) => readonly string[] = memoize((name: string) =>
    (this.surface.byName.get(name) ?? this.filesOf(name)).flatMap(({ supertypes }) => supertypes),
  );

  /** The visible declarations of a class that is on the classpath, and only there. */
  readonly foreignDeclarations: (name: string) => readonly Declaration[] = memoize((name: string) =>
    this.surface.isOwn(name) ? NONE : this.readForeign(name, this.surface.describeForeign).flat(),
  );

  /** Every supertype at any depth, nearest first. Those of the JDK end the way. */
  readonly ancestorsOf: (name: string) => readonly string[] = memoize((start: string) => {
    const found = new Set([start]);
    for (const name of found) for (const supertype of this.supertypesOf(name)) found.add(supertype);
    return [...found].slice(1);
  });

  /** What a compiler loads to look up the members of a value. It ends at API classes, which answer for themselves. */
  readonly loadedWith: (name: string) => readonly Loaded[] = memoize((start: string) => {
    const found = new Map<string, Loaded>();
    const add = (holder: string, relation: Loaded['relation']): void => {
      const isArgument = relation !== 'supertype' || found.get(holder)?.isArgument === true;
      if (this.isApi(holder)) return;
      for (const name of relation === 'supertype' ? this.supertypesOf(holder) : this.argumentsOf(holder)) {
        if (name !== start && !found.has(name) && !this.isJdk(name))
          found.set(name, { name, holder, relation, isArgument });
      }
    };
    // Each loop also meets the entries that it adds. Plain supertypes come first, so that none passes for an argument.
    add(start, 'supertype');
    for (const name of found.keys()) add(name, 'supertype');
    add(start, 'type argument of a supertype');
    for (const name of found.keys()) {
      add(name, 'supertype');
      add(name, 'type argument of a supertype');
    }
    return [...found.values()];
  });

  private readonly argumentsOf: (name: string) => readonly string[] = memoize((name: string) =>
    this.filesOf(name).flatMap(classesInSupertypes),
  );

  readonly usable: () => Surface = once(() => usableSurface(this.surface));

  private readonly children: () => ReadonlyMap<string, readonly ClassSummary[]> = once(() =>
    bySupertype(this.surface.summaries),
  );

  /** The same graph without its ends. */
  readonly whole: ClassGraph;

  /** Nothing is known of a class of the classpath that `isEnd`, so no search goes beyond it. */
  constructor(
    readonly surface: Surface,
    readonly classpath: Classpath,
    private readonly isEnd?: NameTest,
  ) {
    this.whole = isEnd ? new ClassGraph(surface, classpath) : this;
  }

  /** Every version of the class counts, in the order of their paths. */
  private readForeign<T>(name: string, take: (file: ClassFile) => T): readonly T[] {
    const location = this.classpath.classes.get(name);
    if (location === undefined || this.isJdk(name) || this.isEnd?.(name)) return NONE;
    const { container, indexes } = location;
    return indexes
      .toSorted((a, b) => compareText(placeOf(container, a), placeOf(container, b)))
      .map((index) => at(placeOf(container, index), () => take(parseClassFile(readClassBytes(container, index)))));
  }

  /** One step of `loadedWith`. */
  namedInHeaderOf(name: string): readonly string[] {
    return this.isApi(name) ? NONE : this.supertypesOf(name).concat(this.argumentsOf(name));
  }

  /** The paths of the dependencies that have a class. One that none has stands for itself. */
  readonly dependencyOf: (name: string) => string = memoize((name: string) => {
    const paths = entriesWith(this.classpath, name).map(({ path }) => path);
    return paths.join() || name;
  });

  isJdk(name: string): boolean {
    return isJdkClass(name) && !this.surface.isOwn(name);
  }

  isApi(name: string): boolean {
    return this.surface.byName.get(name)?.some((summary) => !this.surface.hiddenClasses.has(summary)) ?? false;
  }

  outerOf(name: string): string | undefined {
    const [own] = this.surface.byName.get(name) ?? NONE;
    return own ? own.outer : this.filesOf(name)[0]?.nesting?.outer;
  }

  childrenOf({ name }: Pick<ClassSummary, 'name'>): readonly ClassSummary[] {
    return this.children().get(name) ?? NONE;
  }

  /** Each class of the classpath above an own class, with the own classes at which the ways to it start. */
  foreignAncestors(): Map<string, ClassSummary[]> {
    const found = new Map<string, ClassSummary[]>();
    for (const [parent, children] of this.children()) {
      if (this.surface.isOwn(parent) || this.isJdk(parent)) continue;
      for (const name of [parent, ...this.ancestorsOf(parent)].filter((above) => !this.surface.isOwn(above)))
        for (const child of children) append(found, name, child);
    }
    return found;
  }

  /** The API classes that have this one among their supertypes, at any depth. */
  apiClassesBelow(ancestor: string): string[] {
    const isBelow = reaching((name: string) => (name === ancestor ? 'goal' : this.supertypesOf(name)));
    return [...this.surface.byName.keys()].filter((name) => name !== ancestor && this.isApi(name) && isBelow(name));
  }

  /** The class and the own classes below it, nearest first. */
  *subclassesOf(start: ClassSummary): Generator<ClassSummary> {
    const found = new Set([start]);
    for (const summary of found) {
      yield summary;
      for (const child of this.childrenOf(summary)) found.add(child);
    }
  }
}

export function classesInSupertypes({ signature }: ClassFile): readonly string[] {
  const parsed = signature === undefined ? undefined : unlessMalformed(() => parseClassSignature(signature));
  return parsed?.supertypes.flatMap(classesIn) ?? NONE;
}

function bySupertype(summaries: readonly ClassSummary[]): Map<string, ClassSummary[]> {
  const children = new Map<string, ClassSummary[]>();
  for (const summary of summaries) for (const name of summary.supertypes) append(children, name, summary);
  return children;
}
