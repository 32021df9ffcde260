// The tags of TASTy's trees that the reader has to know. Any other can be passed over by its range.

// biome-ignore format: a table
export const TAG = {
  false: 3, true: 4, private: 6, protected: 8, abstract: 9, final: 10, sealed: 11, case: 12, implicit: 13, inline: 17, object: 19, trait: 20,
  enum: 21, synthetic: 23, artifact: 24, mutable: 25, accessor: 26, hasDefault: 31, macro: 33,
  opaque: 35, extension: 36, given: 37, emptyClause: 45, splitClause: 46,
  sharedTerm: 60, sharedType: 61, termDirect: 62, typeDirect: 63, termPackage: 64, typePackage: 65, byte: 67, short: 68, char: 69,
  int: 70, long: 71, float: 72, double: 73, string: 74,
  this: 90, qualifiedThis: 91, classOf: 92, byName: 93, byNameTree: 94, new: 95, privateQualified: 98, protectedQualified: 99,
  singleton: 101,
  identifier: 110, identifierTree: 111, select: 112, selectTree: 113, termSymbol: 114, termRef: 115, typeSymbol: 116, typeRef: 117,
  self: 118, namedArgument: 119,
  package: 128, val: 129, def: 130, type: 131, import: 132, typeParameter: 133, parameter: 134, apply: 136, typeApply: 137,
  typed: 138, block: 140, return: 144, inlined: 147, selectOuter: 148, repeated: 149, bind: 150, annotated: 153, annotatedTree: 154,
  template: 156, refined: 159, refinedTree: 160, applied: 161, appliedTree: 162, bounds: 163, boundsTree: 164, and: 165, or: 167,
  poly: 169, lambda: 170, lambdaTree: 171, parameterRef: 172, annotation: 173, termIn: 174, typeIn: 175, selectIn: 176, export: 177,
  quote: 178, splice: 179, method: 180, hole: 255,
} as const;

/** From each of these on, a tag is followed by a number; a tree; a number and a tree; a length and that many bytes. */
export const WITH_NUMBER = 60;
export const WITH_TREE = 90;
export const WITH_BOTH = 110;
export const WITH_LENGTH = 128;
const LAST_CONSTANT = 5;

export function isModifier(tag: number): boolean {
  if (tag >= WITH_NUMBER)
    return tag === TAG.annotation || tag === TAG.privateQualified || tag === TAG.protectedQualified;
  return tag > LAST_CONSTANT && tag !== TAG.emptyClause && tag !== TAG.splitClause;
}
