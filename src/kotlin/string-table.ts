// `d2` holds the strings; `StringTableTypes` (jvm_metadata.proto), at the start of `d1`, says how to read each.

import { MetadataError } from '../support/errors.js';
import { RECORD, STRING_TABLE } from './fields.js';
import type { Wire } from './wire.js';

export interface RawStrings {
  readonly length: number;
  at(index: number): string;
}

interface Recipe {
  predefined: number;
  literal: string | undefined;
  operation: number;
  substring: number[] | undefined;
  replacement: number[] | undefined;
}

const INTERNAL_TO_CLASS_ID = 1;
const DESCRIPTOR_TO_CLASS_ID = 2;

const NUMBERS = ['Byte', 'Double', 'Float', 'Int', 'Long', 'Short', 'Boolean', 'Char'];
const inBothForms = (name: string): string[] => [name, name.replace(/\w+/g, 'Mutable$&')];
/** The names that the format refers to by their position in this list. */
export const PREDEFINED: readonly string[] = [
  ...['Any', 'Nothing', 'Unit', 'Throwable', 'Number', ...NUMBERS, 'CharSequence', 'String', 'Comparable', 'Enum'],
  ...['Array', ...NUMBERS.map((name) => `${name}Array`), 'Cloneable', 'Annotation'],
  ...['Iterable', 'Collection', 'List', 'Set', 'Map', 'Map.Entry', 'Iterator', 'ListIterator']
    .flatMap(inBothForms)
    .map((name) => `collections/${name}`),
].map((name) => `kotlin/${name}`);

export class StringTable {
  /** False if a name is cut or put together, which no compiler does. */
  isPlain: boolean = true;
  private readonly recipes: Recipe[] = [];
  private readonly resolved: (string | undefined)[];

  constructor(
    wire: Wire,
    private readonly raw: RawStrings,
  ) {
    this.resolved = new Array(raw.length);
    const end = wire.delimited();
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === STRING_TABLE.record) this.readRecord(wire, wire.enter());
      else wire.skip();
    }
  }

  private readRecord(wire: Wire, end: number): void {
    const recipe: Recipe = {
      predefined: -1,
      literal: undefined,
      operation: 0,
      substring: undefined,
      replacement: undefined,
    };
    let range = 1;
    for (let field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === RECORD.range) range = wire.int();
      else if (field === RECORD.predefined) recipe.predefined = wire.int();
      else if (field === RECORD.operation) recipe.operation = wire.int();
      else if (field === RECORD.substring) recipe.substring = (recipe.substring ?? []).concat(wire.ints()).slice(0, 2);
      else if (field === RECORD.replacement)
        recipe.replacement = (recipe.replacement ?? []).concat(wire.ints()).slice(0, 2);
      else if (field === RECORD.literal) recipe.literal = wire.string();
      else wire.skip();
    }
    this.isPlain &&= (recipe.literal ?? recipe.substring ?? recipe.replacement) === undefined;
    // A range beyond the last string describes nothing, however large it claims to be.
    const repeats = Math.min(range, Math.max(1, this.raw.length - this.recipes.length));
    for (let left = repeats; left > 0; left--) this.recipes.push(recipe);
  }

  private rawAt(index: number): string {
    if (index < 0 || index >= this.raw.length) throw new MetadataError(`there is no string ${index}`);
    return this.raw.at(index);
  }

  private resolve(index: number): string {
    const recipe = this.recipes[index];
    if (recipe === undefined) return this.rawAt(index);
    let text =
      recipe.literal ?? (recipe.predefined < 0 ? undefined : PREDEFINED[recipe.predefined]) ?? this.rawAt(index);
    if (recipe.substring?.length === 2) {
      const [start, end] = recipe.substring as [number, number];
      if (start >= 0 && start <= end && end <= text.length) text = text.slice(start, end);
    }
    if (recipe.replacement?.length === 2) {
      const [from, to] = recipe.replacement as [number, number];
      text = text.split(String.fromCharCode(from)).join(String.fromCharCode(to));
    }
    if (recipe.operation === DESCRIPTOR_TO_CLASS_ID && text.length >= 2) text = text.slice(1, -1);
    const isClassId = recipe.operation === INTERNAL_TO_CLASS_ID || recipe.operation === DESCRIPTOR_TO_CLASS_ID;
    return isClassId && text.includes('$') ? text.replaceAll('$', '.') : text;
  }

  get(index: number): string {
    let text = this.resolved[index];
    if (text === undefined) {
      text = this.resolve(index);
      this.resolved[index] = text;
    }
    return text;
  }

  className(index: number): string {
    const name = this.get(index);
    if (name === '') throw new MetadataError('a class has no name');
    return name;
  }
}
