// A report says who breaks, leads with the likely mistake, and ends with the next command.
import { expect, test } from 'vitest';
import { exposing, moduleInfo } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { lines, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const USERS = ['core.jar', '--no-baseline', '--classpath', 'libs/*', '--api-classpath'];
const method = (type, flags = 1) => ({ name: 'use', descriptor: `(L${type};)V`, flags });
const library = (classes, files) =>
  project({ 'core.jar': jar(...classes), 'libs/x.jar': jar({ name: 'x/A' }), ...files });

function built() {
  const { path, write, run } = project({
    'core.jar': jar(
      exposing('lib/Cached', 'cache/A'),
      { ...exposing('lib/Served', 'util/A'), superclass: 'server/A' },
      exposing('lib/Catalog', 'guava/A'),
    ),
    ...Object.fromEntries(['cache', 'guava', 'util'].map((name) => [`${name}.jar`, jar({ name: `${name}/A` })])),
    'server.jar': jar({ name: 'server/A', superclass: 'util/A' }),
  });
  const entry = (name, more) => ({ path: path(`${name}.jar`), coordinates: `g:${name}:1`, ...more });
  const info = {
    tool: 'gradle',
    name: 'core',
    folder: path('.'),
    buildFolder: path('build'),
    classes: [path('core.jar')],
    sourceRoots: [],
    settings: {},
    classpath: [
      entry('cache', { declaredAs: 'compileOnly' }),
      entry('server', { declaredAs: 'compileOnly' }),
      entry('util', { comesWith: 'g:server:1' }),
      entry('guava', { declaredAs: 'implementation', coordinates: 'project(:libs:guava)' }),
    ],
    apiClasspath: [],
    commands: { update: 'build update', accept: 'build accept', deps: 'build deps' },
  };
  write('info.json', JSON.stringify(info));
  return { plugin: (command) => lines(run(command, '--build-info', 'info.json').stdout), path };
}

test('the likely mistake comes first, and each optional dependency gets a line', () => {
  const report = built().plugin('check');
  expect(report.slice(0, 3)).toEqual([
    'Users need and do not get 1 dependency. This is likely a mistake.',
    '! project(:libs:guava) is declared with implementation, but the API exposes it (breaks only users of these declarations)',
    '    guava/A: type of lib.Catalog.field0',
  ]);
  expect(report.filter((line) => line.startsWith('! g:'))).toEqual([
    '! g:server, with util: every user of Served',
    '! g:cache: users of some members of Cached',
  ]);
  expect(report.slice(-2)).toEqual([
    'For the declarations that are not shown, run: build deps',
    'If what remains is intended, run: build accept',
  ]);
});

test('accept names the likely mistakes among what it took, once', () => {
  const { plugin } = built();
  const named = () => plugin('accept').filter((line) => line.startsWith('!'));
  expect([named(), named()]).toEqual([[expect.stringContaining('project(:libs:guava)')], []]);
});

test.each([
  [{ superclass: 'x/A' }, 'breaks every user of A'],
  [
    { methods: [method('java/lang/String'), method('x/A', 2)] },
    'breaks callers of an overloaded method in A with javac',
  ],
  [exposing('lib/A', 'x/A'), 'breaks only users of these declarations'],
  [{ annotations: ['x/A'] }, 'breaks no compile'],
])('%j %s', (spec, who) => expect(library([spec]).run(...USERS, '').stdout).toContain(`(${who})`));

test('missing classes are grouped by package, and annotations are not said to break a compile', () => {
  const { stdout } = library([{ ...exposing('lib/A', 'm/A', 'm/B', 'm/sub/C', 'o/D'), annotations: ['n/Note'] }]).run(
    ...USERS.slice(0, -1),
  );
  const [annotations] = /1 class in annotations is missing[^!]*! n\/Note\n.*\n\n.*/.exec(stdout);
  expect(annotations).not.toContain('cannot compile');
  expect(stdout.match(/^! [mo] .*?\)/gm)).toEqual(['! m (3 classes)', '! o (D)']);
});

test.each([
  ['a marker', { ...exposing('lib/A', 'x/A'), annotations: ['lib/Internal'] }, '--non-public-markers lib.Internal'],
  ['a package', exposing('lib/internal/deep/A', 'x/A'), '--exclude lib.internal'],
])('%s that accounts for a dependency is named, and clears it', (_, spec, setting) => {
  const { run } = library([spec, { name: 'lib/Internal', flags: 0x2601 }]);
  expect(run(...USERS, '').stdout).toContain(`If that is not API, add: ${setting}\n`);
  expect(run(...USERS, '', ...setting.split(' ')).status).toBe(0);
});

test('a marker is not named where the compiler would load the dependency all the same', () => {
  const methods = [method('java/lang/String'), { ...method('x/A'), annotations: ['lib/Internal'] }];
  const { status, stdout } = library([{ methods }, { name: 'lib/Internal', flags: 0x2601 }]).run(...USERS, '');
  expect([status, stdout.includes('lib.Internal')]).toEqual([1, false]);
});

test.each([
  ['x', 'libs/*', exposing('lib/A', 'x/A'), 'requires transitive x;'],
  ['static x', 'libs/*', exposing('lib/A', 'x/A'), 'requires static transitive x;'],
  ['x', 'libs/*', { annotations: ['x/A'] }, 'requires transitive x;'],
  ['static x', '', exposing('lib/A', 'x/A'), undefined],
  ['static x', '', { annotations: ['x/A'] }, undefined],
])('after "requires %s", with %j for users, the advice for %j is %s', (requires, api, spec, clause) => {
  const { stdout } = library([moduleInfo('lib', ['lib'], undefined, [requires]), spec]).run(...USERS, api);
  expect([/(?<=write: ).*/.exec(stdout)?.[0], stdout.includes('Add no transitive')]).toEqual([clause, !clause]);
});

test('of several modules, the last line names those that fail', () => {
  const modules = ['a', 'b', 'c'].map((name) => ({ name, inputs: ['core.jar'], deny: name === 'b' ? [] : ['x'] }));
  const { run, paste } = library([exposing('lib/A', 'x/A')], {
    [CONFIG]: JSON.stringify({ modules }),
    'api/b.foreign': 'x/A',
  });
  const [command] = /foreign-check .*(?=\n$)/.exec(run().stdout);
  expect([command, paste(command).status, run().status]).toEqual(['foreign-check accept --module a,c', 0, 0]);
});
