/** The tool could not do its job. The message names the file, the entry and the cause. */
export class ForeignCheckError extends Error {
  override readonly name: string = 'ForeignCheckError';
}

/** Bytes that break their format or a limit. Whoever knows their file adds it with `locatedError`. */
export class FormatError extends Error {}

/** A compiler's metadata is damaged or too new. Never a reason to stop: the class is then judged by its bytecode. */
export class MetadataError extends Error {}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a part of the path is not a folder',
  EFBIG: 'the file would exceed the size that the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open; raise the limit (ulimit -n), or lower --jobs',
  ENAMETOOLONG: 'the name is too long',
  ENFILE: 'the system has too many files open',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
};

/** What to tell the reader. Any error that is not meant for them is our own fault. */
export function messageFor(error: unknown): string {
  return error instanceof ForeignCheckError ? error.message : `a fault in foreign-check itself: ${String(error)}`;
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Turns a format or system error into one about `place`. Any other error is returned as it is. */
export function locatedError(place: string, error: unknown): unknown {
  if (error instanceof FormatError) return new ForeignCheckError(`${place}: ${error.message}`);
  if (error instanceof Error && 'syscall' in error) {
    const cause = SYSTEM_CAUSES[errorCode(error) ?? ''] ?? error.message;
    return new ForeignCheckError(`${place}: ${cause}`, { cause: error });
  }
  return error;
}

/** Runs `action`, and reports its format and system errors as errors about `place`. */
export function at<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw locatedError(place, error);
  }
}

/** Runs `read`, on which no result may depend. Undefined if the bytes break their format. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}
