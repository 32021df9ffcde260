import type { Member } from '../../classfile/model.js';
import { jvmClassOf } from '../../kotlin/built-ins.js';
import type { KotlinClassHeader, KotlinFunction, KotlinType, KotlinTypeAlias } from '../../kotlin/model.js';
import { NONE } from '../../support/collections.js';
import { jvm } from '../java/bytecode-mentions.js';
import { addCompilerMade } from '../java/declarations.js';
import type { TypeParts } from '../java/signature-classes.js';
import { classText } from '../java/text.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { Declarations } from '../model/declaration.js';
import { AT } from '../model/position.js';
import type { KotlinContainer } from './container.js';
import { addProperty } from './properties.js';
import { isPublished, isPublishedInMetadata } from './published-api.js';
import { addCurrentNames, addStaleNames } from './relocation.js';
import { kotlin } from './type-mentions.js';
import { isDeprecatedAsHidden, isJvmStatic } from './visibility.js';

function addClassHeader(list: Declarations, { file, body }: KotlinContainer, header: KotlinClassHeader): void {
  const text = (): string => classText(file);
  const parts = (): TypeParts | undefined =>
    file.signature === undefined ? undefined : jvm.types.classParts(file.signature);
  // A supertype that the class file lacks was relocated or shrunk away, unless it is one of Kotlin's built-ins.
  const isCurrent = ({ name }: KotlinType): boolean =>
    name.startsWith('kotlin/') || file.supertypes.includes(jvmClassOf(name, true) ?? '');

  list.add({
    isHeader: true,
    isInherited: true,
    text,
    mention: (into) => {
      addCurrentNames(into, parts()?.result ?? NONE, file.supertypes, (found) => {
        for (const supertype of body.supertypes) if (isCurrent(supertype)) kotlin.type(found, supertype, AT.supertype);
      });
      for (const supertype of body.supertypes.filter((type) => !isCurrent(type)))
        addStaleNames(into, NONE, file.supertypes, (found) => kotlin.type(found, supertype, AT.supertype));
      jvm.supertypes(into, file);
    },
  });
  list.add({
    isHeader: true,
    text,
    mention: (into) => {
      addCurrentNames(into, parts()?.bounds ?? NONE, NONE, (found) =>
        kotlin.typeParameters(found, body.typeParameters),
      );
      for (const context of body.contexts) kotlin.type(into, context, AT.context);
      jvm.header(into, file);
      into.add(file.permittedSubclasses, AT['permitted-subclass']);
      // An annotation class has no JVM constructor to carry the annotations of its parameters.
      for (const { parameters } of header.kind === 'annotation' ? body.constructors : NONE) {
        for (const { annotations } of parameters) kotlin.annotations(into, annotations);
      }
    },
  });
}

/** A shrinker takes away a method and leaves its metadata. What delegation made may never have had a signature. */
function wasRemoved({ method: stated, isDelegation }: KotlinFunction, method: Member | undefined): Cause | undefined {
  return stated && !method && !isDelegation ? HIDDEN.removed : undefined;
}

/** Only a subclass can call the constructor of an abstract or sealed class. */
function isForSubclasses({ metadata }: KotlinContainer, { visibility, result }: KotlinFunction): boolean {
  const isAbstract = metadata.kind === 'class' && (metadata.header.isAbstract || metadata.header.isSealed);
  return visibility === 'protected' || (isAbstract && result === undefined);
}

function addFunction(list: Declarations, container: KotlinContainer, callable: KotlinFunction): void {
  const { markers } = container.context;
  const { method: stated, visibility, annotations } = callable;
  const methods: readonly (Member | undefined)[] = stated === undefined ? NONE : container.methodsFor(stated);
  for (const method of methods.length > 0 ? methods : [undefined]) {
    const published = visibility === 'internal' && (isPublished(method) || isPublishedInMetadata(annotations));
    const byVisibility = container.hiddenBy({
      visibility,
      isPublished: published,
      isStatic: visibility === 'protected' && isJvmStatic(method),
    });
    const byMarker = markedBy(markers.on(method) ?? markers.among(annotations));
    const hidden = byVisibility ?? wasRemoved(callable, method) ?? byMarker;
    list.add({
      member: method,
      hidden,
      isInherited: callable.result !== undefined,
      isProtected: isForSubclasses(container, callable),
      isRetired: () => isDeprecatedAsHidden(method),
      text: () => container.text.function(callable),
      mention: (into) => container.mention(into, { callable, isProperty: false, member: method, stated }),
    });
  }
}

function addTypeAlias(list: Declarations, container: KotlinContainer, alias: KotlinTypeAlias): void {
  const marked = markedBy(container.context.markers.among(alias.annotations));
  list.add({
    hidden: container.hiddenBy({ visibility: alias.visibility, isPublished: false, isStatic: false }) ?? marked,
    isInherited: true,
    isMarkedPublic: container.context.publicMarkers.among(alias.annotations) !== undefined,
    isProtected: alias.visibility === 'protected',
    text: () => container.text.named(alias.name),
    mention: (into) => {
      kotlin.annotations(into, alias.annotations);
      kotlin.typeParameters(into, alias.typeParameters);
      kotlin.type(into, alias.expanded, AT['alias-expansion']);
    },
  });
}

/** An entry's field has the entry's annotations. */
function addEnumEntry(list: Declarations, { members, context, text }: KotlinContainer, name: string): void {
  for (const field of members.fields.named(name)) {
    list.add({
      member: field,
      hidden: markedBy(context.markers.on(field)),
      text: () => text.named(name),
      mention: (into) => jvm.annotations(into, field.annotations),
    });
  }
}

export function addKotlinDeclarations(list: Declarations, container: KotlinContainer): void {
  const { file, metadata, body } = container;
  if (metadata.kind === 'class') addClassHeader(list, container, metadata.header);
  const isAnnotation = metadata.kind === 'class' && metadata.header.kind === 'annotation';
  for (const callable of isAnnotation ? NONE : body.constructors) addFunction(list, container, callable);
  for (const callable of body.functions) addFunction(list, container, callable);
  for (const property of body.properties) addProperty(list, container, property);
  for (const alias of body.typeAliases) addTypeAlias(list, container, alias);
  for (const name of body.enumEntries) addEnumEntry(list, container, name);
  if (metadata.kind === 'file') {
    // Like a package's annotations, a file's are met only by those who use something in it.
    const hidden = list.all.some((declared) => declared.hidden === undefined) ? undefined : HIDDEN['no-api'];
    list.add({
      hidden,
      isHeader: true,
      text: () => `file ${file.sourceFile ?? classText(file)}`,
      mention: (into) => jvm.annotations(into, file.annotations),
    });
  }
  if (container.context.withHidden) addCompilerMade(list, file);
}
