import { dependencyKey } from '../../checks/dependency-name.js';
import type { Lacking } from '../../checks/lacking.js';
import { groupBy } from '../../support/collections.js';
import { count, countIs, sample } from '../../support/text.js';
import { type Item, type Phrase, phrase, type Setting } from '../outline.js';
import { neededItem, whyNeeded } from './need-items.js';
import { annotationChange, capitalized, dependencyCode, howTo } from './scope-advice.js';
import { breadthOf, breaksNobody, whoBreaks, whoNeeds } from './who-breaks.js';
import { atMost, FEW, line, MAX_LINES, unlessFailing, type Wording } from './wording.js';

/** Whether the declaration would do, if only it were published. */
function isUnpublished({ dependency: { scope, usersVersion } }: Lacking): boolean {
  return scope === 'api' && usersVersion === undefined;
}

function standing(found: Lacking): Phrase {
  const { declaredAs, direct, comesWith, lackedBy } = found.dependency;
  const origin =
    declaredAs === undefined ? phrase`comes with ${comesWith ?? ''}` : phrase`is declared with ${declaredAs}`;
  const isKnown = (declaredAs ?? comesWith) !== undefined;
  if (lackedBy !== undefined)
    return phrase`${isKnown ? [...origin, ' and '] : []}${[`does not reach ${lackedBy}'s users`]}`;
  if (declaredAs !== undefined) return [...origin, isUnpublished(found) ? ' and is not in the published metadata' : ''];
  if (direct !== false) return ['is not on the compile classpath of users'];
  return isKnown ? [...origin, ', and does not reach users'] : ['comes with another dependency that users do not get'];
}

function acceptedFor({ asOptional, classCount }: NonNullable<Lacking['before']>): string {
  if (asOptional) return 'as optional';
  return classCount === 0 ? 'for single members only' : `for ${count(classCount, 'class')}`;
}

function titleOf(found: Lacking): Phrase {
  const { dependency, reasons, before } = found;
  const { path, usersVersion, lackedBy } = dependency;
  if (before && usersVersion === undefined)
    return phrase`${dependencyCode(dependency)} was accepted ${[acceptedFor(before)]}, and ${standing(found)}`;
  if (usersVersion !== undefined)
    return phrase`${dependencyCode(dependency)} reaches ${[lackedBy ? `${lackedBy}'s users` : 'users']} as ${usersVersion}, which lacks these classes`;
  const subject =
    path === undefined
      ? ['A dependency is on neither classpath']
      : phrase`${dependencyCode(dependency)} ${standing(found)}`;
  return phrase`${subject}, but ${[whyNeeded(reasons)]}`;
}

function item(found: Lacking): Item {
  const isWider = found.before?.asOptional === false;
  return {
    ...neededItem(found, titleOf(found)),
    note: phrase`${[isWider ? 'now also ' : '']}${whoBreaks(found.reasons)}`,
  };
}

const MAX_NAMED = 3;

/** A dependency in one line, with the declarations that need it if they are few. */
function briefItem(found: Lacking): Item {
  const { subject, reasons, dependency } = found;
  const along = dependency.comesWith
    ? phrase`, which comes with ${dependency.comesWith.replace(/(?<!project\(.*):[^:]*$/, '')}`
    : [];
  const breaking = breaksNobody(reasons) ? [] : reasons.filter((need) => !breaksNobody([need]));
  const { details } = item({ ...found, reasons: breaking });
  const title = phrase`${subject || ['Classes on neither classpath']}${along}: ${whoNeeds(reasons)}`;
  return line(title, details.length <= MAX_NAMED && found.level === 'error' ? details : []);
}

/** Each dependency has its line first. Declarations are named in the room that is left. */
function withinRoom(items: readonly Item[]): Item[] {
  let room = MAX_LINES - items.length;
  return items.map((brief) => {
    if (brief.details.length > room) return { ...brief, details: [] };
    room -= brief.details.length;
    return brief;
  });
}

function digest(all: readonly Lacking[]): readonly Item[] {
  const breadth = ({ reasons }: Lacking): number =>
    reasons.reduce((least, need) => Math.min(least, breadthOf(need)), Infinity);
  const ordered = all.toSorted((a, b) => breadth(a) - breadth(b));
  const part = partOf(all[0] as Lacking);
  const isDetailed = part === 'mistake' || part === 'wider' || (part !== 'optional' && all.length <= FEW);
  return isDetailed ? ordered.map(item) : atMost(withinRoom(ordered.map(briefItem)), 'dependency', 'dependencies');
}

function partOf({ level, intent, before }: Lacking): Lacking['intent'] | 'wider' | 'warning' {
  if (level !== 'error') return 'warning';
  return before?.asOptional === false ? 'wider' : intent;
}

function heading(found: readonly Lacking[]): Phrase {
  const amount = count(found.length, 'dependency', 'dependencies');
  const part = partOf(found[0] as Lacking);
  if (part === 'warning') return [`Some users may miss ${amount}.${unlessFailing(found)}`];
  if (part === 'wider') return [`More users now need ${amount} that ${found.length === 1 ? 'was' : 'were'} accepted.`];
  if (breaksNobody(found.flatMap(({ reasons }) => reasons))) return [`Users lack the annotations of ${amount}.`];
  if (part === 'optional')
    return [
      `${countIs(found.length, 'dependency', 'dependencies')} optional, and these users have to add ${found.length === 1 ? 'it' : 'them'}.`,
    ];
  return [`Users need and do not get ${amount}.${part === 'mistake' ? ' This is likely a mistake.' : ''}`];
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

const ONE_TOOL: Readonly<Record<'Gradle' | 'Maven', Phrase>> = {
  Maven: phrase`Gradle's users read the module metadata, and get it. Maven's read the pom, which has to name it in this version, with the scope ${'compile'}.`,
  Gradle: phrase`Maven's users read the pom, and get it. Gradle's read the module metadata, which ${'withXml'} does not change.`,
};

const IN_PROFILE: Phrase = [
  'Gradle ignores a profile that the JDK or the operating system activates. Declare the dependency outside the profile.',
];

/** Only the module metadata leads from the root of a multiplatform library to its classes. */
function oneToolAdvice({ dependency }: Lacking, { buildTool }: Setting): Phrase[] {
  const { lackedBy, scope, usersVersion } = dependency;
  const artifact = dependencyKey(dependency);
  if (lackedBy === 'Maven' && scope === 'api' && usersVersion === undefined && artifact.endsWith('-jvm'))
    return [
      phrase`Maven reads only poms, so it gets the root of this multiplatform library, which has no classes. Declare ${artifact} in its place.`,
    ];
  if (lackedBy === 'Gradle' && buildTool === 'maven') return [IN_PROFILE];
  return lackedBy ? [ONE_TOOL[lackedBy]] : [];
}

function advice(found: readonly Lacking[], setting: Setting): Phrase[] {
  const reasons = found.flatMap((lacking) => lacking.reasons.map(({ reason }) => reason));
  const dependencies = found.map(({ dependency }) => dependency);
  const how = howTo(
    reasons.every((reason) => reason === 'annotation' || reason === 'enum-constant')
      ? annotationChange(dependencies)
      : 'give',
    setting,
    dependencies,
  );
  const otherwise = reasons.includes('signature') ? 'take it out of the API' : 'change what needs it';
  const isByDesign = partOf(found[0] as Lacking) === 'optional';
  const lead = isByDesign
    ? phrase`If every user should get one, ${how}`
    : found.length > 1
      ? phrase`For each: ${how}`
      : capitalized(how);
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
    ...new Set(found.flatMap((one) => oneToolAdvice(one, setting))),
    ...(found.some((one) => isUnpublished(one) && !one.dependency.lackedBy) ? [publish] : []),
    ...(found.every((one) => isUnpublished(one) || one.dependency.lackedBy)
      ? []
      : [phrase`${lead}${[isByDesign ? '' : `, or ${otherwise}`]}.`]),
    ...clearingAdvice(found, setting),
  ];
}

export const LACKING: Wording<Lacking> = { part: partOf, heading, item, digest, advice };
