import {
  ACC_FINAL,
  ACC_INTERFACE,
  ACC_PUBLIC,
  ACC_STATIC,
  type ClassFile,
  type Member,
} from '../../classfile/model.js';
import { hiddenByFlags } from '../access.js';
import { type Cause, HIDDEN, markedBy } from '../causes.js';
import { classText, memberText, takesOuterInstance } from '../java-text.js';
import { AS_DECLARED, type Layout } from '../jvm-view.js';
import { MemberIndex } from '../member-index.js';
import type { Declarations, DescribeContext, Heirs } from '../model.js';
import { AT } from '../positions.js';
import { isPackageInfo } from './header.js';
import { jvm } from './views.js';

const AFTER_OUTER_INSTANCE: Layout = { ...AS_DECLARED, leading: 1 };

function hiddenMember(file: ClassFile, member: Member): Cause | undefined {
  const isProtectedInFinal = (member.flags & ACC_PUBLIC) === 0 && (file.flags & ACC_FINAL) !== 0;
  return (
    hiddenByFlags(member.flags) ??
    (member.isCompilerMade ? HIDDEN['compiler-made'] : isProtectedInFinal ? HIDDEN['protected-in-final'] : undefined)
  );
}

/** Constructors are not inherited, nor are the static methods of an interface (JLS 8.4.8). */
function heirsOf(file: ClassFile, member: Member): Heirs {
  const isInterfaceStatic = (file.flags & ACC_INTERFACE) !== 0 && (member.flags & ACC_STATIC) !== 0;
  if (member.isMethod && (isInterfaceStatic || member.name === '<init>')) return 'none';
  return (member.flags & ACC_PUBLIC) === 0 ? 'open' : 'all';
}

/** Adds a record's components. A marker on a component and one on its accessor each hide both. */
function addComponents(list: Declarations, file: ClassFile, { markers }: DescribeContext): Map<Member, string> {
  const markedAccessors = new Map<Member, string>();
  const methods = new MemberIndex(file, 'methods');
  for (const component of file.recordComponents) {
    const accessor = methods.find({ name: component.name, descriptor: `()${component.descriptor}` });
    const marker = markers.on(component) ?? markers.on(accessor);
    if (accessor && marker) markedAccessors.set(accessor, marker);
    list.add(
      component,
      markedBy(marker),
      'none',
      () => memberText(file, component),
      (into) => jvm.member(into, component, AS_DECLARED),
    );
  }
  return markedAccessors;
}

export function addJavaDeclarations(list: Declarations, file: ClassFile, context: DescribeContext): void {
  const text = (): string => classText(file);
  if (isPackageInfo(file)) {
    list.add(undefined, undefined, 'none', text, (into) => jvm.annotations(into, file.annotations));
    return;
  }
  list.add(undefined, undefined, 'all', text, (into) => jvm.supertypes(into, file));
  list.add(undefined, undefined, 'none', text, (into) => {
    jvm.header(into, file);
    into.add(file.permittedSubclasses, AT['permitted-subclass']);
  });
  const markedAccessors = addComponents(list, file, context);
  for (const member of file.fields.concat(file.methods)) {
    const hidden = hiddenMember(file, member);
    if (hidden !== undefined && !context.withHidden) continue;
    const marked = markedBy(context.markers.on(member) ?? markedAccessors.get(member));
    list.add(
      member,
      hidden ?? marked,
      heirsOf(file, member),
      () => memberText(file, member),
      (into) => jvm.member(into, member, takesOuterInstance(file, member) ? AFTER_OUTER_INSTANCE : AS_DECLARED),
    );
  }
}
