// What users stored with a release still opens, and each key in it still has its effect.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { lines, project, ROOT } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const annotation = (name, ...annotations) => ({ name, flags: 0x2601, annotations });
const marked = (name, marker, type) => ({ ...exposing(name, type), annotations: [marker] });
const JARS = {
  'core/build/libs/core-1.0.jar': jar(
    exposing('lib/api/A', 'x/Omitted', 'y/Private', 'q/Ignored', 'r/Ignored'),
    exposing('lib/api/Excluded', 'x/Hidden'),
    exposing('lib/Unchosen', 'x/Hidden'),
    marked('lib/Chosen', 'lib/Public', 'x/Chosen'),
    marked('lib/api/Marked', 'lib/Internal', 'x/Hidden'),
    marked('lib/api/OptedIn', 'lib/Beta', 'x/Hidden'),
    annotation('lib/Beta', 'lib/OptIn'),
    annotation('lib/OptIn'),
    annotation('lib/Internal'),
    annotation('lib/Public', 'lib/Public'),
  ),
  'other/other.jar': jar(exposing('o/A', 'x/Chosen', 'ignored/B', 'javax/sql/DataSource')),
  'samples/build/libs/samples.jar': jar(exposing('s/A', 'x/Hidden')),
  'deps/x.jar': jar({ name: 'x/Chosen' }, { name: 'x/Omitted' }, { name: 'x/Hidden' }),
  'deps/y.jar': jar({ name: 'y/Private' }),
};

function stored(files = ['']) {
  const repository = project(JARS);
  for (const file of files)
    cpSync(join(ROOT, 'test/stored/1-every-key', file), repository.path(file), { recursive: true });
  return repository;
}

test('a config file with every key', () => {
  const { run, read, write } = stored();
  expect(run('--no-write')).toMatchObject({ status: 0, stdout: expect.stringContaining('2 modules: 2 passed') });
  write(CONFIG, read(CONFIG).replace('["samples"]', '[]'));
  expect(run('--no-write')).toMatchObject({ status: 1, stdout: expect.stringContaining('! samples ') });
});

test('a description of a module with every key', () => {
  const { run, read, write, folder, path } = stored(['build-info.json', 'core']);
  write('build-info.json', read('build-info.json').replaceAll('ROOT', folder));
  expect(run('--build-info', 'build-info.json').status).toBe(0);
  expect(lines(read('reads.txt'))).toEqual(['core/built.foreign', 'core/built-issues.foreign'].map(path));
  write('core/built.foreign', '');
  expect([run('--build-info', 'build-info.json'), read('core/built.foreign')]).toMatchObject([
    { status: 1, stdout: expect.stringContaining('run: build update') },
    '',
  ]);
});
