// Installs the package into another folder, as a user would. Needs git and the npm registry.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fixture, project, ROOT } from '../helpers/run.js';

const shell =
  (cwd) =>
  (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'a tarball': (folder) =>
    join(folder, shell(ROOT)('npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1)),
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

test.each(Object.keys(SOURCES))('installed from %s, it does its job', (source) => {
  const { folder, path, read } = project({
    'package.json': '{ "private": true, "type": "module" }',
    'foreign-check.json': '{ "inputs": ["*.jar"] }',
    'use.ts': `import { list, type ListResult } from 'foreign-check';
      const result: ListResult = await list({ inputs: ['module.jar'], jobs: 2 });
      console.log(result.text, result.warnings.length);`,
  });
  const run = shell(folder);
  cpSync(fixture('module'), path('module.jar'));
  run('npm', 'install', '--no-audit', '--no-fund', SOURCES[source](folder));

  expect(run(path('node_modules/.bin/foreign-check'), 'update', '--diff')).toContain('+ext/InExportedPackage');
  expect(read('api/module.foreign')).toBe('ext/InExportedPackage');
  run(
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(run(process.execPath, 'use.js')).toBe('ext/InExportedPackage 0\n');
  for (const file of ['LICENSE', 'dist/foreign-check.schema.json', 'integrations/github/foreign-check.yml']) {
    expect(existsSync(path(`node_modules/foreign-check/${file}`)), file).toBe(true);
  }
});
