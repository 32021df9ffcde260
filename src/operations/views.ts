// Findings as the fields of a result.
import { type Finding, type FindingOf, ofKind } from '../checks/all.js';
import { exposedClass } from '../checks/exposed-classes.js';
import { neededSupertype } from '../checks/missing.js';
import type { ExposedClass, Severity, UnreadModule } from '../checks/results.js';
import type { CheckResult } from './results.js';

type Views = Omit<CheckResult, 'ok' | 'inputs' | 'summary' | 'warnings'>;

function asClass({ subject, reasons }: FindingOf<'missing-class' | 'denied-class' | 'hidden-type'>): ExposedClass {
  return exposedClass(subject, reasons);
}

function severityOf({ level }: Finding): Severity {
  return level === 'error' ? 'error' : 'warning';
}

export function asUnreadModule(finding: FindingOf<'unread-module'>): UnreadModule {
  return { name: finding.subject, level: severityOf(finding), needs: finding.reasons };
}

export function viewsOf(findings: readonly Finding[], tool: Pick<Views, 'buildTool'> | undefined): Views {
  return {
    missing: ofKind(findings, 'missing-class').map(asClass),
    missingSupertypes: ofKind(findings, 'missing-supertype').flatMap(({ reasons }) => reasons.map(neededSupertype)),
    lacking: ofKind(findings, 'lacking-dependency').map((found) => ({
      ...found.dependency,
      level: severityOf(found),
      needs: found.reasons,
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
