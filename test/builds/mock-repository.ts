import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { lines } from '../helpers/run.js';
import { workspace } from './tools.js';

const SERVER = fileURLToPath(new URL('mock-server.mjs', import.meta.url));

/** It runs in a process of its own, since a test waits for a build tool without an event loop. */
export async function mockRepository(files = {}, { login = '', whenAbsent = 404 } = {}) {
  const { folder, path, read, writeAll } = workspace({ ...files, 'requests.log': '' });
  const server = spawn(process.execPath, [SERVER, folder, path('requests.log'), whenAbsent, login]);
  onTestFinished(() => void server.kill());
  const port = Number(await once(server.stdout, 'data'));
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    writeAll,
    requests: () => lines(read('requests.log')).map((line) => JSON.parse(line)),
  };
}
