import { checkNesting } from '../support/limits.js';
import { ANNOTATION, ARGUMENT, VALUE } from './fields.js';
import type { KotlinAnnotation, KotlinValue } from './model.js';
import type { StringTable } from './string-table.js';
import type { Wire } from './wire.js';

const CHAR_VALUE = 1;
const BOOLEAN_VALUE = 7;
const CLASS_VALUE = 9;
const ENUM_VALUE = 10;

interface Found {
  readonly values: KotlinValue[];
  readonly constants: (string | number | boolean)[];
}

function readValue(wire: Wire, strings: StringTable, into: Found, depth: number): void {
  checkNesting(depth - 1, 'a Kotlin annotation');
  let type = CLASS_VALUE;
  let classId: number | undefined;
  let number: number | undefined;
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === VALUE.type) type = wire.int();
    else if (field === VALUE.int || field === VALUE.float || field === VALUE.double) number = wire.number();
    else if (field === VALUE.string || field === VALUE.enumEntry) into.constants.push(strings.get(wire.int()));
    else if (field === VALUE.classId) classId = wire.int();
    else if (field === VALUE.annotation)
      into.values.push({ kind: 'annotation', annotation: readAnnotation(wire, strings, depth) });
    else if (field === VALUE.arrayElement) readValue(wire, strings, into, depth + 1);
    else wire.skip();
  }
  if (number !== undefined)
    into.constants.push(
      type === BOOLEAN_VALUE ? number !== 0 : type === CHAR_VALUE ? String.fromCharCode(number) : number,
    );
  if (classId !== undefined)
    into.values.push({ kind: type === ENUM_VALUE ? 'enum' : 'class', name: strings.className(classId) });
}

function readElement(
  wire: Wire,
  strings: StringTable,
  values: KotlinValue[],
  depth: number,
): KotlinAnnotation['elements'][number] {
  const found: Found = { values, constants: [] };
  let name = '';
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === ARGUMENT.name) name = strings.get(wire.int());
    else if (field === ARGUMENT.value) readValue(wire, strings, found, depth + 1);
    else wire.skip();
  }
  return { name, constants: found.constants };
}

/** The annotation in the current field. */
export function readAnnotation(wire: Wire, strings: StringTable, depth: number = 0): KotlinAnnotation {
  const values: KotlinValue[] = [];
  const elements: KotlinAnnotation['elements'][number][] = [];
  let id = -1;
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === ANNOTATION.classId) id = wire.int();
    else if (field === ANNOTATION.argument) elements.push(readElement(wire, strings, values, depth));
    else wire.skip();
  }
  return { name: strings.className(id), values, elements };
}
