// Shading moves classes to other packages, and usually leaves the old names in the Kotlin metadata.
import { ACC_BRIDGE, type Member } from '../../classfile/model.js';
import type { JvmSignature, KotlinBody } from '../../kotlin/model.js';
import { groupBy, memoize, NONE } from '../../support/collections.js';
import { withoutPackage } from '../../support/names.js';
import type { MemberIndex } from '../java/member-index.js';
import { MentionList, type Mentions } from '../model/mention.js';

/** No class is moved into these packages. */
const NEVER_RELOCATED = /^(?:java\/|kotlin\/(?!reflect\/|metadata\/))/;

function withoutPackages(descriptor: string): string {
  return descriptor.replace(/L[^;]*;/g, (type) => `L${withoutPackage(type.slice(1))}`);
}

function parameterCount(descriptor: string): number {
  return (
    descriptor
      .replace(/L[^;]*;/g, 'L')
      .replaceAll('[', '')
      .indexOf(')') - 1
  );
}

function signaturesIn({ constructors, functions, properties }: KotlinBody): (JvmSignature | undefined)[] {
  return [
    ...[...constructors, ...functions].map(({ method }) => method),
    ...properties.flatMap(({ getter, setter }) => [getter?.method, setter?.method]),
  ];
}

/**
 * Finds the methods that a signature which matches none exactly may stand for: those with its name and number of
 * parameters that no other declaration claims. One that differs only in packages is preferred.
 */
export function relocatedMethods(
  methods: MemberIndex,
  wholeBody: KotlinBody,
): (signature: JvmSignature) => readonly Member[] {
  const stated = signaturesIn(wholeBody);
  const claimed = new Set(stated.map((signature) => methods.find(signature)));
  const candidates = memoize((name: string) => {
    const free = methods.named(name).filter((method) => !claimed.has(method) && (method.flags & ACC_BRIDGE) === 0);
    return {
      byShape: groupBy(free, ({ descriptor }) => withoutPackages(descriptor)),
      byCount: groupBy(free, ({ descriptor }) => parameterCount(descriptor)),
    };
  });
  const shapes = new Set(stated.map((other) => other && other.name + withoutPackages(other.descriptor)));
  return ({ name, descriptor }: JvmSignature): readonly Member[] => {
    const { byShape, byCount } = candidates(name);
    const isUnspoken = (method: Member): boolean => !shapes.has(name + withoutPackages(method.descriptor));
    return (
      byShape.get(withoutPackages(descriptor)) ?? byCount.get(parameterCount(descriptor))?.filter(isUnspoken) ?? NONE
    );
  };
}

function mayBeRelocated(generic: readonly string[], erased: readonly string[]): boolean {
  for (let index = 0; index < generic.length; index++) {
    const name = generic[index] as string;
    if (!NEVER_RELOCATED.test(name) && !erased.includes(name)) return true;
  }
  return false;
}

/**
 * Adds the Kotlin types that `fill` finds, less their stale names. A relocated type argument leaves the descriptor as
 * it was, so the method still matches. It shows as a class that only the Kotlin types have, beside one of the same
 * simple name that only the generic signature has.
 */
export function addCurrentNames(
  into: Mentions,
  generic: readonly string[],
  erased: readonly string[],
  fill: (into: Mentions) => void,
): void {
  if (!mayBeRelocated(generic, erased)) {
    fill(into);
    return;
  }
  const found = new MentionList();
  fill(found);
  const isInKotlin = (name: string): boolean => found.all.some(({ classes }) => classes.includes(name));
  const moved = generic.filter((name) => !erased.includes(name) && !isInKotlin(name)).map(withoutPackage);
  const isCurrent = (name: string): boolean => generic.includes(name) || !moved.includes(withoutPackage(name));
  for (const { classes, position } of found.all)
    into.add(moved.length === 0 ? classes : classes.filter(isCurrent), position);
  if (moved.length > 0) addStaleNames(into, generic, erased, fill);
}

/** Adds those of the Kotlin types that `fill` finds which the bytecode has under the same name in another package. */
export function addStaleNames(
  into: Mentions,
  generic: readonly string[],
  erased: readonly string[],
  fill: (into: Mentions) => void,
): void {
  const found = new MentionList();
  fill(found);
  const current = [...generic, ...erased];
  const isStale = (name: string): boolean =>
    !current.includes(name) && current.some((other) => withoutPackage(other) === withoutPackage(name));
  for (const { classes, position } of found.all) into.addStale(classes.filter(isStale), position);
}
