import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { expectRefusal, names, project } from '../helpers/run.js';
import { entryOf, jar, zip } from '../helpers/zip-builder.mjs';

describe('deps', () => {
  const pom = (artifact) => ({
    name: `META-INF/maven/org.x/${artifact}/pom.properties`,
    data: `#x\ngroupId=org.x\nartifactId=${artifact}\nversion=1.2\n`,
  });
  const files = {
    'core.jar': jar({ ...exposing('lib/A', 'x/Api', 'kotlin/Pair', 'gone/G'), annotations: ['n/Note'] }),
    'api-1.2.jar': zip([
      pom('shaded'),
      pom('api'),
      entryOf({ name: 'x/Api', superclass: 'x/Between' }),
      entryOf({ name: 'x/Between', interfaces: ['s/Base', 'gone/Super'] }),
    ]),
    '.m2/repository/org/s/base/3.0/base-3.0.jar': jar({ name: 's/Base' }),
    'caches/files-2.1/org.n/notes/4.0/ab12/notes-4.0.jar': jar({ name: 'n/Note' }),
    'stdlib.jar': jar({ name: 'kotlin/Pair' }),
    'unused.jar': jar({ name: 'u/U' }, { name: 'x/Api' }),
  };
  const args = ['deps', 'core.jar', '--classpath', Object.keys(files).join(delimiter)];

  test('sorts the dependencies by what the API needs of them', () => {
    const { dependencies, missing, missingSupertypes } = project(files).json(...args).modules[0];
    expect(dependencies.map(({ coordinates, status, classes }) => [coordinates, status, names(classes)])).toEqual([
      ['org.x:api:1.2', 'api', ['x/Api']],
      ['org.s:base:3.0', 'supertypes', []],
      ['org.n:notes:4.0', 'annotations', ['n/Note']],
      [undefined, 'ignored', []],
      [undefined, 'unexposed', []],
    ]);
    expect([names(missing), missingSupertypes]).toEqual([['gone/G'], [{ name: 'gone/Super', subtype: 'x/Api' }]]);
  });

  test('advises hiding only what users do not need', () => {
    const { status, stdout } = project(files).run(...args);
    expect([status, stdout.match(/.*implementation.*/g)]).toEqual([
      0,
      ['unused.jar is not exposed: implementation is enough.'],
    ]);
    expect(stdout).toMatch(/org\.s:base:3\.0 .* holds supertypes.*\n\n {2}s\/Base\n {4}supertype of x\/Api\n/s);
  });

  test('draws a graph from own packages to dependencies', () => {
    const graph = /```mermaid\n([^`]*)```/.exec(project(files).run(...args, '--format', 'markdown').stdout)[1];
    const labels = Object.fromEntries([...graph.matchAll(/(n\d)\["(.*)"\]/g)].map(([, id, label]) => [id, label]));
    expect(
      [...graph.matchAll(/(n\d) (-\S+>)\|.*\| (n\d)/g)].map(
        ([, from, arrow, to]) => `${labels[from]} ${arrow} ${labels[to]}`,
      ),
    ).toEqual([
      'lib --> org.x:api:1.2',
      'lib -.-> org.n:notes:4.0',
      'lib --> missing from the classpath',
      'org.x:api:1.2 --> org.s:base:3.0',
    ]);
  });

  test('needs a classpath', () => expectRefusal(project(files).run('deps', 'core.jar'), /--classpath/));
});
