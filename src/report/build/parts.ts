// What `report` keeps of one module. It is plain data, as a plugin holds it until the last module is done.

import { type Judged, passes } from '../../checks/finding.js';
import { summaryOf } from '../../checks/listing.js';
import type { Look } from '../../operations/check/look.js';
import { prose } from '../../problems/phrase.js';
import { TIERS, type Tier } from '../../problems/problem.js';
import type { Module } from '../../project/module.js';
import { GRADES } from '../commands/audit.js';
import { settingOf } from '../commands/check.js';
import { accountsIn, type Hints, type ModulePart, type Setting, sentence } from '../outline.js';
import { findingSections } from '../problems/sections.js';

export interface Part extends ModulePart {
  /** True if a check would fail for its findings. */
  readonly fails: boolean;
  /** Why it was not judged, or not for its consumers. */
  readonly gap?: string;
  readonly data: object;
}

// biome-ignore format: a table
const VERDICTS: Readonly<Partial<Record<Tier, ModulePart['verdict']>>> = {
  mistake: GRADES.mistake,
  spills: GRADES.optional,
  intended: GRADES.optional,
};

export function partOfModule(name: string, look: Look & { readonly module: Module }, hints: Hints): Part {
  const { findings, result, overview, module } = look;
  const sections = findingSections(findings, settingOf(look, hints));
  const tier = TIERS.find((one) => accountsIn(sections).some((account) => account.tier === one));
  const isUnchecked = module.apiClasspath === undefined && !module.unresolved?.length;
  const gap = module.uncheckedBecause ? 'nobody compiles against it' : 'the consumer check is off';
  const verdict = (tier && VERDICTS[tier]) ?? GRADES[isUnchecked ? 'not-judged' : 'fine'];
  const data = { name, ...result };
  return {
    name,
    verdict,
    overview,
    sections,
    warnings: result.warnings,
    fails: !result.ok,
    ...(isUnchecked && { gap }),
    data,
  };
}

/** For the findings that belong to no module. */
export function partOfProject(name: string, findings: readonly Judged[], setting: Setting): Part[] {
  if (findings.length === 0) return [];
  const data = { name, findings: findings.map(summaryOf) };
  return [
    {
      name,
      verdict: GRADES['not-judged'],
      sections: findingSections(findings, setting),
      warnings: [],
      fails: !passes(findings),
      data,
    },
  ];
}

export function unreadPart(name: string, error: string): Part {
  const sections = [sentence(prose(error))];
  return {
    name,
    verdict: GRADES['not-judged'],
    sections,
    warnings: [],
    fails: true,
    gap: error,
    data: { name, error },
  };
}
