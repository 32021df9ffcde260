// The messages Contract, Effect and Expression of metadata.proto.

import { MetadataError } from '../support/errors.js';
import { MAX_NESTING } from '../support/limits.js';
import { CONTRACT, EFFECT, EXPRESSION } from './fields.js';
import type { KotlinType } from './model.js';
import type { TypeReader } from './type-reader.js';
import type { Wire } from './wire.js';

/** The types that the contract in the current field tests values against, and so casts them to. */
export function readContract(wire: Wire, types: TypeReader): KotlinType[] {
  const found: KotlinType[] = [];
  const expression = (depth: number): void => {
    if (depth > MAX_NESTING) throw new MetadataError('a contract is nested too deeply');
    for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === EXPRESSION.isInstanceType) found.push(types.inline());
      else if (field === EXPRESSION.isInstanceTypeId) found.push(types.referenced());
      else if (field === EXPRESSION.andArgument || field === EXPRESSION.orArgument) expression(depth + 1);
      else wire.skip();
    }
  };
  const effect = (): void => {
    for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
      if (field === EFFECT.argument || field === EFFECT.conclusion) expression(0);
      else wire.skip();
    }
  };
  for (let end = wire.enter(), field = wire.next(end); field !== 0; field = wire.next(end)) {
    if (field === CONTRACT.effect) effect();
    else wire.skip();
  }
  return found;
}
