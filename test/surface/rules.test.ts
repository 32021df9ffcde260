import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { fixture, labelledYes, lines, project, ROOT } from '../helpers/run.js';
import { entryOf, jar, MULTI_RELEASE, zip } from '../helpers/zip-builder.mjs';

const rows = lines(readFileSync(join(ROOT, 'fixtures-jars/expected.tsv'), 'utf8'))
  .slice(1)
  .map((row) => row.split('\t'));

describe.each([
  ['precise', 2],
  ['jetbrains', 3],
])('the %s column of expected.tsv', (rules, column) => {
  test.each(['java', 'kotlin', 'module'])('holds for %s.jar', (name) => {
    const expected = rows.filter((row) => row[0] === name && row[column] === 'listed').map((row) => row[1]);
    expect(expected).not.toEqual([]);
    expect(project().list(fixture(name), '--rules', rules, '--non-public-markers', 'lib.Internal')).toEqual(
      expected.sort(),
    );
  });
});

test.each([
  ['java-edges', 'java-edges', ['ext/GenericOuter', 'ext/Holder']],
  ['kotlin-edges', 'kotlin-edges', ['ext/GenericOuter', 'ext/Tagged']],
  ['kotlin-edges-tables', 'kotlin-edges', ['ext/GenericOuter', 'ext/Tagged']],
  ['kotlin-edges-old', 'kotlin-edges', ['ext/GenericOuter', 'ext/Tagged']],
])('%s.jar exposes each ext.Yes class of its sources, and no ext.No class', (name, folder, helpers) => {
  expect(project().list(fixture(name), '--non-public-markers', 'edge.Marker,edge.Marker.Nested')).toEqual(
    [...labelledYes(folder), ...helpers].sort(),
  );
});

describe('markers', () => {
  test.each(['edge.Marker$Nested', 'edge.Marker.Nested', 'edge/Marker$Nested', '@edge.Marker.Nested'])(
    'can be spelt %s',
    (marker) => {
      const result = project().run('list', fixture('java-edges'), '--non-public-markers', marker);
      expect(result.stdout).toContain('ext/NoInheritedMarked');
      expect(result.stdout).not.toContain('ext/NoMemberOfMarkedBase');
      expect(result.stderr).toBe('');
    },
  );

  test('that match nothing get a warning, but not one that is only on a hidden member', () => {
    const { stderr, status } = project().run(
      'list',
      fixture('java-edges'),
      '--non-public-markers',
      'edge.Marker.Lost',
      '--non-public-markers',
      'edge.Marker.Tucked',
    );
    expect(status).toBe(0);
    expect(stderr).toMatch(/^warning: the marker edge\.Marker\.Lost .*SOURCE retention.*\n$/);
  });

  test('on a package do not reach its subpackages', () => {
    const info = { name: 'lib/package-info', flags: 0x1600, annotations: ['x/Marker'] };
    const { list } = project({ 'a.jar': jar(info, exposing('lib/A', 'x/No'), exposing('lib/sub/B', 'x/Yes')) });
    expect(list('a.jar', '--non-public-markers', 'x.Marker')).toEqual(['x/Yes']);
  });
});

describe('ignoring', () => {
  const TYPES = [
    'a/One',
    'a/One$In',
    'a/b/Two',
    'ab/Three',
    'java/util/List',
    'javax/Four',
    'kotlin/Pair',
    'kotlinx/Five',
  ];
  test.each([
    [[], 'a/One a/b/Two ab/Three javax/Four kotlinx/Five'],
    [
      ['--ignored-packages', ''],
      'a/One a/b/Two ab/Three java/lang/Object java/util/List javax/Four kotlin/Pair kotlinx/Five',
    ],
    [['--ignored-packages', 'a,javax'], 'ab/Three java/lang/Object java/util/List kotlin/Pair kotlinx/Five'],
    [['--ignore', 'a.One', '--ignore', 'javax,kotlinx'], 'a/b/Two ab/Three'],
    [['--ignore', 'a.*'], 'a/b/Two ab/Three javax/Four kotlinx/Five'],
    [['--ignore', 'a/**'], 'ab/Three javax/Four kotlinx/Five'],
    [['--ignore', '**.T*,*x.F*'], 'a/One'],
  ])('%j', (flags, expected) => {
    expect(project({ 'a.jar': jar(exposing('lib/A', ...TYPES)) }).list('a.jar', ...flags)).toEqual(expected.split(' '));
  });

  test("shows Kotlin's built-ins as the JVM sees them", () => {
    const listed = project().list(fixture('kotlin'), fixture('kotlin-edges'), '--ignored-packages', 'ext');
    expect(listed).toEqual(
      expect.arrayContaining([
        'java/util/List',
        'java/util/Map',
        'kotlin/jvm/functions/Function2',
        'kotlin/jvm/functions/FunctionN',
      ]),
    );
    expect(
      listed.filter((name) =>
        /^kotlin\/(?:collections\/|Function\d|Int$|Any$|Array$|String$|Nothing$|Metadata$)/.test(name),
      ),
    ).toEqual([]);
  });
});

test.each(['precise', 'jetbrains'])('--exclude takes own classes out of the %s API', (rules) => {
  const { list } = project();
  expect(list(fixture('java-edges'), '--rules', rules)).toContain('ext/YesUnlessExcluded');
  expect(list(fixture('java-edges'), '--rules', rules, '--exclude', 'edge.excluded')).not.toContain(
    'ext/YesUnlessExcluded',
  );
});

test('an excluded facade takes its parts with it', () => {
  expect(project().list(fixture('kotlin'), '--exclude', 'lib.Facade')).not.toContain('ext/MultifileFunction');
});

describe('modules', () => {
  const classes = [
    exposing('com/acme/api/A', 'x/Api'),
    exposing('com/acme/impl/B', 'x/Impl'),
    exposing('org/own/C', 'x/Other'),
  ];
  test.each([
    ['ModulePackages', moduleInfo('m', ['com/acme/api'], ['com/acme/api', 'org/own'], ['x']), ['x/Api', 'x/Impl']],
    ['an impl beside an export', moduleInfo('m', ['com/acme/api'], undefined, ['x']), ['x/Api', 'x/Other']],
    ["the module's name", moduleInfo('org.own', [], undefined, ['x']), ['x/Api', 'x/Impl']],
    ["nothing, for someone else's descriptor", moduleInfo('org.ow', ['org/ow']), ['x/Api', 'x/Impl', 'x/Other']],
  ])('a descriptor governs by %s', (_, descriptor, expected) => {
    const archive = zip([
      MULTI_RELEASE,
      entryOf(descriptor, 'META-INF/versions/9/'),
      ...classes.map((spec) => entryOf(spec)),
    ]);
    expect(project({ 'a.jar': archive }).list('a.jar')).toEqual(expected);
  });

  test('the summary counts unexported packages, and --ignore-module-info takes them in', () => {
    const { run, list } = project();
    run('update', fixture('module'));
    expect(run(fixture('module')).stdout).toContain('2 packages not exported');
    expect(list(fixture('module'), '--ignore-module-info')).toEqual([
      'ext/InExportedPackage',
      'ext/InQualifiedExport',
      'ext/InUnexportedPackage',
    ]);
  });
});

describe('users', () => {
  const files = {
    'a.jar': jar(exposing('lib/Z', 'x/A'), exposing('lib/M', 'x/A$In'), exposing('lib/B', 'x/A', 'x/B')),
  };

  test('are sorted, with those of a folded class under its outer class', () => {
    expect(project(files).run('list', 'a.jar', '--collect-usages').stdout).toBe(
      'x/A\n    lib/B\n    lib/M\n    lib/Z\n\nx/B\n    lib/B\n',
    );
  });

  test('stand in input order under the JetBrains rules, without those of a folded class', () => {
    expect(project(files).run('list', 'a.jar', '--collect-usages', '--rules', 'jetbrains').stdout).toBe(
      'x/A\n    lib/Z\n    lib/B\n\nx/B\n    lib/B\n',
    );
  });

  test('are the heir of an inherited member, and the facade of a part', () => {
    const { stdout } = project().run('list', fixture('java'), fixture('kotlin'), '--collect-usages');
    expect(stdout).toContain('ext/InheritedField\n    lib/Inheriting\n\n');
    expect(stdout).toContain('ext/MultifileFunction\n    lib/Facade\n\n');
  });
});

test('all inputs together are one module', () => {
  const { list } = project({
    'a.jar': jar({ name: 'lib/A', superclass: 'lib/B' }),
    'b.jar': jar({ ...exposing('lib/B', 'x/Y'), flags: 0 }),
  });
  expect(list('a.jar')).toEqual(['lib/B']);
  expect(list('a.jar', 'b.jar')).toEqual(['x/Y']);
});
