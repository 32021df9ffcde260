import {
  ACC_ABSTRACT,
  ACC_INTERFACE,
  type ClassFile,
  type Member,
  type TypeAnnotation,
} from '../../classfile/model.js';
import { parseClassSignature, parseMethodType } from '../../classfile/signature.js';
import { unlessMalformed } from '../../support/errors.js';

/** Of any other generic class, it is not known here whether a lambda can stand for it. */
const HOLDS_VALUES =
  /^(?:java\/(?:lang|util)\/(?!function\/|Comparator$)|kotlin\/(?:collections|sequences)\/|kotlin\/(?:Array|Pair|Triple)$)/;

export function mayTakeLambda(className: string): boolean {
  return !HOLDS_VALUES.test(className);
}

/** A consumer need not write the type of a result or field, nor those of the parameters of a lambda that it passes. */
export function isOnInferredType(
  { target, parameter = 0, isInTypeArgument }: TypeAnnotation,
  { signature }: Member,
): boolean {
  if (target !== 'parameter') return target === 'value';
  if (!isInTypeArgument || signature === undefined) return false;
  const type = unlessMalformed(() => parseMethodType(signature, true).parameters[parameter]);
  return type?.kind === 'class' && mayTakeLambda(type.name);
}

/** The members that a class inherits hand out the type arguments of its supertypes. Those of `Comparable` only take them. */
export function handsOutArguments({ signature = '' }: ClassFile): boolean {
  const supertypes = unlessMalformed(() => parseClassSignature(signature).supertypes) ?? [];
  return supertypes.some(
    (type) => type.kind === 'class' && type.typeArguments.length > 0 && type.name !== 'java/lang/Comparable',
  );
}

/** Whether it is the one abstract method of an interface, whose parameters a lambda has. */
export function isLambdaShape({ flags, methods }: ClassFile, member: Member | undefined): boolean {
  const isAbstract = (method: Member): boolean => (method.flags & ACC_ABSTRACT) !== 0;
  return (
    (flags & ACC_INTERFACE) !== 0 &&
    member !== undefined &&
    isAbstract(member) &&
    methods.filter(isAbstract).length === 1
  );
}
