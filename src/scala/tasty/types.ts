import { NONE } from '../../support/collections.js';
import { MAX_NESTING } from '../../support/limits.js';
import { Depth, damaged, MAX_ARGUMENTS } from '../guard.js';
import type { Arguments, ScalaAnnotation, ScalaSymbol, ScalaType } from '../model.js';
import { appliedType, composedType, namedType, WILDCARD } from '../model.js';
import { isReference, Paths } from './paths.js';
import { isModifier, TAG, WITH_TREE } from './tags.js';
import type { Trees } from './trees.js';

// The types and annotations in TASTy. A type is stored as the tree that the source wrote, or as the compiler's own.

const OPERATORS: Readonly<Record<number, string>> = { [TAG.and]: ' & ', [TAG.or]: ' | ' };
/** These have the written type first, and then what only belongs to it. */
const WRITTEN_FIRST: ReadonlySet<number> = new Set([TAG.refined, TAG.refinedTree, TAG.method, TAG.poly, TAG.lambda]);
/** What may stand around the call of a constructor, beside its arguments. */
const AROUND_CALL: ReadonlySet<number> = new Set([TAG.block, TAG.inlined, TAG.typed, TAG.select, TAG.selectIn]);
const [REPEATED, BY_NAME] = [namedType('<repeated>'), namedType('<byname>')];

export class TastyTypes {
  readonly paths: Paths;
  private readonly types: Map<number, ScalaType> = new Map();
  private readonly depth: Depth = new Depth();
  private arguments: number = 0;

  constructor(
    readonly trees: Trees,
    symbols: ReadonlyMap<number, ScalaSymbol>,
  ) {
    this.paths = new Paths(trees, symbols);
  }

  private reference(address: number): ScalaType {
    const { trees } = this;
    const inner = trees.firstChild(address);
    const prefix = inner === undefined ? undefined : trees.unshared(inner);
    const isPlain = prefix === undefined || isReference(trees.tag(prefix));
    // An identifier has its whole type behind it. Of a prefix, only type arguments are news.
    if (trees.tag(address) === TAG.identifierTree && !isPlain) return this.type(prefix);
    const { name, path, symbol } = this.paths.named(address);
    const type = namedType(name, path?.leastPackages === path?.segments.length ? undefined : path, symbol);
    return isPlain || trees.tag(prefix) < WITH_TREE ? type : appliedType(type, NONE, [this.type(prefix)]);
  }

  typesAmong(children: readonly number[], from: number = 0): readonly ScalaType[] {
    const types: ScalaType[] = [];
    for (let index = from; index < children.length; index++)
      if (!isModifier(this.trees.tag(children[index]))) types.push(this.type(children[index]));
    return types;
  }

  read(address: number): ScalaType {
    const { trees } = this;
    const tag = trees.tag(address);
    if (isReference(tag)) return this.reference(address);
    const children = trees.children(address);
    switch (tag) {
      case TAG.applied:
      case TAG.appliedTree: {
        const head = this.type(children[0]);
        const given = this.typesAmong(children, 1);
        if (head.name === '&' || head.name === '|') return composedType(` ${head.name} `, given);
        return head.parts.length === 0 ? appliedType(head, given, head.unwritten) : composedType('', [head], given);
      }
      case TAG.annotated:
      case TAG.annotatedTree: {
        const annotation = this.annotation(undefined, children[1]);
        const underlying = this.type(children[0]);
        if (annotation.type.name === 'Repeated') return appliedType(REPEATED, underlying.parts, NONE);
        return composedType('', [underlying], NONE, [annotation]);
      }
      case TAG.byName:
      case TAG.byNameTree:
        return appliedType(BY_NAME, this.typesAmong(children), NONE);
      case TAG.singleton: {
        const value = this.type(children[0]);
        return value.path || value.symbol ? { ...value, name: `${value.name}.type` } : value;
      }
      case TAG.bounds:
      case TAG.boundsTree:
      case TAG.classOf:
        return appliedType(WILDCARD, NONE, this.typesAmong(children));
      case TAG.lambdaTree: {
        const all = this.typesAmong(children);
        return composedType('', all.slice(-1), all.slice(0, -1));
      }
      case TAG.typeParameter:
      case TAG.parameter:
      case TAG.val:
      case TAG.type:
      case TAG.def:
        return composedType(undefined, NONE, this.typesAmong(children), this.annotationsAmong(children));
      default:
        if (WRITTEN_FIRST.has(tag))
          return composedType('', this.typesAmong(children).slice(0, 1), this.typesAmong(children, 1));
        return tag < WITH_TREE
          ? namedType(this.constant(address)?.toString())
          : composedType(OPERATORS[tag] ?? ' ', this.typesAmong(children));
    }
  }

  type(start: number | undefined): ScalaType {
    const address = this.trees.unshared(start);
    let type = this.types.get(address);
    if (type === undefined) {
      type = this.depth.readAt(this, address);
      this.types.set(address, type);
    }
    return type;
  }

  /** The trees of an abstract type's bounds and parameters. Undefined for an alias. */
  boundsOf(start: number | undefined): number[] | undefined {
    const { trees } = this;
    const address = trees.unshared(start);
    const tag = trees.tag(address);
    const parts = trees.children(address).filter((child) => !isModifier(trees.tag(child)));
    if (tag === TAG.lambdaTree) return this.depth.enter(() => this.boundsOf(parts.at(-1)))?.concat(parts.slice(0, -1));
    // A third is what an opaque type stands for, and the compiler's own bounds with one part are an alias.
    return tag === TAG.boundsTree || (tag === TAG.bounds && parts.length > 1) ? parts.slice(0, 2) : undefined;
  }

  private constant(address: number): string | number | boolean | undefined {
    const { trees } = this;
    const tag = trees.tag(address);
    if (tag === TAG.true || tag === TAG.false) return tag === TAG.true;
    if (tag === TAG.string) return trees.name(trees.number(address));
    if (tag === TAG.char) return String.fromCharCode(trees.number(address));
    if (tag < TAG.byte || tag > TAG.double) return undefined;
    const bits = Buffer.alloc(8);
    bits.writeBigInt64BE(BigInt.asIntN(64, trees.signed(address)));
    return tag === TAG.float
      ? bits.readFloatBE(4)
      : tag === TAG.double
        ? bits.readDoubleBE()
        : Number(bits.readBigInt64BE());
  }

  /** Takes `new C[T](a)(b)` apart. Anything else is a type already, as a trait among the parents is. */
  construction(start: number | undefined): { readonly type: ScalaType; readonly given: readonly number[] } {
    const { trees } = this;
    let given: readonly number[] = NONE;
    let typeArguments: readonly ScalaType[] = NONE;
    for (let address = trees.unshared(start), steps = 0; ; steps++) {
      const tag = trees.tag(address);
      const inner = trees.firstChild(address);
      if (steps > MAX_NESTING) damaged('a constructor call does not end');
      if (tag === TAG.apply) given = trees.children(address).slice(1).concat(given);
      else if (tag === TAG.typeApply) typeArguments = typeArguments.concat(this.typesAmong(trees.children(address), 1));
      else if (!AROUND_CALL.has(tag)) {
        const type = this.type(tag === TAG.new ? inner : address);
        const unwritten = type.unwritten.concat(typeArguments);
        return { type: typeArguments.length === 0 ? type : appliedType(type, type.parts, unwritten), given };
      }
      address = trees.unshared(inner);
    }
  }

  private isConstruction(address: number): boolean {
    const [callee] = this.trees.children(address);
    const inner = this.trees.unshared(callee);
    return this.trees.tag(inner) === TAG.selectIn && this.trees.name(this.trees.number(inner)) === '<init>';
  }

  private argument(start: number | undefined, into: Arguments): void {
    const { trees } = this;
    const address = trees.unshared(start);
    const tag = trees.tag(address);
    const [first, ...rest] = trees.children(address);
    const each = (addresses: readonly (number | undefined)[]): void => {
      for (const part of addresses) this.depth.enter(() => this.argument(part, into));
    };
    const constant = this.constant(address);
    if (++this.arguments > MAX_ARGUMENTS) damaged('an annotation expands without end');
    if (constant !== undefined) into.constants.push(constant);
    else if (tag === TAG.classOf) into.values.push(this.type(first));
    else if (tag === TAG.typeApply) into.values.push(...rest.map((argument) => this.type(argument)));
    else if (tag === TAG.namedArgument || tag === TAG.typed) each([first]);
    else if (tag === TAG.apply && this.isConstruction(address))
      into.values.push(
        composedType(undefined, NONE, NONE, [this.depth.enter(() => this.annotation(undefined, address))]),
      );
    else if (tag === TAG.apply) each(trees.tag(trees.unshared(first)) === TAG.apply ? [first] : rest);
    else if (tag === TAG.repeated) each(rest);
    else if (isReference(tag)) {
      const value = this.type(address);
      if (value.name === undefined || value.name === '_' || value.name.includes('$default$')) return;
      into.constants.push(value.name);
      into.values.push(value);
    }
  }

  private annotation(typeAt: number | undefined, call: number | undefined): ScalaAnnotation {
    const { trees } = this;
    const { type, given } = this.construction(call);
    const values: ScalaType[] = [...type.parts, ...type.unwritten];
    const named = given.map((start) => {
      const address = trees.unshared(start);
      const constants: Arguments['constants'] = [];
      this.argument(address, { constants, values });
      return {
        name: trees.tag(address) === TAG.namedArgument ? trees.name(trees.number(address)) : undefined,
        constants,
      };
    });
    return { type: typeAt === undefined ? type : this.type(typeAt), arguments: named, values };
  }

  annotationsAmong(children: readonly number[]): readonly ScalaAnnotation[] {
    let found: ScalaAnnotation[] | undefined;
    for (let index = 0; index < children.length; index++) {
      if (this.trees.tag(children[index]) !== TAG.annotation) continue;
      const parts = this.trees.children(children[index] as number);
      found ??= [];
      found.push(this.annotation(parts[0], parts[1]));
    }
    return found ?? NONE;
  }
}
