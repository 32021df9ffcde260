import type { Member } from '../../classfile/model.js';
import type { JvmSignature, KotlinAccessor, KotlinProperty, Visibility } from '../../kotlin/model.js';
import { hiddenByFlags } from '../access.js';
import { type Cause, HIDDEN, markedBy } from '../causes.js';
import type { Declarations } from '../model.js';
import type { KotlinContainer, Members } from './kotlin-container.js';
import { isPublished, isPublishedInMetadata } from './published-api.js';
import { jvm, kotlin } from './views.js';

/** A way to reach a property: an accessor, or its field. */
interface Way {
  readonly member: Member | undefined;
  readonly stated: JvmSignature | undefined;
  readonly visibility: Visibility;
  readonly hidden: Cause | undefined;
}

/** Relocation changes the descriptor only for an extension property, whose receiver is the method's parameter. */
function findAnnotationsMethod(container: KotlinContainer, signature: JvmSignature | undefined): Member | undefined {
  if (signature === undefined) return undefined;
  const exact = container.members.methods.find(signature) ?? container.host?.methods.find(signature);
  if (exact !== undefined) return exact;
  const [relocated] = [container.members, container.host].flatMap(
    (members) => members?.methods.named(signature.name) ?? [],
  );
  // The method of another property with this name must not lend its marker.
  return relocated && !container.isOverloaded(signature.name) ? relocated : undefined;
}

/** The field is a way in only for `const`, `@JvmField` and `lateinit`. A companion's is in the class around it. */
function fieldWay(container: KotlinContainer, property: KotlinProperty, published: boolean): Way | undefined {
  const { field: stated, getter, setter } = property;
  if (getter !== undefined && !property.isLateinit) return undefined;
  // The field of a lateinit property is as visible as its setter.
  const visibility = setter?.visibility ?? property.visibility;
  const byVisibility = container.hiddenBy(visibility, published);
  // Without a getter or a field, a compiler plugin such as atomicfu has replaced the property.
  if (stated === undefined || byVisibility !== undefined) {
    return {
      member: undefined,
      stated,
      visibility,
      hidden: byVisibility ?? (property.isDelegation ? undefined : HIDDEN.removed),
    };
  }

  const find = (members: Members | null): Member | undefined =>
    members?.fields.find(stated) ?? members?.fields.named(stated.name)[0];
  const member = find(container.members) ?? find(container.host);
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
    container.host === null && (metadata.kind === 'file' ? metadata.facade : metadata.header.kind === 'companion');
  return { member, stated, visibility, hidden: mayBeElsewhere ? undefined : HIDDEN.removed };
}

function accessorWays(container: KotlinContainer, accessor: KotlinAccessor | undefined, published: boolean): Way[] {
  if (accessor === undefined) return [];
  const { visibility, method: stated } = accessor;
  const byVisibility = container.hiddenBy(visibility, published);
  const methods = container.methodsFor(stated);
  if (methods.length === 0) return [{ member: undefined, stated, visibility, hidden: byVisibility ?? HIDDEN.removed }];
  return methods.map((member) => {
    const marked = markedBy(container.context.markers.on(member));
    return { member, stated, visibility, hidden: byVisibility ?? marked };
  });
}

/** Adds one declaration for each way to the property. Each has the property's types and annotations, and its own. */
export function addProperty(list: Declarations, container: KotlinContainer, property: KotlinProperty): void {
  const { markers } = container.context;
  const holder = findAnnotationsMethod(container, property.annotationsMethod);
  const published = isPublished(holder) || isPublishedInMetadata(property.annotations);
  const accessors = accessorWays(container, property.getter, published).concat(
    accessorWays(container, property.setter, published),
  );
  const field = fieldWay(container, property, published);

  const markedAccessor = accessors.find(({ hidden }) => hidden?.kind === 'marked')?.hidden;
  const hasOpenAccessor = accessors.some(({ hidden }) => hidden === undefined);
  const marked =
    markedBy(markers.on(holder) ?? markers.amongKotlin(property.annotations)) ??
    (hasOpenAccessor ? undefined : markedAccessor);

  for (const { member, stated, visibility, hidden } of field ? [...accessors, field] : accessors) {
    list.add(
      member,
      hidden ?? marked,
      visibility === 'protected' ? 'open' : 'all',
      () => container.text.property(property),
      (into) => {
        container.mention(into, property, true, member, stated);
        if (holder) jvm.annotations(into, holder.annotations);
        else kotlin.annotations(into, property.annotations);
      },
    );
  }
}
