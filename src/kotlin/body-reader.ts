// The messages Class and Package of metadata.proto. A first pass finds the header; the rest is decoded on demand.

import { NONE } from '../support/collections.js';
import { CALLABLES, CLASS, PACKAGE } from './fields.js';
import { classHeader, DEFAULT_FLAGS, visibilityOf } from './flags.js';
import { MemberReader } from './member-reader.js';
import type { KotlinBody, KotlinClassHeader, KotlinFunction, KotlinProperty, Visibility } from './model.js';
import { type RawStrings, StringTable } from './string-table.js';
import { added, TypeReader } from './type-reader.js';
import { Wire } from './wire.js';

export class BodyReader {
  private readonly wire: Wire;
  readonly strings: StringTable;
  private readonly start: number;
  private readonly end: number;
  private flags: number = DEFAULT_FLAGS;
  private nameIndex: number = -1;
  private constructorVisibilities: readonly Visibility[] = NONE;
  private typeTable: number | undefined = undefined;

  constructor(
    bytes: Uint8Array,
    d2: RawStrings,
    private readonly isClass: boolean,
  ) {
    const wire = new Wire(bytes);
    this.wire = wire;
    this.strings = new StringTable(wire, d2);
    this.start = wire.offset;
    this.end = bytes.length;
    for (let field = wire.next(this.end); field !== 0; field = wire.next(this.end)) {
      if (isClass && field === CLASS.flags) this.flags = wire.int();
      else if (isClass && field === CLASS.name) this.nameIndex = wire.int();
      else if (isClass && field === CLASS.constructor)
        this.constructorVisibilities = added(this.constructorVisibilities, this.constructorVisibility());
      else if (field === (isClass ? CLASS : PACKAGE).typeTable) this.typeTable = wire.mark();
      else wire.skip();
    }
  }

  private constructorVisibility(): Visibility {
    const { wire } = this;
    let flags = DEFAULT_FLAGS;
    for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === CALLABLES.constructor.flags) flags = wire.int();
      else wire.skip();
    }
    return visibilityOf(flags);
  }

  header(): KotlinClassHeader {
    return classHeader(this.strings.className(this.nameIndex), this.flags, this.constructorVisibilities);
  }

  body(wanted: (visibility: Visibility) => boolean): KotlinBody {
    const { wire, strings, isClass } = this;
    const types = new TypeReader(wire, strings, this.typeTable);
    const members = new MemberReader(wire, strings, types);
    const body: { -readonly [Key in keyof KotlinBody]: KotlinBody[Key] } = {
      typeParameters: NONE,
      supertypes: NONE,
      contexts: NONE,
      enumEntries: NONE,
      constructors: NONE,
      functions: NONE,
      properties: NONE,
      typeAliases: NONE,
    };
    /** Reads the message in the current field with `read`, which may leave the wire anywhere. */
    const within = <T>(read: (mark: number) => T): T => {
      const mark = wire.mark();
      const { offset } = wire;
      const value = read(mark);
      wire.offset = offset;
      return value;
    };
    const addCallable = <T>(list: readonly T[], kind: keyof typeof CALLABLES): readonly T[] =>
      within((mark) => {
        const flags = members.flags(mark, CALLABLES[kind]);
        return wanted(visibilityOf(flags)) ? added(list, members.callable(mark, CALLABLES[kind], flags) as T) : list;
      });

    const container = isClass ? CLASS : PACKAGE;
    wire.offset = this.start;
    for (let field = wire.next(this.end); field !== 0; field = wire.next(this.end)) {
      if (field === container.function) body.functions = addCallable<KotlinFunction>(body.functions, 'function');
      else if (field === container.property) body.properties = addCallable<KotlinProperty>(body.properties, 'property');
      else if (field === container.typeAlias)
        body.typeAliases = added(
          body.typeAliases,
          within((mark) => members.typeAlias(mark)),
        );
      else if (!isClass) wire.skip();
      else if (field === CLASS.constructor)
        body.constructors = addCallable<KotlinFunction>(body.constructors, 'constructor');
      else if (field === CLASS.typeParameter)
        body.typeParameters = added(body.typeParameters, types.typeParameter(wire.enter()));
      else if (field === CLASS.supertype) body.supertypes = added(body.supertypes, types.inline());
      else if (field === CLASS.supertypeIds) body.supertypes = types.addReferenced(body.supertypes);
      else if (field === CLASS.context) body.contexts = added(body.contexts, types.inline());
      else if (field === CLASS.contextIds) body.contexts = types.addReferenced(body.contexts);
      else if (field === CLASS.enumEntry)
        body.enumEntries = added(
          body.enumEntries,
          within((mark) => members.enumEntryName(mark)),
        );
      else wire.skip();
    }
    return body;
  }
}
