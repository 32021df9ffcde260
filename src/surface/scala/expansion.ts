// What scalac meets when it expands an inline method or a macro in a consumer.
import type { ScalaSymbol } from '../../scala/model.js';
import { append, NONE, sorted } from '../../support/collections.js';
import type { ConsumerNeed } from '../model/summary.js';
import { type Code, CodeGraph, type Step } from './code-graph.js';
import type { ScalaContainer } from './container.js';
import { JvmClasses } from './jvm-classes.js';
import { ScalaMentions } from './type-mentions.js';
import type { Units } from './units.js';

/** All that some code refers to, itself or through the own declarations that it uses. */
class Walk {
  readonly classes: Set<string> = new Set();
  readonly reached: Set<Code> = new Set();
  /** TASTy does not say in which class a member of a value lies. So it is looked for in each that has been met. */
  private readonly holders: Set<ScalaSymbol> = new Set();
  private readonly members: Map<string, ScalaSymbol[]> = new Map();
  private readonly selected: readonly [copied: Set<string>, run: Set<string>] = [new Set(), new Set()];

  constructor(private readonly graph: CodeGraph) {}

  private select(name: string, isRun: boolean): void {
    const names = this.selected[isRun ? 1 : 0];
    if (names.has(name)) return;
    names.add(name);
    for (const member of this.members.get(name) ?? NONE) this.reached.add(this.graph.codeOf(member, isRun));
  }

  private meet(holder: ScalaSymbol): void {
    if (this.holders.has(holder)) return;
    this.holders.add(holder);
    for (const member of holder.members) {
      append(this.members, member.name, member);
      if (this.selected[0].has(member.name)) this.reached.add(this.graph.codeOf(member, false));
      if (this.selected[1].has(member.name)) this.reached.add(this.graph.codeOf(member, true));
    }
  }

  private take({ classes, next, holders, selections }: Step): void {
    for (const name of classes) this.classes.add(name);
    for (const code of next) this.reached.add(code);
    for (const holder of holders) this.meet(holder);
    for (const { type, isRun } of selections) this.select(type.name ?? '', isRun);
  }

  from(first: Step, entersSplices: boolean): this {
    this.take(first);
    // The loop also meets the code that it adds.
    for (const code of this.reached) {
      this.take(this.graph.around(code));
      if (entersSplices || !code.isRun) this.take(this.graph.bodyOf(code));
    }
    return this;
  }
}

/** Many inline methods share a macro, and many macros their helpers, which may be much of the library. */
class Macros {
  private readonly graph: CodeGraph;
  private readonly loaded: Map<string, readonly string[]> = new Map();

  constructor(units: Units) {
    const classes = new JvmClasses(() => false, units);
    this.graph = new CodeGraph(classes, new ScalaMentions(classes, false));
  }

  loadedBy(spliced: readonly ScalaSymbol[]): readonly string[] {
    const key = sorted(spliced.map(({ owner, jvmName }) => `${owner?.jvmName}.${jvmName}`)).join();
    let loaded = this.loaded.get(key);
    if (loaded === undefined) {
      const next = spliced.map((symbol) => this.graph.codeOf(symbol, true));
      loaded = [...new Walk(this.graph).from({ classes: NONE, next, holders: NONE, selections: NONE }, true).classes];
      this.loaded.set(key, loaded);
    }
    return loaded;
  }
}

const macrosByInputs: WeakMap<Units, Macros> = new WeakMap();

/** Scala 3 copies the inline methods that the body calls, in any file, and runs whatever a splice calls. */
export function expansionOf(
  symbol: ScalaSymbol,
  { classes, mentions, units }: ScalaContainer,
): Omit<ConsumerNeed, 'declaration'>[] {
  if (!symbol.is('inline')) return [];
  const graph = new CodeGraph(classes, mentions);
  const walk = new Walk(graph).from(graph.bodyOf(graph.codeOf(symbol, false)), false);
  const spliced = [...walk.reached].filter(({ isRun }) => isRun).map((code) => code.symbol);
  const copied = [...walk.classes];
  if (spliced.length === 0 || mentions.isRelocated) return [{ when: 'inlined', classes: copied }];
  const macros = macrosByInputs.get(units) ?? new Macros(units);
  macrosByInputs.set(units, macros);
  return [copied, macros.loadedBy(spliced)].map((names) => ({ when: 'macro', classes: names }));
}

/** Scala 2 records the method behind a macro in an annotation, as pairs of a key and a value. */
function recordedMethodOf(symbol: ScalaSymbol): ConsumerNeed['runs'] {
  const record = symbol.annotations().find(({ type }) => type.name === 'macroImpl');
  const constants = record?.arguments[0]?.constants.map(String) ?? [];
  const [className, name] = ['className', 'methodName'].map(
    (key) => constants.includes(key) && constants[constants.indexOf(key) + 1],
  );
  return className && name ? { className: className.replaceAll('.', '/'), name } : undefined;
}

/** The method behind a macro of Scala 2. Scala 3 can declare one too, for consumers in 2.13, and names it in the body. */
export function macroMethodOf(symbol: ScalaSymbol, { classes, mentions }: ScalaContainer): ConsumerNeed['runs'] {
  if (!symbol.is('macro') || symbol.is('inline')) return undefined;
  if (!symbol.isScala3) return recordedMethodOf(symbol);
  const graph = new CodeGraph(classes, mentions);
  const named = graph.bodyOf(graph.codeOf(symbol, true)).next.find((code) => code.symbol.kind === 'def')?.symbol;
  return named?.owner && { className: named.owner.jvmName, name: named.jvmName };
}
