import { writeName } from '../baseline/names.js';
import type { ApiClasspathFindings } from '../checks/api-classpath.js';
import type { LackingDependency, Severity, UnreadModule } from '../checks/findings.js';
import type { Need } from '../needs/need.js';
import { isSlight } from '../needs/need.js';
import type { BuildTool } from '../project/options.js';
import { ranksInGroups } from '../support/collections.js';
import { withoutPackage } from '../support/names.js';
import { count } from '../support/text.js';
import type { Hints, Item, Phrase, Section } from './outline.js';
import { phrase } from './outline.js';
import { capitalized, dependencyCode, dependencyKey, howTo } from './scope-advice.js';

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

function groupItem(item: Pick<Item, 'mark' | 'name' | 'rule' | 'title'>, needs: readonly Need[], hints: Hints): Item {
  const exposures = ordered(needs);
  return { ...item, details: [...new Set(exposures.map(needLine))], exposures, rest: hints.deps };
}

function whyNeeded(needs: readonly Need[]): string {
  if (needs.some(({ reason }) => reason === 'signature')) return 'the API exposes it';
  if (!needs.every(isSlight)) return "a client's compiler loads it";
  return needs.some(({ reason }) => reason === 'foreign-member')
    ? 'members that the API inherits have it'
    : 'annotations in the API have it';
}

function standing({ declaredAs, direct }: LackingDependency): Phrase {
  if (declaredAs !== undefined) return phrase`is declared with ${declaredAs}`;
  return [
    direct === false
      ? 'comes with another dependency that users do not get'
      : 'is not on the compile classpath of users',
  ];
}

function lackingItem(dependency: LackingDependency, hints: Hints): Item {
  const { path, needs } = dependency;
  const title =
    path === undefined
      ? [`A dependency is on neither classpath, but ${whyNeeded(needs)}`]
      : phrase`${dependencyCode(dependency)} ${standing(dependency)}, but ${[whyNeeded(needs)]}`;
  return groupItem({ mark: '!', name: dependencyKey(dependency), rule: 'lacking-dependency', title }, needs, hints);
}

function lackingSection(lacking: readonly LackingDependency[], level: Severity, context: LackingContext): Section {
  const { buildTool, hints, file } = context;
  const needs = lacking.flatMap((dependency) => dependency.needs);
  const amount = count(lacking.length, 'dependency', 'dependencies');
  const how = capitalized(
    howTo(needs.every(({ reason }) => reason === 'annotation') ? 'give-annotations' : 'give', buildTool),
  );
  const otherwise = needs.some(({ reason }) => reason === 'signature')
    ? 'take it out of the API'
    : 'change what needs it';
  return {
    heading: [
      level === 'error'
        ? `Users cannot compile against ${amount}.`
        : `Some users may miss ${amount}. This fails no check.`,
    ],
    level,
    file,
    items: lacking.map((dependency) => lackingItem(dependency, hints)),
    advice: [
      phrase`${lacking.length > 1 ? phrase`For each: ${howTo('give', buildTool)}` : how}, or ${[otherwise]}.`,
      ...(level === 'error'
        ? [phrase`If it is optional by design, accept it in a file of ${hints.issuesOption}.`]
        : []),
    ],
  };
}

function unreadSection(modules: readonly UnreadModule[], level: Severity, { hints, file }: LackingContext): Section {
  const amount = count(modules.length, 'module');
  const clause = level === 'error' ? 'requires transitive' : 'requires static transitive';
  return {
    heading: [
      level === 'error'
        ? `Users on the module path cannot read ${amount} that the API exposes.`
        : `Users on the module path cannot read the annotations of ${amount}. This fails no check.`,
    ],
    level,
    file,
    items: modules.map(({ name, needs }) =>
      groupItem(
        {
          mark: '!',
          name,
          rule: 'unread-module',
          title: phrase`${name} is not reached by ${'requires transitive'}, but ${[whyNeeded(needs)]}`,
        },
        needs,
        hints,
      ),
    ),
    advice: [phrase`In module-info.java, write: ${modules.map(({ name }) => `${clause} ${name};`).join(' ')}`],
  };
}

export interface LackingContext {
  readonly buildTool: BuildTool | undefined;
  readonly hints: Hints;
  readonly file: string;
}

export function lackingSections({ lacking, unreadModules }: ApiClasspathFindings, context: LackingContext): Section[] {
  return (['error', 'warning'] as const)
    .flatMap((level) => [
      lackingSection(
        lacking.filter((found) => found.level === level),
        level,
        context,
      ),
      unreadSection(
        unreadModules.filter((found) => found.level === level),
        level,
        context,
      ),
    ])
    .filter(({ items }) => items?.length);
}
