import type { Lacking } from '../../checks/lacking.js';
import { groupBy } from '../../support/collections.js';
import { count, countIs, sample } from '../../support/text.js';
import { type Item, type Phrase, phrase, type Setting } from '../outline.js';
import { neededItem, whyNeeded } from './need-items.js';
import { capitalized, dependencyCode, howTo } from './scope-advice.js';
import { breadthOf, breaksNobody, whoBreaks, whoNeeds } from './who-breaks.js';
import { atMost, FEW, line, unlessFailing, type Wording } from './wording.js';

/** Whether the declaration would do, if only it were published. */
function isUnpublished({ declaredAs = '', usersVersion }: Lacking['dependency']): boolean {
  return usersVersion === undefined && /^(?:\w*[aA]pi|compile|the scope compile|files\(\.\.\.\))$/.test(declaredAs);
}

function standing(dependency: Lacking['dependency']): Phrase {
  const { declaredAs, direct, comesWith } = dependency;
  if (declaredAs !== undefined)
    return phrase`is declared with ${declaredAs}${[isUnpublished(dependency) ? ' and is not in the published metadata' : '']}`;
  if (direct !== false) return ['is not on the compile classpath of users'];
  return comesWith
    ? phrase`comes with ${comesWith}, and does not reach users`
    : ['comes with another dependency that users do not get'];
}

function titleOf({ dependency, reasons }: Lacking): Phrase {
  const { path, usersVersion } = dependency;
  if (usersVersion !== undefined)
    return phrase`${dependencyCode(dependency)} reaches users as ${usersVersion}, which lacks these classes`;
  const subject =
    path === undefined
      ? ['A dependency is on neither classpath']
      : phrase`${dependencyCode(dependency)} ${standing(dependency)}`;
  return phrase`${subject}, but ${[whyNeeded(reasons)]}`;
}

function item(found: Lacking): Item {
  return { ...neededItem(found, titleOf(found)), note: whoBreaks(found.reasons) };
}

/** The finding that another only comes with, as the build says. */
function bringerOf({ dependency: { comesWith, usersVersion } }: Lacking, all: readonly Lacking[]): Lacking | undefined {
  if (comesWith === undefined || usersVersion !== undefined) return undefined;
  return all.find(({ dependency }) => dependency.coordinates === comesWith);
}

function digest(all: readonly Lacking[]): readonly Item[] {
  const families = [...groupBy(all, (found) => bringerOf(found, all) ?? found)];
  const isDetailed = all[0]?.intent === 'mistake' || (all[0]?.intent === 'unknown' && families.length <= FEW);
  const breadth = (family: readonly Lacking[]): number =>
    family.flatMap(({ reasons }) => reasons).reduce((least, need) => Math.min(least, breadthOf(need)), Infinity);
  const lines = families
    .sort(([, a], [, b]) => breadth(a) - breadth(b))
    .map(([head, family]): Item => {
      const reasons = family.flatMap((found) => found.reasons);
      const others = family.filter((found) => found !== head).map(({ subject }) => subject.replace(/^[^:(]+:/, ''));
      const along = others.length === 0 ? [] : phrase`, with ${sample(others, 2)}`;
      if (!isDetailed)
        return line(phrase`${head.subject || ['Classes on neither classpath']}${along}: ${whoNeeds(reasons)}`);
      const whole = item({ ...head, reasons });
      return { ...whole, title: phrase`${whole.title ?? []}${along}` };
    });
  return isDetailed ? lines : atMost(lines, 'dependency', 'dependencies');
}

function heading(found: readonly Lacking[]): Phrase {
  const amount = count(found.length, 'dependency', 'dependencies');
  const mild = unlessFailing(found);
  if (mild !== '') return [`Some users may miss ${amount}.${mild}`];
  if (breaksNobody(found.flatMap(({ reasons }) => reasons))) return [`Users lack the annotations of ${amount}.`];
  if (found[0]?.intent === 'optional')
    return [
      `${countIs(found.length, 'dependency', 'dependencies')} optional, and these users have to add ${found.length === 1 ? 'it' : 'them'}.`,
    ];
  return [`Users need and do not get ${amount}.${found[0]?.intent === 'mistake' ? ' This is likely a mistake.' : ''}`];
}

function clearingAdvice(found: readonly Lacking[], { hints }: Setting): Phrase[] {
  const cleared = found.flatMap(({ subject, clearedBy }) => (clearedBy ? [{ subject, ...clearedBy }] : []));
  return [...groupBy(cleared, ({ value }) => value)].map(([value, group]) => {
    const key = group[0]?.key ?? 'exclude';
    const what = key === 'exclude' ? phrase`the package ${value}` : phrase`what is marked ${value}`;
    const names = sample(group.map(({ subject }) => subject));
    return phrase`Only ${what} needs ${names}. If that is not API, ${hints.setting(key, value)}`;
  });
}

function advice(found: readonly Lacking[], setting: Setting): Phrase[] {
  const reasons = found.flatMap((lacking) => lacking.reasons.map(({ reason }) => reason));
  const how = howTo(reasons.every((reason) => reason === 'annotation') ? 'give-annotations' : 'give', setting);
  const otherwise = reasons.includes('signature') ? 'take it out of the API' : 'change what needs it';
  const isByDesign = found[0]?.level === 'error' && found[0].intent === 'optional';
  const lead = isByDesign
    ? phrase`If every user should get one, ${how}`
    : found.length > 1
      ? phrase`For each: ${how}`
      : capitalized(how);
  const dependencies = found.map(({ dependency }) => dependency);
  const raise = dependencies
    .filter(({ usersVersion }) => usersVersion !== undefined)
    .map(
      (dependency) =>
        phrase`Only a published declaration raises the version of users, so name ${dependencyCode(dependency)} in one.`,
    );
  const publish = [
    'Users get only what the published pom names. A plain file, a bare artifact, shading, flattening or a profile can keep a dependency out of it.',
  ];
  return [
    ...raise,
    ...(dependencies.some(isUnpublished) ? [publish] : []),
    ...(dependencies.every(isUnpublished) ? [] : [phrase`${lead}${[isByDesign ? '' : `, or ${otherwise}`]}.`]),
    ...clearingAdvice(found, setting),
  ];
}

export const LACKING: Wording<Lacking> = {
  part: ({ level, intent }) => (level === 'error' ? intent : ''),
  heading,
  item,
  digest: (found) => digest(found[0]?.level === 'error' ? found : found.map((one) => ({ ...one, intent: 'unknown' }))),
  advice,
};
