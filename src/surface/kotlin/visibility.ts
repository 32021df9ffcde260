import type { Member } from '../../classfile/model.js';
import type { Visibility } from '../../kotlin/model.js';
import { type Cause, HIDDEN } from '../model/cause.js';

/** Why this Kotlin visibility hides a declaration; undefined for public and protected. */
export function hiddenByVisibility(visibility: Visibility): Cause | undefined {
  return visibility === 'public' || visibility === 'protected' ? undefined : HIDDEN[visibility];
}

export function isJvmStatic(holder: Member | undefined): boolean {
  return holder?.annotations.some(({ descriptor }) => descriptor === 'Lkotlin/jvm/JvmStatic;') ?? false;
}

/** Whether it has `@Deprecated(level = HIDDEN)`. */
export function isDeprecatedAsHidden(holder: Member | undefined): boolean {
  const deprecated = holder?.annotations.find(({ descriptor }) => descriptor === 'Lkotlin/Deprecated;');
  return deprecated?.elements.some(({ value }) => value.kind === 'enum' && value.constant === 'HIDDEN') ?? false;
}
