import { ForeignCheckError, locatedError } from '../support/errors.js';
import { EXIT } from './modules.js';
import { runProgram } from './program.js';
import { printError } from './terminal.js';

function describe(thrown: unknown): string {
  const error = locatedError(
    thrown instanceof Error && 'path' in thrown ? String(thrown.path) : 'a file operation failed',
    thrown,
  );
  return error instanceof ForeignCheckError ? error.message : `a fault in foreign-check itself: ${String(error)}`;
}

runProgram(process.argv.slice(2)).then(
  (exitCode: number): void => {
    process.exitCode = exitCode;
  },
  (error: unknown): void => {
    process.exitCode = EXIT.error;
    printError(describe(error));
  },
);
