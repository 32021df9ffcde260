import { memoize } from '../../support/collections.js';
import { Depth } from '../guard.js';
import { type Path, pathOf, type ScalaSymbol, type SymbolKind } from '../model.js';
import { encodeName } from '../names.js';
import { TAG } from './tags.js';
import type { Trees } from './trees.js';

// What a reference in TASTy names.

/** A package, or a symbol of this file or of another. What is known only through a value has just a name. */
export interface Named {
  readonly name: string | undefined;
  readonly path: Path | undefined;
  readonly symbol: ScalaSymbol | undefined;
  readonly isPackage: boolean;
}

const UNNAMED: Named = { name: undefined, path: undefined, symbol: undefined, isPackage: false };
const TERM_KINDS: readonly SymbolKind[] = ['object', 'val', 'def'];

const TERMS: ReadonlySet<number> = new Set([TAG.select, TAG.termRef, TAG.termIn, TAG.selectIn]);
const TYPES: ReadonlySet<number> = new Set([TAG.selectTree, TAG.typeRef, TAG.typeIn]);
const SYMBOLS: ReadonlySet<number> = new Set([TAG.termDirect, TAG.typeDirect, TAG.termSymbol, TAG.typeSymbol]);
const WRAPPERS: ReadonlySet<number> = new Set([TAG.this, TAG.qualifiedThis, TAG.identifier, TAG.identifierTree]);
const AROUND_A_TYPE: ReadonlySet<number> = new Set([
  TAG.applied,
  TAG.appliedTree,
  TAG.singleton,
  TAG.annotated,
  TAG.annotatedTree,
]);

const REFERENCES = [...TERMS, ...TYPES, ...SYMBOLS, ...WRAPPERS, TAG.termPackage, TAG.typePackage];
const IS_REFERENCE: readonly boolean[] = Array.from({ length: 256 }, (_, tag) => REFERENCES.includes(tag));

export function isReference(tag: number): boolean {
  return IS_REFERENCE[tag] === true;
}

const packageNamed: (name: string) => Named = memoize((name: string) => {
  const segments = name
    .split('.')
    .filter((segment) => !/^(?:_root_|<root>|<empty>|)$/.test(segment))
    .map(encodeName);
  return {
    name: undefined,
    path: pathOf(segments, segments.length, segments.length, true),
    symbol: undefined,
    isPackage: true,
  };
}, 1000);

function memberOf(owner: ScalaSymbol | undefined, name: string, isTerm: boolean): ScalaSymbol | undefined {
  return owner?.members.find((member) => member.name === name && TERM_KINDS.includes(member.kind) === isTerm);
}

export class Paths {
  private readonly known: Map<number, Named> = new Map();
  private readonly depth: Depth = new Depth();

  constructor(
    private readonly trees: Trees,
    private readonly symbols: ReadonlyMap<number, ScalaSymbol>,
  ) {}

  private member(tag: number, written: string, { path, symbol, isPackage }: Named): Named {
    const isObject = TERMS.has(tag) || written.endsWith('$');
    const name = TYPES.has(tag) && written.endsWith('$') ? written.slice(0, -1) : written;
    if (path === undefined) return { name, path, symbol: memberOf(symbol, name, isObject), isPackage: false };
    // A path that the source wrote out has its packages as plain selections too.
    const mayBePackage = isPackage && tag === TAG.select;
    const segments = path.segments.concat(encodeName(name));
    const most = path.mostPackages + Number(mayBePackage);
    const mayBeAlias = isPackage && tag === TAG.selectTree;
    return {
      name,
      path: pathOf(segments, path.leastPackages, most, isObject, mayBeAlias),
      symbol: undefined,
      isPackage: mayBePackage,
    };
  }

  read(address: number): Named {
    const { trees } = this;
    const tag = trees.tag(address);
    if (tag === TAG.termPackage || tag === TAG.typePackage) return packageNamed(trees.name(trees.number(address)));
    if (SYMBOLS.has(tag)) {
      const target = trees.number(address);
      return {
        name: trees.name(trees.number(target)),
        path: undefined,
        symbol: this.symbols.get(target),
        isPackage: false,
      };
    }
    const inner = trees.firstChild(address);
    // `Outer[A]#Inner` is a member of `Outer`.
    if (WRAPPERS.has(tag) || AROUND_A_TYPE.has(tag)) return this.named(inner);
    return isReference(tag) ? this.member(tag, trees.name(trees.number(address)), this.named(inner)) : UNNAMED;
  }

  named(start: number | undefined): Named {
    const address = this.trees.unshared(start);
    let named = this.known.get(address);
    if (named === undefined) {
      named = this.depth.readAt(this, address);
      this.known.set(address, named);
    }
    return named;
  }
}
