// Which declarations of Scala 3 use which. Each is read once.
import { erased, isClass, type ScalaSymbol, type ScalaType, typesOf, type Use } from '../../scala/model.js';
import { memoize, NONE } from '../../support/collections.js';
import type { JvmClasses } from './jvm-classes.js';
import type { ScalaMentions } from './type-mentions.js';

/** A declaration as code that the compiler runs, or copies to a caller. */
export interface Code {
  readonly symbol: ScalaSymbol;
  readonly isRun: boolean;
}

export interface Step {
  /** What the compiler loads. */
  readonly classes: readonly string[];
  readonly next: readonly Code[];
  /** The own classes of which it may have a value. */
  readonly holders: readonly ScalaSymbol[];
  /** The names that it uses without saying whose they are. */
  readonly selections: readonly Use[];
}

/** The initializers of a type run only where an instance is made. An object's run as soon as it is touched. */
function isType({ kind }: ScalaSymbol): boolean {
  return kind === 'class' || kind === 'trait' || kind === 'alias';
}

export class CodeGraph {
  private readonly codes: (symbol: ScalaSymbol) => readonly [Code, Code] = memoize((symbol: ScalaSymbol) => [
    { symbol, isRun: false },
    { symbol, isRun: true },
  ]);

  readonly bodyOf: (code: Code) => Step = memoize((code: Code) => {
    const [types, next, selections] = [[] as ScalaType[], new Set<Code>(), [] as Use[]];
    for (const use of code.symbol.uses(code.isRun)) {
      if (use.type.path) types.push(use.type);
      const symbols = this.symbolsOf(use.type);
      if (symbols.length === 0) selections.push(use);
      for (const symbol of symbols) next.add(this.codeOf(symbol, use.isRun && (use.isMade || !isType(symbol))));
    }
    return { classes: this.mentions.loaded(types, false), next: [...next], holders: NONE, selections };
  });

  /** What comes with a reference to it, whatever its body. */
  readonly around: (code: Code) => Step = memoize(({ symbol, isRun }: Code) => {
    if (isClass(symbol.kind)) return { classes: NONE, next: NONE, holders: [symbol], selections: NONE };
    const { name, owner } = symbol;
    const signature = symbol.signature();
    // An accessor stands for the private member that it is named for.
    const accessed = name.startsWith('inline$')
      ? owner?.members.filter((other) => name.endsWith(`$${other.name}`))
      : NONE;
    const { result } = signature;
    // To make an instance of an alias is to make one of what it stands for.
    const made = isRun && symbol.kind === 'alias' && result ? this.symbolsOf(erased(result)) : NONE;
    const touched = isRun && owner && !isType(owner) ? [owner] : NONE;
    return {
      classes: this.mentions.loaded(typesOf(signature), false),
      next: [...(accessed ?? NONE), ...made, ...touched].map((other) => this.codeOf(other, isRun)),
      holders: result ? this.symbolsOf(result).filter(({ kind }) => isClass(kind)) : NONE,
      selections: NONE,
    };
  });

  constructor(
    private readonly classes: JvmClasses,
    private readonly mentions: ScalaMentions,
  ) {}

  codeOf(symbol: ScalaSymbol, isRun: boolean): Code {
    return this.codes(symbol)[isRun ? 1 : 0];
  }

  /** A reference does not say which overload it means. */
  private symbolsOf({ path, symbol }: ScalaType): readonly ScalaSymbol[] {
    if (path) return this.classes.ownSymbols(path);
    return symbol?.owner?.members.filter(({ name }) => name === symbol.name) ?? (symbol ? [symbol] : NONE);
  }
}
