import { NONE } from '../../support/collections.js';
import type { Position } from './position.js';

/** The classes at one position of a declaration. */
export interface Mention {
  readonly classes: readonly string[];
  readonly position: Position;
}

/** Takes what a declaration mentions. */
export interface Mentions {
  add(classes: readonly string[], position: Position): void;
  /** Takes the names that its metadata still has for classes that were relocated. */
  addStale(classes: readonly string[], position: Position): void;
}

export class MentionList implements Mentions {
  readonly all: Mention[] = [];
  stale: readonly Mention[] = NONE;

  add(classes: readonly string[], position: Position): void {
    if (classes.length > 0) this.all.push({ classes, position });
  }

  addStale(classes: readonly string[], position: Position): void {
    if (classes.length > 0) this.stale = [...this.stale, { classes, position }];
  }
}
