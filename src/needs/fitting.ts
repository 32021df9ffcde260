// Whether an argument for one parameter can also be passed for another.
import { ACC_FINAL, ACC_INTERFACE } from '../classfile/model.js';
import type { JvmType } from '../classfile/signature.js';
import { memoize, NONE } from '../support/collections.js';
import type { ClassGraph } from './class-graph.js';
import { type ClassKind, jdkClass } from './jdk-classes.js';

/** `null` is for two reference types that have no other value in common. */
export type Fit = 'ordinary' | 'null' | 'none';

const BOXED =
  /^java\/(?:lang\/(?:Boolean|Byte|Character|Short|Integer|Long|Float|Double|Number|Object|Comparable)|io\/Serializable)$/;
const ABOVE_ARRAYS = /^java\/(?:lang\/(?:Object|Cloneable)|io\/Serializable)$/;

export class Fitting {
  /** The class and all its supertypes, with those of the JDK. */
  readonly lineageOf: (name: string) => readonly string[] = memoize((start: string) => {
    const found = new Set([start, ...this.graph.ancestorsOf(start)]);
    // The loop also meets the classes that it adds.
    for (const name of found)
      for (const above of (this.graph.isJdk(name) && jdkClass(name)?.supertypes) || NONE) found.add(above);
    return [...found];
  });

  constructor(private readonly graph: ClassGraph) {}

  /** Undefined if the class or one of its supertypes is not at hand. */
  private kindOf(name: string): ClassKind | undefined {
    const { graph } = this;
    const isKnown = (one: string): boolean =>
      graph.isJdk(one) ? jdkClass(one) !== null : graph.filesOf(one).length > 0;
    if (!this.lineageOf(name).every(isKnown)) return undefined;
    const [file] = graph.filesOf(name);
    if (file === undefined) return jdkClass(name)?.kind;
    return file.flags & ACC_INTERFACE ? 'interface' : file.flags & ACC_FINAL ? 'final' : 'open';
  }

  /** A subclass may implement any interface, and a lambda may stand for any two. */
  private shareValues(a: string, b: string): boolean {
    if (this.lineageOf(a).includes(b) || this.lineageOf(b).includes(a)) return true;
    const kinds = [this.kindOf(a), this.kindOf(b)];
    return kinds.includes(undefined) || (kinds.includes('interface') && !kinds.includes('final'));
  }

  private shareReferences(a: JvmType, b: JvmType): boolean {
    if (a.kind === 'array' && b.kind === 'array') return this.shareReferences(a.component, b.component);
    if (a.kind === 'base' || b.kind === 'base') return a.kind === 'base' && b.kind === 'base' && a.letter === b.letter;
    if (a.kind === 'class' && b.kind === 'class') return this.shareValues(a.name, b.name);
    return [a, b].some((type) => type.kind === 'class' && ABOVE_ARRAYS.test(type.name));
  }

  /** Both types are erased. */
  of(a: JvmType, b: JvmType): Fit {
    if (a.kind !== 'base') return b.kind === 'base' ? this.of(b, a) : this.shareReferences(a, b) ? 'ordinary' : 'null';
    const fits =
      b.kind === 'base' ? (a.letter === 'Z') === (b.letter === 'Z') : b.kind === 'class' && BOXED.test(b.name);
    return fits ? 'ordinary' : 'none';
  }
}
