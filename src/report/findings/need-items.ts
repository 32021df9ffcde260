import { writeName } from '../../baseline/names.js';
import type { FindingOf } from '../../checks/all.js';
import { isSlight, type Need } from '../../needs/need.js';
import { ranksInGroups } from '../../support/collections.js';
import { withoutPackage } from '../../support/names.js';
import type { Item, Phrase } from '../outline.js';
import { breadthOf } from './who-breaks.js';

/** What breaks the most users comes first, and of that one for each class, since a long list is cut. */
function ordered(needs: readonly Need[]): Need[] {
  const ranks = ranksInGroups(needs, (need) => need.class);
  const weight = (need: Need): number => (need.reason === 'signature' ? 0 : isSlight(need) ? 2 : 1);
  const rank = (need: Need): number => ranks.get(need) ?? 0;
  return needs.toSorted((a, b) => breadthOf(a) - breadthOf(b) || weight(a) - weight(b) || rank(a) - rank(b));
}

/** Names the class, unless the description does. */
function needLine({ class: name, reason, description }: Need): string {
  const simple = withoutPackage(name).replace(/^.*\$(?=.)/, '');
  const isNamed =
    reason === 'requires-transitive' ||
    (reason === 'signature' && description.split(/[^\p{L}\p{N}_]+/u).includes(simple));
  return isNamed ? description : `${writeName(name)}: ${description}`;
}

/** A dependency or module, with what needs it. */
export function neededItem(found: FindingOf<'lacking-dependency' | 'unread-module'>, title: Phrase): Item {
  const exposures = ordered(found.reasons);
  const details = [...new Set(exposures.map(needLine))];
  return { mark: '!', name: found.subject, rule: found.kind, title, details, exposures, rest: '' };
}

export function whyNeeded(needs: readonly Need[]): string {
  if (needs.some(({ reason }) => reason === 'signature')) return 'the API exposes it';
  if (!needs.every(isSlight)) return "a consumer's compiler loads it";
  return needs.some(({ reason }) => reason === 'foreign-member')
    ? 'members that the API inherits have it'
    : needs.some(({ reason }) => reason === 'annotation')
      ? 'annotations in the API have it'
      : 'annotations on members have its constants';
}
