// JvmMethodSignature, JvmFieldSignature and JvmPropertySignature (jvm_metadata.proto). The compiler leaves out a name
// or descriptor that follows from the declaration.

import { defaultDescriptor } from './built-ins.js';
import { PROPERTY_SIGNATURE, SIGNATURE } from './fields.js';
import type { JvmSignature, KotlinParameter, KotlinType } from './model.js';
import type { StringTable } from './string-table.js';
import type { Wire } from './wire.js';

export type StatedSignature = Partial<JvmSignature>;

export interface PropertySignatures {
  field: StatedSignature | undefined;
  annotationsMethod: JvmSignature | undefined;
  getter: JvmSignature | undefined;
  setter: JvmSignature | undefined;
}

export function readSignature(wire: Wire, strings: StringTable): StatedSignature {
  let name: string | undefined;
  let descriptor: string | undefined;
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === SIGNATURE.name) name = strings.get(wire.int());
    else if (field === SIGNATURE.descriptor) descriptor = strings.get(wire.int());
    else wire.skip();
  }
  return { name, descriptor };
}

export function complete(name: string | undefined, descriptor: string | undefined): JvmSignature | undefined {
  return name === undefined || descriptor === undefined ? undefined : { name, descriptor };
}

export function readPropertySignatures(wire: Wire, strings: StringTable): PropertySignatures {
  const found: PropertySignatures = {
    field: undefined,
    annotationsMethod: undefined,
    getter: undefined,
    setter: undefined,
  };
  const method = (): JvmSignature | undefined => {
    const { name, descriptor } = readSignature(wire, strings);
    return complete(name, descriptor);
  };
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === PROPERTY_SIGNATURE.field) found.field = readSignature(wire, strings);
    else if (field === PROPERTY_SIGNATURE.annotationsMethod) found.annotationsMethod = method();
    else if (field === PROPERTY_SIGNATURE.getter) found.getter = method();
    else if (field === PROPERTY_SIGNATURE.setter) found.setter = method();
    else wire.skip();
  }
  return found;
}

export function defaultFieldDescriptor(type: KotlinType): string | undefined {
  return type.kind === 'class' ? defaultDescriptor(type.name) : undefined;
}

/** Context parameters are not part of the default: a function that has them states its descriptor. */
export function defaultMethodDescriptor(
  receiver: KotlinType | undefined,
  parameters: readonly KotlinParameter[],
  result: KotlinType | undefined,
): string | undefined {
  let taken = receiver ? defaultFieldDescriptor(receiver) : '';
  for (let index = 0; index < parameters.length && taken !== undefined; index++) {
    const next = defaultFieldDescriptor((parameters[index] as KotlinParameter).type);
    taken = next && taken + next;
  }
  const returned = result ? defaultFieldDescriptor(result) : 'V';
  return returned === undefined || taken === undefined ? undefined : `(${taken})${returned}`;
}
