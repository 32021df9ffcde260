// One process for all modules of a build. It runs the command for each request on stdin, one at a time, and keeps nothing
// of one for the next. It ends with its stdin, and so with the build. Only the plugins of the same release speak to it.
import { createInterface } from 'node:readline';
import { at } from '../support/errors.js';
import { runCommand } from './command.js';
import { capturing, tellPlugin } from './terminal.js';

/** A line of JSON. */
interface Request {
  readonly folder: string;
  readonly arguments: readonly string[];
}

/** An answer is a line of JSON with `exitCode`, `report`, `warnings` and `errors`. Lines with a `step` may come first. */
export async function serve(): Promise<void> {
  const home = process.cwd();
  for await (const line of createInterface({ input: process.stdin })) {
    const request: Request = JSON.parse(line);
    at(request.folder, () => process.chdir(request.folder));
    const [exitCode, printed] = await capturing(() => runCommand(request.arguments));
    // Windows cannot delete the current folder of a process.
    process.chdir(home);
    tellPlugin({ exitCode, ...printed });
  }
}
