import { dependencyKey } from '../../checks/dependency-name.js';
import type { Dependency, DependencyStatus } from '../../checks/results.js';
import type { DepsResult } from '../../operations/results.js';
import { count } from '../../support/text.js';
import { type Hints, type Item, phrase, type Section } from '../outline.js';
import { declarationFix } from '../problems/declarations.js';
import { findingSections } from '../problems/sections.js';

// What `deps` leads with when it knows what consumers get.

const WHY: Readonly<Record<DependencyStatus, string>> = {
  api: 'the API exposes it',
  ignored: 'the API exposes classes of it that are ignored',
  supertypes: 'it holds supertypes of exposed classes',
  needed: "a consumer's compiler loads it",
  inherited: 'members that the API inherits have it',
  annotations: 'annotations in the API have it',
  unexposed: 'nothing in the API needs it',
};

export function scopeChanges(result: DepsResult, hints: Hints): Section[] {
  const { dependencies, unreadModules, buildTool, inputs } = result;
  if (unreadModules === undefined) return [];
  const file = inputs[0] ?? '';
  const item = (dependency: Dependency): Item => {
    const { status, provided } = dependency;
    const change = provided ? 'withdraw' : status === 'annotations' ? 'annotations' : 'give';
    const { text, lines = [] } = declarationFix(change, dependency, { buildTool, hints, file });
    return {
      mark: provided ? '-' : '+',
      name: dependencyKey(dependency),
      rule: provided ? 'surplus-dependency' : 'lacking-dependency',
      title: phrase`${dependency.coordinates ?? dependency.path}: ${[WHY[status]]}. ${text}`,
      details: lines,
      exposures: [],
    };
  };
  const lacking = dependencies.filter(({ path }) => result.lacking?.some((found) => found.path === path));
  const surplus = dependencies.filter(
    ({ status, provided, direct }) => status === 'unexposed' && provided && direct !== false,
  );
  const amount = ({ length }: readonly Dependency[]): string => count(length, 'dependency', 'dependencies');
  const unread = unreadModules.map(
    ({ name, level, needs, clause }) =>
      ({ kind: 'unread-module', level, subject: name, reasons: needs, clause }) as const,
  );
  const candidates: Section[] = [
    { heading: [`Consumers need and lack ${amount(lacking)}.`], level: 'warning', file, items: lacking.map(item) },
    ...findingSections(unread, { buildTool, hints, file }).map(
      (section): Section => ({ ...section, level: 'warning' }),
    ),
    {
      heading: [`Consumers get and do not need ${amount(surplus)}.`],
      level: 'note',
      file,
      items: surplus.map(item),
      advice: surplus.every(({ direct }) => direct)
        ? []
        : [['One that another dependency brings along needs no change.']],
    },
  ];
  const sections = candidates.filter(({ items, account }) => account ?? items?.length);
  return sections.length > 0
    ? sections
    : [{ heading: ['Nothing to change: consumers get what they need, and no more.'], file }];
}
