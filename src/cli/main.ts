import { THREAD_ARGUMENT } from '../scan/thread-argument.js';
import { ForeignCheckError, locatedError } from '../support/errors.js';
import { EXIT } from './output.js';
import { runProgram } from './program.js';
import { printError } from './terminal.js';

function describe(thrown: unknown): string {
  const error = locatedError(
    thrown instanceof Error && 'path' in thrown ? String(thrown.path) : 'a file operation failed',
    thrown,
  );
  return error instanceof ForeignCheckError ? error.message : `a fault in foreign-check itself: ${String(error)}`;
}

function runCommand(): void {
  runProgram(process.argv.slice(2)).then(
    (exitCode: number): void => {
      process.exitCode = exitCode;
    },
    (error: unknown): void => {
      process.exitCode = EXIT.error;
      printError(describe(error));
    },
  );
}

if (process.argv[2] === THREAD_ARGUMENT) void import('../scan/worker.js').then(({ serveJobs }) => serveJobs());
else runCommand();
