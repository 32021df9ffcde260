import { NONE } from '../support/collections.js';
import type { Listing } from '../surface/listing.js';
import { joinLines } from './lines.js';
import { writeName } from './names.js';
import { type Baseline, commentKey } from './parse.js';

const INDENT = '    ';

/** The text of a baseline, with the comments and line ends of the `previous` one. */
export function renderBaseline(listing: Listing, previous?: Baseline): string {
  const comments = previous?.comments.size ? previous.comments : undefined;
  const hasUsages = [...listing.values()].some((users) => users.length > 0);
  const lines: string[] = [];
  const add = (indent: string, name: string, user?: string): void => {
    for (const comment of comments?.get(commentKey(name, user)) ?? NONE) lines.push(indent + comment);
    lines.push(indent + writeName(user ?? name));
  };
  for (const [name, users] of listing) {
    if (hasUsages && lines.length > 0) lines.push('');
    add('', name);
    for (const user of users) add(INDENT, name, user);
  }
  // As JetBrains' plugin has it: a final newline with usages, and none without.
  return joinLines(lines, previous, hasUsages);
}
