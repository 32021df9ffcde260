import { fstatSync, writeSync } from 'node:fs';
import type { Colors } from '../report/formats/text.js';
import { errorCode, locatedError } from '../support/errors.js';
import { sleep } from '../support/sleep.js';
import { printable } from '../support/text.js';

const STDOUT = 1;
const STDERR = 2;
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** `process.stdout` takes milliseconds to set up, so it is touched only for what may be a terminal. */
function terminalAt(descriptor: number): NodeJS.WriteStream | undefined {
  if (captured !== undefined) return undefined;
  const stream = fstatSync(descriptor).isCharacterDevice()
    ? process[descriptor === STDOUT ? 'stdout' : 'stderr']
    : undefined;
  return stream?.isTTY ? stream : undefined;
}

interface Printed {
  report: string;
  readonly warnings: string[];
  readonly errors: string[];
  wantsPrevious?: readonly string[];
}

let captured: Printed | undefined;

/** Runs a command, and keeps what it prints from the process's own output. */
export async function capturing<T>(run: () => Promise<T>): Promise<readonly [T, Printed]> {
  const printed = { report: '', warnings: [], errors: [] };
  captured = printed;
  try {
    return [await run(), printed];
  } finally {
    captured = undefined;
  }
}

function write(descriptor: number, text: string): void {
  const terminal = terminalAt(descriptor);
  terminal?.write(text);
  const bytes = Buffer.from(terminal ? '' : text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      // The reader has seen enough, as with `| head`. The exit code still tells the result.
      if (descriptor === STDERR && errorCode(error) !== 'EAGAIN') return;
      if (['EPIPE', 'EOF', 'ECONNRESET'].includes(errorCode(error) ?? '')) return;
      if (errorCode(error) !== 'EAGAIN') throw locatedError('cannot write the report', error);
      sleep(2);
    }
  }
}

let progressShownAt = 0;

function eraseProgress(): void {
  if (progressShownAt > 0) write(STDERR, ERASE_LINE);
  progressShownAt = 0;
}

export function showProgress(done: number, total: number): void {
  const now = process.uptime() * 1000;
  if (now < PROGRESS_AFTER_MS || now - progressShownAt < PROGRESS_EVERY_MS) return;
  if (process.env.TERM === 'dumb' || terminalAt(STDERR) === undefined) return;
  progressShownAt = now;
  write(STDERR, `${ERASE_LINE}Reading classes: ${done} of ${total}`);
}

/** A version manager's shim may have printed a part of a line before it. */
export function tellPlugin(message: object): void {
  write(STDOUT, `\n${JSON.stringify(message)}\n`);
}

/** A plugin gets this at once, before the answer, and shows it in the build's log. */
export function tellStep(text: string): void {
  if (captured !== undefined) tellPlugin({ step: printable(text) });
}

/** Has the plugin fetch the release before each of these, and ask again. False if no plugin is listening. */
export function askForPrevious(names: readonly string[]): boolean {
  if (captured === undefined || names.length === 0) return false;
  captured.wantsPrevious = names;
  return true;
}

export function print(text: string): void {
  eraseProgress();
  if (captured === undefined) write(STDOUT, text);
  else captured.report += text;
}

/** `label` is what a terminal shows before the message. */
function tell(kind: 'warnings' | 'errors', label: string, message: string): void {
  eraseProgress();
  if (captured === undefined) write(STDERR, `${label}${message}\n`);
  else captured[kind].push(message);
}

export function warn(message: string): void {
  tell('warnings', 'warning: ', printable(message));
}

export function printError(message: string): void {
  tell('errors', 'error: ', printable(message));
}

/** What commander says of wrong usage. */
export function printUsageError(text: string): void {
  tell('errors', '', text.trimEnd());
}

export async function stdoutColors(): Promise<Colors | undefined> {
  if (process.env.NO_COLOR || process.env.TERM === 'dumb' || terminalAt(STDOUT) === undefined) return undefined;
  return (await import('picocolors')).default.createColors(true);
}
