// What the code of a consumer can name, and how it spells that.
import { ACC_PUBLIC, ACC_STATIC, type ClassFile } from '../classfile/model.js';
import { parseClassSignature, type TypeArgument } from '../classfile/signature.js';
import type { ClassGraph } from '../needs/class-graph.js';
import { isJavaIdentifier } from '../support/java-words.js';
import { packageOf, sourceName, withoutPackage } from '../support/names.js';
import type { NameTest } from '../support/patterns.js';
import { reaching } from '../support/reaching.js';
import { PRIMITIVES } from '../surface/languages.js';

/** Thrown where no example can be written that is sure to be right. */
export class Unwritable extends Error {}

export function ensure(condition: unknown): asserts condition {
  if (!condition) throw new Unwritable();
}

export function isInner({ nesting }: ClassFile): boolean {
  return nesting !== undefined && (nesting.flags & ACC_STATIC) === 0;
}

export function typeParameterCount({ signature }: ClassFile): number {
  return signature === undefined ? 0 : parseClassSignature(signature).typeParameters.length;
}

export class Spelling {
  private readonly leadsToGap: NameTest;

  /** `isThere` says which foreign classes the compiler has when it is given the dependency. */
  constructor(
    readonly graph: ClassGraph,
    isThere: NameTest,
  ) {
    const isKnown = (name: string): boolean => graph.isJdk(name) || graph.surface.isOwn(name) || isThere(name);
    this.leadsToGap = reaching((name: string) => (isKnown(name) ? graph.supertypesOf(name) : 'goal'));
  }

  /** An example must not fail for another class than the one that it is about. */
  ensureLoadable(names: Iterable<string>): void {
    for (const name of names) ensure(!this.leadsToGap(name));
  }

  fileOf(name: string): ClassFile {
    const [file] = this.graph.filesOf(name);
    ensure(file);
    return file;
  }

  /** The qualified name of a public class. */
  className(name: string): string {
    this.ensureLoadable([name]);
    if (this.graph.isJdk(name)) {
      ensure(/^(?:java|javax|org)\//.test(name));
      return sourceName(packageOf(name) === 'java/lang' ? withoutPackage(name) : name);
    }
    const { nesting, flags, isCompilerMade, isLocal } = this.fileOf(name);
    ensure(((nesting?.flags ?? flags) & ACC_PUBLIC) !== 0 && !isCompilerMade && !isLocal);
    const outer = nesting?.outer;
    const words = outer === undefined ? name.split('/') : [name.slice(outer.length + 1)];
    ensure(words.every((word) => isJavaIdentifier(word) && !word.includes('$')));
    return [...(outer === undefined ? [] : [this.className(outer)]), ...words].join('.');
  }

  /** A type without type variables, in Java. */
  type(type: TypeArgument): string {
    switch (type.kind) {
      case 'base':
        return PRIMITIVES[type.letter] ?? '';
      case 'array':
        return `${this.type(type.component)}[]`;
      case 'star':
        return '?';
      case 'wildcard':
        return `? ${type.indicator === '+' ? 'extends' : 'super'} ${this.type(type.bound)}`;
      case 'variable':
        throw new Unwritable();
      case 'class': {
        ensure(type.outer === undefined && type.typeArguments.every(({ kind }) => kind !== 'base'));
        const inside = type.typeArguments.map((argument) => this.type(argument)).join(', ');
        return this.className(type.name) + (inside && `<${inside}>`);
      }
    }
  }
}
