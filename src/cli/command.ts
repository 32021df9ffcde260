import { locatedError, messageFor } from '../support/errors.js';
import { EXIT, type ExitCode } from './output.js';
import { runProgram } from './program.js';
import { printError } from './terminal.js';

function describe(thrown: unknown): string {
  const error = locatedError(
    thrown instanceof Error && 'path' in thrown ? String(thrown.path) : 'a file operation failed',
    thrown,
  );
  return messageFor(error);
}

/** One run of the command, with its errors. */
export async function runCommand(args: readonly string[]): Promise<ExitCode> {
  try {
    return await runProgram(args);
  } catch (error) {
    printError(describe(error));
    return EXIT.error;
  }
}
