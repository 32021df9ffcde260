import {
  ACC_ABSTRACT,
  ACC_INTERFACE,
  ACC_PUBLIC,
  ACC_STATIC,
  type ClassFile,
  type Member,
} from '../../classfile/model.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { Declarations } from '../model/declaration.js';
import type { DeclareContext } from '../model/language.js';
import { AT } from '../model/position.js';
import { hiddenByFlags } from './access.js';
import { AS_DECLARED, jvm, type Layout } from './bytecode-mentions.js';
import { hasTraitFields, isPackageInfo, isTraitAccessor } from './compiler-made.js';
import { MemberIndex } from './member-index.js';
import { classText, memberText, takesOuterInstance } from './text.js';

const AFTER_OUTER_INSTANCE: Layout = { ...AS_DECLARED, leading: 1 };

export function javaLayout(file: ClassFile, member: Member): Layout {
  return takesOuterInstance(file, member) ? AFTER_OUTER_INSTANCE : AS_DECLARED;
}

function madeByCompiler(member: Member, mayHaveTraitAccessors: boolean): Cause | undefined {
  return member.isCompilerMade || (mayHaveTraitAccessors && isTraitAccessor(member))
    ? HIDDEN['compiler-made']
    : undefined;
}

/** Only a subclass can call the constructor of an abstract class, whatever its flags. */
function isForSubclasses(file: ClassFile, member: Member): boolean {
  return (member.flags & ACC_PUBLIC) === 0 || ((file.flags & ACC_ABSTRACT) !== 0 && member.name === '<init>');
}

/** Constructors are not inherited, nor are the static methods of an interface (JLS 8.4.8). */
function isInherited(file: ClassFile, member: Member): boolean {
  const isInterfaceStatic = (file.flags & ACC_INTERFACE) !== 0 && (member.flags & ACC_STATIC) !== 0;
  return !member.isMethod || !(isInterfaceStatic || member.name === '<init>');
}

/** Adds a record's components. A marker on a component and one on its accessor each hide both. */
function addComponents(list: Declarations, file: ClassFile, { markers }: DeclareContext): Map<Member, string> {
  const markedAccessors = new Map<Member, string>();
  const methods = new MemberIndex(file, 'methods');
  for (const component of file.recordComponents) {
    const accessor = methods.find({ name: component.name, descriptor: `()${component.descriptor}` });
    const marker = markers.on(component) ?? markers.on(accessor);
    if (accessor && marker) markedAccessors.set(accessor, marker);
    list.add({
      member: component,
      hidden: markedBy(marker),
      text: () => memberText(file, component),
      mention: (into) => jvm.member(into, component, AS_DECLARED),
    });
  }
  return markedAccessors;
}

export function addJavaDeclarations(list: Declarations, file: ClassFile, context: DeclareContext): void {
  const text = (): string => classText(file);
  if (isPackageInfo(file)) {
    list.add({ text, mention: (into) => jvm.annotations(into, file.annotations) });
    return;
  }
  list.add({ isHeader: true, isInherited: true, text, mention: (into) => jvm.supertypes(into, file) });
  list.add({
    isHeader: true,
    text,
    mention: (into) => {
      jvm.header(into, file);
      into.add(file.permittedSubclasses, AT['permitted-subclass']);
    },
  });
  if (context.isHeaderEnough) return;
  const markedAccessors = addComponents(list, file, context);
  const mayHaveTraitAccessors = hasTraitFields(file);
  for (const member of file.fields.concat(file.methods)) {
    const byAccess = hiddenByFlags(member.flags) ?? madeByCompiler(member, mayHaveTraitAccessors);
    if (byAccess !== undefined && !context.withHidden) continue;
    const byMarker = markedBy(context.markers.on(member) ?? markedAccessors.get(member));
    list.add({
      member,
      hidden: byAccess ?? byMarker,
      isInherited: isInherited(file, member),
      isProtected: isForSubclasses(file, member),
      text: () => memberText(file, member),
      mention: (into) => jvm.member(into, member, javaLayout(file, member)),
    });
  }
}

/** The JVM members that no declaration in the metadata accounts for. They are never API, but `explain` can name them. */
export function addCompilerMade(list: Declarations, file: ClassFile): void {
  const declared = new Set(list.all.map(({ member }) => member));
  for (const member of file.fields.concat(file.methods).filter((candidate) => !declared.has(candidate))) {
    list.add({
      member,
      hidden: HIDDEN['compiler-made'],
      text: () => memberText(file, member),
      mention: (into) => jvm.member(into, member, AS_DECLARED),
    });
  }
}
