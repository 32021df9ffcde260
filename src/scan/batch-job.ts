import { parseClassFile } from '../classfile/class-file.js';
import { type Batch, placeOf, readBatch } from '../input/batch.js';
import { locatedError } from '../support/errors.js';
import type { ClassReader } from '../surface/class-reader.js';
import type { ClassSummary } from '../surface/model/summary.js';

export interface Job {
  readonly batch: Batch;
  /** The ordinal of the batch's first class. */
  readonly start: number;
}

/** What a thread answers to a job. Without summaries it has failed, and the main thread does it again to learn why. */
export interface JobResult {
  readonly start: number;
  readonly summaries?: readonly ClassSummary[];
  readonly metMarkers: readonly string[];
}

export function runJob({ batch, start }: Job, reader: ClassReader, prefetched?: readonly Buffer[]): ClassSummary[] {
  const contents = prefetched ?? readBatch(batch);
  reader.startBatch(batch, contents);
  return contents.map((bytes, index) => {
    try {
      return reader.summarize(parseClassFile(bytes, reader.names), start + index);
    } catch (error) {
      throw locatedError(placeOf(batch, index), error);
    }
  });
}
