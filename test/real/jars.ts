import { execFileSync } from 'node:child_process';

export { debianJar, debianJars, kotlinJar } from '../../scripts/lib/downloads.mjs';

/** Runs a tool of the JDK, or any other. */
export const tool = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 1 << 30, stdio: 'pipe' });
