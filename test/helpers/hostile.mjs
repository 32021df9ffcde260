// Inputs that are made to cost time or memory. The tests check their results, and a benchmark their cost.
import { constants, deflateRawSync } from 'node:zlib';
import { exposing } from './class-builder.mjs';
import { jar, zip } from './zip-builder.mjs';

/** An entry that inflates to 1 GiB, and claims to have `size` bytes. */
export function bomb(name, size) {
  const mebibyte = deflateRawSync(Buffer.alloc(1 << 20), { finishFlush: constants.Z_FULL_FLUSH });
  return zip([{ name, size, raw: Buffer.concat([...Array(1024).fill(mebibyte), deflateRawSync(Buffer.alloc(0))]) }]);
}

export function nestedSignature(depth) {
  return jar({ fields: [{ descriptor: 'La;', signature: `${'La<'.repeat(depth)}Lb;${'>;'.repeat(depth)}` }] });
}

export function supertypeCycle() {
  const hidden = (name, superclass) => ({ ...exposing(name, `x/In${name}`), flags: 0, superclass });
  return jar({ name: 'Api', superclass: 'A' }, hidden('A', 'B'), hidden('B', 'A'));
}

/** A public class below `length` package-private ones, each of which exposes a class of its own. */
export function hiddenChain(length, heirs = 1) {
  const hidden = Array.from({ length }, (_, index) => ({
    ...exposing(`lib/H${index}`, `x/C${index}`),
    flags: 0,
    superclass: index + 1 < length ? `lib/H${index + 1}` : 'x/Root',
  }));
  return jar(
    Array.from({ length: heirs }, (_, index) => ({ name: `lib/Api${index || ''}`, superclass: 'lib/H0' })),
    hidden,
  );
}

export function wideClass(members) {
  return jar({
    methods: Array.from({ length: members }, (_, index) => ({ name: 'overloaded', descriptor: `(Lx/C${index};)V` })),
  });
}

/** `count` dependencies of 100 classes each, and a library with a class for each that extends one and returns another. */
export function manyDependencies(count) {
  const dependency = (index) =>
    jar(
      Array.from({ length: 100 }, (_, number) => exposing(`d${index}/C${number}`, `d${index}/C${(number + 1) % 100}`)),
    );
  const user = (index) => ({
    name: `lib/Api${index}`,
    superclass: `d${index}/C0`,
    methods: [{ name: 'get', descriptor: `()Ld${index}/C1;` }],
  });
  const indexes = Array.from({ length: count }, (_, index) => index);
  return { library: jar(indexes.map(user)), dependencies: indexes.map(dependency) };
}
