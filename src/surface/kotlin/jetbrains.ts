// A Kotlin class as JetBrains' plugin reads it.

import type { ClassFile, Member } from '../../classfile/model.js';
import { metadataAnnotation, readMetadata } from '../../kotlin/metadata.js';
import type { KotlinClass, KotlinFile, KotlinMetadata, KotlinProperty } from '../../kotlin/model.js';
import { NONE } from '../../support/collections.js';
import { withoutPackage } from '../../support/names.js';
import { hiddenByFlags } from '../java/access.js';
import { jetBrainsJvm, readJavaAsJetBrains } from '../java/jetbrains.js';
import { MemberIndex } from '../java/member-index.js';
import { classText } from '../java/text.js';
import { HIDDEN, markedBy } from '../model/cause.js';
import type { Declarations } from '../model/declaration.js';
import type { DeclareContext, Language, SourceClass } from '../model/language.js';
import type { Markers } from '../model/marker.js';
import { AT } from '../model/position.js';
import type { Header } from '../model/summary.js';
import { type Carrier, openCarrier } from './carrier.js';
import { namedBuiltIns, nameSources } from './name-sources.js';
import { KotlinText } from './text.js';
import { layoutOf, TypeMentions } from './type-mentions.js';
import { hiddenByVisibility } from './visibility.js';

const kotlin = new TypeMentions({ asJvmClasses: false });

function lacksElements(file: ClassFile): boolean {
  const present = metadataAnnotation(file)?.elements.map(({ name }) => name);
  return present !== undefined && !['k', 'mv', 'd1', 'd2'].every((name) => present.includes(name));
}

/** The plugin comes to a file's aliases after its functions, so never if the method of one of those is gone. */
function ownAliases(file: ClassFile, { readBody }: KotlinFile): readonly string[] {
  const { typeAliases } = readBody(() => false);
  if (typeAliases.length === 0) return NONE;
  const methods = new MemberIndex(file, 'methods');
  if (readBody((visibility) => visibility === 'public').functions.some(({ method }) => !methods.find(method)))
    return NONE;
  const folder = file.name.slice(0, -withoutPackage(file.name).length);
  return typeAliases.map(({ name }) => folder + name);
}

/** Returns the name of the carrier, if one was needed. */
function addKotlin(
  list: Declarations,
  file: ClassFile,
  metadata: KotlinClass | KotlinFile,
  context: DeclareContext,
): string | undefined {
  const { markers, withHidden } = context;
  const body = metadata.readBody((visibility) => withHidden || hiddenByVisibility(visibility) === undefined);
  const text = new KotlinText(file, metadata, body.typeParameters);
  const methods = new MemberIndex(file, 'methods');
  const fields = new MemberIndex(file, 'fields');
  let carrier: Carrier | undefined;
  const annotationsMethod = ({ annotationsMethod: signature }: KotlinProperty): Member | undefined => {
    if (markers.isEmpty || signature === undefined) return undefined;
    const here = methods.find(signature);
    if (here !== undefined) return here;
    carrier ??= openCarrier(file, metadata, context);
    return carrier.members?.methods.find(signature);
  };

  if (metadata.kind === 'class') {
    list.add({
      text: () => classText(file),
      mention: (into) => {
        jetBrainsJvm.annotations(into, file.annotations);
        for (const supertype of body.supertypes) kotlin.type(into, supertype, AT.supertype);
        kotlin.typeParameters(into, body.typeParameters);
      },
    });
  }
  const isAnnotation = metadata.kind === 'class' && metadata.header.kind === 'annotation';
  for (const callable of isAnnotation ? body.functions : body.constructors.concat(body.functions)) {
    const method = methods.find(callable.method);
    const hidden = hiddenByVisibility(callable.visibility) ?? (method ? markedBy(markers.on(method)) : HIDDEN.removed);
    list.add({
      member: method,
      hidden,
      text: () => text.function(callable),
      mention: (into) => {
        kotlin.outline(into, callable, AT.result);
        if (method) jetBrainsJvm.member(into, method, layoutOf(callable, 'positions'));
      },
    });
  }
  for (const property of body.properties) {
    const hidden = hiddenByVisibility(property.visibility) ?? markedBy(markers.on(annotationsMethod(property)));
    const [getter, setter] = [methods.find(property.getter?.method), methods.find(property.setter?.method)];
    list.add({
      member: getter,
      hidden,
      text: () => text.property(property),
      mention: (into) => {
        const field = fields.find(property.field);
        const isFieldVisible = field && hiddenByFlags(field.flags) === undefined && markers.on(field) === undefined;
        kotlin.outline(into, property, AT.type);
        for (const member of [getter, setter, isFieldVisible && field]) {
          if (member) jetBrainsJvm.member(into, member, layoutOf(property, 'erased'));
        }
      },
    });
  }
  for (const alias of body.typeAliases) {
    const hidden = hiddenByVisibility(alias.visibility) ?? markedBy(markers.among(alias.annotations));
    list.add({
      hidden,
      text: () => text.named(alias.name),
      mention: (into) => {
        kotlin.annotations(into, alias.annotations);
        kotlin.typeParameters(into, alias.typeParameters);
        for (const type of [alias.underlying, alias.expanded]) kotlin.type(into, type, AT['alias-expansion']);
      },
    });
  }
  return carrier?.name;
}

function headerOf(file: ClassFile, metadata: KotlinMetadata, markers: Markers): Header {
  if (metadata.kind === 'synthetic' || metadata.kind === 'facade')
    return { role: 'class', hidden: HIDDEN['compiler-made'] };
  if (metadata.kind === 'stripped' || lacksElements(file)) return { role: 'class', hidden: HIDDEN['no-metadata'] };
  if (metadata.kind === 'file') return { role: 'class', aliases: ownAliases(file, metadata) };
  return { role: 'class', hidden: hiddenByVisibility(metadata.header.visibility), marker: markers.on(file) };
}

function read(file: ClassFile): SourceClass | undefined {
  const annotation = metadataAnnotation(file);
  if (annotation === undefined) return undefined;
  const metadata = readMetadata(file, annotation);
  return {
    header: (markers): Header => headerOf(file, metadata, markers),
    declare: (into, context): string | undefined =>
      metadata.kind === 'class' || metadata.kind === 'file'
        ? addKotlin(into, file, metadata, context)
        : readJavaAsJetBrains(file).declare(into, context),
    nameSources: () =>
      metadata.kind === 'class' || metadata.kind === 'file' ? nameSources(file, metadata) : { texts: [] },
  };
}

export const KOTLIN_AS_JETBRAINS: Language = { name: 'Kotlin', read, builtIns: namedBuiltIns };
