import type { ClassFile } from '../../classfile/model.js';
import type { ScalaAnnotation, ScalaSymbol } from '../../scala/model.js';
import { packageOf } from '../../support/names.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { Markers, RecordedAnnotation } from '../model/marker.js';
import { JvmClasses } from './jvm-classes.js';
import { ScalaMentions } from './type-mentions.js';
import type { Units } from './units.js';

/** Names that the compiler gives to members of its own, which not all have a flag that says so. */
const MADE_NAME = /\$(?:default\$\d+|extension\d*|access\$\d+|retainedBody)$|^(?:super|inline|protected)\$|\$\$/;
/** What the compiler writes for a case class, and its users call. */
const OF_CASE_CLASS = /^(?:apply|unapply|unapplySeq|copy|_\d+)$/;

export function hiddenByScalaVisibility({ visibility }: ScalaSymbol): Cause | undefined {
  return visibility === 'public' || visibility === 'protected' ? undefined : HIDDEN[visibility];
}

/** A Scala class or object: its symbol, and its class file. */
export class ScalaContainer {
  readonly mentions: ScalaMentions;

  constructor(
    readonly file: ClassFile,
    readonly symbol: ScalaSymbol,
    private readonly units: Units,
  ) {
    this.mentions = new ScalaMentions(new JvmClasses(file, units), packageOf(symbol.jvmName) !== packageOf(file.name));
  }

  private symbolNamed(name: string): ScalaSymbol | undefined {
    const top = /^(?:.*\/)?.[^$]*/s.exec(name)?.[0] ?? name;
    return this.units.of(top)?.classes.get(name);
  }

  /** The class of an object that is its companion. */
  get companion(): ScalaSymbol | undefined {
    const { kind, jvmName } = this.symbol;
    return kind === 'object' ? this.symbolNamed(jvmName.slice(0, -1)) : undefined;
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

  /** What the compiler puts into the companion of a case class is as hidden as that class. */
  madeByCompiler(member: ScalaSymbol, markers: Markers): Cause | undefined {
    if (MADE_NAME.test(member.name) || (member.is('synthetic') && !OF_CASE_CLASS.test(member.name)))
      return HIDDEN['compiler-made'];
    const companion = member.is('synthetic') ? this.companion : undefined;
    return companion && (hiddenByScalaVisibility(companion) ?? markedBy(this.markerOn(companion, markers)));
  }
}
