import { dependencyKey } from '../../checks/dependency-name.js';
import type { Dependency, DependencyStatus } from '../../checks/results.js';
import type { Deps } from '../../operations/deps.js';
import { phrase } from '../../problems/phrase.js';
import { count } from '../../support/text.js';
import { type Hints, type Item, type ListSection, type Section, sentence } from '../outline.js';
import { declarationBehind } from '../problems/concerns.js';
import { declarationFix } from '../problems/declarations.js';
import { declaredOf } from '../problems/declared.js';
import { otherwise } from '../problems/fixes.js';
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

export function scopeChanges({ result, findings, surplus, classpath }: Deps, hints: Hints): Section[] {
  const { dependencies, lacking, buildTool, inputs } = result;
  if (lacking === undefined) return [];
  const file = inputs[0] ?? '';
  const setting = { buildTool, hints, file };
  const lacked = new Map(
    findings.flatMap((found) => (found.lacked ? [[found.lacked.facts.path, found] as const] : [])),
  );
  const item = (dependency: Dependency): Item => {
    const { path, coordinates = path, status, provided } = dependency;
    const found = lacked.get(path);
    const change = provided ? 'withdraw' : status === 'annotations' ? 'annotations' : 'give';
    const entry = (found && declarationBehind(found)) ?? classpath.entries.find((one) => one.path === path);
    const fix = declarationFix(change, entry ? declaredOf(entry) : dependency, setting);
    const { text, lines = [] } = found?.lacked?.intent === 'optional' ? otherwise(fix) : fix;
    const title = phrase`${coordinates}: ${[WHY[status]]}. ${text}`;
    return {
      mark: provided ? '-' : '+',
      name: dependencyKey(dependency),
      problem: found?.problem.name,
      title,
      details: lines,
    };
  };
  const needed = dependencies.filter(({ path }) => lacked.has(path));
  const list = (verb: string, all: readonly Dependency[], more: Partial<ListSection>): ListSection[] => {
    const heading = [`Consumers ${verb} ${count(all.length, 'dependency', 'dependencies')}.`];
    return all.length === 0 ? [] : [{ kind: 'list', heading, file, items: all.map(item), ...more }];
  };
  const ofModules = findingSections(
    findings.filter(({ about }) => about === 'module'),
    setting,
  );
  const advice = surplus.every(({ direct }) => direct)
    ? []
    : [['One that another dependency brings along needs no change.']];
  const sections = [
    ...list('need and lack', needed, { level: 'warning' }),
    ...ofModules.map((section): Section => ({ ...section, level: 'warning' })),
    ...list('get and do not need', surplus, { level: 'note', advice }),
  ];
  return sections.length > 0 ? sections : [sentence(['Nothing to change: consumers get what they need, and no more.'])];
}
