// The numbers of the fields that are read, for each message of Kotlin's metadata.proto and jvm_metadata.proto.
// biome-ignore-all format: a table

export const CLASS = { flags: 1, supertypeIds: 2, name: 3, typeParameter: 5, supertype: 6, constructor: 8, function: 9,
  property: 10, typeAlias: 11, enumEntry: 13, context: 20, contextIds: 21, typeTable: 30 } as const;
export const PACKAGE = { function: 3, property: 4, typeAlias: 5, typeTable: 30 } as const;
export const ENUM_ENTRY = { name: 1 } as const;
export const TYPE_ALIAS = { flags: 1, name: 2, typeParameter: 3, underlying: 4, underlyingId: 5, expanded: 6,
  expandedId: 7, annotation: 8 } as const;
export const PARAMETER = { name: 2, type: 3, varargElement: 4, typeId: 5, varargElementId: 6, annotation: 7 } as const;
export const TYPE = { flags: 1, argument: 2, nullable: 3, upperBound: 5, className: 6, parameterId: 7, upperBoundId: 8,
  parameterName: 9, outer: 10, outerId: 11, aliasName: 12, abbreviation: 13, abbreviationId: 14,
  annotation: 100 } as const;
export const TYPE_ARGUMENT = { projection: 1, type: 2, typeId: 3 } as const;
export const TYPE_PARAMETER = { id: 1, name: 2, bound: 5, boundIds: 6, annotation: 100 } as const;
export const TYPE_TABLE = { type: 1, firstNullable: 2 } as const;
export const ANNOTATION = { classId: 1, argument: 2 } as const;
export const ARGUMENT = { name: 1, value: 2 } as const;
export const VALUE = { type: 1, int: 2, float: 3, double: 4, string: 5, classId: 6, enumEntry: 7, annotation: 8,
  arrayElement: 9 } as const;
export const CONTRACT = { effect: 1 } as const;
export const EFFECT = { argument: 2, conclusion: 3 } as const;
export const EXPRESSION = { isInstanceType: 4, isInstanceTypeId: 5, andArgument: 6, orArgument: 7 } as const;
export const STRING_TABLE = { record: 1 } as const;
export const RECORD = { range: 1, predefined: 2, operation: 3, substring: 4, replacement: 5, literal: 6 } as const;
export const SIGNATURE = { name: 1, descriptor: 2 } as const;
export const PROPERTY_SIGNATURE = { field: 1, annotationsMethod: 2, getter: 3, setter: 4 } as const;

const FUNCTION = { flags: 9, oldFlags: 1, name: 2, result: 3, resultId: 7, typeParameter: 4, receiver: 5, receiverId: 8,
  contextReceiver: 10, contextReceiverIds: 11, contextParameter: 13, parameter: 6, annotation: 12, getterFlags: 0,
  setterFlags: 0, contract: 32, setterContract: 0, jvmSignature: 100 };

/** The three kinds of callable share their fields, under other numbers. 0 where a kind lacks one. */
export type CallableFields = Readonly<typeof FUNCTION>;
export const CALLABLES: Readonly<Record<'constructor' | 'function' | 'property', CallableFields>> = {
  function: FUNCTION,
  constructor: { flags: 1, oldFlags: 0, name: 0, result: 0, resultId: 0, typeParameter: 0, receiver: 0, receiverId: 0,
    contextReceiver: 0, contextReceiverIds: 0, contextParameter: 0, parameter: 2, annotation: 3, getterFlags: 0,
    setterFlags: 0, contract: 0, setterContract: 0, jvmSignature: 100 },
  property: { flags: 11, oldFlags: 1, name: 2, result: 3, resultId: 9, typeParameter: 4, receiver: 5, receiverId: 10,
    contextReceiver: 12, contextReceiverIds: 13, contextParameter: 17, parameter: 6, annotation: 14, getterFlags: 7,
    setterFlags: 8, contract: 40, setterContract: 41, jvmSignature: 100 },
};
