import { writeName } from '../baseline/names.js';
import type { FindingOf } from '../checks/all.js';
import type { Lacking } from '../checks/lacking.js';
import { isSlight, type Need } from '../needs/need.js';
import { ranksInGroups } from '../support/collections.js';
import { withoutPackage } from '../support/names.js';
import { type Item, type Phrase, phrase, type Setting } from './outline.js';
import { capitalized, dependencyCode, howTo } from './scope-advice.js';

/** The strongest reasons come first, and among them one for each class, since a long list is cut. */
function ordered(needs: readonly Need[]): Need[] {
  const ranks = ranksInGroups(needs, (need) => need.class);
  const weight = (need: Need): number => (need.reason === 'signature' ? 0 : isSlight(need) ? 2 : 1);
  return needs.toSorted((a, b) => weight(a) - weight(b) || (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
}

/** Names the class, unless the description does. */
function needLine({ class: name, reason, description }: Need): string {
  const simple = withoutPackage(name).replace(/^.*\$(?=.)/, '');
  const isNamed =
    reason === 'requires-transitive' ||
    (reason === 'signature' && description.split(/[^\p{L}\p{N}_]+/u).includes(simple));
  return isNamed ? description : `${writeName(name)}: ${description}`;
}

function groupItem(found: FindingOf<'lacking-dependency' | 'unread-module'>, title: Phrase, { hints }: Setting): Item {
  const exposures = ordered(found.reasons);
  const details = [...new Set(exposures.map(needLine))];
  return { mark: '!', name: found.subject, rule: found.kind, title, details, exposures, rest: hints.deps };
}

function whyNeeded(needs: readonly Need[]): string {
  if (needs.some(({ reason }) => reason === 'signature')) return 'the API exposes it';
  if (!needs.every(isSlight)) return "a client's compiler loads it";
  return needs.some(({ reason }) => reason === 'foreign-member')
    ? 'members that the API inherits have it'
    : 'annotations in the API have it';
}

function standing({ declaredAs, direct }: Lacking['dependency']): Phrase {
  if (declaredAs !== undefined) return phrase`is declared with ${declaredAs}`;
  return [
    direct === false
      ? 'comes with another dependency that users do not get'
      : 'is not on the compile classpath of users',
  ];
}

export function lackingItem(found: Lacking, setting: Setting): Item {
  const { dependency, reasons } = found;
  const title =
    dependency.path === undefined
      ? [`A dependency is on neither classpath, but ${whyNeeded(reasons)}`]
      : phrase`${dependencyCode(dependency)} ${standing(dependency)}, but ${[whyNeeded(reasons)]}`;
  return groupItem(found, title, setting);
}

export function lackingAdvice(found: readonly Lacking[], { buildTool, hints }: Setting): Phrase[] {
  const reasons = found.flatMap((lacking) => lacking.reasons.map(({ reason }) => reason));
  const change = reasons.every((reason) => reason === 'annotation') ? 'give-annotations' : 'give';
  const how = found.length > 1 ? phrase`For each: ${howTo('give', buildTool)}` : capitalized(howTo(change, buildTool));
  const otherwise = reasons.includes('signature') ? 'take it out of the API' : 'change what needs it';
  const optional = phrase`If it is optional by design, accept it in a file of ${hints.issuesOption}.`;
  return [phrase`${how}, or ${[otherwise]}.`, ...(found[0]?.level === 'error' ? [optional] : [])];
}

export function unreadItem(found: FindingOf<'unread-module'>, setting: Setting): Item {
  const title = phrase`${found.subject} is not reached by ${'requires transitive'}, but ${[whyNeeded(found.reasons)]}`;
  return groupItem(found, title, setting);
}
