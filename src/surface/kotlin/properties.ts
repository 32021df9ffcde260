import type { Member } from '../../classfile/model.js';
import type { JvmSignature, KotlinAccessor, KotlinProperty, Visibility } from '../../kotlin/model.js';
import { hiddenByFlags } from '../java/access.js';
import { jvm } from '../java/bytecode-mentions.js';
import { type Cause, HIDDEN, markedBy } from '../model/cause.js';
import type { Declarations, Declared } from '../model/declaration.js';
import type { Members } from './carrier.js';
import type { Access, KotlinContainer } from './container.js';
import { isPublished, isPublishedInMetadata } from './published-api.js';
import { kotlin } from './type-mentions.js';
import { isDeprecatedAsHidden, isJvmStatic } from './visibility.js';

/** An accessor of a property, or its field. */
interface PropertyPart {
  readonly member: Member | undefined;
  readonly stated: JvmSignature | undefined;
  readonly visibility: Visibility;
  readonly hidden: Cause | undefined;
}

/** Relocation changes the descriptor only for an extension property, whose receiver is the method's parameter. */
function findAnnotationsMethod(container: KotlinContainer, signature: JvmSignature | undefined): Member | undefined {
  if (signature === undefined) return undefined;
  const exact = container.members.methods.find(signature) ?? container.carried?.methods.find(signature);
  if (exact !== undefined) return exact;
  const [relocated] = [container.members, container.carried].flatMap(
    (members) => members?.methods.named(signature.name) ?? [],
  );
  // The method of another property with this name must not lend its marker.
  return relocated && !container.isOverloaded(signature.name) ? relocated : undefined;
}

function findField(container: KotlinContainer, stated: JvmSignature): Member | undefined {
  const find = (members: Members | undefined): Member | undefined =>
    members?.fields.find(stated) ?? members?.fields.named(stated.name)[0];
  return find(container.members) ?? find(container.carried);
}

/** The field counts only for `const`, `@JvmField` and `lateinit`. A companion's is in the class around it. */
function fieldPart(container: KotlinContainer, property: KotlinProperty, published: boolean): PropertyPart | undefined {
  const { field: stated, getter, setter } = property;
  if (getter !== undefined && !property.isLateinit) return undefined;
  // The field of a lateinit property is as visible as its setter.
  const visibility = setter?.visibility ?? property.visibility;
  const byVisibility = container.hiddenBy({ visibility, isPublished: published, isStatic: true });
  // Without a getter or a field, a compiler plugin such as atomicfu has replaced the property.
  if (stated === undefined || byVisibility !== undefined) {
    return {
      member: undefined,
      stated,
      visibility,
      hidden: byVisibility ?? (property.isDelegation ? undefined : HIDDEN.removed),
    };
  }

  const member = findField(container, stated);
  if (member !== undefined) {
    return {
      member,
      stated,
      visibility,
      hidden: hiddenByFlags(member.flags) ?? markedBy(container.context.markers.on(member)),
    };
  }
  const { metadata } = container;
  const mayBeElsewhere =
    container.carried === undefined &&
    (metadata.kind === 'file' ? metadata.facade : metadata.header.kind === 'companion');
  return { member, stated, visibility, hidden: mayBeElsewhere ? undefined : HIDDEN.removed };
}

function accessorParts(
  container: KotlinContainer,
  accessor: KotlinAccessor | undefined,
  ofProperty: Omit<Access, 'visibility'>,
): PropertyPart[] {
  if (accessor === undefined) return [];
  const { visibility, method: stated } = accessor;
  const methods: readonly (Member | undefined)[] = container.methodsFor(stated);
  return (methods.length > 0 ? methods : [undefined]).map((member) => {
    const isStatic = ofProperty.isStatic || (visibility === 'protected' && isJvmStatic(member));
    const byVisibility = container.hiddenBy({ visibility, isPublished: ofProperty.isPublished, isStatic });
    const byRemoval = member === undefined ? HIDDEN.removed : undefined;
    const byMarker = markedBy(container.context.markers.on(member));
    return { member, stated, visibility, hidden: byVisibility ?? byRemoval ?? byMarker };
  });
}

/** Kotlin puts a Java annotation of a property on its private field, or on the parameter that declares it. */
function misplacedOn(
  container: KotlinContainer,
  { name, field }: KotlinProperty,
  hasPublicField: boolean,
): Declared['misplacedMarker'] {
  const { markers } = container.context;
  if (field === undefined || markers.isEmpty) return undefined;
  const onField = hasPublicField ? undefined : markers.on(findField(container, field));
  if (onField !== undefined) return { marker: onField };
  const marker = markers.on({ annotations: container.parameterAnnotations(name) });
  return marker === undefined ? undefined : { marker, onParameter: true };
}

/** Adds one declaration for each part of the property. Each has the property's types and annotations, and its own. */
export function addProperty(list: Declarations, container: KotlinContainer, property: KotlinProperty): void {
  const { markers, publicMarkers } = container.context;
  const holder = findAnnotationsMethod(container, property.annotationsMethod);
  const published = isPublished(holder) || isPublishedInMetadata(property.annotations);
  const access = { isPublished: published, isStatic: isJvmStatic(holder) };
  const accessors = accessorParts(container, property.getter, access).concat(
    accessorParts(container, property.setter, access),
  );
  const field = fieldPart(container, property, published);

  const markedAccessor = accessors.find(({ hidden }) => hidden?.kind === 'marked')?.hidden;
  const hasOpenAccessor = accessors.some(({ hidden }) => hidden === undefined);
  const marked =
    markedBy(markers.on(holder) ?? markers.among(property.annotations)) ??
    (hasOpenAccessor ? undefined : markedAccessor);
  // A public marker on the private field was meant for the property too, and to miss it would hide API.
  const isMarkedPublic =
    !publicMarkers.isEmpty &&
    (publicMarkers.on(holder) ??
      publicMarkers.among(property.annotations) ??
      publicMarkers.on(property.field && findField(container, property.field))) !== undefined;
  const misplacedMarker = marked ? undefined : misplacedOn(container, property, field !== undefined);

  for (const { member, stated, visibility, hidden } of field ? [...accessors, field] : accessors) {
    list.add({
      member,
      hidden: hidden ?? marked,
      isInherited: true,
      isProtected: visibility === 'protected',
      isMarkedPublic,
      misplacedMarker,
      isRetired: () => isDeprecatedAsHidden(holder) || isDeprecatedAsHidden(member),
      text: () => container.text.property(property),
      mention: (into) => {
        container.mention(into, { callable: property, isProperty: true, member, stated });
        if (holder) jvm.annotations(into, holder.annotations);
        else kotlin.annotations(into, property.annotations);
      },
    });
  }
}
