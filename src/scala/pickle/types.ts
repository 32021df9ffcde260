import { NONE } from '../../support/collections.js';
import { MAX_NESTING } from '../../support/limits.js';
import { Depth, damaged, MAX_ARGUMENTS } from '../guard.js';
import type {
  Arguments,
  ScalaAnnotation,
  ScalaParameter,
  ScalaSymbol,
  ScalaType,
  Signature,
  SymbolKind,
} from '../model.js';
import {
  appliedType,
  classSignature,
  composedType,
  isClass,
  memberSignature,
  NO_TYPE,
  namedType,
  pathOf,
  WILDCARD,
} from '../model.js';
import { decodeName } from '../names.js';
import { type Definition, type Definitions, FLAG } from './definitions.js';
import { type Entries, TAG } from './entries.js';

// The types and annotations of a Scala 2 signature.

const TREE = {
  array: 20,
  assign: 22,
  typed: 29,
  typeApply: 30,
  apply: 31,
  select: 35,
  identifier: 36,
  literal: 37,
} as const;
/** The trees that an annotation's argument is searched through, with the range of the fields that are their parts. */
const TREE_PARTS: Readonly<Record<number, readonly number[]>> = {
  [TREE.array]: [3],
  [TREE.assign]: [2],
  [TREE.typed]: [2, 3],
  [TREE.typeApply]: [2, 3],
  [TREE.apply]: [3],
  [TREE.literal]: [2],
};

/** What the prefix of a type says about where its symbol lies. */
const PLACE = { unknown: 0, package: 1, object: 2 } as const;

function boundOf({ type, annotations }: ScalaParameter): ScalaType {
  return annotations.length === 0 ? type : composedType(undefined, NONE, [type], annotations);
}

export class PickledTypes {
  private readonly entries: Entries;
  private readonly types: (ScalaType | undefined)[];
  /** What a symbol's entry names, for each way in which it can be meant. */
  private readonly references: Map<number, ScalaType> = new Map();
  private arguments: number = 0;
  private readonly depth: Depth = new Depth();
  /** The bound variables and refinements being read. They may mention themselves. */
  private readonly open: Set<number> = new Set();

  constructor(
    private readonly definitions: Definitions,
    private readonly symbols: ReadonlyMap<number, ScalaSymbol>,
  ) {
    this.entries = definitions.entries;
    this.types = new Array(this.entries.count);
  }

  /** A type in a package has that package's `this` as its prefix, and one in an object has the object's type. */
  private placeOf(prefix: number): number {
    const tag = this.entries.open(prefix);
    if (tag !== TAG.thisType) return tag === TAG.noPrefix ? PLACE.unknown : PLACE.object;
    return this.entries.tag(this.entries.next()) === TAG.externalModuleClass ? PLACE.package : PLACE.object;
  }

  private external(index: number, isObject: boolean, place: number): ScalaType {
    if (!this.entries.isSymbol(index)) damaged('a symbol was expected');
    const { names, modules } = this.definitions.segmentsOf(index);
    if (names.length === 0) return NO_TYPE;
    // Packages and objects are both module classes. Any other owner ends the packages.
    const last = names.length - 1;
    let most = Math.min(modules, last);
    const least = most === last && place === PLACE.package ? most : Math.min(1, most);
    if (most === last && place === PLACE.object && !isObject) most = Math.max(least, most - 1);
    return namedType(decodeName(names[last] as string), pathOf(names, least, most, isObject));
  }

  private reference(index: number, isObject: boolean, prefix?: number): ScalaType {
    const local = this.definitions.at(index);
    if (local !== undefined) return namedType(decodeName(local.name), undefined, this.symbols.get(index));
    const place = prefix === undefined ? PLACE.unknown : this.placeOf(prefix);
    const key = index * 8 + place * 2 + Number(isObject);
    let type = this.references.get(key);
    if (type === undefined) {
      type = this.external(index, isObject, place);
      this.references.set(key, type);
    }
    return type;
  }

  private typesOfSymbols(indexes: readonly number[]): ScalaType[] {
    const types: ScalaType[] = [];
    for (const index of indexes) {
      const definition = this.definitions.at(index);
      if (definition === undefined || this.open.has(index)) continue;
      this.open.add(index);
      try {
        types.push(this.type(definition.info));
      } finally {
        this.open.delete(index);
      }
    }
    return types;
  }

  private typeRef(prefix: number, symbol: number, given: readonly number[]): ScalaType {
    const named = this.reference(symbol, this.entries.tag(symbol) === TAG.externalModuleClass, prefix);
    // `Outer[A]#Inner` has its outer type as the prefix. Any other prefix only repeats the way to the symbol.
    const unwritten = this.entries.tag(prefix) === TAG.typeRef ? [this.type(prefix)] : NONE;
    return given.length + unwritten.length === 0 ? named : appliedType(named, given.map(this.type, this), unwritten);
  }

  private annotated(numbers: readonly number[]): ScalaType {
    const [underlying = -1, ...annotations] = numbers.slice(Number(this.entries.isSymbol(numbers[0])));
    const read = annotations.map((other) => this.annotation(this.entries.numbers(other)));
    return composedType('', [this.type(underlying)], NONE, read);
  }

  read(index: number): ScalaType {
    const { entries } = this;
    const tag = entries.open(index);
    switch (tag) {
      case TAG.noType:
      case TAG.noPrefix:
      case TAG.thisType:
      case TAG.superType:
        return NO_TYPE;
      case TAG.typeRef:
        return this.typeRef(entries.next(), entries.next(), entries.rest());
      case TAG.singleType: {
        const prefix = entries.next();
        const { name, path, symbol } = this.reference(entries.next(), true, prefix);
        return namedType(`${name}.type`, path, symbol);
      }
      case TAG.constantType: {
        const found: Arguments = { constants: [], values: [] };
        this.argument(entries.next(), found);
        return appliedType(namedType(found.constants.join()), NONE, found.values);
      }
      case TAG.bounds:
        return appliedType(WILDCARD, NONE, entries.rest().map(this.type, this));
      case TAG.refined:
      case TAG.classInfo: {
        const owner = entries.next();
        const members = tag === TAG.refined ? this.definitions.ownedBy(owner).map((member) => member.index) : NONE;
        return composedType(' with ', entries.rest().map(this.type, this), this.typesOfSymbols(members));
      }
      case TAG.method:
      case TAG.implicitMethod:
      case TAG.poly:
      case TAG.existential: {
        const result = entries.next();
        const symbols = entries.rest();
        return composedType('', [this.type(result)], this.typesOfSymbols(symbols));
      }
      case TAG.annotated:
        return this.annotated(entries.rest());
      default:
        return damaged(`a type has the tag ${tag}`);
    }
  }

  private type(index: number): ScalaType {
    this.types[index] ??= this.depth.readAt(this, index);
    return this.types[index];
  }

  private argument(index: number = -1, into: Arguments): void {
    const { entries } = this;
    const tag = entries.tag(index);
    if (tag >= TAG.boolean && tag <= TAG.double) {
      into.constants.push(entries.literal(index));
      return;
    }
    const numbers = entries.numbers(index);
    const each = (indexes: readonly number[]): void => {
      for (const part of indexes) this.depth.enter(() => this.argument(part, into));
    };
    const constant = (symbol: number = -1): void => {
      const { name = '', path } = this.reference(symbol, true);
      if (name.includes('$default$')) return;
      into.constants.push(name);
      if (path && path.segments.length > 1) into.values.push(namedType(undefined, path));
    };
    if (++this.arguments > MAX_ARGUMENTS) damaged('an annotation expands without end');
    if (tag === TAG.string) into.constants.push(entries.name(numbers[0]));
    else if (tag === TAG.class) into.values.push(this.type(numbers[0] ?? -1));
    else if (tag === TAG.enum) constant(numbers[0]);
    else if (tag === TAG.array) each(numbers);
    else if (tag === TAG.annotation)
      into.values.push(composedType(undefined, NONE, NONE, [this.depth.enter(() => this.annotation(numbers))]));
    else if (tag === TAG.tree && (numbers[0] === TREE.select || numbers[0] === TREE.identifier)) constant(numbers[2]);
    else if (tag === TAG.tree) each(numbers.slice(...(TREE_PARTS[numbers[0] ?? 0] ?? [0, 0])));
  }

  /** From its type and its arguments, of which those of a Java annotation each follow a name. */
  annotation([type = -1, ...rest]: readonly number[]): ScalaAnnotation {
    const values: ScalaType[] = [];
    const given: ScalaAnnotation['arguments'][number][] = [];
    for (let at = 0; at < rest.length; at++) {
      const name = this.entries.tag(rest[at]) <= TAG.typeName ? this.entries.name(rest[at++]) : undefined;
      const constants: Arguments['constants'] = [];
      this.argument(rest[at], { constants, values });
      given.push({ name, constants });
    }
    return { type: this.type(type), arguments: given, values };
  }

  private annotationAt(index: number): ScalaAnnotation {
    return this.annotation(this.entries.numbers(index).slice(1));
  }

  annotationsOf(symbol: number): readonly ScalaAnnotation[] {
    return this.definitions.annotations.get(symbol)?.map(this.annotationAt, this) ?? NONE;
  }

  private parameter(index: number): ScalaParameter {
    const { name, info, flags } = this.definitions.at(index) ?? damaged('a parameter was expected');
    return {
      name: decodeName(name),
      type: this.type(info),
      hasDefault: (flags & FLAG.hasDefault) !== 0,
      annotations: this.annotationsOf(index),
    };
  }

  signature({ info, selfType }: Definition, kind: SymbolKind): Signature {
    const { entries } = this;
    let bounds: readonly ScalaType[] = NONE;
    const parameterLists: ScalaParameter[][] = [];
    let index = info;
    for (let steps = 1, tag = entries.open(index); tag >= TAG.method && tag <= TAG.implicitMethod; steps++) {
      index = entries.next();
      const parameters = entries.rest().map(this.parameter, this);
      if (tag === TAG.poly) bounds = bounds.concat(parameters.map(boundOf));
      else parameterLists.push(parameters);
      if (steps > MAX_NESTING) damaged('a method type does not end');
      tag = entries.open(index);
    }
    const type = this.type(index);
    if (isClass(kind))
      return classSignature(bounds, type.parts, kind === 'object' || selfType === -1 ? undefined : this.type(selfType));
    if (kind === 'abstract-type') return memberSignature([...bounds, type]);
    return memberSignature(bounds, parameterLists, kind === 'constructor' ? undefined : type);
  }
}
