// The Kotlin code that does not compile for want of a class that javac can do without.
import { ACC_PUBLIC, type ClassFile, type Member } from '../classfile/model.js';
import type { JvmType } from '../classfile/signature.js';
import type { TracedNeed } from '../needs/need.js';
import type { Declaration } from '../surface/model/declaration.js';
import { Draft, isClass, isStatic, KOTLIN_WORDS, typesOf } from './draft.js';
import { ensure, isInner, type Spelling, typeParameterCount } from './spelling.js';

const LITERALS: Readonly<Record<string, string>> = { D: '0.0', I: '0', J: '0L', Z: 'false' };

function isKotlin({ annotations }: ClassFile): boolean {
  return annotations.some(({ descriptor }) => descriptor === 'Lkotlin/Metadata;');
}

/** kotlinc refuses to infer the type of a declaration. It lets a local variable pass. */
function ensureAnnotatedResult(member: Member, annotation: string): void {
  const isOnResult = member.typeAnnotations.some(
    ({ target, isInTypeArgument, descriptor }) =>
      target === 'value' && !isInTypeArgument && descriptor === `L${annotation};`,
  );
  const { result, typeParameters } = typesOf(member, true);
  ensure(isOnResult && result.kind === 'class' && !result.name.includes('$') && typeParameters.length === 0);
}

/** Of a Java member. */
function javaAccess(draft: Draft, member: Member, owner: ClassFile): string {
  const argumentFor = (type: JvmType): string => {
    if (isClass(type, 'java/lang/String')) return '""';
    const literal = type.kind === 'base' ? LITERALS[type.letter] : undefined;
    ensure(literal !== undefined || !draft.hasRivals(member, owner));
    return literal ?? 'TODO()';
  };
  // Kotlin maps some methods of the JDK's classes to members of its own.
  ensure(
    !/^(?:size|length|keySet|values|entrySet|getKey|getValue|getMessage|getCause|name|ordinal|charAt)$/.test(
      member.name,
    ),
  );
  return member.isMethod
    ? `${member.name}(${typesOf(member, true).parameters.map(argumentFor).join(', ')})`
    : member.name;
}

/** Of a Kotlin member that takes nothing. Its text has the name that Kotlin knows it by. */
function kotlinAccess({ text }: Declaration, member: Member): string {
  const access = /\.(\w+(?:\(\))?)$/.exec(text())?.[1];
  ensure(access && !isStatic(member) && member.descriptor.startsWith('()') && !member.signature?.startsWith('<'));
  return access;
}

/** A declaration at the top of a file. */
export function kotlinFor(spelling: Spelling, { class: name, reason, user, trace }: TracedNeed): string {
  const { declaration } = trace ?? {};
  const { member, owner } = declaration ?? {};
  ensure(declaration && member && owner?.name === user && (member.flags & ACC_PUBLIC) !== 0 && !isInner(owner));
  const draft = new Draft(spelling, user);
  draft.use(member, owner);
  if (reason === 'inferred-annotation') ensureAnnotatedResult(member, name);
  else
    ensure(
      typesOf(member, false).result.kind === 'class' &&
        member.descriptor.endsWith(`${name.slice(name.lastIndexOf('/'))};`),
    );
  const access = isKotlin(owner) ? kotlinAccess(declaration, member) : javaAccess(draft, member, owner);
  const use = reason === 'inferred-annotation' ? access : `${access}.toString()`;
  const className = spelling.className(user);
  ensure(!`${className}.${access}`.split(/\W/).some((word) => KOTLIN_WORDS.test(word)));
  if (isStatic(member)) return `fun use() = ${className}.${use}`;
  const stars = Array(typeParameterCount(owner)).fill('*').join(', ');
  const variable = draft.variable(className);
  return `fun use(${variable}: ${className}${stars && `<${stars}>`}) = ${variable}.${use}`;
}
