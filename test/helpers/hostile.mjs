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

/** One API class below `length` classes that `lib.Internal` marks, each of which exposes a class of the dependency. */
export function markedChain(length) {
  const marked = Array.from({ length }, (_, index) => ({
    ...exposing(`lib/M${index}`, `x/C${index}`),
    annotations: ['lib/Internal'],
    ...(index + 1 < length && { superclass: `lib/M${index + 1}` }),
  }));
  return {
    library: jar({ name: 'lib/Api', superclass: 'lib/M0' }, { name: 'lib/Internal', flags: 0x2601 }, marked),
    dependencies: [jar(Array.from({ length }, (_, index) => ({ name: `x/C${index}` })))],
    flags: ['--non-public-markers', 'lib.Internal'],
  };
}

/** A base class with 100 overloads of a dependency's classes beside a plain one, and `count` subclasses. */
export function inheritedOverloads(count, overloads = 100) {
  const types = Array.from({ length: overloads }, (_, index) => `x/C${index}`);
  const methods = ['java/lang/String', ...types].map((type) => ({ name: 'use', descriptor: `(L${type};)V` }));
  const subclasses = Array.from({ length: count }, (_, index) => ({ name: `lib/Sub${index}`, superclass: 'lib/Base' }));
  return {
    library: jar({ name: 'lib/Base', methods }, subclasses),
    dependencies: [jar(types.map((name) => ({ name })))],
  };
}

/** `count` dependencies of one class each, and a library with a class for each that has a field of it. */
export function smallDependencies(count) {
  const indexes = Array.from({ length: count }, (_, index) => index);
  return {
    library: jar(indexes.map((index) => exposing(`lib/Api${index}`, `d${index}/C`))),
    dependencies: indexes.map((index) => jar({ name: `d${index}/C` })),
  };
}
