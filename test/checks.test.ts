import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { classFile, exposing } from './helpers/class-builder.mjs';
import { expectRefusal, fixture, project } from './helpers/run.js';
import { entryOf, jar, zip } from './helpers/zip-builder.mjs';

const names = (classes) => classes.map(({ name }) => name);

describe('the classpath check', () => {
  const files = {
    'core.jar': jar(
      exposing('lib/A', 'x/A', 'x/A$In', 'y/B', 'javax/inject/Named', 'javax/swing/JButton', 'org/w3c/dom/Node'),
    ),
    // Classes on the classpath are never inflated, so their content does not matter.
    'libs/x.jar': zip([{ name: 'x/A.class', raw: Buffer.from('junk') }, { name: 'META-INF/versions/9/x/A$In.class' }]),
    'libs/y.AAR': zip([{ name: 'classes.jar', data: jar({ name: 'y/B' }) }]),
    'classes/y/B.class': classFile({ name: 'y/B' }),
    'outer,only.jar': jar({ name: 'x/A' }, { name: 'y/B' }),
    'joined.txt': `libs/x.jar${delimiter}classes\n`,
    'lines.txt': Buffer.from('\ufefflibs/x.jar\r\nlibs/y.AAR\r\n', 'utf16le'),
  };

  test.each([
    [['libs/*']],
    [[`libs/x.jar${delimiter}classes`]],
    [['libs/x.jar,classes']],
    [['libs/x.jar', 'libs/y.AAR']],
    [['@joined.txt']],
    [['@lines.txt']],
    [['libs/*.jar', 'classes/']],
  ])('reads %j', (values) => {
    const { status, stdout, stderr } = project(files).run(
      'core.jar',
      '--no-baseline',
      ...values.flatMap((value) => ['--classpath', value]),
    );
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toMatch(
      /^1 exposed class is missing from the classpath\.\n\n! javax\/inject\/Named\n {4}type of lib\.A\.field3\n\n/,
    );
  });

  test('passes when all is there, and --no-baseline writes nothing', () => {
    const { run, path } = project();
    expect(run(fixture('java'), fixture('kotlin'), '--no-baseline', '--classpath', fixture('ext')).status).toBe(0);
    expect(existsSync(path('api'))).toBe(false);
  });

  test('finds a missing class that is folded into one that is there', () => {
    expect(names(project(files).json('core.jar', '--classpath', 'outer,only.jar').modules[0].missing)).toEqual([
      'javax/inject/Named',
      'x/A$In',
    ]);
  });

  test('fails a check whose baseline agrees, but not an update', () => {
    const { run } = project(files);
    expect(['update', 'check'].map((command) => run(command, 'core.jar', '--classpath', 'libs/*').status)).toEqual([
      0, 1,
    ]);
  });

  test('keeps the missing classes as a second baseline', () => {
    const { run, read } = project(files);
    const check = (classpath) => run('core.jar', '--classpath', classpath, '--classpath-issues', 'issues.foreign');
    expect([check('libs/*').status, read('issues.foreign'), check('libs/*').status]).toEqual([
      1,
      'javax/inject/Named',
      0,
    ]);
    expect(check('libs/x.jar')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('1 class newly missing from the classpath.\n\n+ y/B\n    type of lib.A.field2'),
    });
    expect(read('issues.foreign')).toBe('javax/inject/Named\ny/B');
  });

  test('warns of a missing folder, and refuses what it cannot check', () => {
    const { run } = project({ ...files, 'bad.jar': '<html>' });
    expect(run('core.jar', '--classpath', 'build/resources').stderr).toBe(
      'warning: classpath entry build/resources does not exist\n',
    );
    expectRefusal(run('core.jar', '--classpath', 'gone.jar'), /gone\.jar: no such file/);
    expectRefusal(run('core.jar', '--classpath', 'bad.jar'), /bad\.jar: it is an HTML page/);
    expectRefusal(run('core.jar', '--classpath-issues', 'i.foreign'), /no --classpath/);
    expectRefusal(
      run('core.jar', '--classpath', '', '--classpath-issues', 'api/core.foreign'),
      /would share this file/,
    );
    expectRefusal(run('core.jar', '--no-baseline'), /nothing to check/);
  });
});

describe('the policy', () => {
  const files = { 'core.jar': jar(exposing('lib/A', 'x/A', 'x/A$In', 'x/sub/B', 'y/C')) };

  test.each([
    [
      ['--deny', 'x'],
      ['x/A', 'x/sub/B'],
    ],
    [['--deny', 'x.*'], ['x/A']],
    [['--deny', 'x.A$In'], ['x/A$In']],
    [['--allow', 'x.A,y'], ['x/sub/B']],
    [['--allow', 'x,y', '--deny', '**.B'], ['x/sub/B']],
  ])('%j fails check and update for %j, and writes no baseline', (flags, denied) => {
    const { json, run, path } = project(files);
    expect(names(json('core.jar', ...flags).modules[0].denied)).toEqual(denied);
    expect(run('update', 'core.jar', ...flags)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('against the policy'),
    });
    expect(existsSync(path('api'))).toBe(false);
  });

  test('warns of patterns that do nothing', () => {
    const { status, stderr } = project(files).run('update', 'core.jar', '--allow', 'x,y,z', '--deny', 'java.sql,w');
    expect(status).toBe(0);
    expect(stderr).toMatch(/^warning: the allow pattern z .*\nwarning: the deny pattern java\.sql .*ignored\n$/);
  });
});

test('--fail-on-hidden-types names own classes that are not API, but not supertypes or permitted subclasses', () => {
  const { run, json } = project();
  expect(run(fixture('java'), '--no-baseline', '--fail-on-hidden-types').status).toBe(0);
  const { ok, hiddenTypes } = json(fixture('java-edges'), '--no-baseline', '--fail-on-hidden-types').modules[0];
  expect([ok, hiddenTypes]).toMatchObject([
    false,
    [
      {
        name: 'edge/Middle',
        reason: 'package-private',
        exposures: [{ description: 'result of edge.Shapes.leaksHidden()' }],
      },
    ],
  ]);
});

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
    expect(stdout).toMatch(/org\.s:base:3\.0 .* users need it to compile.*\n\n {2}s\/Base\n {4}supertype of x\/Api\n/);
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
