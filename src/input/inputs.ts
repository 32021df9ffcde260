import { ForeignCheckError } from '../support/errors.js';
import { MAX_RUN_BYTES, MAX_RUN_CLASSES } from '../support/limits.js';
import { sample } from '../support/text.js';
import { type Batch, checkSizes, sliceBatch } from './batch.js';
import { type Container, openContainers, type Versions } from './container.js';
import { whyNoClasses } from './layout.js';
import { jvmArtifactOf, rootNote } from './multiplatform.js';

export interface Inputs {
  readonly containers: readonly Container[];
  readonly classCount: number;
  /** The size of all class files, inflated. */
  readonly byteCount: number;
}

/** Lists the class files of all inputs, and holds them to the limits before any is inflated. */
export function openInputs(
  paths: readonly string[],
  { allowEmpty, versions }: { readonly allowEmpty: boolean; readonly versions: Versions },
): Inputs {
  const containers: Container[] = [];
  let classCount = 0;
  let byteCount = 0;
  for (const path of paths) {
    for (const container of openContainers(path, { verify: true, versions })) {
      containers.push(container);
      classCount += container.classes.length;
      checkSizes(container);
      byteCount += container.classes.reduce((sum, { size }) => sum + size, 0);
    }
    if (classCount > MAX_RUN_CLASSES) throw new ForeignCheckError(`${path}: over the limit of 1,000,000 classes a run`);
    if (byteCount > MAX_RUN_BYTES)
      throw new ForeignCheckError(`${path}: over the limit of 8 GiB of inflated classes a run`);
  }
  if (classCount === 0 && !allowEmpty) {
    const jvmArtifact = jvmArtifactOf(paths[0] ?? '', containers);
    if (jvmArtifact !== undefined) throw new ForeignCheckError(`${sample(paths)} ${rootNote(jvmArtifact)}`);
    const cause = containers.some(({ ignoredVersions }) => ignoredVersions > 0)
      ? 'those under META-INF/versions count only with `Multi-Release: true` in the manifest'
      : whyNoClasses(containers.flatMap(({ others }) => others));
    throw new ForeignCheckError(`${sample(paths)}: no class files found; ${cause} (--allow-empty accepts this)`);
  }
  return { containers, classCount, byteCount };
}

/** Cuts the inputs, in their order, into batches of about `bytes` each. */
export function intoBatches(inputs: { readonly containers: readonly Batch[] }, bytes: number): Batch[] {
  const batches: Batch[] = [];
  for (const container of inputs.containers) {
    let start = 0;
    let filled = 0;
    container.classes.forEach(({ size }, index) => {
      filled += size;
      if (filled < bytes && index < container.classes.length - 1) return;
      batches.push(sliceBatch(container, start, index + 1));
      start = index + 1;
      filled = 0;
    });
  }
  return batches;
}
