// Shading moves classes to other packages, and usually leaves the old names in the Kotlin metadata.
import { ACC_BRIDGE, type Member } from '../../classfile/model.js';
import type { JvmSignature, KotlinBody } from '../../kotlin/model.js';
import { groupBy, memoize, NONE } from '../../support/collections.js';
import { withoutPackage } from '../../support/names.js';
import type { MemberIndex } from '../member-index.js';
import type { Mention } from '../model.js';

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
  const claimed = new Set(signaturesIn(wholeBody).map((signature) => methods.find(signature)));
  const candidates = memoize((name: string) => {
    const free = methods.named(name).filter((method) => !claimed.has(method) && (method.flags & ACC_BRIDGE) === 0);
    return {
      byShape: groupBy(free, ({ descriptor }) => withoutPackages(descriptor)),
      byCount: groupBy(free, ({ descriptor }) => parameterCount(descriptor)),
    };
  });
  const shapes = new Set(
    signaturesIn(wholeBody).map((other) => other && other.name + withoutPackages(other.descriptor)),
  );
  return ({ name, descriptor }: JvmSignature): readonly Member[] => {
    const { byShape, byCount } = candidates(name);
    const isUnspoken = (method: Member): boolean => !shapes.has(name + withoutPackages(method.descriptor));
    return (
      byShape.get(withoutPackages(descriptor)) ?? byCount.get(parameterCount(descriptor))?.filter(isUnspoken) ?? NONE
    );
  };
}

/**
 * A relocated type argument leaves the descriptor as it was, so the method still matches. It shows as a class that only
 * the Kotlin types have, beside one of the same simple name that only the generic signature has. Drops the first.
 */
export function dropStaleNames(kotlinMentions: Mention[], generic: readonly string[], erased: readonly string[]): void {
  const isInKotlin = (name: string): boolean => kotlinMentions.some(({ classes }) => classes.includes(name));
  const moved = generic.filter((name) => !erased.includes(name) && !isInKotlin(name)).map(withoutPackage);
  if (moved.length === 0) return;
  const isCurrent = (name: string): boolean => generic.includes(name) || !moved.includes(withoutPackage(name));
  kotlinMentions.forEach(({ classes, position }, index) => {
    kotlinMentions[index] = { classes: classes.filter(isCurrent), position };
  });
}
