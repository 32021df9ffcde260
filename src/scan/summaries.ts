import { prefetchBatch } from '../input/batch.js';
import { type Inputs, intoBatches } from '../input/inputs.js';
import { NONE } from '../support/collections.js';
import { MIB } from '../support/limits.js';
import type { ClassReader, ReadingOptions } from '../surface/class-reader.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { type Job, type JobResult, runJob } from './batch-job.js';

export interface Scheduling {
  /** The number of threads, the main one included. By default it follows the size of the input. */
  readonly jobs?: number | undefined;
  /** Called before any class is read. */
  readonly onStart?: ((classCount: number) => void) | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Small batches take little memory. Large ones take fewer handovers to the background. */
const BATCH_BYTES = MIB / 4;
const PREFETCHED_BATCH_BYTES = MIB;
const PREFETCHED_JOBS = 3;
/** Below this much class data, the handovers cost what inflating in the background saves. */
const PREFETCHED_FROM_BYTES = 32 * MIB;
/** A thread has to start, and to compile our code anew. It repays that from about this much class data. */
const BYTES_PER_THREAD = 16 * MIB;
const MAX_THREADS = 8;

async function threadCount({ byteCount }: Inputs, jobs: number | undefined): Promise<number> {
  if (jobs !== undefined) return jobs;
  const worthwhile = Math.min(MAX_THREADS, Math.floor(byteCount / BYTES_PER_THREAD));
  if (worthwhile < 2) return 1;
  // Inflating and V8's compiler keep one core busy.
  const freeCores = (await import('node:os')).availableParallelism() - 1;
  return Math.max(1, Math.min(worthwhile, freeCores));
}

function planJobs(inputs: Inputs, threads: number, prefetches: boolean): Job[] {
  const alone = prefetches ? PREFETCHED_BATCH_BYTES : BATCH_BYTES;
  const bytes = threads === 1 ? alone : Math.min(BATCH_BYTES, inputs.byteCount / (threads * 8));
  let end = 0;
  return intoBatches(inputs, bytes).map((batch) => {
    end += batch.classes.length;
    return { batch, start: end - batch.classes.length };
  });
}

/** Yields jobs for the main thread, while the next few are inflated in the background. */
async function* prefetching(nextJob: () => Job | undefined): AsyncGenerator<readonly [Job, Buffer[] | undefined]> {
  const queue: (readonly [Job, Promise<Buffer[] | undefined> | undefined])[] = [];
  for (;;) {
    while (queue.length < PREFETCHED_JOBS) {
      const job = nextJob();
      if (job === undefined) break;
      queue.push([job, prefetchBatch(job.batch)]);
    }
    const [job, bytes] = queue.shift() ?? [];
    if (job === undefined) return;
    // A turn of the event loop lets the answers of threads in.
    await new Promise(setImmediate);
    yield [job, await bytes];
  }
}

/** Summarizes every class, in input order. The result, and the first error, do not depend on the number of threads. */
export async function summarizeAll(
  inputs: Inputs,
  reader: ClassReader,
  options: ReadingOptions,
  { jobs: wantedThreads, onStart, onProgress }: Scheduling,
  warnings: string[],
): Promise<ClassSummary[]> {
  onStart?.(inputs.classCount);
  const threads = await threadCount(inputs, wantedThreads);
  const prefetches = threads > 1 || inputs.byteCount >= PREFETCHED_FROM_BYTES;
  const jobs = planJobs(inputs, threads, prefetches);
  const results = new Map<number, readonly ClassSummary[]>();
  let done = 0;
  const record = (start: number, summaries: readonly ClassSummary[]): readonly ClassSummary[] => {
    results.set(start, summaries);
    done += summaries.length;
    onProgress?.(done, inputs.classCount);
    return summaries;
  };

  let next = 0;
  const nextJob = (): Job | undefined => jobs[next++];
  const stop = (): void => {
    next = jobs.length;
  };
  const onResult = ({ start, summaries, metMarkers }: JobResult): void => {
    for (const marker of metMarkers) reader.metMarkers.add(marker);
    if (summaries === undefined) stop();
    else record(start, summaries);
  };
  const runThread = threads > 1 ? (await import('./threads.js')).runThread : undefined;
  const running = Array.from({ length: Math.min(threads - 1, jobs.length) }, () =>
    runThread?.(options, nextJob, onResult).catch((error: Error): void => {
      warnings.push(`a thread failed, and the main thread did its work: ${error.message}`);
    }),
  );
  try {
    for await (const [job, bytes] of prefetches ? prefetching(nextJob) : [])
      record(job.start, runJob(job, reader, bytes));
  } catch {
    stop();
  }
  await Promise.all(running);
  // What is still unanswered is done here, in order, which is where any error is thrown.
  for (const job of jobs) if (!results.has(job.start)) record(job.start, runJob(job, reader));
  return jobs.flatMap(({ start }) => results.get(start) ?? NONE);
}
