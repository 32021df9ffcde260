import { THREAD_ARGUMENT } from '../scan/thread-argument.js';
import { runCommand } from './command.js';

async function main(args: readonly string[]): Promise<void> {
  if (args[0] === THREAD_ARGUMENT) (await import('../scan/worker.js')).serveJobs();
  else if (args[0] === '--serve') await (await import('./serve.js')).serve();
  else process.exitCode = await runCommand(args);
}

void main(process.argv.slice(2));
