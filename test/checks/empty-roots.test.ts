// A check of a build says what an audit of its release would.
import { expect, test } from 'vitest';
import { API, described, IMPLEMENTATION } from '../helpers/build-info.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILES = {
  'core.jar': jar({}),
  'root.jar': jar({
    name: 'META-INF/kotlin-project-structure-metadata.json',
    data: Buffer.from('{"name":"jvmApiElements"}'),
  }),
  'root-jvm.jar': jar({ name: 'x/A' }),
};
const BY_GRADLE = { 'root-jvm': { ...IMPLEMENTATION, declaration: { coordinates: 'g:root:1' } } };

test.each([
  ['the empty jar', { root: API }, ['g:root'], 1],
  ['a root that brings its classes', { root: API }, ['g:root', 'g:root-jvm'], 0],
  ['a root that leads to another group', { root: API }, ['g:root', 'h:root-jvm'], 0],
  ['a root that consumers do not get', { root: API }, [], 0],
  ["a root in the pom of Gradle's build", BY_GRADLE, ['g:root'], 1],
  ['the JVM artifact there', BY_GRADLE, ['g:root-jvm'], 0],
])('%s', (_, dependencies, atRunTime, status) => {
  const more = { settings: { baseline: false }, consumers: [{ tool: 'Maven', classpath: [], atRunTime }] };
  const result = described(FILES, dependencies, more).plugin('check');
  expect([result.status, result.stdout.includes('Declare g:root-jvm')]).toEqual([status, status === 1]);
});
