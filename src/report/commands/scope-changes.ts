import { dependencyKey } from '../../checks/dependency-name.js';
import type { Dependency, DependencyStatus } from '../../checks/results.js';
import type { DepsResult } from '../../operations/results.js';
import { count } from '../../support/text.js';
import { annotationChange, dependencyCode, howTo } from '../findings/scope-advice.js';
import { findingSections } from '../findings/sections.js';
import { type Hints, type Item, phrase, type Section } from '../outline.js';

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
    const change = provided ? 'withdraw' : status === 'annotations' ? annotationChange([dependency]) : 'give';
    return {
      mark: provided ? '-' : '+',
      name: dependencyKey(dependency),
      rule: provided ? 'surplus-dependency' : 'lacking-dependency',
      title: phrase`${dependencyCode(dependency)}: ${howTo(change, { buildTool, hints }, [dependency])}`,
      details: [WHY[status]],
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
    { heading: [`Users need and lack ${amount(lacking)}.`], level: 'warning', file, items: lacking.map(item) },
    ...findingSections(unread, { buildTool, hints, file }).map(
      (section): Section => ({ ...section, level: 'warning', digest: undefined }),
    ),
    {
      heading: [`Users get and do not need ${amount(surplus)}.`],
      level: 'note',
      file,
      items: surplus.map(item),
      advice: surplus.every(({ direct }) => direct)
        ? []
        : [['One that another dependency brings along needs no change.']],
    },
  ];
  const sections = candidates.filter(({ items }) => items?.length);
  return sections.length > 0
    ? sections
    : [{ heading: ['Nothing to change: users get what they need, and no more.'], file }];
}
