// Findings as the fields of a result.
import { type Finding, type FindingOf, ofKind } from '../checks/all.js';
import { classWithReasons } from '../checks/exposed-classes.js';
import { neededSupertype } from '../checks/missing.js';
import type { ExposedClass, LackingDependency, Standing, UnreadModule } from '../checks/results.js';
import { sourceFileOf } from '../examples/find.js';
import { withoutTraces } from '../needs/need.js';
import type { CheckResult } from './results.js';

type Views = Omit<CheckResult, 'ok' | 'inputs' | 'summary' | 'warnings'>;

function standingOf({ level, isAccepted }: Finding): Standing {
  if (isAccepted) return { accepted: true };
  return level === 'error' ? {} : { level: 'warning' };
}

function asClass(found: FindingOf<'missing-class' | 'denied-class' | 'hidden-type'>): ExposedClass & Standing {
  return { ...classWithReasons(found), ...standingOf(found) };
}

function asNeeds(found: FindingOf<'lacking-dependency' | 'unread-module'>): Omit<UnreadModule, 'name'> {
  const level = found.level === 'error' ? 'error' : 'warning';
  return { level, needs: withoutTraces(found.reasons), ...(found.isAccepted && { accepted: true }) };
}

export function asUnreadModule(found: FindingOf<'unread-module'>): UnreadModule {
  return { name: found.subject, ...asNeeds(found), ...(found.clause !== undefined && { clause: found.clause }) };
}

export function asLacking(found: FindingOf<'lacking-dependency'>): LackingDependency {
  const example = found.level === 'error' ? found.findExample(found.reasons) : undefined;
  return {
    ...found.dependency,
    ...asNeeds(found),
    ...(example && { example: { language: example.language, code: sourceFileOf(example) } }),
    ...(found.before && { wasAccepted: true }),
    ...(found.clearedBy && { clearedBy: found.clearedBy }),
  };
}

export function viewsOf(findings: readonly Finding[], tool: Pick<Views, 'buildTool'> | undefined): Views {
  const brokenModules = ofKind(findings, 'broken-module').map((found) => ({ ...found.fault, ...standingOf(found) }));
  return {
    missing: ofKind(findings, 'missing-class').map(asClass),
    missingSupertypes: ofKind(findings, 'missing-supertype').map((found) => ({
      ...neededSupertype(found.first),
      ...standingOf(found),
    })),
    lacking: ofKind(findings, 'lacking-dependency').map(asLacking),
    unreadModules: ofKind(findings, 'unread-module').map(asUnreadModule),
    ...(brokenModules.length > 0 && { brokenModules }),
    ...tool,
    denied: ofKind(findings, 'denied-class').map((found) => ({
      ...asClass(found),
      ...(found.pattern !== undefined && { pattern: found.pattern }),
    })),
    hiddenTypes: ofKind(findings, 'hidden-type').map((found) => ({ ...asClass(found), reason: found.cause })),
  };
}
