import type { Unread } from '../../checks/unread-modules.js';
import { count, sample } from '../../support/text.js';
import { type Item, type Phrase, phrase } from '../outline.js';
import { neededItem, whyNeeded } from './need-items.js';
import { breaksNobody, whoNeeds } from './who-breaks.js';
import { atMost, FEW, line, unlessFailing, type Wording } from './wording.js';

const MAX_LINES = 8;

function heading(found: readonly Unread[]): Phrase {
  const amount = count(found.length, 'module');
  const what = breaksNobody(found.flatMap(({ reasons }) => reasons))
    ? `cannot read the annotations of ${amount}`
    : `have to require ${amount} that the API exposes`;
  return [`Only users on the module path: they ${what}.${unlessFailing(found)}`];
}

/** A module that users lack is reported as a dependency too, so those share a line. */
function digest(found: readonly Unread[]): readonly Item[] | undefined {
  if (found.length <= FEW) return undefined;
  const given = found.filter(({ clause }) => clause !== undefined);
  const lacked = found.filter(({ clause }) => clause === undefined).map(({ subject }) => subject);
  const lines = given.map(({ subject, reasons }) => line(phrase`${subject}: ${whoNeeds(reasons)}`));
  return [
    ...atMost(lines, 'module', undefined, MAX_LINES),
    ...(lacked.length > 0 ? [line(phrase`${sample(lacked)}, which users do not get`)] : []),
  ];
}

function advice(found: readonly Unread[]): Phrase[] {
  const clauses = found.flatMap(({ clause }) => clause ?? []);
  const lacked = found.filter(({ clause }) => clause === undefined).map(({ subject }) => subject);
  const warning = phrase`Add no ${'transitive'} for ${sample(lacked, 1)} unless users get the dependency: even with ${'static'}, no module of theirs would compile without it.`;
  return [
    ...(clauses.length > 0 ? [phrase`In module-info.java, write: ${clauses.join(' ')}`] : []),
    ...(lacked.length > 0 ? [warning] : []),
  ];
}

export const UNREAD: Wording<Unread> = {
  heading,
  item: (found) =>
    neededItem(
      found,
      phrase`${found.subject} is not reached by ${'requires transitive'}, but ${[whyNeeded(found.reasons)]}`,
    ),
  digest,
  advice,
};
