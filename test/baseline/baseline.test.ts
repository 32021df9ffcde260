import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exposing } from '../helpers/class-builder.mjs';
import { CLI, expectRefusal, fixture, project, ROOT, runIn } from '../helpers/run.js';
import { jar } from '../helpers/zip-builder.mjs';

const FILE = 'api/core.foreign';
const core = (baseline, ...types) =>
  project({
    'core.jar': jar(exposing('lib/A', ...(types.length > 0 ? types : ['x/A', 'x/B']))),
    ...(baseline !== undefined && { [FILE]: baseline }),
  });

test('a licence header stays at the top, whatever becomes of the entries', () => {
  const header = '# Licensed to us\n#\n#   on these terms\n\n# SPDX-License-Identifier: MIT\n\n';
  const { run, read, write } = core(`${header}# Why\nx/Gone`);
  const update = (...types) => {
    write('core.jar', jar(exposing('lib/A', ...types)));
    run('update', 'core.jar');
    return read(FILE);
  };
  expect([update('x/B'), update('x/A', 'x/B'), update()]).toEqual([`${header}x/B`, `${header}x/A\nx/B`, header]);
  write(FILE, header.trim());
  expect(update('x/A')).toBe(`${header}x/A`);
});

test('a missing baseline is created and fails, and the next run passes', () => {
  const { run, read } = core();
  expect(run('core.jar')).toMatchObject({ status: 1, stdout: expect.stringContaining('has been created') });
  expect(read(FILE)).toBe('x/A\nx/B');
  for (const command of [[], ['check'], ['jar']]) {
    expect(run(...command, 'core.jar')).toEqual({
      status: 0,
      stdout:
        'api/core.foreign is up to date: 2 foreign classes.\nThe consumer check did not run, because no --api-classpath is given.\n',
      stderr: '',
    });
  }
});

test('a failure says what changed, who did it and what to do', () => {
  const methods = [
    { name: 'items', descriptor: '()Lcom/google/common/collect/ImmutableList;' },
    {
      name: 'addAll',
      descriptor: '(Lcom/google/common/collect/ImmutableList;)V',
      signature: '(Lcom/google/common/collect/ImmutableList<Lcom/acme/Item;>;)V',
    },
  ];
  const { run, read } = project({
    'core.jar': jar({ name: 'com/acme/Catalog', methods }, { name: 'com/acme/Item' }),
    [FILE]: 'org/slf4j/Logger',
  });
  expect(run('core.jar')).toEqual({
    status: 1,
    stderr: '',
    stdout: `core.jar fails: its baseline is out of date.

error[changed-baseline]: api/core.foreign is out of date: 1 class newly exposed, 1 no longer.

+ com/google/common/collect/ImmutableList
    parameter 1 of com.acme.Catalog.addAll(ImmutableList<Item>)
    return type of com.acme.Catalog.items()
- org/slf4j/Logger

The file has been updated. Review the change and commit it.
More: foreign-check help changed-baseline

The next check passes: foreign-check check core.jar
`,
  });
  expect(read(FILE)).toBe('com/google/common/collect/ImmutableList');
});

test('--no-write touches no file, and prints a command that updates', () => {
  const { run, paste, path, read } = core();
  const flags = ['core.jar', '-o', "it's here.foreign", '--ignored-packages', '', '--ignore', 'x.B'];
  const { status, stdout } = run(...flags, '--no-write');
  expect([status, readdirSync(path('.'))]).toEqual([1, ['core.jar']]);
  expect(paste(/run: (.*)/.exec(stdout)[1]).status).toBe(0);
  expect(read("it's here.foreign")).toBe('java/lang/Object\nx/A');
});

test('--diff adds a unified diff', () => {
  expect(core('x/A\nx/C').run('core.jar', '--diff').stdout).toContain(
    `--- ${FILE}\n+++ ${FILE}\n@@ -1,2 +1,2 @@\n x/A\n-x/C\n+x/B\n`,
  );
});

test('a long list of members is cut, with the command that shows the rest', () => {
  const { run, paste } = core('', ...Array(12).fill('x/A$B'));
  const { stdout } = run('core.jar');
  expect(stdout.match(/type of/g)).toHaveLength(5);
  expect(paste(/and 7 more: (.*)/.exec(stdout)[1]).stdout.match(/type of/g)).toHaveLength(12);
});

test.each([
  ['core-1.2.0-SNAPSHOT.jar', 'core'],
  ['guava-31.1-jre.jar', 'guava'],
  ['log4j-1.2-api-2.20.0.jar', 'log4j-1.2-api'],
  ['netty-codec-http2-4.1.48.Final.jar', 'netty-codec-http2'],
  ['kotlin-stdlib-jdk8.jar', 'kotlin-stdlib-jdk8'],
  ['cats-core_2.13-2.9.0-RC1.jar', 'cats-core_2.13'],
  ['inject-1.jar', 'inject'],
  ['app-2-core.jar', 'app-2-core'],
  ['lib-1.0-alpha-1.0.jar', 'lib'],
  ['Lib-2.0.AAR', 'Lib'],
])('the default baseline of %s is api/%s.foreign', (file, name) => {
  const { run, path } = project({ [file]: jar(exposing('lib/A', 'x/A')) });
  run('update', file);
  expect(readdirSync(path('api'))).toEqual([`${name}.foreign`]);
});

test("the default baseline of several inputs has the folder's name", () => {
  const { run, path, folder } = project();
  run('update', fixture('java'), fixture('module'));
  expect(readdirSync(path('api'))).toEqual([`${basename(folder)}.foreign`]);
});

describe('a file that agrees is never touched', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each(
    Object.entries({
      'a final newline': 'x/A\nx/B\n',
      CRLF: 'x/A\r\nx/B\r\n',
      'CR alone': 'x/A\rx/B',
      'a byte-order mark': '\ufeffx/A\nx/B',
      'UTF-16LE': utf16('\ufeffx/A\r\nx/B'),
      'UTF-16BE': utf16('\ufeffx/A\nx/B').swap16(),
      'stray spaces': ' x/A \t\n\n\n    x/B\u00a0',
      'another order, and repeats': 'x/B\nx/A\nx/B',
      comments: '# why\nx/A\n  # because\nx/B\n# the end',
      'a comment in a legacy code page': Buffer.from('# café\nx/A\nx/B', 'latin1'),
    }),
  )('with %s', (_, content) => {
    const { run, path } = core(content);
    const before = statSync(path(FILE));
    expect([run('core.jar').status, run('update', 'core.jar').status]).toEqual([0, 0]);
    expect(statSync(path(FILE))).toMatchObject({ ino: before.ino, mtimeMs: before.mtimeMs });
  });

  test('with users in another order and indent', () => {
    expect(core('x/B\n\tlib/A\n  x/A\n   lib/A\n').run('core.jar', '--collect-usages').status).toBe(0);
  });
});

describe('usages', () => {
  test('that change fail the check, and name the members', () => {
    const { status, stdout } = core('x/A\n    lib/Old\n\nx/B\n    lib/A\n').run('core.jar', '--collect-usages');
    expect(status).toBe(1);
    expect(stdout).toContain('~ x/A\n    no longer in lib/Old\n    now in type of lib.A.field0\n');
  });

  test('are not taken for classes when one has become foreign', () => {
    const classes = jar(exposing('lib/A', 'x/A'), exposing('lib/Z', 'lib/Moved'));
    const { run } = project({ 'core.jar': classes, [FILE]: 'x/A\n    lib/A\n    lib/Moved\n    lib/Z\n' });
    expect(run('core.jar', '--collect-usages').stdout).toContain('+ lib/Moved');
  });

  test('that are switched on or off are named as the cause', () => {
    const { run } = core('x/A\nx/B');
    expect(run('core.jar', '--collect-usages')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('the file had none'),
    });
    expect(run('core.jar')).toMatchObject({ status: 1, stdout: expect.stringContaining('lacks --collect-usages') });
  });
});

describe('in CI', () => {
  const twice = (env, ...flags) => {
    const { folder } = core('x/A');
    return [1, 2].map(() => runIn(folder, ['core.jar', ...flags], env).status);
  };

  test.each([{ CI: 'true' }, { CI: '1' }, { CI: undefined, BUILD_NUMBER: '7' }])(
    'a retried job fails again with %j',
    (env) => expect(twice(env)).toEqual([1, 1]),
  );

  test('a check writes if it is asked to, or if CI is false', () =>
    expect([twice({ CI: 'true' }, '--write'), twice({ CI: 'false' })]).toEqual([
      [1, 0],
      [1, 0],
    ]));
});

describe('a rewrite', () => {
  test.each(['check', 'update'])('by %s does not garble a comment in a legacy code page', (command) => {
    const content = Buffer.from('x/A\n# café\nx/Old', 'latin1');
    const { run, readBytes } = core(content);
    expectRefusal(run(command, 'core.jar'), /core.foreign: line 2 is not UTF-8; save the file as UTF-8/);
    expect([readBytes(FILE), run('core.jar', '--no-write').status]).toEqual([content, 1]);
  });

  test('leaves UTF-16 without a byte-order mark alone, and names that cause', () =>
    expectRefusal(core(Buffer.from('x/A', 'utf16le')).run('update', 'core.jar'), /UTF-16 without a byte-order mark/));

  test('keeps comments with their entries, and CRLF', () => {
    const { run, read } = core('# about B\r\n# and more\r\nx/B\r\n# about C\r\nx/C\r\n# the end\r\n');
    run('core.jar');
    expect(read(FILE)).toBe('x/A\r\n# about B\r\n# and more\r\nx/B\r\n# the end');
  });

  test('keeps the comment on a user', () => {
    const { run, read } = core('x/B\n    # reviewed\n    lib/A\n');
    run('core.jar', '--collect-usages');
    expect(read(FILE)).toBe('x/A\n    lib/A\n\nx/B\n    # reviewed\n    lib/A\n');
  });

  test('keeps the mode, and a link to the file even before it exists', () => {
    const { run, path, read, write } = core();
    symlinkSync('real.foreign', path('link.foreign'));
    run('update', 'core.jar', '-o', 'link.foreign');
    write('real.foreign', 'x/Old');
    chmodSync(path('real.foreign'), 0o640);
    run('update', 'core.jar', '-o', 'link.foreign');
    expect([
      lstatSync(path('link.foreign')).isSymbolicLink(),
      statSync(path('real.foreign')).mode & 0o777,
      read('real.foreign'),
    ]).toEqual([true, 0o640, 'x/A\nx/B']);
  });

  const MANY = Array.from({ length: 2000 }, (_, index) => `x/C${index}`);

  test('that runs out of space leaves the old file, and no other', () => {
    const { folder, path, read } = core('x/Old', ...MANY);
    const result = spawnSync('sh', ['-c', 'ulimit -f 1; exec "$0" "$1" core.jar', process.execPath, CLI], {
      cwd: folder,
      encoding: 'utf8',
    });
    expectRefusal(result, /cannot write api\/core\.foreign: the file would exceed/);
    expect([readdirSync(path('api')), read(FILE)]).toEqual([['core.foreign'], 'x/Old']);
  });

  test('in a read-only folder leaves the old file, and no other', () => {
    const { folder, path, read } = core('x/Old');
    cpSync(CLI, path('cli.cjs'));
    chmodSync(folder, 0o755);
    chmodSync(path('api'), 0o555);
    // Permissions do not hold root back, so root runs it as another user, with a Node that this user can reach.
    const asOther = process.getuid() === 0;
    if (asOther) cpSync(process.execPath, path('node'));
    const result = spawnSync(asOther ? path('node') : process.execPath, ['cli.cjs', 'core.jar'], {
      cwd: folder,
      encoding: 'utf8',
      ...(asOther && { uid: 65534 }),
      env: {},
    });
    chmodSync(path('api'), 0o755);
    expectRefusal(result, /cannot write api\/core\.foreign: permission denied/);
    expect([readdirSync(path('api')), read(FILE)]).toEqual([['core.foreign'], 'x/Old']);
  });

  test('that is killed half way leaves the old file', () => {
    const { folder, write, path, read } = core('x/Old');
    write(
      'kill.cjs',
      "const fs = require('fs'); fs.writeFileSync = (file, text) => { fs.writeSync(file, text.slice(0, 3)); process.kill(process.pid, 'SIGKILL'); };",
    );
    expect(spawnSync(process.execPath, ['-r', path('kill.cjs'), CLI, 'core.jar'], { cwd: folder }).signal).toBe(
      'SIGKILL',
    );
    expect(read(FILE)).toBe('x/Old');
  });

  test('by several runs at once leaves the text of one of them', async () => {
    const { folder, path, read } = core('x/Old', ...MANY);
    const runs = [[], ['--ignore', 'x.C1*'], [], ['--ignore', 'x.C1*']].map((flags) =>
      spawn(process.execPath, [CLI, 'update', 'core.jar', ...flags], { cwd: folder, stdio: 'ignore' }),
    );
    expect((await Promise.all(runs.map((child) => once(child, 'exit')))).map(([code]) => code)).toEqual([0, 0, 0, 0]);
    expect(
      [MANY, MANY.filter((name) => !name.startsWith('x/C1'))].map((names) => names.toSorted().join('\n')),
    ).toContain(read(FILE));
    expect(readdirSync(path('api'))).toEqual(['core.foreign']);
  });

  test('of two baselines writes neither if one cannot be', () => {
    const { run, path } = core();
    expectRefusal(
      run('core.jar', '--classpath', '', '--classpath-issues', 'core.jar/issues.foreign'),
      /cannot write core\.jar\/issues/,
    );
    expect(existsSync(path('api'))).toBe(false);
  });
});

test.each([
  ['pom.xml', '<project>\n</project>'],
  ['build.gradle', "apply plugin: 'java'"],
  ['README.md', '# Title\n\nSome words'],
  ['NOTES', 'Title\n=======\nword'],
  ['VERSION', 'one'],
  ['gradle.properties', 'a=b/c'],
  ['other.jar', jar(exposing('lib/A'))],
  ['dotted.foreign', 'com.acme.Thing'],
])('%s is no baseline, and is not overwritten', (name, content) => {
  const { run, write, path } = core();
  write(name, content);
  for (const command of ['check', 'update'])
    expectRefusal(run(command, 'core.jar', '-o', name), new RegExp(`${name}: not a baseline`));
  expect(readFileSync(path(name))).toEqual(Buffer.from(content));
});

test('merge-conflict markers are named, and update replaces them', () => {
  const { run, read } = core('x/A\n<<<<<<< HEAD\n# ours\nx/B\n||||||| base\n=======\n# ours\nx/B\n>>>>>>> topic\n');
  expectRefusal(run('core.jar'), /line 2 is a merge-conflict marker/);
  expect([run('update', 'core.jar').status, read(FILE)]).toEqual([0, 'x/A\n# ours\nx/B']);
});

test.each([
  ['x/A\nforged/Line', 'x/A\\u000aforged/Line'],
  ['#hidden/A', '\\u0023hidden/A'],
  ['    x/A', '\\u0020\\u0020\\u0020\\u0020x/A'],
  ['x/A\\u0041', 'x/A\\u005cu0041'],
  ['x/Some Name', 'x/Some Name'],
])('the class name %j is one line of the baseline', (name, line) => {
  const { run, read } = core(undefined, name);
  expect([run('core.jar').status, read(FILE), run('core.jar').status]).toEqual([1, line, 0]);
});

test('the files that users stored with the first format still open, whole', () => {
  const { run, folder, read, write } = core();
  cpSync(join(ROOT, 'test/stored/1'), folder, { recursive: true });
  write('core.jar', jar(exposing('lib/A', 'x/A', 'x/B\n', 'y/Missing')));
  write('deps/x.jar', jar({ name: 'x/A' }, { name: 'x/B\n' }));
  const stored = read('api/usages.foreign');
  expect(run()).toMatchObject({ status: 0, stdout: expect.stringContaining('2 modules: 2 passed') });
  write('api/usages.foreign', `${stored}z/Gone`);
  expect([run().status, read('api/usages.foreign')]).toEqual([1, stored]);
});
