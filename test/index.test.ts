import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../dist/index.js';
import { fixture, project, ROOT } from './helpers/run.js';

const { check, list, update, ForeignCheckError } = library;
const inputs = [fixture('module')];

test('the library exports little', () =>
  expect(Object.keys(library).sort()).toEqual([
    'ForeignCheckError',
    'accept',
    'check',
    'deps',
    'diff',
    'explain',
    'list',
    'update',
  ]));

test('list gives the classes and the text, with threads too', async () => {
  expect(await list({ inputs, collectUsages: true, jobs: 2 })).toMatchObject({
    classes: [{ name: 'ext/InExportedPackage', users: ['lib/api/Api'] }],
    text: 'ext/InExportedPackage\n    lib/api/Api\n',
    warnings: [],
  });
});

test('check and update keep a baseline', async () => {
  const { path, read } = project();
  const options = { inputs, outputFile: path('a.foreign') };
  expect(await check({ ...options, write: false })).toMatchObject({
    ok: false,
    baseline: { status: 'missing', written: false },
  });
  expect(existsSync(options.outputFile)).toBe(false);
  expect(await update(options)).toMatchObject({ ok: true, baseline: { written: true } });
  expect([read('a.foreign'), (await check(options)).ok]).toEqual(['ext/InExportedPackage', true]);
});

test.each([[{ inputs: ['gone.jar'] }], [{ inputs: inputs[0] }], [{ inputs, rules: 'exact' }], [{ inputs, jobs: 0 }]])(
  '%j rejects with a ForeignCheckError',
  async (options) => {
    await expect(list(options)).rejects.toBeInstanceOf(ForeignCheckError);
  },
);

test('deps, explain and diff answer as the commands do', async () => {
  const { dependencies } = await library.deps({ inputs, classpath: [fixture('ext')], apiClasspath: [] });
  expect(dependencies).toMatchObject([{ status: 'api', provided: false }]);
  expect((await library.explain('InUnexportedPackage', { inputs })).classes).toMatchObject([{ status: 'hidden' }]);
  expect(await library.diff(inputs[0], inputs[0])).toMatchObject({ ok: true, added: [] });
  for (const call of [library.deps({ inputs }), library.explain({ inputs }), library.diff(inputs[0])])
    await expect(call).rejects.toBeInstanceOf(ForeignCheckError);
});

test("the types compile without Node's own", () => {
  const { folder, path } = project({ 'use.mts': "export type { ListResult } from './types/index.js';" });
  cpSync(join(ROOT, 'dist/types'), path('types'), { recursive: true });
  const tsc = [
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'use.mts',
  ];
  expect(spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
});
