import type { Annotation, ClassFile, ElementValue, Member } from '../../classfile/model.js';
import { NONE } from '../../support/collections.js';
import { unlessMalformed } from '../../support/errors.js';
import { jvm } from './bytecode-mentions.js';

function enumsInValue(value: ElementValue): readonly string[] {
  if (value.kind === 'array') return value.values.flatMap(enumsInValue);
  if (value.kind === 'annotation') return enumsIn(value.annotation);
  return value.kind === 'enum' ? jvm.types.inDescriptor(value.descriptor) : NONE;
}

function enumsIn({ elements }: Annotation): readonly string[] {
  return elements.length === 0 ? NONE : elements.flatMap(({ value }) => enumsInValue(value));
}

/** The enums whose constants are in the annotations of a class, a member or its parameters. */
export function enumsInAnnotations(annotated: ClassFile | Member): readonly string[] {
  const onParameters = 'parameterAnnotations' in annotated ? annotated.parameterAnnotations : NONE;
  return annotated.annotations.concat(...onParameters).flatMap(enumsIn);
}

/** The classes that javac may load for the members that it sees. It only says which classes are worth a second look. */
export function memberMentions(file: ClassFile): readonly string[] {
  const found: (readonly string[])[] = [unlessMalformed(() => enumsInAnnotations(file)) ?? NONE];
  for (const member of file.methods.concat(file.fields)) {
    // Compilers do write malformed signatures for what is private.
    unlessMalformed(() => {
      const { isCompilerMade, isMethod, hasAnnotationsOrThrows } = member;
      if (isCompilerMade || !(isMethod || hasAnnotationsOrThrows)) return;
      const { signature } = member;
      found.push(
        signature === undefined ? jvm.types.inDescriptor(member.descriptor) : jvm.types.inSignature(signature),
      );
      if (hasAnnotationsOrThrows) found.push(member.exceptions, enumsInAnnotations(member));
    });
  }
  const distinct = new Set<string>();
  for (const names of found) for (const name of names) distinct.add(name);
  return [...distinct];
}
