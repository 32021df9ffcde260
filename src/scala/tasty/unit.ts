import { NONE } from '../../support/collections.js';
import { Depth } from '../guard.js';
import { isClass, type ScalaSymbol, type ScalaUnit } from '../model.js';
import { Definition } from './definition.js';
import { Paths } from './paths.js';
import { TastySymbol } from './symbol.js';
import { TAG } from './tags.js';
import { Trees } from './trees.js';
import { TastyTypes } from './types.js';

// The declarations in a `.tasty` file.

class TastyReader {
  readonly classes: Map<string, ScalaSymbol> = new Map();
  private readonly symbols: Map<number, ScalaSymbol> = new Map();
  private readonly types: TastyTypes;
  private readonly depth: Depth = new Depth();

  constructor(private readonly trees: Trees) {
    this.types = new TastyTypes(trees, this.symbols);
  }

  private addClass(symbol: TastySymbol, definition: Definition): void {
    this.classes.set(symbol.jvmName, symbol);
    symbol.members = this.depth.enter(() =>
      this.declare(this.trees.children(definition.part(0) as number), symbol.jvmName, symbol),
    );
  }

  private addPackage(address: number): void {
    const [path, ...inside] = this.trees.children(address);
    const segments = new Paths(this.trees, this.symbols).named(path).path?.segments ?? NONE;
    this.depth.enter(() => this.declare(inside, segments.map((segment) => `${segment}/`).join('')));
  }

  /** An object is a value and then its class, which stands for both. The setter of a `var` is left out. */
  declare(addresses: readonly number[], outer: string, owner?: ScalaSymbol): ScalaSymbol[] {
    const { trees } = this;
    const declared: ScalaSymbol[] = [];
    const values = new Map<string, number>();
    for (const address of addresses) {
      const tag = trees.tag(address);
      if (tag === TAG.package) this.addPackage(address);
      if (tag !== TAG.val && tag !== TAG.def && tag !== TAG.type && tag !== TAG.parameter) continue;
      const definition = new Definition(trees, address);
      if (tag === TAG.val && definition.has(TAG.object)) values.set(`${definition.name}$`, address);
      else if (!(tag === TAG.def && definition.has(TAG.accessor) && definition.name.endsWith('_='))) {
        const symbol = new TastySymbol(this.types, definition, outer, owner);
        this.symbols.set(address, symbol);
        if (isClass(symbol.kind)) this.addClass(symbol, definition);
        if (symbol.kind === 'object') this.symbols.set(values.get(definition.name) ?? address, symbol);
        declared.push(symbol);
      }
    }
    return declared;
  }
}

export function readTasty(bytes: Buffer): ScalaUnit {
  const trees = new Trees(bytes);
  const reader = new TastyReader(trees);
  reader.declare(trees.topLevel, '');
  return { classes: reader.classes };
}
