// A build that has accepted a dependency may have thousands of needs of it. The check only has to see that there still is one.
import type { Entry } from '../baseline/accepted.js';
import type { Classpath, ClasspathEntry } from '../input/classpath.js';
import type { Need, NeedReason } from '../needs/need.js';
import type { Demand } from '../needs/search.js';
import type { Levels } from '../project/levels.js';
import { memoize } from '../support/collections.js';
import { dependencyName, lastingName } from './dependency-name.js';

/** What has been found of one dependency. */
class Progress {
  private readonly found: Set<NeedReason> = new Set();
  private isSettled: boolean = false;
  private readonly accepts: (reason: NeedReason) => boolean;

  constructor(
    entry: ClasspathEntry,
    isAccepted: (entry: Entry) => boolean,
    private readonly levels: Levels,
  ) {
    const subject = lastingName(dependencyName(entry));
    this.accepts = memoize((detail: NeedReason) => isAccepted({ word: 'dependency', subject, detail }));
  }

  note(reason: NeedReason): void {
    this.found.add(reason);
    this.isSettled ||= this.accepts(reason) && this.levels[reason] !== 'off';
  }

  /** The warnings of a dependency go with its accepted failures. */
  wants(reason: NeedReason): boolean {
    return this.accepts(reason) ? !this.found.has(reason) : !this.isSettled || this.levels[reason] === 'fail';
  }
}

export function demandFor({ classes }: Classpath, isAccepted: (entry: Entry) => boolean, levels: Levels): Demand {
  const progress = new Map<ClasspathEntry | undefined, Progress>();
  return {
    wants: (name, reason): boolean => progress.get(classes.get(name)?.entry)?.wants(reason) ?? true,
    note({ class: name, reason }: Need): void {
      const entry = classes.get(name)?.entry;
      if (entry !== undefined && !progress.has(entry)) progress.set(entry, new Progress(entry, isAccepted, levels));
      progress.get(entry)?.note(reason);
    },
  };
}
