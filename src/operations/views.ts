// Findings as the fields of a result.
import { type Finding, type FindingOf, ofKind } from '../checks/all.js';
import { exposedClass } from '../checks/exposed-classes.js';
import { neededSupertype } from '../checks/missing.js';
import type { ExposedClass, Standing, UnreadModule } from '../checks/results.js';
import type { CheckResult } from './results.js';

type Views = Omit<CheckResult, 'ok' | 'inputs' | 'summary' | 'warnings'>;

function standingOf({ level, isAccepted }: Finding): Standing {
  if (isAccepted) return { accepted: true };
  return level === 'error' ? {} : { level: 'warning' };
}

function asClass(found: FindingOf<'missing-class' | 'denied-class' | 'hidden-type'>): ExposedClass & Standing {
  return { ...exposedClass(found.subject, found.reasons), ...standingOf(found) };
}

function asNeeds(found: FindingOf<'lacking-dependency' | 'unread-module'>): Omit<UnreadModule, 'name'> {
  const level = found.level === 'error' ? 'error' : 'warning';
  return { level, needs: found.reasons, ...(found.isAccepted && { accepted: true }) };
}

export function asUnreadModule(found: FindingOf<'unread-module'>): UnreadModule {
  return { name: found.subject, ...asNeeds(found), ...(found.clause !== undefined && { clause: found.clause }) };
}

export function viewsOf(findings: readonly Finding[], tool: Pick<Views, 'buildTool'> | undefined): Views {
  return {
    missing: ofKind(findings, 'missing-class').map(asClass),
    missingSupertypes: ofKind(findings, 'missing-supertype').flatMap((found) =>
      found.reasons.map((need) => ({ ...neededSupertype(need), ...standingOf(found) })),
    ),
    lacking: ofKind(findings, 'lacking-dependency').map((found) => ({
      ...found.dependency,
      ...asNeeds(found),
      ...(found.before && { wasAccepted: true }),
      ...(found.clearedBy && { clearedBy: found.clearedBy }),
    })),
    unreadModules: ofKind(findings, 'unread-module').map(asUnreadModule),
    ...tool,
    denied: ofKind(findings, 'denied-class').map((found) => ({
      ...asClass(found),
      ...(found.pattern !== undefined && { pattern: found.pattern }),
    })),
    hiddenTypes: ofKind(findings, 'hidden-type').map((found) => ({ ...asClass(found), reason: found.cause })),
  };
}
