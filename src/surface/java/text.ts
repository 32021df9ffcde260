// Declarations as a Java author would write them: the owner in full, parameter types by their simple names.

import { ACC_STATIC, ACC_VARARGS, type ClassFile, type Member } from '../../classfile/model.js';
import { parseMethodType, type TypeArgument } from '../../classfile/signature.js';
import { unlessMalformed } from '../../support/errors.js';
import { packageOf, sourceName, withoutPackage } from '../../support/names.js';
import { isPackageInfo } from './compiler-made.js';

export const PRIMITIVES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  V: 'void',
  Z: 'boolean',
};

function typeText(type: TypeArgument): string {
  switch (type.kind) {
    case 'base':
      return PRIMITIVES[type.letter] ?? type.letter;
    case 'variable':
      return type.name;
    case 'array':
      return `${typeText(type.component)}[]`;
    case 'star':
      return '?';
    case 'wildcard':
      return `? ${type.indicator === '+' ? 'extends' : 'super'} ${typeText(type.bound)}`;
    case 'class': {
      const { outer, name, typeArguments } = type;
      const simple =
        outer && name.startsWith(`${outer.name}$`)
          ? `${typeText(outer)}.${name.slice(outer.name.length + 1)}`
          : sourceName(withoutPackage(name));
      return typeArguments.length === 0 ? simple : `${simple}<${typeArguments.map(typeText).join(', ')}>`;
    }
  }
}

/** The constructor of an inner class takes the enclosing instance first. */
export function takesOuterInstance({ nesting }: ClassFile, member: Member): boolean {
  if (nesting?.outer === undefined || (nesting.flags & ACC_STATIC) !== 0) return false;
  return member.name === '<init>' && member.descriptor.startsWith(`(L${nesting.outer};`);
}

function parameterText(file: ClassFile, method: Member): string {
  const erased = parseMethodType(method.descriptor, false).parameters;
  const types = method.signature === undefined ? erased : parseMethodType(method.signature, true).parameters;
  const skipped = Number(takesOuterInstance(file, method) && types.length === erased.length);
  const text = types.slice(skipped).map(typeText).join(', ');
  return (method.flags & ACC_VARARGS) === 0 ? text : text.replace(/\[\]$/, '...');
}

export function classText(file: ClassFile): string {
  const { name } = file;
  return isPackageInfo(file) ? `package ${sourceName(packageOf(name))}` : sourceName(name);
}

export function memberText(file: ClassFile, member: Member): string {
  const name = member.name === '<init>' ? sourceName(file.name) : `${sourceName(file.name)}.${member.name}`;
  if (!member.isMethod) return name;
  // Only a hidden member gets this far with a malformed signature.
  return `${name}(${unlessMalformed(() => parameterText(file, member)) ?? '?'})`;
}
