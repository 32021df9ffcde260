// The level `optional` lowers what is likely intended, and nothing else.
import { expect, test } from 'vitest';
import { described } from '../helpers/build-info.js';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { jar } from '../helpers/zip-builder.mjs';

const OPTIONAL = { declaredAs: 'compileOnly', scope: 'optional' };
const RUNTIME = { declaredAs: 'implementation', scope: 'runtime' };
const PLAIN = { name: 'lib/Plain' };
const AS_RELEASE = { release: { properties: { levels: 'optional=warn' } } };

function check(classes, declared, more = { settings: { baseline: false, levels: { optional: 'warn' } } }) {
  return described({ 'core.jar': jar(classes), 'x.jar': jar({ name: 'x/A' }) }, { x: declared }, more).plugin('check');
}

const marked = (spec, marker) => ({ ...spec, annotations: [marker] });
const guarded = (status) => ({
  type: 'org/apiguardian/api/API',
  status: { enum: ['org/apiguardian/api/API$Status', status] },
});

test('by default, an optional dependency fails', () =>
  expect(check([exposing('lib/A', 'x/A')], OPTIONAL, { settings: { baseline: false } }).status).toBe(1));

test('it then warns, and still shows the code that breaks', () =>
  expect(check([exposing('lib/A', 'x/A')], OPTIONAL)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/warning\[optional\].*does not compile/s),
  }));

test.each([
  ['a public class', 1, [exposing('lib/A', 'x/A')]],
  ['an internal package', 0, [PLAIN, exposing('lib/internal/A', 'x/A')]],
  ['a shaded package', 0, [PLAIN, exposing('lib/com/google/A', 'x/A')]],
  ['a class named as internal', 0, [PLAIN, exposing('lib/InternalChannels', 'x/A')]],
  ['an exception for an internal error', 1, [PLAIN, exposing('lib/InternalServerErrorException', 'x/A')]],
  ['a package named impl', 1, [PLAIN, exposing('lib/impl/Dsl', 'x/A')]],
  ['a package below the domain of a country', 1, [PLAIN, exposing('au/com/acme/A', 'x/A')]],
  ['a library that lies in a package named shadow', 1, [exposing('lib/shadow/A', 'x/A')]],
  ['an internal class beside a public one', 1, [exposing('lib/A', 'x/A'), exposing('lib/internal/B', 'x/A')]],
  [
    'the internal superclass of a public class',
    1,
    [{ superclass: 'lib/internal/B' }, exposing('lib/internal/B', 'x/A')],
  ],
  [
    'the supertype of an internal class that the API hands out',
    1,
    [exposing('lib/A', 'lib/internal/B'), { name: 'lib/internal/B', superclass: 'x/A' }],
  ],
  ['a marked class', 0, [PLAIN, { name: 'lib/InternalApi' }, marked(exposing('lib/A', 'x/A'), 'lib/InternalApi')]],
  ['a class whose status is internal', 0, [PLAIN, marked(exposing('lib/A', 'x/A'), guarded('INTERNAL'))]],
  ['a class whose status is stable', 1, [PLAIN, marked(exposing('lib/A', 'x/A'), guarded('STABLE'))]],
  [
    'a member beside a marked one',
    1,
    [{ fields: [marked({ name: 'a', descriptor: 'I' }, 'm/InternalApi'), { name: 'b', descriptor: 'Lx/A;' }] }],
  ],
])('a runtime dependency in %s ends with %i', (_, status, classes) =>
  expect(check(classes, RUNTIME, AS_RELEASE).status).toBe(status),
);

test.each([
  ['of another library', 0, [exposing('lib/A', 'm/A')]],
  ['of a package io below the same root', 0, [exposing('org/acme/lib/A', 'org/acme/io/input/B')]],
  ['of an own package', 1, [exposing('lib/A', 'lib/Gone', 'm/A')]],
  ['that was relocated', 1, [exposing('lib/A', 'lib/com/google/common/Gone')]],
  ['that only relocated classes need', 0, [PLAIN, exposing('lib/com/google/common/A', 'lib/com/google/common/Gone')]],
])('in a release, a class of no dependency %s ends with %i', (_, status, classes) =>
  expect(check(classes, RUNTIME, AS_RELEASE).status).toBe(status),
);

test('an optional dependency fails if the module requires it transitively', () => {
  const classes = [moduleInfo('lib', ['lib'], undefined, ['static transitive x']), exposing('lib/A', 'x/A')];
  expect(check(classes, { declaredAs: '<optional>', scope: 'optional' })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/error\[exposed-dependency].*This breaks every consumer on the module path/s),
  });
});

test.each([
  ['static java.sql', 0],
  ['java.sql', 1],
])('a module that requires %s and exposes it ends with %i', (required, status) => {
  const classes = [moduleInfo('lib', ['lib'], undefined, [required]), exposing('lib/A', 'java/sql/Connection')];
  expect(check(classes, RUNTIME).status).toBe(status);
});
