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

export interface Printed {
  stdout: string;
  stderr: string;
}

let captured: Printed | undefined;

/** Runs a command, and keeps what it prints from the process's own output. */
export async function capturing<T>(run: () => Promise<T>): Promise<readonly [T, Printed]> {
  const printed = { stdout: '', stderr: '' };
  captured = printed;
  try {
    return [await run(), printed];
  } finally {
    captured = undefined;
  }
}

function write(descriptor: number, text: string): void {
  if (captured === undefined) writeNow(descriptor, text);
  else captured[descriptor === STDOUT ? 'stdout' : 'stderr'] += text;
}

function writeNow(descriptor: number, text: string): void {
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

/** A plugin gets this line at once, before the answer, and shows it in the build's log. */
export function tellStep(text: string): void {
  if (captured !== undefined) writeNow(STDOUT, `\nstep ${printable(text)}\n`);
}

export function print(text: string): void {
  eraseProgress();
  write(STDOUT, text);
}

export function printToStderr(text: string): void {
  eraseProgress();
  write(STDERR, text);
}

export function warn(message: string): void {
  printToStderr(`warning: ${printable(message)}\n`);
}

export function printError(message: string): void {
  printToStderr(`error: ${printable(message)}\n`);
}

export async function stdoutColors(): Promise<Colors | undefined> {
  if (process.env.NO_COLOR || process.env.TERM === 'dumb' || terminalAt(STDOUT) === undefined) return undefined;
  return (await import('picocolors')).default.createColors(true);
}
