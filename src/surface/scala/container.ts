import type { ClassFile } from '../../classfile/model.js';
import { parametersOf, type ScalaAnnotation, type ScalaSymbol, type ScalaType } from '../../scala/model.js';
import { packageOf } from '../../support/names.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { Markers, RecordedAnnotation } from '../model/marker.js';
import { JvmClasses } from './jvm-classes.js';
import { ScalaMentions } from './type-mentions.js';
import type { Units } from './units.js';

/** Names that the compiler gives to members of its own, which not all have a flag that says so. */
const MADE_NAME = /\$(?:default\$\d+|extension\d*|access\$\d+|retainedBody)$|^(?:super|inline|protected)\$/;
/** What the compiler writes for a case class, and its consumers call. */
const OF_CASE_CLASS = /^(?:apply|unapply|unapplySeq|copy|_\d+)$/;

export function hiddenByScalaVisibility({ visibility, owner }: ScalaSymbol): Cause | undefined {
  // Nothing extends a package.
  if (visibility === 'protected' && owner === undefined) return HIDDEN['qualified-private'];
  return visibility === 'public' || visibility === 'protected' ? undefined : HIDDEN[visibility];
}

/** The compiler widens a private name to `lib$Owner$$name`. */
function isWidened({ name, owner }: ScalaSymbol): boolean {
  if (!name.includes('$$')) return false;
  for (let around = owner; around !== undefined; around = around.owner)
    if (name.includes(`${around.name}$$`)) return true;
  return /^(?:[^$]+\$){2,}\$./.test(name);
}

/** An implicit class, or a given with parameters, is both a class and a method. Returns the one for the other. */
export function implicitTwin(symbol: ScalaSymbol): ScalaSymbol | undefined {
  const kind = symbol.kind === 'class' ? 'def' : symbol.kind === 'def' ? 'class' : undefined;
  if (kind === undefined || !symbol.is('implicit')) return undefined;
  return symbol.owner?.members.find(
    (other) => other.kind === kind && other.name === symbol.name && other.is('implicit'),
  );
}

/** A Scala class or object: its symbol, and its class file. */
export class ScalaContainer {
  readonly classes: JvmClasses;
  readonly mentions: ScalaMentions;

  constructor(
    readonly file: ClassFile,
    readonly symbol: ScalaSymbol,
    readonly units: Units,
  ) {
    this.classes = new JvmClasses((name) => file.pool.namesClass(name), units);
    this.mentions = new ScalaMentions(this.classes, packageOf(symbol.jvmName) !== packageOf(file.name));
  }

  private symbolNamed(name: string): ScalaSymbol | undefined {
    const top = /^(?:.*\/)?.[^$]*/s.exec(name)?.[0] ?? name;
    return this.units.of(top)?.classes.get(name);
  }

  /** The class of an object, or the object of a class. */
  get companion(): ScalaSymbol | undefined {
    const { kind, jvmName } = this.symbol;
    return this.symbolNamed(kind === 'object' ? jvmName.slice(0, -1) : `${jvmName}$`);
  }

  /** An argument without a name has that of its parameter, if the class is among the inputs. The first is also `value`. */
  private recorded(annotation: ScalaAnnotation): RecordedAnnotation[] {
    const name = this.mentions.classOf(annotation);
    if (name === undefined) return [];
    const made =
      annotation.arguments.length > 0
        ? this.symbolNamed(name)?.members.find(({ kind }) => kind === 'constructor')
        : undefined;
    const parameters = made?.signature().parameterLists.flat();
    const elements = annotation.arguments.flatMap(({ name: given, constants }, index) => {
      const names =
        constants.length === 0
          ? []
          : [given ?? parameters?.[index]?.name, index === 0 && given === undefined ? 'value' : undefined];
      return names.flatMap((element) => (element === undefined ? [] : [{ name: element, constants }]));
    });
    return [{ name, elements }];
  }

  markerOn(symbol: ScalaSymbol | undefined, markers: Markers): string | undefined {
    return markers.isEmpty || symbol === undefined
      ? undefined
      : markers.among(symbol.annotations().flatMap((annotation) => this.recorded(annotation)));
  }

  /** A marker on a `val` parameter lands on the constructor's parameter, and one on an implicit class on either half. */
  markerOnMember(member: ScalaSymbol, markers: Markers): string | undefined {
    if (markers.isEmpty) return undefined;
    const primary = member.kind === 'val' ? this.symbol.members.find(({ kind }) => kind === 'constructor') : undefined;
    const parameter = primary && parametersOf(primary.signature()).find(({ name }) => name === member.name);
    const onParameter =
      parameter && markers.among(parameter.annotations.flatMap((annotation) => this.recorded(annotation)));
    return this.markerOn(member, markers) ?? this.markerOn(implicitTwin(member), markers) ?? onParameter;
  }

  /** The type of a default argument, which is inferred if that of its parameter is generic. `number` starts at 1. */
  defaultType({ kind, name }: ScalaSymbol, number: number): ScalaType | undefined {
    const holder = kind === 'constructor' ? this.companion : this.symbol;
    const isGetter = (other: ScalaSymbol): boolean =>
      other.name.replace('$lessinit$greater', '<init>') === `${name}$default$${number}`;
    const result = holder?.members.find(isGetter)?.signature().result;
    // The compiler wraps it in `@uncheckedVariance`.
    return result && result.annotations.length > 0 ? result.parts[0] : result;
  }

  /** What the compiler adds for a case class or an implicit class is as hidden as that class. */
  madeByCompiler(member: ScalaSymbol, markers: Markers): Cause | undefined {
    if (MADE_NAME.test(member.name) || isWidened(member)) return HIDDEN['compiler-made'];
    if (!member.is('synthetic')) return undefined;
    const twin = implicitTwin(member);
    if (twin === undefined && !OF_CASE_CLASS.test(member.name)) return HIDDEN['compiler-made'];
    const origin = twin ?? (this.symbol.kind === 'object' ? this.companion : undefined);
    return origin && (hiddenByScalaVisibility(origin) ?? markedBy(this.markerOn(origin, markers)));
  }
}
