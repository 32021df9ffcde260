import { parentPort, workerData } from 'node:worker_threads';
import { ClassReader, type ReadingOptions } from '../surface/class-reader.js';
import type { ClassSummary } from '../surface/model/summary.js';
import { type Job, type JobResult, runJob } from './batch-job.js';

function attempt(job: Job, reader: ClassReader): ClassSummary[] | undefined {
  try {
    return runJob(job, reader);
  } catch {
    return undefined;
  }
}

/** What a thread does: it answers jobs until it is ended. */
export function serveJobs(): void {
  const reader = new ClassReader(workerData as ReadingOptions);
  parentPort?.on('message', (job: Job): void => {
    const summaries = attempt(job, reader);
    const result: JobResult = { start: job.start, summaries, metMarkers: [...reader.metMarkers] };
    parentPort?.postMessage(result);
  });
}
