import { utimesSync } from 'node:fs';
import { expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { CONFIG } from '../helpers/config.js';
import { expectRefusal, project } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const [OLD, NEW] = ['x/Old', 'x/New'].map((name) => exposing('lib/A', name));

test.each([
  ['target/core.jar', 'target/classes'],
  ['target/scala-2.13/core_2.13.jar', 'target/scala-2.13/classes'],
  ['build/libs/core.jar', 'build/classes/kotlin/main'],
  ['out/core/jar.dest/out.jar', 'out/core/compile.dest/classes'],
])('%s gets a warning if %s has a later change', (archive, folder) => {
  const warns = (classes, jarTime) => {
    const files = classes.map((spec) => [`${folder}/${spec.name}.class`, classFile(spec)]);
    const { run, path } = project({ [archive]: jar(OLD), ...Object.fromEntries(files) });
    utimesSync(path(archive), jarTime, jarTime);
    return run('list', archive).stderr.includes(`${archive} is older than ${folder}/lib/`);
  };
  const [before, after, added] = [1000, Date.now() / 1000 + 60, { name: 'lib/B' }];
  expect([warns([NEW], before), warns([OLD, added], before)]).toEqual([true, true]);
  expect([warns([NEW], after), warns([OLD], before), warns([added], before)]).toEqual([false, false, false]);
});

test('--module takes a pattern, which has to match', () => {
  const modules = ['a_2.13', 'a_3', 'b_2.13', 'b_2x13'].map((name) => ({ name, inputs: ['a.jar'] }));
  const { json, run } = project({ 'a.jar': jar(OLD), [CONFIG]: JSON.stringify({ modules }) });
  expect(json('list', '--module', '*_2.13').modules.map(({ name }) => name)).toEqual(['a_2.13', 'b_2.13']);
  expectRefusal(run('list', '--module', '*_2.12'), /has no module \*_2\.12/);
});

test('the advice for a jar that sbt has built is in its words', () => {
  const archive = 'target/scala-3.3.7/core_3.jar';
  const { run } = project({ [archive]: jar(OLD), 'x.jar': jar({ name: 'x/Old' }) });
  expect(run(archive, '--no-baseline', '--classpath', 'x.jar', '--api-classpath', '').stdout).toContain(
    'libraryDependencies',
  );
});
