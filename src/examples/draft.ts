// One example while it is being written: the parameters that it takes, and the calls that it makes.
import { ACC_PROTECTED, ACC_PUBLIC, ACC_STATIC, ACC_VARARGS, type ClassFile, type Member } from '../classfile/model.js';
import {
  classesIn,
  type JvmType,
  type MethodSignature,
  parseFieldType,
  parseMethodType,
} from '../classfile/signature.js';
import { isJavaIdentifier } from '../support/java-words.js';
import { ensure, type Spelling } from './spelling.js';

const LITERALS: Readonly<Record<string, string>> = {
  B: '(byte) 0',
  C: "'a'",
  D: '0.0',
  F: '0f',
  I: '0',
  J: '0L',
  S: '(short) 0',
  Z: 'false',
};

/** The JDK is not read. These of its classes pass on no method that could compete for a `null`. */
const WITHOUT_RIVALS =
  /^java\/(?:lang\/(?:Object|Enum|Record|AutoCloseable|Cloneable|\w*Exception)|io\/(?:Serializable|Closeable))$/;

export function isStatic({ flags }: Member): boolean {
  return (flags & ACC_STATIC) !== 0;
}

/** A field counts as a method without parameters. */
export function typesOf(member: Member, isGeneric: boolean): MethodSignature {
  const text = (isGeneric && member.signature) || member.descriptor;
  const isSignature = text !== member.descriptor;
  if (member.isMethod) return parseMethodType(text, isSignature);
  return { typeParameters: [], parameters: [], thrown: [], result: parseFieldType(text, isSignature) };
}

export function elementOf(type: JvmType): JvmType {
  return type.kind === 'array' ? elementOf(type.component) : type;
}

export function isClass(type: JvmType | undefined, name: string): boolean {
  return type?.kind === 'class' && type.name === name;
}

export class Draft {
  /** The type of each variable. */
  readonly variables: Map<string, string> = new Map();
  mayThrow: boolean = false;
  /** Whether `null` will not do, because javac has to compare the classes of the arguments. */
  typesArguments: boolean = false;

  /** `site` is the API class through which the consumer meets the members. */
  constructor(
    readonly spelling: Spelling,
    readonly site: string,
  ) {}

  /** Declares a parameter that is named after its type, and returns the name. */
  variable(type: string): string {
    const word = /(?:[A-Z][a-z]+|[A-Z]+|[a-z]+)(?=\d*(?:<|\[|$))/.exec(type)?.[0].toLowerCase() ?? '';
    // A variable would hide a package of its name.
    const isFree = (name: string): boolean =>
      isJavaIdentifier(name) &&
      !this.variables.has(name) &&
      !this.site.startsWith(`${name}/`) &&
      !KOTLIN_WORDS.test(name);
    const name = [word, 'value', `value${this.variables.size + 1}`].find(isFree) as string;
    this.variables.set(name, type);
    return name;
  }

  /** The methods that javac may try for a call of this one, with itself. */
  namesakesOf({ name }: Member, owner: ClassFile): Member[] {
    const { graph } = this.spelling;
    const files = name === '<init>' ? [owner] : [this.site, ...graph.ancestorsOf(this.site)].flatMap(graph.filesOf);
    return files.flatMap(({ methods }) => methods.filter((method) => method.name === name && !method.isCompilerMade));
  }

  /** Whether `null` could fit another method too. */
  hasRivals(member: Member, owner: ClassFile): boolean {
    const { graph } = this.spelling;
    const { length } = typesOf(member, false).parameters;
    const isRival = (other: Member): boolean =>
      other.descriptor !== member.descriptor &&
      (other.flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0 &&
      (typesOf(other, false).parameters.length === length || (other.flags & ACC_VARARGS) !== 0);
    const isUnread = (name: string): boolean => graph.isJdk(name) && !WITHOUT_RIVALS.test(name);
    const inheritsUnread = member.name !== '<init>' && graph.ancestorsOf(this.site).some(isUnread);
    return inheritsUnread || this.namesakesOf(member, owner).some(isRival);
  }

  /** Makes sure that source code can use the member, and that all which the compiler loads for that is there. */
  use(member: Member, owner: ClassFile): void {
    ensure(!member.isCompilerMade && (member.flags & (ACC_PUBLIC | ACC_PROTECTED)) !== 0);
    // The field of a Kotlin companion lies in the class around it.
    ensure(member.isMethod || owner.fields.some(({ name }) => name === member.name));
    ensure(member.name === '<init>' || (isJavaIdentifier(member.name) && !member.name.includes('$')));
    const { parameters, result, typeParameters } = typesOf(member, true);
    const bounds = typeParameters.flatMap(({ classBound, interfaceBounds }) =>
      [classBound ?? [], interfaceBounds].flat(),
    );
    const tried = this.namesakesOf(member, owner).flatMap((other) => typesOf(other, false).parameters);
    this.spelling.ensureLoadable([this.site, ...member.exceptions]);
    this.spelling.ensureLoadable([...parameters, result, ...bounds, ...tried].flatMap(classesIn));
    this.mayThrow ||= member.exceptions.length > 0;
  }

  /** The arguments of a call. `chosen` are those that the example is about, by their index. */
  argumentsFor(member: Member, owner: ClassFile, chosen: ReadonlyMap<number, string> = new Map()): string {
    const [erased, generic] = [typesOf(member, false).parameters, typesOf(member, true).parameters];
    ensure(erased.length === generic.length);
    const isExact = this.typesArguments || this.hasRivals(member, owner);
    const argumentAt = (type: JvmType, index: number): string => {
      if (type.kind === 'base') return LITERALS[type.letter] ?? '';
      const isVariable = elementOf(generic[index] as JvmType).kind === 'variable';
      if (isClass(type, 'java/lang/String') && !isVariable) return '""';
      if (!isExact) return 'null';
      ensure(!isVariable);
      return this.variable(this.spelling.type(type));
    };
    return erased.map((type, index) => chosen.get(index) ?? argumentAt(type, index)).join(', ');
  }
}

export const KOTLIN_WORDS = /^(?:as|fun|in|is|object|typealias|typeof|val|var|when)$/;
