// javac warns of an annotation that it cannot find only if the annotation has a value. It says nothing of any other.
import type { Annotation, ClassFile, ElementValue } from '../classfile/model.js';
import { memoize, NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import { isInfoClass } from '../support/names.js';
import type { TracedNeed } from './need.js';

const classIn = (descriptor: string): string => descriptor.slice('L'.length, -';'.length);

/** A class literal is never looked up. */
function lookedUpFor(value: ElementValue): readonly string[] {
  if (value.kind === 'array') return value.values.flatMap(lookedUpFor);
  if (value.kind === 'annotation') return lookedUpIn(value.annotation);
  return value.kind === 'enum' ? [classIn(value.descriptor)] : NONE;
}

function lookedUpIn({ descriptor, elements }: Annotation): readonly string[] {
  return elements.length === 0 ? NONE : [classIn(descriptor), ...elements.flatMap(({ value }) => lookedUpFor(value))];
}

/** javac reads all annotations of a class that it loads, and none of a package or a module. */
function warnedOf(file: ClassFile): ReadonlySet<string> {
  if (isInfoClass(file.name)) return new Set();
  const members = [...file.fields, ...file.methods, ...file.recordComponents];
  const read = (): readonly string[] => [
    ...[file, ...members].flatMap((one) => [...one.annotations, ...one.typeAnnotations]).flatMap(lookedUpIn),
    ...members.flatMap(({ parameterAnnotations }) => parameterAnnotations.flat()).flatMap(lookedUpIn),
    ...members.flatMap(({ annotationDefault }) => (annotationDefault ? lookedUpFor(annotationDefault) : NONE)),
  ];
  return new Set(unlessMalformed(read));
}

export function withoutSilentAnnotations(needs: readonly TracedNeed[]): TracedNeed[] {
  const warnedIn = memoize(warnedOf);
  return needs.filter(({ reason, class: name, trace }) => {
    const owner = trace?.declaration?.owner;
    return reason !== 'annotation' || owner === undefined || warnedIn(owner).has(name);
  });
}
