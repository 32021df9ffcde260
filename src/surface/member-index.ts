import type { ClassFile, Member } from '../classfile/model.js';
import type { JvmSignature, KotlinClass, KotlinFile } from '../kotlin/model.js';
import { groupBy, NONE } from '../support/collections.js';

/** Overloads up to this many are searched one by one. */
const FEW = 8;

/** Finds the fields or methods of a class by the signatures that Kotlin metadata gives. */
export class MemberIndex {
  private byName: Map<string, Member[]> | undefined = undefined;
  private byDescriptor: Map<string, Map<string, Member>> | undefined = undefined;

  constructor(
    private readonly file: ClassFile,
    private readonly kind: 'fields' | 'methods',
  ) {}

  named(name: string): readonly Member[] {
    this.byName ??= groupBy(this.file[this.kind], (member) => member.name);
    return this.byName.get(name) ?? NONE;
  }

  find(signature: JvmSignature | undefined): Member | undefined {
    if (signature === undefined) return undefined;
    const overloads = this.named(signature.name);
    if (overloads.length <= FEW) return overloads.find(({ descriptor }) => descriptor === signature.descriptor);
    this.byDescriptor ??= new Map();
    let table = this.byDescriptor.get(signature.name);
    if (table === undefined) {
      table = new Map(overloads.map((member) => [member.descriptor, member]));
      this.byDescriptor.set(signature.name, table);
    }
    return table.get(signature.descriptor);
  }
}

/**
 * The other class in which the compiler may put parts of a property: the `$annotations` methods of an interface go to
 * its `$DefaultImpls`, those of a multi-file part to the facade, and a companion's fields to the class around it.
 */
export function hostOf(file: ClassFile, metadata: KotlinClass | KotlinFile): string | undefined {
  if (metadata.kind === 'file') return metadata.facade;
  const { kind } = metadata.header;
  if (kind === 'interface' || kind === 'annotation') return `${file.name}$DefaultImpls`;
  return kind === 'companion' ? (file.nesting?.outer ?? file.name.replace(/\$[^$]*$/, '')) : undefined;
}
