import { ACC_STATIC, type Annotation, type ClassFile, type Member } from '../../classfile/model.js';
import type {
  JvmSignature,
  KotlinBody,
  KotlinCallable,
  KotlinClass,
  KotlinFile,
  Visibility,
} from '../../kotlin/model.js';
import { groupBy, NONE } from '../../support/collections.js';
import { jvm } from '../java/bytecode-mentions.js';
import { type Cause, HIDDEN } from '../model/cause.js';
import type { DeclareContext } from '../model/language.js';
import type { Mentions } from '../model/mention.js';
import { AT } from '../model/position.js';
import { type Carrier, type Members, membersOf, openCarrier } from './carrier.js';
import { mayPublish } from './published-api.js';
import { addCurrentNames, addStaleNames, relocatedMethods } from './relocation.js';
import { KotlinText } from './text.js';
import { kotlin, layoutOf } from './type-mentions.js';
import { hiddenByVisibility } from './visibility.js';

export interface Access {
  readonly visibility: Visibility;
  /** Whether it has `@PublishedApi`. */
  readonly isPublished: boolean;
  /** Whether a companion's member is also a static member of the class around it. */
  readonly isStatic: boolean;
}

/** A function, constructor or part of a property, with the JVM member that it was compiled to. */
export interface Compiled {
  readonly callable: KotlinCallable;
  readonly isProperty: boolean;
  readonly member: Member | undefined;
  /** The signature that the metadata gives for that member. */
  readonly stated: JvmSignature | undefined;
}

/** A Kotlin class or file: its declarations, and the JVM members that they were compiled to. */
export class KotlinContainer {
  readonly body: KotlinBody;
  readonly text: KotlinText;
  readonly members: Members;
  /** Set once a declaration has needed it. */
  openedCarrier: Carrier | undefined = undefined;
  private byAnnotationsMethod: Map<string | undefined, unknown[]> | undefined = undefined;
  private whole: KotlinBody | undefined = undefined;
  private relocated: ((signature: JvmSignature) => readonly Member[]) | undefined = undefined;

  constructor(
    readonly file: ClassFile,
    readonly metadata: KotlinClass | KotlinFile,
    readonly context: DeclareContext,
  ) {
    // The annotations of a multi-file part's properties may be in its facade.
    let needsInternals = metadata.kind === 'file' && metadata.facade !== undefined ? true : undefined;
    this.body = metadata.readBody((visibility) => {
      if (context.isHeaderEnough) return false;
      if (context.withHidden || visibility !== 'internal') return context.withHidden || !hiddenByVisibility(visibility);
      needsInternals ??= mayPublish(file);
      return needsInternals;
    });
    this.text = new KotlinText(file, metadata, this.body.typeParameters);
    this.members = membersOf(file);
  }

  /** The body with its hidden declarations too. */
  private get wholeBody(): KotlinBody {
    this.whole ??= this.metadata.readBody(() => true);
    return this.whole;
  }

  /** The members of the class that may hold parts of this one's properties; undefined if it is not at hand. */
  get carried(): Members | undefined {
    this.openedCarrier ??= openCarrier(this.file, this.metadata, this.context);
    return this.openedCarrier.members;
  }

  /** The method with this signature, or those that it may have been relocated to. None if it was removed. */
  methodsFor(signature: JvmSignature): readonly Member[] {
    const exact = this.members.methods.find(signature);
    if (exact !== undefined) return [exact];
    if (this.members.methods.named(signature.name).length === 0) return NONE;
    this.relocated ??= relocatedMethods(this.members.methods, this.wholeBody);
    return this.relocated(signature);
  }

  /** Whether several properties have `$annotations` methods of this name, as overloaded extension properties do. */
  isOverloaded(annotationsMethod: string): boolean {
    this.byAnnotationsMethod ??= groupBy(this.wholeBody.properties, (property) => property.annotationsMethod?.name);
    return this.byAnnotationsMethod.get(annotationsMethod)?.length !== 1;
  }

  /** Those on the constructors' parameters of this name. */
  parameterAnnotations(name: string): Annotation[] {
    const isAnnotated = this.members.methods.named('<init>').some((method) => method.parameterAnnotations.length > 0);
    return (isAnnotated ? this.wholeBody.constructors : NONE).flatMap(({ parameters, method: stated }) => {
      const index = parameters.findIndex((parameter) => parameter.name === name);
      const method = index === -1 || stated === undefined ? undefined : this.members.methods.find(stated);
      // What the compiler adds stands before the declared parameters.
      return method?.parameterAnnotations.at(index - parameters.length) ?? NONE;
    });
  }

  hiddenBy({ visibility, isPublished, isStatic }: Access): Cause | undefined {
    if (visibility === 'internal' && isPublished) return undefined;
    const isCompanion = this.metadata.kind === 'class' && this.metadata.header.kind === 'companion';
    return visibility === 'protected' && isCompanion && !isStatic
      ? HIDDEN['protected-in-final']
      : hiddenByVisibility(visibility);
  }

  /** The union of the Kotlin types and the JVM member's. If the member was relocated, only its own types are right. */
  mention(into: Mentions, { callable, isProperty, member, stated }: Compiled): void {
    const isRelocated = member !== undefined && member.descriptor !== stated?.descriptor;
    const position = isProperty ? AT.type : AT.result;
    const fill = (found: Mentions): void => kotlin.callable(found, callable, position);
    if (member === undefined || (member.signature === undefined && !isRelocated)) fill(into);
    else {
      const generic = member.signature === undefined ? NONE : jvm.types.inSignature(member.signature);
      const add = isRelocated ? addStaleNames : addCurrentNames;
      add(into, generic, jvm.types.inDescriptor(member.descriptor), fill);
    }
    if (member === undefined) return;
    // The members of a value class are static methods that take the value first.
    const isValue = this.metadata.kind === 'class' && this.metadata.header.isValue;
    const hasSelf = isValue && callable.result !== undefined && (member.flags & ACC_STATIC) !== 0;
    const hasOuter = callable.result === undefined && ((this.file.nesting?.flags ?? ACC_STATIC) & ACC_STATIC) === 0;
    const types = !isRelocated ? 'erased' : isProperty ? 'property' : 'positions';
    jvm.member(into, member, layoutOf(callable, types, Number(hasSelf || hasOuter)));
  }
}
