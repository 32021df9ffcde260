// The start of dist/cli.cjs. The rest of the command stands in a comment on that file's last line, which Node passes
// over at once, and is compiled from there with the code cache.

import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { THREAD_ARGUMENT } from '../scan/thread-argument.js';
import { cacheFile, readCodeCache, writeCodeCache } from './code-cache.js';
import { tuneForShortRun } from './v8-flags.js';

declare const require: (name: string) => unknown;
declare const __filename: string;

/** A run that is of another command, ends otherwise, or is four times as long, has likely called other functions. */
function kindOfRun(): string {
  const command = /^(?:update|accept|list|explain|diff|deps|init|--serve)$/.exec(process.argv[2] ?? '')?.[0] ?? 'check';
  return `${command} ${process.exitCode} ${Math.ceil(Math.log2(process.uptime()) / 2)}`;
}

tuneForShortRun();
const file = readFileSync(__filename);
const bundle = file.subarray(file.lastIndexOf('\n//', -2) + '\n//'.length);
const path = cacheFile(bundle);
const cache = path === undefined ? undefined : readCodeCache(path);
const script = new Script(bundle.toString('latin1'), {
  filename: __filename,
  ...(cache && { cachedData: cache.code }),
});
if (path !== undefined && process.argv[2] !== THREAD_ARGUMENT) {
  process.on('exit', (): void => {
    tuneForShortRun();
    const runs = cache === undefined || script.cachedDataRejected ? [] : cache.runs;
    const kind = kindOfRun();
    if (!runs.includes(kind)) writeCodeCache(path, () => ({ code: script.createCachedData(), runs: [...runs, kind] }));
  });
}
script.runInThisContext()(require, __filename);
