import type { Member } from '../../classfile/model.js';
import type { ScalaAnnotation, ScalaSymbol, ScalaType, Signature } from '../../scala/model.js';
import { isClass, NO_TYPE, parametersOf, typesOf } from '../../scala/model.js';
import { NONE } from '../../support/collections.js';
import { packageOf } from '../../support/names.js';
import { jvm } from '../java/bytecode-mentions.js';
import type { Mentions } from '../model/mention.js';
import { AT, type Position } from '../model/position.js';
import { type JvmClasses, ofSymbol, type Resolution } from './jvm-classes.js';

/** Most types have fewer parts than this, and need no set to be walked. */
const FEW_TYPES = 32;

function pushAll(into: ScalaType[], types: readonly ScalaType[]): void {
  for (let index = 0; index < types.length; index++) into.push(types[index] as ScalaType);
}

/** Finds the JVM classes in the Scala types of one class file. */
export class ScalaMentions {
  /** If the class was relocated, any name in its signature may be out of date, and only its JVM types count. */
  constructor(
    private readonly classes: JvmClasses,
    readonly isRelocated: boolean,
  ) {}

  /** An alias shows what it stands for. An abstract type shows its bounds where it is declared, unless that is hidden. */
  private behind(symbol: ScalaSymbol | undefined): readonly ScalaType[] {
    const isShown =
      symbol?.kind === 'alias' || (symbol?.kind === 'abstract-type' && symbol.visibility.endsWith('private'));
    return isShown ? typesOf(symbol.signature()) : NONE;
  }

  private resolve({ path, symbol }: ScalaType): Resolution {
    return path ? this.classes.resolve(path) : ofSymbol(symbol);
  }

  /** These types and all in them, some perhaps twice. They share parts, and aliases may form cycles. */
  private allIn(start: readonly ScalaType[]): readonly ScalaType[] {
    const types = this.isRelocated ? [] : start.slice();
    let visited: Set<ScalaType> | undefined;
    for (let index = 0; index < types.length; index++) {
      const type = types[index] as ScalaType;
      if (index === FEW_TYPES) visited = new Set();
      if (visited?.has(type)) continue;
      visited?.add(type);
      pushAll(types, type.parts);
      pushAll(types, type.unwritten);
      pushAll(types, this.behind(type.path ? this.classes.resolve(type.path).symbol : type.symbol));
      if (type.annotations.length > 0)
        for (const annotation of type.annotations) if (this.classOf(annotation)) pushAll(types, annotation.values);
    }
    return types;
  }

  /**
   * The names in a method's types that may be classes or aliases, and that its JVM types show to be aliases. A class would
   * be there as the argument of another. As a whole type it may be a value class, but that seldom wraps its neighbour.
   */
  aliasesAmong(signature: Signature, member: Member): ReadonlySet<string> | undefined {
    const all = this.allIn(typesOf(signature));
    if (!all.some((type) => type.path?.mayBeAlias === true && this.resolve(type).isDoubtful)) return undefined;
    const inJvm = member.signature
      ? jvm.types.inSignature(member.signature)
      : jvm.types.inDescriptor(member.descriptor);
    const written = new Set(all.map((type) => this.resolve(type).jvmClass));
    const aliases = new Set<string>();
    const visit = (type: ScalaType, isArgument: boolean): void => {
      const { jvmClass, isDoubtful } = this.resolve(type);
      if (jvmClass === undefined) return;
      const hasStandIn = inJvm.some((other) => !written.has(other) && packageOf(other) === packageOf(jvmClass));
      if (isDoubtful && (hasStandIn || (isArgument && type.parts.length > 0))) aliases.add(jvmClass);
      if (member.signature && !isArgument && inJvm.includes(jvmClass)) for (const part of type.parts) visit(part, true);
    };
    for (const type of [...parametersOf(signature).map((parameter) => parameter.type), signature.result ?? NO_TYPE])
      visit(type, false);
    return aliases;
  }

  types(into: Mentions, types: readonly ScalaType[], position: Position, aliases?: ReadonlySet<string>): void {
    if (types.length === 0) return;
    const all = this.allIn(types);
    const found: string[] = [];
    for (let index = 0; index < all.length; index++) {
      const type = all[index] as ScalaType;
      const { jvmClass } = this.resolve(type);
      if (jvmClass !== undefined && !aliases?.has(jvmClass)) found.push(jvmClass);
      if (type.annotations.length > 0)
        for (const annotation of type.annotations) this.annotationClass(into, annotation, AT['type-annotation']);
    }
    into.add(found, position);
  }

  /** The class of an annotation; undefined for the compiler's own. */
  classOf({ type }: ScalaAnnotation): string | undefined {
    const { path, symbol } = type.operator === '' ? (type.parts[0] ?? type) : type;
    return path
      ? this.classes.resolve(path, true).jvmClass
      : symbol && isClass(symbol.kind)
        ? symbol.jvmName
        : undefined;
  }

  private annotationClass(into: Mentions, annotation: ScalaAnnotation, position: Position): boolean {
    const name = this.classOf(annotation);
    if (name !== undefined) into.add([name], position);
    return name !== undefined;
  }

  annotations(into: Mentions, annotations: readonly ScalaAnnotation[], position: Position = AT.annotation): void {
    if (annotations.length === 0 || this.isRelocated) return;
    for (const annotation of annotations) {
      if (this.annotationClass(into, annotation, position))
        this.types(into, annotation.type.parts.concat(annotation.values), AT['annotation-value']);
    }
  }

  /** The classes of the annotations on these types, and on those in them. */
  annotationsIn(types: readonly ScalaType[]): string[] {
    const annotated = this.allIn(types).filter(({ annotations }) => annotations.length > 0);
    return annotated.flatMap(({ annotations }) => annotations.flatMap((annotation) => this.classOf(annotation) ?? []));
  }

  /** All that a compiler loads for these types or, with `onlyHolders`, what of that is in no baseline. */
  loaded(types: readonly ScalaType[], onlyHolders: boolean): string[] {
    const found = new Set<string>();
    for (const type of this.allIn(types)) {
      const { jvmClass, holder, isDoubtful } = this.resolve(type);
      const name = onlyHolders && !isDoubtful ? (jvmClass === undefined ? holder : undefined) : (jvmClass ?? holder);
      if (name !== undefined) found.add(name);
    }
    return [...found];
  }
}
