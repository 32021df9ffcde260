import type { ClassFile } from '../../classfile/model.js';
import type { KotlinClass, KotlinFile } from '../../kotlin/model.js';
import { MemberIndex } from '../java/member-index.js';
import type { DeclareContext } from '../model/language.js';

/**
 * The other class in which the compiler may put parts of a property: the `$annotations` methods of an interface go to
 * its `$DefaultImpls`, those of a multi-file part to the facade, and a companion's fields to the class around it.
 */
export function carrierName(file: ClassFile, metadata: KotlinClass | KotlinFile): string | undefined {
  if (metadata.kind === 'file') return metadata.facade;
  const { kind } = metadata.header;
  if (kind === 'interface' || kind === 'annotation') return `${file.name}$DefaultImpls`;
  return kind === 'companion' ? (file.nesting?.outer ?? file.name.replace(/\$[^$]*$/, '')) : undefined;
}

export interface Members {
  readonly methods: MemberIndex;
  readonly fields: MemberIndex;
}

export function membersOf(file: ClassFile): Members {
  return { methods: new MemberIndex(file, 'methods'), fields: new MemberIndex(file, 'fields') };
}

export interface Carrier {
  readonly name: string | undefined;
  /** Undefined if the class is not at hand. */
  readonly members: Members | undefined;
}

export function openCarrier(file: ClassFile, metadata: KotlinClass | KotlinFile, context: DeclareContext): Carrier {
  const name = carrierName(file, metadata);
  const carrier = name === undefined ? undefined : context.classNamed(name);
  return { name, members: carrier && membersOf(carrier) };
}
