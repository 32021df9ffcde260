import { ACC_PRIVATE, ACC_STATIC, type ClassFile, type Member } from '../../classfile/model.js';
import { type JvmType, parseMethodType } from '../../classfile/signature.js';
import { parametersOf, type ScalaSymbol, type ScalaType } from '../../scala/model.js';
import { encodeName } from '../../scala/names.js';
import { groupBy, NONE } from '../../support/collections.js';
import { unlessMalformed } from '../../support/errors.js';
import { takesOuterInstance } from '../java/text.js';

// Which JVM member a Scala member was compiled to. Neither format says, so overloads are told apart by their erasure.

// biome-ignore format: a table
const PRIMITIVES: Readonly<Record<string, string>> = { Boolean: 'Z', Byte: 'B', Char: 'C', Short: 'S', Int: 'I', Long: 'J', Float: 'F', Double: 'D' };
/** More overloads than this are paired in their order. */
const MAX_OVERLOADS = 200;

/** The simple name of a type's erasure, as far as that can be guessed. */
function erasure(type: ScalaType, depth: number = 0): string {
  const { name = '', operator, parts, symbol } = type;
  const inner = operator === undefined ? (symbol?.kind === 'alias' ? symbol.signature().result : undefined) : parts[0];
  if (inner !== undefined && depth < 8) return erasure(inner, depth + 1);
  if (name === '<repeated>' || name === '<byname>') return name === '<byname>' ? 'Function0' : 'Seq';
  return Object.hasOwn(PRIMITIVES, name)
    ? (PRIMITIVES[name] as string)
    : encodeName(name.replace(/^Any(?:Ref|Val)?$/, 'Object'));
}

function fits(name: string, type: JvmType | undefined): boolean {
  if (type?.kind === 'class')
    return type.name.endsWith(`/${name}`) || type.name.endsWith(`$${name}`) || type.name === name;
  return type?.kind === 'base' ? type.letter === name : name === 'Array';
}

/** A method that returns a context function takes more parameters than it declares. */
function likeness(symbol: ScalaSymbol, erased: readonly string[], method: Member, actual: readonly JvmType[]): number {
  const extra = actual.length - erased.length;
  const isPrivate = (method.flags & ACC_PRIVATE) !== 0;
  const agreeing = erased.filter((name, index) => fits(name, actual[index])).length;
  return 2 * agreeing - 100 * Math.abs(extra) - Number(isPrivate !== (symbol.visibility === 'private'));
}

function pairOverloads(
  file: ClassFile,
  symbols: readonly ScalaSymbol[],
  methods: readonly Member[],
  into: Map<ScalaSymbol, Member>,
): void {
  const actual = methods.map(
    (method) =>
      unlessMalformed(() =>
        parseMethodType(method.descriptor, false).parameters.slice(Number(takesOuterInstance(file, method))),
      ) ?? NONE,
  );
  const pairs = symbols.flatMap((symbol) => {
    const erased = parametersOf(symbol.signature()).map(({ type }) => erasure(type));
    return methods.map((method, index) => ({
      symbol,
      method,
      score: likeness(symbol, erased, method, actual[index] ?? NONE),
    }));
  });
  const taken = new Set<Member>();
  for (const { symbol, method } of pairs.sort((a, b) => b.score - a.score)) {
    if (into.has(symbol) || taken.has(method)) continue;
    into.set(symbol, method);
    taken.add(method);
  }
}

/** An inline method has none. Nor has a private member whose name the compiler has widened, as far as this tells. */
export function jvmMembers(file: ClassFile, symbols: readonly ScalaSymbol[]): ReadonlyMap<ScalaSymbol, Member> {
  const found = new Map<ScalaSymbol, Member>();
  // The static methods of a class forward to its companion.
  const methods = groupBy(
    file.methods.filter((method) => (method.flags & ACC_STATIC) === 0 && !method.isCompilerMade),
    ({ name }) => name,
  );
  const terms = symbols.filter(({ kind }) => kind === 'def' || kind === 'val' || kind === 'constructor');
  for (const [name, overloads] of groupBy(terms, ({ jvmName }) => jvmName)) {
    const candidates = methods.get(name) ?? NONE;
    const size = Math.max(overloads.length, candidates.length);
    if (candidates.length === 0) continue;
    if (size > 1 && size <= MAX_OVERLOADS) pairOverloads(file, overloads, candidates, found);
    else
      for (let index = 0; index < overloads.length && index < candidates.length; index++)
        found.set(overloads[index] as ScalaSymbol, candidates[index] as Member);
  }
  return found;
}
