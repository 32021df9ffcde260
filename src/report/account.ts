// One finding before it has a format, and the sentences that every format makes of it.
import type { Example } from '../examples/find.js';
import type { ConsumerTool } from '../input/classpath.js';
import type { ProblemName } from '../problems/all.js';
import { listing, type Phrase, phrase, plainText, prose } from '../problems/phrase.js';
import type { ConsumerKind, Tier } from '../problems/problem.js';
import type { Edit } from '../project/scripts/spot.js';
import { count } from '../support/text.js';
import type { SourceLocation } from '../surface/model/exposure.js';

export type Level = 'error' | 'warning' | 'note';

/** A declaration that needs a class. */
export interface Place {
  readonly text: Phrase;
  readonly source?: SourceLocation | undefined;
}

export interface Fix {
  readonly text: Phrase;
  /** Lines of a build script, each starting with `-` or `+`. */
  readonly lines?: readonly string[];
  /** The file and line of the declaration, if it was found. */
  readonly at?: string;
  readonly edit?: Edit;
}

/** One finding, in the order in which a reader gets it. */
export interface Account {
  readonly subject: string;
  readonly problem: ProblemName;
  readonly level: Level;
  readonly tier: Tier;
  /** The kinds of consumers that it can break, and their build tools. */
  readonly affects: readonly (ConsumerKind | ConsumerTool)[];
  /** What a reader knows the subject as. */
  readonly name: string;
  /** How many API classes need it, or something below it. Absent if it is about no class. */
  readonly reach: Reach | undefined;
  /** The first of those classes. Empty if there is none. */
  readonly owner: Phrase;
  readonly headline: Phrase;
  /** All that is said of it among many of its kind. */
  readonly brief: Phrase;
  /** Present if its subject was accepted for less. */
  readonly acceptedBefore: Phrase | undefined;
  readonly explanation: readonly Phrase[];
  readonly places: readonly Place[];
  readonly morePlaces: number;
  readonly allPlaces: readonly Place[];
  readonly example: Pick<Example, 'language' | 'snippet'> | undefined;
  readonly fixes: readonly Fix[];
  /** The file and line of the declaration to change. Modules that inherit the line share it. */
  readonly at: string | undefined;
  /** Empty unless they are all that it takes to mend a mistake. */
  readonly edits: readonly Edit[];
  /** The findings that the same change mends, such as those of the dependencies that come with this one. */
  readonly below: readonly Account[];
}

export interface Reach {
  readonly classes: number;
  readonly of: number;
}

/** The id of a module on a page, or of one of its findings. */
export function anchorOf(module: string, account?: Pick<Account, 'problem' | 'subject' | 'level'>): string {
  const words = ['module', module, ...(account ? [account.level, account.problem, account.subject] : [])];
  return words.join('-').replace(/[^A-Za-z0-9.-]/g, (sign) => `_${sign.charCodeAt(0).toString(16)}`);
}

/** What a reader is told first of a finding. */
export function leadOf({ reach, explanation, below }: Account): Phrase[] {
  const ofReach = reach ? [[`It is needed by ${reachText(reach)}.`]] : [];
  const names = [...new Set(below.map(({ name }) => name))];
  const ofBelow =
    names.length > 0
      ? [phrase`The same change mends ${[count(below.length, 'more finding')]}, for ${listing(names)}.`]
      : [];
  return [...ofReach, ...explanation, ...ofBelow];
}

/** All that is said of a finding among many of its kind. */
export function briefOf(account: Account): Phrase {
  const { brief, reach, name, acceptedBefore } = account;
  const words = isOptionalPart(account)
    ? phrase`${name} (${prose(reachWithOwner(account))})`
    : reach
      ? phrase`${brief} (${[reachText(reach)]})`
      : brief;
  return acceptedBefore ? phrase`${words} ${acceptedBefore}` : words;
}

/** Its name and its reach then say all that a list needs. */
export function isOptionalPart({ tier, reach }: Account): boolean {
  return (tier === 'intended' || tier === 'spills') && reach !== undefined;
}

/** As in `3 of 19 API classes, such as Catalog`. */
export function reachWithOwner({ reach, owner }: Account): string {
  if (reach === undefined || owner.length === 0) return reach ? reachText(reach) : '';
  return `${reachText(reach)}${reach.classes > 1 ? ', such as' : ':'} ${plainText(owner)}`;
}

export function reachText({ classes, of }: Reach): string {
  return `${classes} of ${count(of, 'API class')}`;
}
