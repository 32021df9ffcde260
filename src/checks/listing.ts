// Findings as the fields of a result.
import { sourceFileOf } from '../examples/find.js';
import { withoutTraces } from '../needs/need.js';
import { phrase, plainText } from '../problems/phrase.js';
import { fails, type Judged, nameOf } from './finding.js';
import type { FindingLists, FindingSummary, LackingDependency, Standing, WithSeverity } from './results.js';

export function standingOf({ problem, level }: Judged): Standing {
  return {
    problem: problem.name,
    ...(level === 'accepted' && { accepted: true }),
    ...(level === 'warning' && { level }),
  };
}

export function withSeverity(found: Judged): WithSeverity {
  return { ...standingOf(found), level: fails(found) ? 'error' : 'warning' };
}

export function asLacking(found: Judged): LackingDependency {
  const example = fails(found) ? found.findExample?.(found.needs) : undefined;
  return {
    ...found.lacked?.facts,
    ...withSeverity(found),
    needs: withoutTraces(found.needs),
    ...(example && { example: { language: example.language, code: sourceFileOf(example) } }),
    ...(found.acceptedBefore && { wasAccepted: true }),
    ...(found.clearedBy && { clearedBy: found.clearedBy }),
  };
}

export function summaryOf(found: Judged): FindingSummary {
  const headline = found.wording.headline({ name: phrase`${nameOf(found)}`, detail: phrase`${found.detail ?? ''}` });
  return { ...withSeverity(found), subject: found.subject, message: plainText(headline) };
}

export function listsOf(findings: readonly Judged[]): FindingLists {
  const always: FindingLists = {
    missing: [],
    missingSupertypes: [],
    lacking: [],
    unreadModules: [],
    denied: [],
    hiddenTypes: [],
  };
  const lists: Record<string, readonly unknown[]> = { ...always };
  for (const found of findings)
    for (const [field, items] of Object.entries(found.listed?.(found) ?? {}))
      lists[field] = [...(lists[field] ?? []), ...items];
  return { ...always, ...lists };
}
