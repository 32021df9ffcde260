import type { ClassSet } from '../model/api.js';
import { type Cause, HIDDEN } from '../model/cause.js';
import type { ClassSummary } from '../model/summary.js';

// A protected declaration is API when outside code can extend its class, or an API class that inherits it.

/** Whether outside code can extend the class itself, if that is API. */
export function isExtensible({ byName }: ClassSet, { subclassing, permitted }: ClassSummary): boolean {
  // A permitted subclass that is not among the inputs may be open.
  return subclassing === 'open' || (subclassing === 'closed' && permitted?.some((name) => !byName.has(name)) === true);
}

/** Why nobody can use what is protected in this class. */
export function protectedCause({ subclassing }: ClassSummary): Cause {
  return subclassing === undefined ? HIDDEN['protected-in-final'] : HIDDEN['protected-in-closed'];
}
