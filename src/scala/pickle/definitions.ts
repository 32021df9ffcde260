import { append, NONE } from '../../support/collections.js';
import { MAX_NESTING } from '../../support/limits.js';
import { damaged } from '../guard.js';
import { type Entries, TAG } from './entries.js';

/** The flags as they are stored. The lowest twelve stand elsewhere in the compiler. */
// biome-ignore format: a table
export const FLAG = {
  implicit: 1, final: 1 << 1, private: 1 << 2, protected: 1 << 3, sealed: 1 << 4, case: 1 << 6, abstract: 1 << 7, deferred: 1 << 8,
  method: 1 << 9, module: 1 << 10, parameter: 1 << 13, macro: 1 << 15, synthetic: 1 << 21, trait: 1 << 25, hasDefault: 1 << 25,
  accessor: 1 << 27,
} as const;
/** Among the high flags. */
export const EXISTENTIAL: number = 1 << 3;

/** The entry of a symbol that the file defines. All numbers but the flags are those of other entries. */
export interface Definition {
  readonly index: number;
  readonly tag: number;
  /** Encoded as for the JVM. */
  readonly name: string;
  readonly owner: number;
  readonly flags: number;
  readonly isQualified: boolean;
  readonly info: number;
  /** -1 if it has none. */
  readonly selfType: number;
}

export class Definitions {
  private readonly all: (Definition | undefined)[];
  private readonly owned: Map<number, Definition[]> = new Map();
  /** For each symbol, the entries of its annotations. */
  readonly annotations: Map<number, number[]> = new Map();

  constructor(readonly entries: Entries) {
    this.all = new Array(entries.count);
    for (let index = 0; index < entries.count; index++) {
      const tag = entries.open(index);
      if (tag === TAG.symbolAnnotation) append(this.annotations, entries.next(), index);
      if (tag < TAG.typeSymbol || tag > TAG.valueSymbol) continue;
      const name = entries.name(entries.next());
      const owner = entries.next();
      const flags = entries.next();
      const following = entries.next();
      const isQualified = entries.isSymbol(following);
      const info = isQualified ? entries.next() : following;
      if (info === -1) damaged('a symbol has no type');
      const selfType = tag === TAG.classSymbol ? entries.next() : -1;
      const definition = { index, tag, name, owner, flags, isQualified, info, selfType };
      this.all[index] = definition;
      if ((flags & FLAG.parameter) === 0) append(this.owned, owner, definition);
    }
  }

  at(index: number): Definition | undefined {
    return index < 0 ? undefined : this.all[index];
  }

  /** Without parameters. */
  ownedBy(owner: number): readonly Definition[] {
    return this.owned.get(owner) ?? NONE;
  }

  get topLevel(): Definition[] {
    return [...this.owned].flatMap(([owner, owned]) =>
      this.entries.tag(owner) === TAG.externalModuleClass ? owned : [],
    );
  }

  /** The names from the root to a symbol of another file, and how many at their start are of packages or objects. */
  segmentsOf(start: number): { readonly names: readonly string[]; readonly modules: number } {
    const { entries } = this;
    const names: string[] = [];
    let modules = 0;
    for (let index = start; index !== -1 && entries.tag(index) >= TAG.external; index = entries.next()) {
      if (!entries.isSymbol(index) || names.length > MAX_NESTING) damaged('a name does not end');
      const tag = entries.open(index);
      const name = entries.name(entries.next());
      if (name === '<root>' || name === '<empty>' || name === '_root_') break;
      names.push(name);
      modules = tag === TAG.externalModuleClass ? modules + 1 : 0;
    }
    return { names: names.reverse(), modules };
  }
}
