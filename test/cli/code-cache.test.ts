import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CLI, ENV, fixture, project, runIn } from '../helpers/run.js';

const ARGS = ['list', fixture('java'), '--collect-usages'];

/** A project with a cache folder of its own, and what the command prints there without any cache. */
function withCache() {
  const { folder, path, write } = project();
  const env = { XDG_CACHE_HOME: path('home') };
  const cache = path('home/foreign-check');
  const expected = runIn(folder, ARGS, { ...env, FOREIGN_CHECK_NO_CODE_CACHE: '1' });
  expect(expected).toMatchObject({ status: 0, stdout: expect.stringContaining('ext/') });
  expect(readdirSync(folder)).toEqual([]);
  const files = () => readdirSync(cache).map((name) => join(cache, name));
  const run = (more = {}) => expect(runIn(folder, ARGS, { ...env, ...more })).toEqual(expected);
  return { folder, path, write, env, cache, files, run };
}

describe('the code cache', () => {
  it('is made by the first run, for its user alone', () => {
    const { cache, files, run } = withCache();
    run();
    expect([cache, ...files()].map((file) => statSync(file).mode & 0o777)).toEqual([0o700, 0o600]);
  });

  it('is accepted by V8, and so is soon left as it is', () => {
    const { files, run } = withCache();
    // A run of another length is another kind of run, and adds to the cache once.
    const versions = Array.from({ length: 6 }, () => {
      run();
      return statSync(files()[0]).mtimeMs;
    });
    expect(new Set(versions).size).toBeLessThanOrEqual(3);
  });

  it.each([
    ['empty', () => Buffer.alloc(0)],
    ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
    ['overwritten in the middle', (bytes) => Buffer.from(bytes).fill(0x55, 5000, 90_000)],
  ])('is replaced when it is %s', (_, damage) => {
    const { files, run } = withCache();
    run();
    const damaged = damage(readFileSync(files()[0]));
    writeFileSync(files()[0], damaged);
    run();
    expect(readFileSync(files()[0]).equals(damaged)).toBe(false);
  });

  it('is not used by another bundle of the same length', () => {
    const { folder, write, path, env, files } = withCache();
    const help = (command) =>
      spawnSync(process.execPath, [command, '--help'], { cwd: folder, encoding: 'utf8', env: { ...ENV, ...env } });
    write('other.cjs', readFileSync(CLI, 'latin1').replace('options of check', 'OPTIONS OF CHECK'));
    expect(help(CLI).stdout).toContain('options of check');
    expect(help(path('other.cjs')).stdout).toContain('OPTIONS OF CHECK');
    expect(files()).toHaveLength(2);
  });

  it('is neither read nor written in a folder that others can write to', () => {
    const { cache, files, run } = withCache();
    mkdirSync(cache, { recursive: true });
    chmodSync(cache, 0o777);
    run();
    expect(files()).toEqual([]);
  });

  it('is replaced when others could have written the file', () => {
    const { files, run } = withCache();
    run();
    chmodSync(files()[0], 0o666);
    run();
    expect(statSync(files()[0]).mode & 0o777).toBe(0o600);
  });

  it('changes nothing where it cannot be kept', () => {
    const { folder, write, path, files, run } = withCache();
    write('file', '');
    run({ XDG_CACHE_HOME: path('file') });
    run({ XDG_CACHE_HOME: 'relative' });
    run({ XDG_CACHE_HOME: undefined, HOME: undefined });
    expect(readdirSync(folder)).toEqual(['file']);
    run();
    const [file] = files();
    rmSync(file);
    mkdirSync(file);
    run();
    expect(files()).toEqual([file]);
  });

  it('drops the oldest of many versions, and no other file', () => {
    const { cache, files, run } = withCache();
    mkdirSync(cache, { recursive: true, mode: 0o700 });
    const old = ['notes.txt', ...Array.from({ length: 9 }, (_, index) => `${index}.v8`)].map((name, index) => {
      writeFileSync(join(cache, name), '');
      utimesSync(join(cache, name), index, index);
      return join(cache, name);
    });
    run();
    expect(old.filter((file) => !files().includes(file))).toEqual(old.slice(1, 3));
  });
});
