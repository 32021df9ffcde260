// What the JVM loads when a compiler runs a method of the library.
import type { ClassFile, Member, Reference } from '../classfile/model.js';
import { NONE } from '../support/collections.js';
import { unlessMalformed } from '../support/errors.js';
import type { ClassGraph } from './class-graph.js';

/** A text may name a class for the code that a macro builds. */
function classesNamedBy({ className, text }: Reference, { classpath }: ClassGraph): string[] {
  if (className !== undefined) return [className.replace(/^\[+L|;$/g, '')];
  const name = text?.replaceAll('.', '/') ?? '';
  return name.includes('/') && classpath.classes.has(name) ? [name] : [];
}

/** The classes that the method uses, itself or through the own methods that it calls. An override is not followed. */
export function classesUsedBy(graph: ClassGraph, className: string, methodName: string): string[] {
  const classes = new Set<string>();
  const methods = new Map<string, readonly [ClassFile, Member]>();
  const reach = (owner: string, isCalled: (method: Member) => boolean): void => {
    for (const name of [owner, ...graph.ancestorsOf(owner)]) {
      classes.add(name);
      for (const file of graph.surface.isOwn(name) ? graph.filesOf(name) : NONE) {
        // A local class is made to be called back.
        const isRun = (method: Member): boolean => file.isLocal || method.name === '<clinit>' || isCalled(method);
        for (const method of file.methods.filter(isRun))
          methods.set(`${name}.${method.name}${method.descriptor}`, [file, method]);
      }
    }
  };
  reach(className, ({ name }) => name === methodName || name === '<init>');
  // The loop also meets the entries that it adds.
  for (const [file, method] of methods.values()) {
    for (const reference of unlessMalformed(() => file.referencesIn(method)) ?? NONE) {
      const { member } = reference;
      for (const name of classesNamedBy(reference, graph))
        reach(name, (other) => other.name === member?.name && other.descriptor === member.descriptor);
    }
  }
  return [...classes];
}
