// What the bodies in TASTy refer to.
import { NONE } from '../../support/collections.js';
import { namedType, type Use } from '../model.js';
import { isReference } from './paths.js';
import { TAG } from './tags.js';
import type { TastyTypes } from './types.js';

/** Whether the code in this tree is run, if it is a quote or a splice. Before Scala 3.5 those are stored as calls. */
function stageOf({ trees, paths }: TastyTypes, address: number): boolean | undefined {
  const tag = trees.tag(address);
  if (tag === TAG.quote || tag === TAG.splice) return tag === TAG.splice;
  const applied = tag === TAG.apply ? trees.unshared(trees.firstChild(address)) : undefined;
  let callee = applied;
  for (const around of [TAG.apply, TAG.typeApply])
    if (callee !== undefined && trees.tag(callee) === around) callee = trees.unshared(trees.firstChild(callee));
  const name =
    callee !== undefined && isReference(trees.tag(callee)) ? paths.named(callee).path?.segments.join('.') : '';
  const [, kind] = /^scala\.quoted\.runtime\.Expr\.(quote|splice|nestedSplice)$/.exec(name ?? '') ?? [];
  return kind === undefined ? undefined : kind !== 'quote';
}

/** The trees that may name a class which this one instantiates or extends. */
function madeBy({ trees }: TastyTypes, address: number): readonly number[] {
  const tag = trees.tag(address);
  return tag === TAG.new || tag === TAG.template ? trees.children(address) : NONE;
}

export function usesIn(types: TastyTypes, bodies: readonly number[], startsRun: boolean): Use[] {
  const { trees } = types;
  const uses: Use[] = [];
  /** Each tree is met at most once as code that is run, and once as code that is copied. */
  const keyOf = (address: number, isRun: boolean): number => trees.unshared(address) * 2 + Number(isRun);
  // The loop also meets the trees that it adds.
  const pending = new Set(bodies.map((body) => keyOf(body, startsRun)));
  const add = (address: number, isRun: boolean, isMade: boolean): void => {
    const { name, path, symbol } = types.paths.named(address);
    const isPackage = path !== undefined && path.leastPackages >= path.segments.length;
    if (!isPackage && name !== undefined) uses.push({ type: namedType(name, path, symbol), isRun, isMade });
  };
  // Among the initializers of a class are its parents.
  for (const body of bodies) add(body, startsRun, true);
  for (const key of pending) {
    const [address, isRun] = [key >> 1, key % 2 === 1];
    if (isReference(trees.tag(address))) add(address, isRun, false);
    for (const made of madeBy(types, address)) add(made, isRun, true);
    const inside = stageOf(types, address) ?? isRun;
    for (const child of trees.children(address)) pending.add(keyOf(child, inside));
  }
  return uses;
}
