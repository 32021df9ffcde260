// Options that seem to guard something must do so, or say that they do not.
import { expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { expectRefusal, project } from '../helpers/run.js';
import { entryOf, jar, zip } from '../helpers/zip-builder.mjs';

const NESTED = 'ext/Outer$InternalA';

test.each([
  ['ext.Outer.Internal*', 1],
  ['ext.*.InternalA', 1],
  ['**.Internal*', 1],
  ['ext.Outer.*', 1],
  ['ext.Internal*', 0],
  ['**.ternal*', 0],
])('--deny %s ends with %i for a nested class', (pattern, status) => {
  const { run } = project({ 'a.jar': jar(exposing('lib/A', NESTED)) });
  expect(run('a.jar', '--no-baseline', '--deny', pattern).status).toBe(status);
});

test('a pattern finds a nested marker', () => {
  const { list } = project({
    'a.jar': jar({ ...exposing('lib/A', 'x/Hidden'), annotations: [NESTED] }, exposing('lib/B', 'x/Shown')),
  });
  expect(list('a.jar', '--non-public-markers', 'ext.Outer.Internal*')).toEqual(['x/Shown']);
});

test('--deny of a relocated class names the options that catch it, and they do', () => {
  const { run } = project({
    'a.jar': jar(exposing('lib/A', 'lib/shaded/Gson'), { name: 'lib/shaded/Gson' }),
    'clean.jar': jar({}, exposing('lib/shaded/Gson', 'lib/shaded/Gson')),
  });
  const denying = ['--no-baseline', '--deny', 'lib.shaded'];
  const report = run('a.jar', ...denying).stdout.replace(/\s+/g, ' ');
  const [, advice] = /error\[unchecked].*lib\/shaded\/Gson\..* give (.*?types)\./.exec(report);
  const advised = run('a.jar', ...denying, ...advice.replace(' with', '').split(' '));
  expect(advised.stdout.match(/^error\[.*?]/gm)).toEqual(['error[hidden-type]']);
  expect(run('clean.jar', ...denying)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['x,javax', true],
  ['**', true],
  ['x,@jdk', true],
  ['x', false],
])('--omit %s takes every line: %s', (omit, warns) => {
  const { run } = project({ 'a.jar': jar(exposing('lib/A', 'x/A', 'javax/sql/DataSource')) });
  expect(run('list', 'a.jar', '--omit', omit).stderr.includes('takes every line')).toBe(warns);
});

test('--include @osgi takes the exported packages, without their subpackages or what is exported for friends', () => {
  const header =
    'Export-Package: lib.a;uses:="lib.c,lib.d";version="[1,2)",lib.\r\n b;lib.e;x-internal:=false,other,' +
    'lib.c;x-internal:="true",lib.d;version=1;x-friends:="a,lib.c"';
  const classes = ['a', 'a/sub', 'b', 'c', 'd', 'e'].map((name) => exposing(`lib/${name}/A`, `x/${name}/X`));
  const manifest = { name: 'META-INF/MANIFEST.MF', data: `Manifest-Version: 1.0\r\n${header}\r\n\r\n` };
  const { run } = project({
    'a.jar': zip([manifest, ...classes.map((spec) => entryOf(spec))]),
    'plain.jar': jar(classes),
  });
  expect(run('list', 'a.jar', '--include', '@osgi')).toEqual({
    status: 0,
    stdout: 'x/a/X\nx/b/X\nx/e/X\n',
    stderr: '',
  });
  expectRefusal(run('list', 'plain.jar', '--include', '@osgi'), /plain\.jar.*Export-Package/);
});

const lacking = (spec, ...provided) =>
  project({ 'a.jar': jar(spec), 'dep.jar': jar(provided.map((name) => ({ name }))) })
    .json('a.jar', '--no-baseline', '--classpath', 'dep.jar', '--api-classpath', '')
    .modules[0].lacking.map(({ level, needs }) => [level, ...needs.map(({ reason }) => reason)]);

test('an ignored class that users do not get fails, unless it is only an annotation or on no classpath', () => {
  const [type, annotation] = ['kotlin/Pair', 'org/jetbrains/annotations/NotNull'];
  expect(lacking(exposing('lib/A', type), type)).toEqual([['error', 'signature']]);
  expect(lacking({ annotations: [annotation] }, annotation)).toEqual([]);
  expect(lacking(exposing('lib/A', type), 'other/Class')).toEqual([]);
});

test('an enum constant in an annotation on a private member is a warning', () => {
  const annotations = [{ type: 'x/Note', when: { enum: ['x/When', 'ALWAYS'] } }];
  const spec = { fields: [{ flags: 2, descriptor: 'I', annotations }] };
  expect(lacking(spec, 'x/Note', 'x/When')).toEqual([['warning', 'enum-constant']]);
});
