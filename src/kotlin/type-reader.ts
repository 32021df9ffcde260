// The messages Type and TypeParameter.

import { NONE } from '../support/collections.js';
import { MetadataError } from '../support/errors.js';
import { checkNesting } from '../support/limits.js';
import { readAnnotation } from './annotation-reader.js';
import { TYPE, TYPE_ARGUMENT, TYPE_PARAMETER, TYPE_TABLE } from './fields.js';
import type { KotlinAnnotation, KotlinType, KotlinTypeParameter } from './model.js';
import type { StringTable } from './string-table.js';
import type { Wire } from './wire.js';

type TypeArgument = KotlinType['typeArguments'][number];

const VARIANCES: readonly TypeArgument['variance'][] = ['in', 'out'];
const SUSPEND_FLAG = 1;
/** Types in a table may share parts, so a few bytes can describe a tree too large to walk. */
const MAX_TABLE_LOOKUPS = 500_000;

/** Appends to a list that is not allocated until it has an item. */
export function added<T>(list: readonly T[], item: T): readonly T[] {
  if (list === NONE) return [item];
  (list as T[]).push(item);
  return list;
}

export class TypeReader {
  private readonly table: number[] = [];
  private firstNullable: number = -1;
  private readonly idsBeingRead: number[] = [];
  private lookups: number = 0;

  constructor(
    private readonly wire: Wire,
    private readonly strings: StringTable,
    tableMark: number | undefined,
  ) {
    if (tableMark === undefined) return;
    const end = wire.reenter(tableMark);
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === TYPE_TABLE.type) this.table.push(wire.mark());
      else if (field === TYPE_TABLE.firstNullable) this.firstNullable = wire.int();
      else wire.skip();
    }
  }

  /** The type in the current field. */
  inline(depth: number = 0): KotlinType {
    return this.type(this.wire.enter(), depth);
  }

  /** The type in the table whose number is in the current field. */
  referenced(depth: number = 0): KotlinType {
    return this.byId(this.wire.int(), depth);
  }

  /** Adds the types in the table whose numbers are in the current field. */
  addReferenced(list: readonly KotlinType[]): readonly KotlinType[] {
    return this.wire.ints().reduce((types, id) => added(types, this.byId(id, 0)), list);
  }

  private byId(id: number, depth: number): KotlinType {
    const mark = this.table[id];
    if (mark === undefined) throw new MetadataError(`there is no type ${id}`);
    if (this.idsBeingRead.includes(id)) throw new MetadataError('the type table has a cycle');
    if (++this.lookups > MAX_TABLE_LOOKUPS) throw new MetadataError('the type table expands without end');
    const { offset } = this.wire;
    this.idsBeingRead.push(id);
    const type = this.type(this.wire.reenter(mark), depth);
    this.idsBeingRead.pop();
    this.wire.offset = offset;
    return this.firstNullable >= 0 && id >= this.firstNullable ? { ...type, isNullable: true } : type;
  }

  private type(end: number, depth: number): KotlinType {
    checkNesting(depth, 'a Kotlin type');
    const { wire, strings } = this;
    let kind: KotlinType['kind'] | undefined;
    let name = '';
    let isNullable = false;
    let isSuspend = false;
    let typeArguments: readonly TypeArgument[] = NONE;
    let outer: KotlinType | undefined;
    let abbreviation: KotlinType | undefined;
    let flexibleUpperBound: KotlinType | undefined;
    let annotations: readonly KotlinAnnotation[] = NONE;
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === TYPE.className || field === TYPE.aliasName) {
        kind = field === TYPE.className ? 'class' : 'alias';
        name = strings.className(wire.int());
      } else if (field === TYPE.parameterId || field === TYPE.parameterName) {
        kind = 'variable';
        name = field === TYPE.parameterId ? String(wire.int()) : strings.get(wire.int());
      } else if (field === TYPE.argument)
        typeArguments = added(typeArguments, this.typeArgument(wire.enter(), depth + 1));
      else if (field === TYPE.nullable) isNullable = wire.int() !== 0;
      else if (field === TYPE.flags) isSuspend = (wire.int() & SUSPEND_FLAG) !== 0;
      else if (field === TYPE.upperBound) flexibleUpperBound = this.inline(depth + 1);
      else if (field === TYPE.upperBoundId) flexibleUpperBound = this.referenced(depth + 1);
      else if (field === TYPE.outer) outer = this.inline(depth + 1);
      else if (field === TYPE.outerId) outer = this.referenced(depth + 1);
      else if (field === TYPE.abbreviation) abbreviation = this.inline(depth + 1);
      else if (field === TYPE.abbreviationId) abbreviation = this.referenced(depth + 1);
      else if (field === TYPE.annotation) annotations = added(annotations, this.annotation());
      else wire.skip();
    }
    if (kind === undefined) throw new MetadataError('a type names no class, alias or type parameter');
    return { kind, name, isNullable, isSuspend, typeArguments, outer, abbreviation, flexibleUpperBound, annotations };
  }

  private typeArgument(end: number, depth: number): TypeArgument {
    const { wire } = this;
    let variance: TypeArgument['variance'] = '';
    let type: KotlinType | undefined;
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === TYPE_ARGUMENT.type) type = this.inline(depth);
      else if (field === TYPE_ARGUMENT.projection) variance = VARIANCES[wire.int()] ?? '';
      else if (field === TYPE_ARGUMENT.typeId) type = this.referenced(depth);
      else wire.skip();
    }
    return { variance, type };
  }

  typeParameter(end: number): KotlinTypeParameter {
    const { wire } = this;
    let id = -1;
    let name = '';
    let bounds: readonly KotlinType[] = NONE;
    let annotations: readonly KotlinAnnotation[] = NONE;
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === TYPE_PARAMETER.id) id = wire.int();
      else if (field === TYPE_PARAMETER.name) name = this.strings.get(wire.int());
      else if (field === TYPE_PARAMETER.bound) bounds = added(bounds, this.inline());
      else if (field === TYPE_PARAMETER.boundIds) bounds = this.addReferenced(bounds);
      else if (field === TYPE_PARAMETER.annotation) annotations = added(annotations, this.annotation());
      else wire.skip();
    }
    return { id, name, bounds, annotations };
  }

  /** The annotation in the current field. */
  annotation(): KotlinAnnotation {
    return readAnnotation(this.wire, this.strings);
  }
}
