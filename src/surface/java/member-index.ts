import type { ClassFile, Member } from '../../classfile/model.js';
import { groupBy, NONE } from '../../support/collections.js';

/** Finds the fields or methods of a class by name and descriptor. */
export class MemberIndex {
  private byName: Map<string, Member[]> | undefined = undefined;
  private byDescriptor: Map<string, Member> | undefined = undefined;

  constructor(
    private readonly file: ClassFile,
    private readonly kind: 'fields' | 'methods',
  ) {}

  named(name: string): readonly Member[] {
    this.byName ??= groupBy(this.file[this.kind], (member) => member.name);
    return this.byName.get(name) ?? NONE;
  }

  find(signature: Pick<Member, 'name' | 'descriptor'> | undefined): Member | undefined {
    if (signature === undefined) return undefined;
    this.byDescriptor ??= new Map(
      this.file[this.kind].map((member) => [`${member.name};${member.descriptor}`, member]),
    );
    return this.byDescriptor.get(`${signature.name};${signature.descriptor}`);
  }
}
