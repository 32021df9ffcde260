import type { BrokenModule } from '../../checks/broken-modules.js';
import type { ModuleFault } from '../../checks/results.js';
import { type Phrase, phrase } from '../outline.js';
import { unlessFailing, type Wording } from './wording.js';

const STATEMENTS: Readonly<Record<ModuleFault['fault'], (name: string) => Phrase>> = {
  name: (name) => phrase`The ${'Automatic-Module-Name'} ${name} is not a legal module name`,
  requires: (name) => phrase`The module requires ${name}, which consumers do not get even at run time`,
  exports: (name) => phrase`The module exports ${name}, but the jar does not have that package`,
};

const FIXES: Readonly<Record<ModuleFault['fault'], Phrase>> = {
  name: ['Use Java identifiers between the dots, without dashes or keywords.'],
  requires: phrase`Write ${'requires static'} for a dependency that is optional.`,
  exports: phrase`Remove the ${'exports'}, or put the package into the jar.`,
};

export const BROKEN_MODULE: Wording<BrokenModule> = {
  heading: (found) => [`The jar cannot be used on the module path.${unlessFailing(found)}`],
  item: ({ kind, fault: { fault, name } }) => ({
    mark: '!',
    name,
    rule: kind,
    title: STATEMENTS[fault](name),
    details: [],
    exposures: [],
  }),
  advice: (found) => [...new Set(found.map(({ fault }) => FIXES[fault.fault]))],
};
