// What scalac meets when it expands an inline method or a macro in a client.
import { isClass, type ScalaSymbol, type ScalaType, typesOf, type Use } from '../../scala/model.js';
import { NONE, sorted } from '../../support/collections.js';
import type { ClientNeed } from '../model/summary.js';
import type { ScalaContainer } from './container.js';
import type { JvmClasses } from './jvm-classes.js';
import type { Units } from './units.js';

/** A reference does not say which overload it means. */
function symbolsOf({ path, symbol }: ScalaType, classes: JvmClasses): readonly ScalaSymbol[] {
  if (path) return classes.ownSymbols(path);
  return symbol?.owner?.members.filter(({ name }) => name === symbol.name) ?? (symbol ? [symbol] : NONE);
}

type Step = readonly [symbol: ScalaSymbol, isRun: boolean];

/** All that some code refers to, itself or through the own declarations that it uses. */
class Walk {
  readonly types: ScalaType[] = [];
  /** Unless the walk enters splices, this is only what they call. */
  readonly run: Set<ScalaSymbol> = new Set();
  private readonly copied: Set<ScalaSymbol> = new Set();
  /** TASTy does not say in which class a member of a value lies. So it is looked for in each that has been met. */
  private readonly selections: Set<string> = new Set();
  private readonly holders: Set<ScalaSymbol> = new Set();
  private readonly pending: Step[] = [];

  constructor(
    private readonly classes: JvmClasses,
    private readonly entersSplices: boolean,
  ) {}

  finish(): this {
    for (let next = this.pending.pop(); next !== undefined; next = this.pending.pop()) {
      for (const use of next[0].uses(next[1])) this.follow(use);
      if (this.pending.length === 0) this.select();
    }
    return this;
  }

  copy(symbol: ScalaSymbol): this {
    this.pending.push([symbol, false]);
    return this;
  }

  private follow({ type, isRun }: Use): void {
    if (type.path) this.types.push(type);
    const symbols = symbolsOf(type, this.classes);
    if (symbols.length === 0) this.selections.add(`${isRun};${type.name}`);
    for (const symbol of symbols) this.reach(symbol, isRun);
  }

  private select(): void {
    for (const holder of this.holders) {
      for (const member of holder.members)
        for (const isRun of [false, true])
          if (this.selections.has(`${isRun};${member.name}`)) this.reach(member, isRun);
    }
  }

  reach(symbol: ScalaSymbol, isRun: boolean): void {
    const seen = isRun ? this.run : this.copied;
    if (seen.has(symbol)) return;
    seen.add(symbol);
    if (!isRun || this.entersSplices) this.pending.push([symbol, isRun]);
    if (isClass(symbol.kind)) {
      this.holders.add(symbol);
      return;
    }
    const signature = symbol.signature();
    this.types.push(...typesOf(signature));
    for (const held of signature.result ? symbolsOf(signature.result, this.classes) : NONE)
      if (isClass(held.kind)) this.holders.add(held);
    // An accessor stands for the private member that it is named for.
    const isAccessed = ({ name }: ScalaSymbol): boolean =>
      symbol.name.startsWith('inline$') && symbol.name.endsWith(`$${name}`);
    for (const accessed of symbol.owner?.members.filter(isAccessed) ?? NONE) this.reach(accessed, isRun);
    if (isRun && symbol.owner) this.reach(symbol.owner, true);
  }
}

/** What each macro of the inputs loads, by what its splices call. */
const macrosByInputs: WeakMap<Units, Map<string, readonly string[]>> = new WeakMap();

/** Many inline methods share a macro, which may reach much of the library. */
function loadedByMacro(
  spliced: ReadonlySet<ScalaSymbol>,
  { classes, mentions, units }: ScalaContainer,
): readonly string[] {
  const macros = macrosByInputs.get(units) ?? new Map<string, readonly string[]>();
  macrosByInputs.set(units, macros);
  const key = sorted([...spliced].map(({ owner, jvmName }) => `${owner?.jvmName}.${jvmName}`)).join();
  let loaded = macros.get(key);
  if (loaded === undefined) {
    const walk = new Walk(classes, true);
    for (const symbol of spliced) walk.reach(symbol, true);
    loaded = mentions.loaded(walk.finish().types, false);
    macros.set(key, loaded);
  }
  return loaded;
}

/** Scala 3 copies the inline methods that the body calls, in any file, and runs whatever a splice calls. */
export function expansionOf(symbol: ScalaSymbol, container: ScalaContainer): Omit<ClientNeed, 'declaration'>[] {
  if (!symbol.is('inline')) return [];
  const { types, run } = new Walk(container.classes, false).copy(symbol).finish();
  const copied = container.mentions.loaded(types, false);
  if (run.size === 0) return [{ when: 'inlined', classes: copied }];
  return [copied, loadedByMacro(run, container)].map((classes) => ({ when: 'macro', classes }));
}

/** Scala 2 records the method behind a macro in an annotation, as pairs of a key and a value. */
export function macroMethodOf(symbol: ScalaSymbol): ClientNeed['runs'] {
  const record = symbol.kind === 'def' ? symbol.annotations().find(({ type }) => type.name === 'macroImpl') : undefined;
  const constants = record?.arguments[0]?.constants.map(String) ?? [];
  const [className, name] = ['className', 'methodName'].map(
    (key) => constants.includes(key) && constants[constants.indexOf(key) + 1],
  );
  return className && name ? { className: className.replaceAll('.', '/'), name } : undefined;
}
