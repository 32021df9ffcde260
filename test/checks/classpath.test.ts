import { existsSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { classFile, exposing } from '../helpers/class-builder.mjs';
import { expectRefusal, fixture, names, project } from '../helpers/run.js';
import { entryOf, jar, MULTI_RELEASE, zip } from '../helpers/zip-builder.mjs';

describe('the classpath check', () => {
  const files = {
    'core.jar': jar(
      exposing('lib/A', 'x/A', 'x/A$In', 'y/B', 'javax/inject/Named', 'javax/swing/JButton', 'org/w3c/dom/Node'),
    ),
    // Only the exposed classes of the classpath are inflated.
    'libs/x.jar': zip([
      MULTI_RELEASE,
      { name: 'x/Unused.class', raw: Buffer.from('junk') },
      entryOf({ name: 'x/A' }),
      entryOf({ name: 'x/A$In' }, 'META-INF/versions/9/'),
    ]),
    'libs/y.AAR': zip([{ name: 'classes.jar', data: jar({ name: 'y/B' }) }]),
    'classes/y/B.class': classFile({ name: 'y/B' }),
    'outer,only.jar': jar({ name: 'x/A' }, { name: 'y/B' }),
    'joined.txt': `libs/x.jar${delimiter}classes\n`,
    'a,b,c/one,two.txt': 'libs/x.jar',
    'a,b,c/y.jar': jar({ name: 'y/B' }),
    'lines.txt': Buffer.from('\ufefflibs/x.jar\r\nlibs/y.AAR\r\n', 'utf16le'),
  };

  test.each([
    [['libs/*']],
    [[`libs/x.jar${delimiter}classes`]],
    [['libs/x.jar,classes']],
    [['libs/x.jar', 'libs/y.AAR']],
    [['@joined.txt']],
    [['@lines.txt']],
    [['@a,b,c/one,two.txt', 'classes']],
    [['classes,@a,b,c/one,two.txt']],
    [['a,b,c/*,libs/x.jar']],
    [['libs/*.jar', 'classes/']],
  ])('reads %j', (values) => {
    const { status, stdout, stderr } = project(files).run(
      'core.jar',
      '--no-baseline',
      ...values.flatMap((value) => ['--classpath', value]),
    );
    expect([status, stderr]).toEqual([1, '']);
    expect(stdout).toMatch(
      /^core.jar fails: its API needs javax\.inject\.Named, which .*\n\n.*\n.*\n\n {2}lib\.A\.field3 has/,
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

  test.each([
    ['libnative.so', '\x7fELF'],
    ['libuniversal.dylib', Buffer.from('cafebabe00000002', 'hex')],
    ['config.xml', '<config/>'],
    ['empty.txt', ''],
  ])('warns of %s, and goes on', (name, content) => {
    const args = [fixture('java'), '--no-baseline', '--classpath', name, '--classpath', fixture('ext')];
    expect(project({ [name]: content }).run(...args)).toMatchObject({
      status: 0,
      stderr: `warning: classpath entry ${name} is no archive or folder, and is passed over\n`,
    });
  });

  test('warns of a missing folder, and refuses what it cannot check', () => {
    const { run } = project({ ...files, 'bad.jar': '<html>', 'cut.bundle': files['core.jar'].subarray(0, 50) });
    expect(run('core.jar', '--classpath', 'build/resources').stderr).toBe(
      'warning: classpath entry build/resources does not exist\n',
    );
    expectRefusal(run('core.jar', '--classpath', 'gone.jar'), /gone\.jar: no such file/);
    expectRefusal(run('core.jar', '--classpath', 'bad.jar'), /bad\.jar: it is an HTML page/);
    expectRefusal(run('core.jar', '--classpath', 'cut.bundle'), /cut short/);
    expectRefusal(run('core.jar', '--classpath-issues', 'i.foreign'), /no --classpath/);
    expectRefusal(
      run('core.jar', '--classpath', '', '--classpath-issues', 'api/core.foreign'),
      /would share this file/,
    );
    expectRefusal(run('core.jar', '--no-baseline'), /nothing to check/);
  });
});
