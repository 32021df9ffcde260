// Some places in the API are met by more consumers than those who use the declaration that has them.
import {
  ACC_ABSTRACT,
  ACC_ANNOTATION,
  ACC_ENUM,
  ACC_INTERFACE,
  ACC_STATIC,
  ACC_VARARGS,
  type Member,
} from '../classfile/model.js';
import { classesIn, parseMethodType } from '../classfile/signature.js';
import { unlessMalformed } from '../support/errors.js';
import type { Site } from '../surface/exposure-finder.js';
import { isInAnnotation } from '../surface/model/position.js';
import { classesInSupertypes } from './class-graph.js';
import type { Impact } from './reasons.js';
import type { Search } from './search.js';

/** `Dep` in `implements Supplier<Dep>`. */
export function isSupertypeArgument({ exposure, declaration: { owner } }: Site): boolean {
  const isSupertype = owner.supertypes.includes(exposure.class);
  return exposure.position === 'supertype' && !isSupertype && classesInSupertypes(owner).includes(exposure.class);
}

/** A caller can leave out that argument, and so never names its class. */
function isOnlyInVarargs({ flags, descriptor, signature }: Member, name: string): boolean {
  if ((flags & ACC_VARARGS) === 0) return false;
  const method = unlessMalformed(() => parseMethodType(signature ?? descriptor, signature !== undefined));
  const hasClass = method?.parameters.map((type) => classesIn(type).includes(name)) ?? [];
  return hasClass.indexOf(true) === hasClass.length - 1;
}

/** javac checks the default values of an annotation for each use of it. It passes over a single enum constant. */
function isLoadedWithAnnotation({ graph }: Search, { descriptor }: Member, name: string): boolean {
  const isEnum = (): boolean => graph.whole.filesOf(name).some(({ flags }) => (flags & ACC_ENUM) !== 0);
  return descriptor === `()[L${name};` || (descriptor === `()L${name};` && !isEnum());
}

/** For each implementer, javac compares a default method with itself. That loads the generic classes in its bounds. */
function isComparedBound({ exposure, declaration: { owner, member } }: Site): boolean {
  if (exposure.position !== 'bound' || member?.signature === undefined) return false;
  const isDefault = (owner.flags & ACC_INTERFACE) !== 0 && (member.flags & (ACC_ABSTRACT | ACC_STATIC)) === 0;
  return isDefault && member.signature.includes(`L${exposure.class}<`);
}

/** Who breaks for want of the class at this site. Undefined if only those who use the declaration do. */
export function impactAt(search: Search, site: Site): Impact | undefined {
  const { exposure, declaration, route } = site;
  const { owner, member, isHeader } = declaration;
  if (route === 'shown' || isInAnnotation(exposure.position)) return undefined;
  if (exposure.position === 'supertype') return isSupertypeArgument(site) ? 'subclasses' : 'class';
  if (exposure.position === 'bound' && isHeader) return 'class';
  if (isComparedBound(site) && search.hasOpenCopy(exposure.user)) return 'subclasses';
  if ((owner.flags & ACC_ANNOTATION) !== 0 && member?.isMethod)
    return isLoadedWithAnnotation(search, member, exposure.class) ? 'class' : undefined;
  if (member?.name !== '<init>' || !isOnlyInVarargs(member, exposure.class)) return undefined;
  return search.hasOpenCopy(owner.name) ? 'subclasses' : 'callers';
}
