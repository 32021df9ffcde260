import type { Finding } from '../../checks/all.js';
import { groupBy } from '../../support/collections.js';
import { cutDetails, type Section, type Setting } from '../outline.js';
import { KINDS, type Worded } from './kinds.js';
import type { Wording } from './wording.js';

function sectionOf(group: readonly Finding[], wording: Wording<Finding>, setting: Setting): Section {
  const first = group[0] as Finding;
  const items = group.map((found) => wording.item(found, setting));
  const digest = wording.digest?.(group, setting);
  const isCut = (digest ?? items).some(
    (item) => item.rest === '' && (item.details.length === 0 || cutDetails(item, {}).more > 0),
  );
  return {
    heading: wording.heading(group, setting),
    level: first.level,
    file: setting.file,
    items,
    digest,
    isCut,
    advice: wording.advice(group, setting),
  };
}

/** What consumers cannot resolve or lack comes first, and of that the likely mistakes. */
function rankOf(found: Finding): number {
  if (found.kind === 'unresolved-dependency') return -1;
  if (found.kind !== 'lacking-dependency') return 3;
  return found.intent === 'mistake' ? 0 : found.before ? 1 : 2;
}

/** A section for each level, kind and part. */
export function findingSections(findings: readonly Finding[], setting: Setting): Section[] {
  const worded = findings.filter(({ kind }) => kind !== 'stale-baseline').sort((a, b) => rankOf(a) - rankOf(b));
  const wordingOf = ({ kind }: Finding): Wording<Finding> => KINDS[kind as Worded] as Wording<Finding>;
  return (['error', 'warning'] as const).flatMap((level) => {
    const groups = groupBy(
      worded.filter((found) => found.level === level),
      (found) => `${found.kind} ${wordingOf(found).part?.(found)}`,
    );
    return [...groups.values()].map((group) => sectionOf(group, wordingOf(group[0] as Finding), setting));
  });
}
