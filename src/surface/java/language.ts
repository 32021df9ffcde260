// Java, and any language that says no more about a class than its bytecode does.

import type { Member } from '../../classfile/model.js';
import { ACC_FINAL, ACC_INTERFACE, ACC_PROTECTED, type ClassFile } from '../../classfile/model.js';
import { type Cause, HIDDEN } from '../model/cause.js';
import type { SourceClass } from '../model/language.js';
import type { Markers } from '../model/marker.js';
import type { Header, Subclassing } from '../model/summary.js';
import { hiddenByFlags } from './access.js';
import { isGroovyLocal, isPackageInfo } from './compiler-made.js';
import { addJavaDeclarations } from './declarations.js';

/** A protected or private nested class has other flags of its own; those in InnerClasses are the source's. */
export function hiddenClass(file: ClassFile): Cause | undefined {
  if (file.isCompilerMade) return HIDDEN['compiler-made'];
  return hiddenByFlags(file.nesting?.flags ?? file.flags) ?? (isGroovyLocal(file) ? HIDDEN.local : undefined);
}

function isCallableConstructor(method: Member): boolean {
  return hiddenByFlags(method.flags) === undefined && method.name === '<init>' && !method.isCompilerMade;
}

function javaSubclassing(file: ClassFile, hidden: Cause | undefined): Subclassing | undefined {
  if ((file.flags & ACC_FINAL) !== 0) return undefined;
  // The constructors of a hidden class decide nothing.
  if (hidden !== undefined) return 'open';
  const canBeConstructed = (file.flags & ACC_INTERFACE) !== 0 || file.methods.some(isCallableConstructor);
  return canBeConstructed && file.permittedSubclasses.length === 0 ? 'open' : 'closed';
}

function javaHeader(file: ClassFile, markers: Markers, lostMetadata: string | undefined): Header {
  const marker = markers.on(file);
  if (isPackageInfo(file)) return { role: 'package-info', marker };
  const hidden = hiddenClass(file);
  return {
    role: 'class',
    hidden,
    marker,
    outer: file.nesting?.outer,
    isProtected: ((file.nesting?.flags ?? 0) & ACC_PROTECTED) !== 0,
    subclassing: javaSubclassing(file, hidden),
    permitted: file.permittedSubclasses,
    lostMetadata,
  };
}

export function readJava(file: ClassFile, lostMetadata?: string): SourceClass {
  return {
    header: (markers): Header => javaHeader(file, markers, lostMetadata),
    declare(into, context): undefined {
      addJavaDeclarations(into, file, context);
    },
    nameSources: () => ({}),
  };
}
