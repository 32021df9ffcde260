import { utimesSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { dependencyOpener } from '../../src/input/dependency.js';
import { project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const open = (path) => dependencyOpener('as-the-jdk')(path);
const namesIn = (dependency) => dependency.packages.flatMap((name) => [...dependency.classesIn(name).keys()]);

test('modules share the index of a jar until it changes, even to a jar of the same size and date', async () => {
  const { path } = project({ 'dep.jar': jar({ name: 'a/One' }), 'next.jar': jar({ name: 'a/Two' }) });
  for (const name of ['dep.jar', 'next.jar']) utimesSync(path(name), 1000, 1000);
  expect(open(path('dep.jar'))).toBe(open(path('dep.jar')));
  await rename(path('next.jar'), path('dep.jar'));
  expect(namesIn(open(path('dep.jar')))).toEqual(['a/Two']);
});

test('the classes of a package need not follow each other', () => {
  const names = ['a/One', 'a/b/Two', 'Top', 'a/Three', 'c/Four'];
  const { path } = project({ 'dep.jar': jar(...names.map((name) => ({ name }))) });
  expect(namesIn(open(path('dep.jar')))).toEqual(['a/One', 'a/Three', 'a/b/Two', 'Top', 'c/Four']);
});
